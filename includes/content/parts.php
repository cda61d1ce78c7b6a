<?php
/**
 * Keeps tabs and accordions whole when one of their parts is a draft.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// Blocks that do not work without each of these children.
const REQUIRED_PARTS = array(
	'core/accordion-item' => array( 'core/accordion-heading', 'core/accordion-panel' ),
	'core/tabs'           => array( 'core/tab-list', 'core/tab-panels' ),
);

/**
 * Removes what a draft would leave stranded: the label of a draft tab, and a block whose heading or panel is a draft.
 *
 * @internal
 *
 * @param string $markup Block markup that still has its drafts.
 */
function remove_stranded_parts( string $markup ): string {
	if ( 0 === preg_match( '/tab-panels/', $markup ) && 0 === preg_match( '/accordion-item/', $markup ) ) {
		return $markup;
	}

	$blocks   = scan_blocks( $markup );
	$children = group_by_parent( $blocks );

	$edits      = array();
	$removed_to = 0;
	foreach ( $blocks as $index => $block ) {
		if ( $block->start < $removed_to || ! isset( REQUIRED_PARTS[ $block->name ], $children[ $index ] ) ) {
			continue;
		}
		$live  = array_filter( $children[ $index ], __NAMESPACE__ . '\is_live' );
		$parts = array_flip( array_map( static fn ( Block $child ): string => $child->name, $live ) );

		$has_drafts = count( $live ) < count( $children[ $index ] );
		if ( $has_drafts && array() !== array_diff( REQUIRED_PARTS[ $block->name ], array_keys( $parts ) ) ) {
			$edits[]    = array( $block->start, $block->end, '' );
			$removed_to = $block->end;
		} elseif ( isset( $parts['core/tab-list'], $parts['core/tab-panels'] ) ) {
			$panels = array_values( $children[ $parts['core/tab-panels'] ] ?? array() );
			$list   = $blocks[ $parts['core/tab-list'] ];
			// A list has an inner block only when its labels have been set aside.
			$is_trimmed = isset( $children[ $parts['core/tab-list'] ] );
			$html       = substr( $markup, $list->opener_end, $list->closer_start - $list->opener_end );
			$labels     = $is_trimmed ? $html : without_draft_labels( $html, $panels );
			if ( $labels !== $html ) {
				$edits[] = array( $list->opener_end, $list->closer_start, $labels );
			}
			if ( $labels !== $html || $is_trimmed ) {
				$edits[] = array( $block->start, $block->opener_end, opener_for_live_tabs( $markup, $block, $panels ) );
			}
		}
	}

	return splice( $markup, $edits );
}

/**
 * Tells whether a scanned block is neither a draft nor a seal.
 *
 * @internal
 *
 * @param Block $block Any block.
 */
function is_live( Block $block ): bool {
	return ! $block->is_seal() && ! $block->is_draft();
}

/**
 * Lists each block's inner blocks. A seal in several pieces stands for one block.
 *
 * @internal
 *
 * @param list<Block> $blocks From `scan_blocks()`.
 * @return array<int, array<int, Block>> By the parent's index, then by their own.
 */
function group_by_parent( array $blocks ): array {
	$children = array();
	foreach ( $blocks as $index => $block ) {
		if ( ! $block->is_seal() || 1 === ( $block->attributes()['part'] ?? 1 ) ) {
			$children[ $block->parent_index ?? -1 ][ $index ] = $block;
		}
	}

	return $children;
}

/**
 * Gives content that is about to be sealed with no labels of draft tabs, and with each full list as an original.
 *
 * @internal
 *
 * @param string $markup Content whose drafts may be sealed or not.
 */
function set_tab_labels_aside( string $markup ): string {
	if ( ! str_contains( $markup, 'tab-panels' ) || ! may_hide( $markup ) ) {
		return $markup;
	}

	$children = group_by_parent( scan_blocks( $markup ) );
	$edits    = array();
	foreach ( Head::find_live( $markup, array( 'core/tab-list' ) ) as $list ) {
		$siblings  = $children[ $list->block->parent_index ?? -1 ];
		$is_panels = static fn ( Block $block ): bool => 'core/tab-panels' === $block->name && is_live( $block );
		$panels    = array_values( $children[ array_key_first( array_filter( $siblings, $is_panels ) ) ?? -2 ] ?? array() );
		$has_draft = array() !== array_filter( array( ...$siblings, ...$panels ), static fn ( Block $block ): bool => ! is_live( $block ) );
		$labels    = $has_draft && array() === $list->children ? without_draft_labels( $list->html, $panels ) : $list->html;
		if ( $labels !== $list->html ) {
			$edits[] = keep_original( $list, $list->with( array(), $labels ) );
		}
	}

	return splice( $markup, $edits );
}

/**
 * Takes the labels of draft panels out of a tab list.
 *
 * @internal
 *
 * @param string      $html   The list's HTML.
 * @param list<Block> $panels The panels, drafts included; none when the block around them is a draft.
 */
function without_draft_labels( string $html, array $panels ): string {
	$live = array_filter( $panels, __NAMESPACE__ . '\is_live' );
	preg_match_all( '~<button\b.*?</button>~s', $html, $labels, PREG_OFFSET_CAPTURE );
	// With no more labels than live panels, the drafts have none.
	if ( ( array() !== $panels && $live === $panels ) || count( $labels[0] ) <= count( $live ) ) {
		return $html;
	}

	$edits = array();
	foreach ( array_diff_key( $labels[0], $live ) as list( $label, $offset ) ) {
		$edits[] = array( $offset, $offset + strlen( $label ), '' );
	}

	return splice( $html, $edits );
}

/**
 * Gives the opener of a Tabs block with a live tab open at first.
 *
 * @internal
 *
 * @param string      $markup The scanned markup.
 * @param Block       $tabs   A Tabs block.
 * @param list<Block> $panels Its panels, drafts included.
 */
function opener_for_live_tabs( string $markup, Block $tabs, array $panels ): string {
	$opener = substr( $markup, $tabs->start, $tabs->opener_end - $tabs->start );
	$active = $tabs->attributes()['activeTabIndex'] ?? null;
	$live   = array_keys( array_filter( $panels, __NAMESPACE__ . '\is_live' ) );

	return null === $active ? $opener : set_attribute( $opener, array( 'activeTabIndex' ), (int) array_search( $active, $live, true ) );
}
