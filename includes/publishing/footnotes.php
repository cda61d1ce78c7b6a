<?php
/**
 * Keeps footnotes in step when text moves or goes, as the editor would.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

// A marker as core writes it: what precedes the number, with the note's id, then the number.
const FOOTNOTE_MARKER = '~(<sup [^<>]*?data-fn="([^"<>]+)"[^<>]*+><a [^<>]*+>)(\d*+)~';

/**
 * Lists the notes that content refers to, in the order of their first markers.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return list<string>
 */
function footnote_ids( string $content ): array {
	preg_match_all( FOOTNOTE_MARKER, $content, $markers );

	return array_values( array_unique( $markers[2] ) );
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
	$ids = footnote_ids( $after );
	if ( footnote_ids( $before ) === $ids ) {
		return $after;
	}
	$positions = array_flip( $ids );
	$renumber  = static fn ( array $marker ): string => '' === $marker[3] ? $marker[0] : $marker[1] . ( $positions[ $marker[2] ] + 1 );

	return preg_replace_callback( FOOTNOTE_MARKER, $renumber, $after ) ?? $after;
}

/**
 * Drops the notes whose markers a change has removed, and puts the rest in the order of their markers.
 *
 * @internal
 *
 * @param string       $notes  The `footnotes` meta.
 * @param list<string> $before From `footnote_ids()`, before the change.
 * @param list<string> $after  From `footnote_ids()`, after it.
 * @return string The new meta.
 */
function align_footnotes( string $notes, array $before, array $after ): string {
	$list = $before === $after ? null : json_decode( $notes, true );
	if ( ! is_array( $list ) ) {
		return $notes;
	}
	$id_of     = static fn ( mixed $note ): string => is_array( $note ) && is_string( $note['id'] ?? null ) ? $note['id'] : '';
	$gone      = array_flip( array_diff( $before, $after ) );
	$positions = array_flip( $after );

	$kept = array_filter( $list, static fn ( mixed $note ): bool => ! isset( $gone[ $id_of( $note ) ] ) );
	usort( $kept, static fn ( mixed $a, mixed $b ): int => ( $positions[ $id_of( $a ) ] ?? PHP_INT_MAX ) <=> ( $positions[ $id_of( $b ) ] ?? PHP_INT_MAX ) );

	return $kept === $list ? $notes : (string) wp_json_encode( $kept, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
}
