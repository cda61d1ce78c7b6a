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
use WP_Query;

defined( 'ABSPATH' ) || exit;

// On a file or a menu: `1` while it is unlisted, `0` when it is known to be public. See unlisted.php.
const UNLISTED_META = '_draft_blocks_unlisted';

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

	return $only_drafts && WP_Block_Type_Registry::get_instance()->is_registered( 'core/page-list' )
		? parse_blocks( '<!-- wp:page-list /-->' )
		: $blocks;
}

/**
 * Leaves unlisted menus out of core's search for a fallback menu, and out of the lists that visitors get.
 *
 * @internal
 *
 * @param WP_Query $query A query for menus that is about to run.
 */
function exclude_unlisted_menus( WP_Query $query ): void {
	$is_fallback = 1 === $query->get( 'posts_per_page' ) && 'publish' === $query->get( 'post_status' );
	if ( $is_fallback || ( wp_is_rest_endpoint() && ! current_user_can( 'edit_posts' ) ) ) {
		add_filter( 'posts_where', __NAMESPACE__ . '\where_listed', 10, 2 );
		$query->set( UNLISTED_META, true );
	}
}

/**
 * Adds the condition that `exclude_unlisted_menus()` has asked for.
 *
 * @internal
 *
 * @param mixed    $where The query's conditions.
 * @param WP_Query $query The query.
 */
function where_listed( mixed $where, WP_Query $query ): mixed {
	if ( true !== $query->get( UNLISTED_META ) ) {
		return $where;
	}
	$db       = $GLOBALS['wpdb'];
	$unlisted = "SELECT post_id FROM $db->postmeta WHERE meta_key = '" . UNLISTED_META . "' AND meta_value = '1'";

	return "$where AND $db->posts.ID NOT IN ( $unlisted )";
}
