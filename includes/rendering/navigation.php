<?php
/**
 * Hides drafts in menus, which the Navigation block loads and renders by itself.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use WP_Block;
use WP_Block_List;
use WP_Block_Type_Registry;

/**
 * Takes drafts out of a menu before the block decides on lists, arrows and scripts.
 *
 * @internal
 *
 * @param mixed $items The menu's top-level blocks.
 */
function filter_menu_items( mixed $items ): mixed {
	if ( ! $items instanceof WP_Block_List ) {
		return $items;
	}
	$live = $items;
	foreach ( $items as $index => $item ) {
		if ( $item instanceof WP_Block && is_hidden( $item->parsed_block ) ) {
			// A copy, as the block itself may render this list by position.
			$live = clone $live;
			unset( $live[ $index ] );
		} else {
			prune_instance( $item );
		}
	}

	return $live;
}

/**
 * Falls back to the list of pages when the fallback menu has only drafts, as core does when it is empty.
 *
 * @internal
 *
 * @param mixed $blocks The fallback menu's parsed blocks.
 */
function filter_fallback_menu( mixed $blocks ): mixed {
	$only_drafts = is_array( $blocks ) && array() !== $blocks && array_filter( $blocks, __NAMESPACE__ . '\is_hidden' ) === $blocks;

	return $only_drafts && WP_Block_Type_Registry::get_instance()->is_registered( 'core/page-list' ) ? parse_blocks( '<!-- wp:page-list /-->' ) : $blocks;
}
