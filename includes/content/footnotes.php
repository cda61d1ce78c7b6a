<?php
/**
 * Reads and renumbers footnotes. Their markers are in the text, and the notes are JSON in post meta.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// A reference in the text: its opening tags, the note's ID, and its number. In a block's attributes, `<`, `>` and `"` are escaped.
const FOOTNOTE_MARKER = '~(
	(?:<|\\\\u003c)sup\s (?&in_tag)*? \bdata-fn=(?&quote) ([^"\\\\]++) (?&in_tag)*+ (?&end) \s*+
	(?:<|\\\\u003c)a\s (?&in_tag)*+ (?&end)
) (\d++) (?=(?:<|\\\\u003c)\\\\?/a)
(?(DEFINE) (?<end>>|\\\\u003e) (?<quote>\\\\?"|\\\\u0022) (?<in_tag>(?!\\\\u003e)[^<>]) )~x';

/**
 * Closes the gaps that drafts left in the numbers of the footnote markers.
 *
 * @internal
 *
 * @param string $markup A whole post without its drafts.
 */
function renumber_markers( string $markup ): string {
	if ( ! str_contains( $markup, 'data-fn=' ) ) {
		return $markup;
	}
	$numbers  = array_flip( marked_notes( $markup ) );
	$renumber = static fn ( array $marker ): string => $marker[1] . ( $numbers[ $marker[2] ] + 1 );

	return preg_replace_callback( FOOTNOTE_MARKER, $renumber, $markup ) ?? $markup;
}

/**
 * Lists the IDs of the notes that markup refers to, in the order of their first markers.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<string>
 */
function marked_notes( string $markup ): array {
	preg_match_all( FOOTNOTE_MARKER, $markup, $markers );

	return array_values( array_unique( $markers[2] ) );
}

/**
 * Keeps the notes that the markup refers to, in the order of their markers.
 *
 * @internal
 *
 * @param string $notes  The `footnotes` meta value, which is JSON.
 * @param string $markup The post as it is shown.
 */
function notes_for( string $notes, string $markup ): string {
	return is_array( json_decode( $notes, true ) ) ? write_notes( pick_notes( notes_by_id( $notes ), marked_notes( $markup ) ) ) : '';
}

/**
 * Numbers the markers afresh, if a change has removed or reordered any.
 *
 * @internal
 *
 * @param string $before Opened content before the change.
 * @param string $after  Opened content after it.
 */
function renumber_footnotes( string $before, string $after ): string {
	return marked_notes( $before ) === marked_notes( $after ) ? $after : renumber_markers( $after );
}

/**
 * Drops the notes whose markers a change has removed, and puts the rest in the order of their markers.
 *
 * @internal
 *
 * @param string       $notes  The `footnotes` meta.
 * @param list<string> $before From `marked_notes()`, before the change.
 * @param list<string> $after  From `marked_notes()`, after it.
 * @return string The new meta.
 */
function align_footnotes( string $notes, array $before, array $after ): string {
	$list = $before === $after ? null : json_decode( $notes, true );
	if ( ! is_array( $list ) ) {
		return $notes;
	}
	$id_of       = static fn ( mixed $note ): string => is_array( $note ) && is_string( $note['id'] ?? null ) ? $note['id'] : '';
	$gone        = array_flip( array_diff( $before, $after ) );
	$positions   = array_flip( $after );
	$position_of = static fn ( mixed $note ): int => $positions[ $id_of( $note ) ] ?? PHP_INT_MAX;

	$kept = array_filter( $list, static fn ( mixed $note ): bool => ! isset( $gone[ $id_of( $note ) ] ) );
	usort( $kept, static fn ( mixed $a, mixed $b ): int => $position_of( $a ) <=> $position_of( $b ) );

	return $kept === $list ? $notes : write_notes( $kept );
}

/**
 * Decodes the `footnotes` meta.
 *
 * @internal
 *
 * @param mixed $meta Its value.
 * @return array<array<mixed>>
 */
function notes_by_id( mixed $meta ): array {
	$list  = is_string( $meta ) ? json_decode( $meta, true ) : null;
	$notes = array();
	foreach ( is_array( $list ) ? $list : array() as $note ) {
		if ( is_array( $note ) && is_string( $note['id'] ?? null ) ) {
			$notes[ $note['id'] ] ??= $note;
		}
	}

	return $notes;
}

/**
 * Picks some notes, in the order of their IDs.
 *
 * @internal
 *
 * @param array<array<mixed>> $notes From `notes_by_id()`.
 * @param array<string>       $ids   The notes that are wanted.
 * @return array<array<mixed>>
 */
function pick_notes( array $notes, array $ids ): array {
	return array_filter( array_map( static fn ( string $id ): ?array => $notes[ $id ] ?? null, array_combine( $ids, $ids ) ) );
}

/**
 * Encodes notes as the `footnotes` meta.
 *
 * @internal
 *
 * @param array<mixed> $notes The notes, in order.
 */
function write_notes( array $notes ): string {
	return (string) wp_json_encode( array_values( $notes ), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
}
