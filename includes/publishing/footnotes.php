<?php
/**
 * Keeps footnotes in step when text moves or goes, as the editor would.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use function DraftBlocks\Rendering\marked_notes;
use function DraftBlocks\Rendering\renumber_markers;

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
	$id_of     = static fn ( mixed $note ): string => is_array( $note ) && is_string( $note['id'] ?? null ) ? $note['id'] : '';
	$gone      = array_flip( array_diff( $before, $after ) );
	$positions = array_flip( $after );

	$kept = array_filter( $list, static fn ( mixed $note ): bool => ! isset( $gone[ $id_of( $note ) ] ) );
	usort( $kept, static fn ( mixed $a, mixed $b ): int => ( $positions[ $id_of( $a ) ] ?? PHP_INT_MAX ) <=> ( $positions[ $id_of( $b ) ] ?? PHP_INT_MAX ) );

	return $kept === $list ? $notes : (string) wp_json_encode( $kept, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
}
