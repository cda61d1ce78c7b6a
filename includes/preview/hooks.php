<?php
/**
 * The hooks that only a request for a preview has.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Reading;

defined( 'ABSPATH' ) || exit;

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
	// A page that is missing from what is shown must not lead to one with a similar name.
	add_filter( 'do_redirect_guess_404_permalink', '__return_false' );
	add_action( 'set_transient', __NAMESPACE__ . '\forget_transient' );
	add_action( 'set_site_transient', __NAMESPACE__ . '\forget_transient' );
	Reading\add_hooks();
	add_filter( 'draft_blocks_previewed_post', __NAMESPACE__ . '\preview_post', 10, 2 );
	add_filter( 'draft_blocks_previewed_design', __NAMESPACE__ . '\preview_design', 10, 4 );
	add_filter( 'draft_blocks_whole_posts', __NAMESPACE__ . '\preview_whole_posts' );
	add_filter( 'draft_blocks_value_view', __NAMESPACE__ . '\preview_values' );

	// Last, as other callbacks may wrap the block.
	add_filter( 'render_block', __NAMESPACE__ . '\outline_block', PHP_INT_MAX, 2 );
	add_filter( 'wp_link_pages_link', __NAMESPACE__ . '\share_page_link' );
	add_filter( 'comments_open', __NAMESPACE__ . '\close_comments', PHP_INT_MAX, 2 );
	add_filter( 'the_password_form', __NAMESPACE__ . '\share_password_form' );
	add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_assets' );
	add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_review' );
	add_action( 'wp_footer', __NAMESPACE__ . '\print_bar' );
	add_filter( 'old_slug_redirect_url', __NAMESPACE__ . '\with_preview_arguments' );
}
