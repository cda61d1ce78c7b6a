<?php
/**
 * The hooks that only a request has which cannot show everything as it is stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

defined( 'ABSPATH' ) || exit;

/**
 * Adds those for the readers that are rare.
 *
 * @internal
 */
function add_hooks(): void {
	add_filter( 'pre_handle_404', __NAMESPACE__ . '\accept_page', 10, 2 );
	add_filter( 'draft_blocks_value_view', __NAMESPACE__ . '\present_values', 9 );
	// Before rendering and storage take the drafts out.
	add_filter( 'render_block_core/latest-posts', __NAMESPACE__ . '\show_latest_posts', 1 );
	add_filter( 'rest_prepare_wp_navigation', __NAMESPACE__ . '\show_raw_menu', 10, 2 );
}

/**
 * Keeps the page out of every page cache, which would outlive the moment.
 *
 * @internal
 */
function forbid_page_caching(): void {
	if ( ! defined( 'DONOTCACHEPAGE' ) ) {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The name is a convention among cache plugins.
		define( 'DONOTCACHEPAGE', true );
	}
	nocache_headers();
}

/**
 * Adds those that give whole posts another status than their rows have.
 *
 * @internal
 */
function add_whole_post_hooks(): void {
	// First, so that other callbacks work on what is shown.
	add_filter( 'get_post_status', __NAMESPACE__ . '\show_status', PHP_INT_MIN, 2 );
	add_filter( 'post_class', __NAMESPACE__ . '\show_status_class', PHP_INT_MIN, 3 );
	add_filter( 'get_page_uri', __NAMESPACE__ . '\show_page_path', PHP_INT_MIN, 2 );
	add_filter( 'posts_pre_query', __NAMESPACE__ . '\show_in_query', PHP_INT_MIN, 2 );
	foreach ( array( 'get_the_date', 'get_the_time', 'get_the_modified_date', 'get_the_modified_time' ) as $hook ) {
		add_filter( $hook, __NAMESPACE__ . '\show_date', PHP_INT_MIN, 3 );
	}

	// Last, as these take in what other callbacks have done.
	add_filter( 'post_link', __NAMESPACE__ . '\show_permalink', PHP_INT_MAX, 3 );
	add_filter( 'post_type_link', __NAMESPACE__ . '\show_permalink', PHP_INT_MAX, 3 );
	add_filter( 'render_block_core_navigation_link_allowed_post_status', __NAMESPACE__ . '\show_menu_link', PHP_INT_MAX, 2 );
	add_filter( 'oembed_request_post_id', __NAMESPACE__ . '\refuse_embed', PHP_INT_MAX );
	foreach ( array( 'get_next_post_where', 'get_next_post_sort', 'get_previous_post_where', 'get_previous_post_sort' ) as $hook ) {
		add_filter( $hook, __NAMESPACE__ . '\show_in_adjacent_query', PHP_INT_MAX );
	}

	add_action( 'parse_request', __NAMESPACE__ . '\query_future_address', PHP_INT_MAX - 1 );
	add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\refuse_hidden_post', 10, 3 );
	add_action( 'pre_get_comments', __NAMESPACE__ . '\hide_comments' );
	add_filter( 'comment_feed_where', __NAMESPACE__ . '\hide_feed_comments' );
}
