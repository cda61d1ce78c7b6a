<?php
/**
 * The hooks that only a request for a preview has.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

/**
 * Adds them.
 *
 * @internal
 */
function add_hooks(): void {
	// Last, so that no other callback makes the page cacheable or indexable again.
	add_filter( 'wp_headers', __NAMESPACE__ . '\add_headers', PHP_INT_MAX );
	add_filter( 'wp_robots', __NAMESPACE__ . '\forbid_indexing', PHP_INT_MAX );
	// Before anything is fetched.
	add_action( 'wp_head', __NAMESPACE__ . '\print_referrer_policy', 0 );
	add_filter( 'redirect_canonical', __NAMESPACE__ . '\keep_shared_address' );
	add_filter( 'pre_handle_404', __NAMESPACE__ . '\accept_draft_page', 10, 2 );

	add_filter( 'draft_blocks_shown_content', __NAMESPACE__ . '\show_post', 10, 2 );
	add_filter( 'draft_blocks_shown_widget', __NAMESPACE__ . '\show_widget' );
	// Just before rendering hides the drafts that are left.
	add_filter( 'template_include', __NAMESPACE__ . '\show_template', PHP_INT_MAX - 1 );
	add_filter( 'the_posts', __NAMESPACE__ . '\show_stored_part', PHP_INT_MAX - 1 );
	add_filter( 'get_block_file_template', __NAMESPACE__ . '\show_file_part', PHP_INT_MAX - 1 );
	// First, so that other callbacks work on the menu that is shown.
	add_filter( 'block_core_navigation_render_inner_blocks', __NAMESPACE__ . '\show_menu', PHP_INT_MIN );
	add_action( 'wp', __NAMESPACE__ . '\wrap_pattern_blocks' );

	// Last, as other callbacks may wrap the block.
	add_filter( 'render_block', __NAMESPACE__ . '\outline_block', PHP_INT_MAX, 2 );
	add_filter( 'wp_link_pages_link', __NAMESPACE__ . '\share_page_link' );
	add_filter( 'the_password_form', __NAMESPACE__ . '\share_password_form' );
	add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_assets' );
	add_action( 'wp_footer', __NAMESPACE__ . '\print_bar' );
	add_action( 'wp_footer', __NAMESPACE__ . '\print_link_script' );
	add_action( 'wp_footer', __NAMESPACE__ . '\print_label_script' );
	add_filter( 'old_slug_redirect_url', __NAMESPACE__ . '\with_preview_arguments' );
}

/**
 * Adds those that show unpublished posts as published.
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
}
