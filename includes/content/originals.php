<?php
/**
 * Keeps the original head of a live block that is stored without the text that it copied from a draft.
 *
 * The original becomes a draft of the same type, the block's first inner block, and is sealed like any other. So it is
 * signed and sanitised like any other too. docs/storage.md describes the format.
 *
 * Opening puts the original in the place of the public head. So a change to the public head by a search-and-replace, or with
 * the plugin off, does not last.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

const ORIGINAL_MARK = 'draftBlocksOriginal';

/**
 * Rules out other plugins' blocks without scanning. Only those can hold a copy that an adapter takes out.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function may_hold_copies( string $markup ): bool {
	return 0 !== preg_match( '~ wp:(?!draft-blocks/)[a-z0-9_-]++/~', $markup );
}

/**
 * Gives the edit that stores a block with a public head, and its original head as a draft inside it.
 *
 * @internal
 *
 * @param Head $original The head as it was saved.
 * @param Head $shown    The same without what it copied from drafts.
 * @return array{int, int, string}
 */
function keep_original( Head $original, Head $shown ): array {
	$closer = "<!-- /wp:{$original->block->name} -->";
	$opener = set_attribute( set_attribute( $original->opener, array( 'isBlockDraft' ), true ), array( ORIGINAL_MARK ), true );

	return $original->replace_with(
		$original->is_void()
			? substr( $shown->opener, 0, -strlen( '/-->' ) ) . '-->' . $opener . $closer
			: $shown->opener . $shown->html . $opener . $original->html . $closer
	);
}

/**
 * Puts each original back in the place of the public head before it.
 *
 * @internal
 *
 * @param string $markup Opened content.
 */
function restore_originals( string $markup ): string {
	if ( 0 === preg_match( '/' . ORIGINAL_MARK . '/', $markup ) ) {
		return $markup;
	}

	$blocks = scan_blocks( $markup );
	$edits  = array();
	// For each block, the index at which its next original would be: a block that was stored twice has two in a row.
	$next = array();
	foreach ( $blocks as $index => $block ) {
		$parent_index = $block->parent_index;
		$is_next      = null !== $parent_index && ( $next[ $parent_index ] ?? $parent_index + 1 ) === $index;
		if ( ! $is_next || ! is_original_of( $block, $blocks[ $parent_index ] ) ) {
			continue;
		}
		// An original is a head, and has no inner blocks.
		if ( ( $blocks[ $index + 1 ]->parent_index ?? null ) === $index ) {
			continue;
		}
		$parent = $blocks[ $parent_index ];
		$opener = substr( $markup, $block->start, $block->opener_end - $block->start );
		$opener = set_attribute( set_attribute( $opener, array( ORIGINAL_MARK ), null ), array( 'isBlockDraft' ), null );
		$html   = substr( $markup, $block->opener_end, $block->closer_start - $block->opener_end );
		$end    = $block->end;
		if ( str_ends_with( $opener, '/-->' ) ) {
			// The parent was given a closer only to hold the original. Whatever else it holds by now is kept.
			$opener = $end === $parent->closer_start ? $opener : substr( $opener, 0, -strlen( '/-->' ) ) . '-->';
			$end    = $end === $parent->closer_start ? $parent->end : $end;
		}

		$edits[ $parent_index ] = array( $parent->start, $end, $opener . $html );
		$next[ $parent_index ]  = $index + 1;
	}//end foreach

	return splice( $markup, array_values( $edits ) );
}

/**
 * Tells whether a block is marked as the original of its parent. A draft has none, so restoring never publishes one.
 *
 * @internal
 *
 * @param Block $block        Any block.
 * @param Block $parent_block Its parent.
 */
function is_original_of( Block $block, Block $parent_block ): bool {
	return $block->name === $parent_block->name
		&& true === ( $block->attributes()[ ORIGINAL_MARK ] ?? null )
		&& ! $parent_block->is_draft();
}
