<?php
/**
 * Finds the typo in a delimiter that would publish a draft, or hide live text with it.
 *
 * The rule: where there is a draft, every block is closed by its own name, and whatever looks like a mark is one.
 * src/features/code-editor/find-damage.ts applies it in the browser.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// One slip in `isBlockDraft` leaves one of these halves whole.
const HALF_A_MARK = '/isblo|kdraft/i';

// In text, or in JSON that cannot be read: the mark's name or nearly, with a value that is not plainly false; or a seal.
const TYPED_MARK = '/(?:isblo|kdraft)\w*+(?![^\w<>]{0,8}+(?:false|null|0)\b)|draft-blocks\/sealed\s*+\{"v"/i';

// In text: what was meant as a delimiter.
const UNREAD_DELIMITER = '~<!?-+\s*/?\s*wp:|<!--\s*/[^<>\s]*\s*-->|-\s+/?wp:\S+\s~';

const FALSE_VALUES = array( false, 'false', 0, '0', '', null );

/**
 * Rules out marks, sound or mistyped, without scanning.
 *
 * @internal
 *
 * @param string $markup Block markup, slashed or not.
 */
function may_hold_marks( string $markup ): bool {
	return may_hold_drafts( $markup ) || 0 !== preg_match( HALF_A_MARK, $markup );
}

/**
 * Finds the damage in markup that has a draft or a mistyped one, in one pass. Seals stay closed, so their extent is certain.
 *
 * @internal
 *
 * @param string $markup     Block markup.
 * @param bool   $had_drafts Whether to check it even if no mark is left in it.
 * @return int|null The offset at which to look.
 */
function find_damage( string $markup, bool $had_drafts = false ): ?int {
	$may_matter = $had_drafts || may_hold_marks( $markup ) || may_hold_seals( $markup );
	// Changesets and global styles are JSON, in which markup is escaped.
	if ( ! $may_matter || ( str_starts_with( $markup, '{' ) && null !== json_decode( $markup ) ) ) {
		return null;
	}

	$has_mark = $had_drafts;
	$open     = array();
	$unpaired = null;
	$unread   = null;
	$at       = 0;
	// The last one stands for the end, so that the text before it is looked at too.
	foreach ( with_end( scan_delimiters( $markup ), strlen( $markup ) ) as $delimiter ) {
		$text  = substr( $markup, $at, $delimiter->start - $at );
		$typed = 1 === preg_match( TYPED_MARK, $text ) ? find_typed_mark( $text ) : null;
		if ( null !== $typed ) {
			return $at + $typed;
		}
		// A delimiter that was not read is the likeliest cause of whatever fails to pair after it.
		if ( null === $unpaired && 1 === preg_match( UNREAD_DELIMITER, $text, $found, PREG_OFFSET_CAPTURE ) ) {
			$unread ??= $at + $found[0][1];
		}
		$at = $delimiter->end;

		if ( marks_draft( $delimiter->json ) || ( SEAL_BLOCK === $delimiter->name && Delimiter::OPENER === $delimiter->kind ) ) {
			$has_mark = true;
		} elseif ( has_mistyped_mark( $delimiter->json ) ) {
			return $delimiter->start;
		}
		$unpaired ??= pair_with_open( $delimiter, $open );
	}//end foreach
	$unpaired ??= array_pop( $open )?->start;

	return $has_mark && null !== $unpaired ? $unread ?? $unpaired : null;
}

/**
 * Adds an empty delimiter after the last.
 *
 * @internal
 *
 * @param iterable<Delimiter> $delimiters From `scan_delimiters()`.
 * @param int                 $end        The markup's length.
 * @return iterable<Delimiter>
 */
function with_end( iterable $delimiters, int $end ): iterable {
	yield from $delimiters;
	yield new Delimiter( Delimiter::VOID, '', '', $end, $end );
}

/**
 * Opens or closes a block.
 *
 * @internal
 *
 * @param Delimiter       $delimiter The next delimiter.
 * @param list<Delimiter> $open      The openers of the blocks around it, which this updates.
 * @return int|null The offset of a delimiter that turns out to have no partner.
 */
function pair_with_open( Delimiter $delimiter, array &$open ): ?int {
	// Attributes that lack their end run on over the delimiters after them.
	if ( str_contains( $delimiter->json, '<!--' ) && null === json_decode( $delimiter->json ) ) {
		return $delimiter->start;
	}
	if ( Delimiter::OPENER === $delimiter->kind ) {
		$open[] = $delimiter;
	} elseif ( Delimiter::CLOSER === $delimiter->kind ) {
		$opener = array_pop( $open );
		if ( $opener?->name !== $delimiter->name ) {
			return in_array( $delimiter->name, array_column( $open, 'name' ), true ) ? $opener?->start : $delimiter->start;
		}
	}

	return null;
}

/**
 * Tells whether the attributes of a block that is no draft were meant to make it one.
 *
 * @internal
 *
 * @param string $json The attributes as written.
 */
function has_mistyped_mark( string $json ): bool {
	if ( '' === $json || 0 === preg_match( HALF_A_MARK, $json ) ) {
		return false;
	}
	$attributes = json_decode( $json, true );
	if ( ! is_array( $attributes ) ) {
		// A seal's data can spell anything.
		return ! str_starts_with( $json, '{"v"' ) && 0 !== preg_match( TYPED_MARK, $json );
	}
	foreach ( $attributes as $name => $value ) {
		$slips = levenshtein( strtolower( substr( (string) $name, 0, 20 ) ), 'isblockdraft' );
		if ( $slips <= 2 && ! in_array( $value, FALSE_VALUES, true ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Finds a mark in what was meant as a delimiter and is none. Text may quote a delimiter, with its `<` escaped.
 *
 * @internal
 *
 * @param string $text What stands between two delimiters.
 * @return int|null Its offset.
 */
function find_typed_mark( string $text ): ?int {
	$offset = 0;
	foreach ( explode( '<', $text ) as $run ) {
		if ( 1 === preg_match( TYPED_MARK, $run, $found, PREG_OFFSET_CAPTURE ) ) {
			$before    = substr( $run, 0, $found[0][1] );
			$is_quoted = 1 === preg_match( '/&(?:lt|#0*60|#x0*3c);/i', $before );
			// Word processors change dashes and spaces.
			$is_opened = 1 === preg_match( '/(?:-\s*+|^!.{0,12}?)wp:/s', $before );
			// Old styles and scripts also end in a brace and a comment's end, but are no JSON.
			$is_closed = 1 === preg_match( '/\{\s*+"/', $run ) && 1 === preg_match( '~\}\s*+/?-->~', $run, offset: $found[0][1] );
			if ( ! $is_quoted && ( $is_opened || $is_closed ) ) {
				return $offset + $found[0][1];
			}
		}
		$offset += strlen( $run ) + 1;
	}

	return null;
}
