<?php
/**
 * Changes markup by byte offsets.
 *
 * Parsing and serialising again would rewrite spacing, `{}` and `1.0` in blocks that nobody touched.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Replaces ranges of bytes and leaves all others as they are.
 *
 * @internal
 *
 * @param string                        $markup Any text.
 * @param list<array{int, int, string}> $edits  Start, end and replacement of each range, in any order. They must not overlap.
 */
function splice( string $markup, array $edits ): string {
	usort( $edits, static fn ( array $a, array $b ): int => $a[0] === $b[0] ? $a[1] <=> $b[1] : $a[0] <=> $b[0] );

	return splice_in_order( $markup, $edits );
}

/**
 * Does the same with edits that come one at a time, so that those for a very long post are never all in memory.
 *
 * @internal
 *
 * @param string                            $markup Any text.
 * @param iterable<array{int, int, string}> $edits  As for `splice()`, from first to last.
 */
function splice_in_order( string $markup, iterable $edits ): string {
	$result = '';
	$at     = 0;
	foreach ( $edits as list( $start, $end, $replacement ) ) {
		$result .= substr( $markup, $at, $start - $at );
		$result .= $replacement;
		$at      = $end;
	}
	$result .= substr( $markup, $at );

	return $result;
}
