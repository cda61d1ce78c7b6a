<?php
/**
 * Keeps tabs and accordions whole when one of their parts is a draft.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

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
	$children = array();
	foreach ( $blocks as $index => $block ) {
		// A seal in several pieces stands for one block.
		if ( ! $block->is_seal() || 1 === ( $block->attributes()['part'] ?? 1 ) ) {
			$children[ $block->parent_index ?? -1 ][ $index ] = $block;
		}
	}

	$edits      = array();
	$removed_to = 0;
	foreach ( $blocks as $index => $block ) {
		if ( $block->start < $removed_to || ! isset( REQUIRED_PARTS[ $block->name ], $children[ $index ] ) ) {
			continue;
		}
		$live  = array_filter( $children[ $index ], __NAMESPACE__ . '\is_live' );
		$parts = array_flip( array_map( static fn ( Block $child ): string => $child->name, $live ) );

		if ( count( $live ) < count( $children[ $index ] ) && array() !== array_diff( REQUIRED_PARTS[ $block->name ], array_keys( $parts ) ) ) {
			$edits[]    = array( $block->start, $block->end, '' );
			$removed_to = $block->end;
		} elseif ( isset( $parts['core/tab-list'], $parts['core/tab-panels'] ) && ! isset( $children[ $parts['core/tab-list'] ] ) ) {
			$panels = array_values( $children[ $parts['core/tab-panels'] ] ?? array() );
			array_push( $edits, ...tab_edits( $markup, $block, $blocks[ $parts['core/tab-list'] ], $panels ) );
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
 * Lists the edits that take the labels of draft panels out of a tab list, and keep a live tab open at first.
 *
 * @internal
 *
 * @param string      $markup   The scanned markup.
 * @param Block       $tabs     A Tabs block.
 * @param Block       $tab_list Its list of labels.
 * @param list<Block> $panels   Its panels, drafts included.
 * @return list<array{int, int, string}>
 */
function tab_edits( string $markup, Block $tabs, Block $tab_list, array $panels ): array {
	$live = array_keys( array_filter( $panels, __NAMESPACE__ . '\is_live' ) );
	$html = substr( $markup, $tab_list->opener_end, $tab_list->closer_start - $tab_list->opener_end );
	preg_match_all( '~<button\b.*?</button>~s', $html, $labels, PREG_OFFSET_CAPTURE );
	// With no more labels than live panels, the drafts have none.
	if ( count( $live ) === count( $panels ) || count( $labels[0] ) <= count( $live ) ) {
		return array();
	}

	$edits = array();
	foreach ( array_diff_key( $labels[0], array_flip( $live ) ) as list( $label, $offset ) ) {
		$edits[] = array( $tab_list->opener_end + $offset, $tab_list->opener_end + $offset + strlen( $label ), '' );
	}

	$attributes = $tabs->attributes();
	if ( isset( $attributes['activeTabIndex'] ) ) {
		$attributes['activeTabIndex'] = (int) array_search( $attributes['activeTabIndex'], $live, true );

		$edits[] = array( $tabs->start, $tabs->opener_end, '<!-- wp:tabs ' . serialize_block_attributes( $attributes ) . ' -->' );
	}

	return $edits;
}
