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
}
