<?php
/**
 * Registrations: preview.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/request.php';

// After the REST API has taken its requests at 10, and after plugins have settled the query.
add_action( 'parse_request', 'DraftBlocks\Preview\detect_request', PHP_INT_MAX );

add_action(
	'draft_blocks_preview_requested',
	static function (): void {
		require_once __DIR__ . '/start.php';
		require_once __DIR__ . '/unsaved.php';
		require_once __DIR__ . '/sources.php';
		require_once __DIR__ . '/blocks.php';
		require_once __DIR__ . '/outlines.php';
		require_once __DIR__ . '/links.php';
		require_once __DIR__ . '/bar.php';

		// Last, so that no other callback makes the page cacheable or indexable again.
		add_filter( 'wp_headers', 'DraftBlocks\Preview\add_headers', PHP_INT_MAX );
		add_filter( 'wp_robots', 'DraftBlocks\Preview\forbid_indexing', PHP_INT_MAX );
		// Before anything is fetched.
		add_action( 'wp_head', 'DraftBlocks\Preview\print_referrer_policy', 0 );
		add_filter( 'redirect_canonical', 'DraftBlocks\Preview\keep_shared_address' );
		add_filter( 'pre_handle_404', 'DraftBlocks\Preview\accept_draft_page', 10, 2 );

		add_filter( 'draft_blocks_shown_content', 'DraftBlocks\Preview\show_post', 10, 2 );
		add_filter( 'draft_blocks_shown_widget', 'DraftBlocks\Preview\show_widget' );
		// Just before rendering hides the drafts that are left.
		add_filter( 'template_include', 'DraftBlocks\Preview\show_template', PHP_INT_MAX - 1 );
		add_filter( 'the_posts', 'DraftBlocks\Preview\show_stored_part', PHP_INT_MAX - 1 );
		add_filter( 'get_block_file_template', 'DraftBlocks\Preview\show_file_part', PHP_INT_MAX - 1 );
		// First, so that other callbacks work on the menu that is shown.
		add_filter( 'block_core_navigation_render_inner_blocks', 'DraftBlocks\Preview\show_menu', PHP_INT_MIN );
		add_action( 'wp', 'DraftBlocks\Preview\wrap_pattern_blocks' );

		// Last, as other callbacks may wrap the block.
		add_filter( 'render_block', 'DraftBlocks\Preview\outline_block', PHP_INT_MAX, 2 );
		add_filter( 'wp_link_pages_link', 'DraftBlocks\Preview\share_page_link' );
		add_filter( 'the_password_form', 'DraftBlocks\Preview\share_password_form' );
		add_action( 'wp_enqueue_scripts', 'DraftBlocks\Preview\enqueue_assets' );
		add_action( 'wp_footer', 'DraftBlocks\Preview\print_bar' );
		add_action( 'wp_footer', 'DraftBlocks\Preview\print_link_script' );
	},
	// Loads the files for the callback below.
	9
);
add_action( 'draft_blocks_preview_requested', 'DraftBlocks\Preview\start_preview' );

add_action(
	'admin_bar_init',
	static function (): void {
		require_once __DIR__ . '/admin-bar.php';

		// After core's Edit link at 80.
		add_action( 'admin_bar_menu', 'DraftBlocks\Preview\add_admin_bar_link', 81 );
		add_action( 'wp_enqueue_scripts', 'DraftBlocks\Preview\style_admin_bar_link' );
	}
);

add_action(
	'rest_api_init',
	static function (): void {
		require_once __DIR__ . '/unsaved.php';
		require_once __DIR__ . '/rest.php';
		require_once __DIR__ . '/routes.php';

		Preview\register_routes();
	}
);
