<?php
/**
 * Finds blocks in markup, by byte offsets.
 *
 * It accepts the delimiters that core's parser accepts, but uses no regular expression: PCRE gives up on large input,
 * and a draft that was not found would be stored in the clear.
 *
 * Core's `WP_Block_Processor` would not do: it misses an opener after an unclosed `<!--`, and one whose JSON holds `-->`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

use Generator;

// Imported, these are quicker to call. They run several times for every delimiter.
use function count;
use function str_contains;
use function strlen;
use function strpos;
use function strspn;
use function substr;

defined( 'ABSPATH' ) || exit;

const WHITE_SPACE     = " \t\f\r\n";
const NAME_START      = 'abcdefghijklmnopqrstuvwxyz';
const NAME_CHARACTERS = NAME_START . '0123456789_-';

/**
 * Lists every block, parents before their children, in time that is linear in the markup's size.
 *
 * As in core, a closer ends the innermost open block whatever its name, and a block that is never closed runs to the
 * end. Core treats everything after a closer with no opener as plain HTML and prints it; this goes on, so that drafts
 * behind such a closer are still found.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<Block>
 */
function scan_blocks( string $markup ): array {
	static $last = new Last_Result();

	return $last->find( $markup ) ?? $last->keep( pair_delimiters( $markup ), $markup );
}

/**
 * Does the work of `scan_blocks()`.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<Block>
 */
function pair_delimiters( string $markup ): array {
	// Each block is made when it closes, so that no second list is held. Until then a null keeps its place.
	$blocks = array();
	$open   = array();
	$names  = array();
	$make   = static function ( Delimiter $opener, int $depth, ?int $parent_index, int $closer_start, int $end ) use ( &$names ): Block {
		$name = ( $names[ $opener->name ] ??= $opener->name );

		return new Block( $name, $opener->json, $opener->start, $opener->end, $closer_start, $end, $depth, $parent_index );
	};

	foreach ( scan_delimiters( $markup ) as $delimiter ) {
		$depth        = count( $open );
		$parent_index = $open[ $depth - 1 ][0] ?? null;
		if ( Delimiter::VOID === $delimiter->kind ) {
			$blocks[] = $make( $delimiter, $depth, $parent_index, $delimiter->end, $delimiter->end );
		} elseif ( Delimiter::OPENER === $delimiter->kind ) {
			$open[]   = array( count( $blocks ), $delimiter, $parent_index );
			$blocks[] = null;
		} elseif ( array() !== $open ) {
			list( $index, $opener, $parent_index ) = array_pop( $open );

			$blocks[ $index ] = $make( $opener, $depth - 1, $parent_index, $delimiter->start, $delimiter->end );
		}
	}
	foreach ( $open as $depth => list( $index, $opener, $parent_index ) ) {
		$blocks[ $index ] = $make( $opener, $depth, $parent_index, strlen( $markup ), strlen( $markup ) );
	}

	return array_values( array_filter( $blocks ) );
}

/**
 * Yields the block delimiters in the order in which they stand.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return Generator<int, Delimiter>
 */
function scan_delimiters( string $markup ): Generator {
	// Once a search for the end of attributes has failed, each later one would fail too; skipping them keeps this linear.
	$attributes_can_end = true;

	for ( $start = strpos( $markup, '<!--' ); false !== $start; $start = strpos( $markup, '<!--', $at ) ) {
		$space     = strspn( $markup, WHITE_SPACE, $start + 4 );
		$at        = $start + 4 + $space;
		$is_closer = '/' === ( $markup[ $at ] ?? '' );
		if ( 0 === $space || 'wp:' !== substr( $markup, $at + (int) $is_closer, 3 ) ) {
			continue;
		}

		$at   += (int) $is_closer + 3;
		$name  = read_block_name( $markup, $at );
		$at   += strlen( $name );
		$space = strspn( $markup, WHITE_SPACE, $at );
		$at   += $space;
		if ( '' === $name || 0 === $space ) {
			continue;
		}

		$json = '';
		if ( '{' === ( $markup[ $at ] ?? '' ) ) {
			$json_end = $attributes_can_end ? find_attributes_end( $markup, $at ) : null;
			if ( null === $json_end ) {
				$attributes_can_end = false;
				continue;
			}
			$json = substr( $markup, $at, $json_end - $at );
			$at   = $json_end + strspn( $markup, WHITE_SPACE, $json_end );
		}

		$is_void = '/' === ( $markup[ $at ] ?? '' );
		if ( '-->' !== substr( $markup, $at + (int) $is_void, 3 ) ) {
			continue;
		}
		$at += (int) $is_void + 3;

		$paired_kind = $is_closer ? Delimiter::CLOSER : Delimiter::OPENER;
		$full_name   = str_contains( $name, '/' ) ? $name : "core/$name";
		yield new Delimiter( $is_void ? Delimiter::VOID : $paired_kind, $full_name, $json, $start, $at );
	}//end for
}

/**
 * Reads `name` or `namespace/name`.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @param int    $start  Offset after `wp:`.
 * @return string Empty when no name starts there.
 */
function read_block_name( string $markup, int $start ): string {
	if ( 0 === strspn( $markup, NAME_START, $start, 1 ) ) {
		return '';
	}
	$length = strspn( $markup, NAME_CHARACTERS, $start );
	if ( '/' === ( $markup[ $start + $length ] ?? '' ) && 1 === strspn( $markup, NAME_START, $start + $length + 1, 1 ) ) {
		$length += 1 + strspn( $markup, NAME_CHARACTERS, $start + $length + 1 );
	}

	return substr( $markup, $start, $length );
}

/**
 * Finds where attributes end: at the first `}` that is followed by white space and the end of a comment.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @param int    $start  Offset of the opening `{`.
 * @return int|null Offset after that `}`; null when the rest of the markup has none.
 */
function find_attributes_end( string $markup, int $start ): ?int {
	for ( $arrow = strpos( $markup, '-->', $start ); false !== $arrow; $arrow = strpos( $markup, '-->', $arrow + 3 ) ) {
		$space_end = '/' === $markup[ $arrow - 1 ] ? $arrow - 1 : $arrow;
		$end       = $space_end;
		while ( str_contains( WHITE_SPACE, $markup[ $end - 1 ] ) ) {
			--$end;
		}
		if ( $end < $space_end && '}' === $markup[ $end - 1 ] ) {
			return $end;
		}
	}

	return null;
}
