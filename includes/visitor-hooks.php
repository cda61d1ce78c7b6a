<?php
/**
 * The hooks that every request has from its start. Each costs every visitor a little, so a hook belongs here only if a
 * page needs it, or if it can be the first sign of other work. All the others are in hooks.php.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

use const PHP_INT_MAX;
use const PHP_INT_MIN;

defined( 'ABSPATH' ) || exit;

/*
 * Rendering: what visitors get.
 */

// Last, as a callback may erase an earlier answer. Core's does. Taking all three arguments spares core a copy for each block.
add_filter( 'pre_render_block', Rendering\skip_draft( ... ), PHP_INT_MAX, 3 );

// First, so that no other callback sees a draft.
add_filter( 'render_block_data', Rendering\prune_top_block( ... ), PHP_INT_MIN, 3 );
add_filter( 'the_content', 'DraftBlocks\Rendering\filter_post_content', PHP_INT_MIN );
add_filter( 'widget_block_content', 'DraftBlocks\Rendering\filter_content', PHP_INT_MIN );
add_filter( 'content_pagination', 'DraftBlocks\Rendering\paginate', PHP_INT_MIN, 2 );
add_filter( 'block_core_navigation_render_fallback', 'DraftBlocks\Rendering\filter_fallback_menu', PHP_INT_MIN );
add_filter( 'render_block_core/post-featured-image', 'DraftBlocks\Rendering\filter_featured_image', PHP_INT_MIN, 3 );
add_filter( 'render_block_core/latest-posts', 'DraftBlocks\Rendering\filter_latest_posts', PHP_INT_MIN );

// Last, so that what other callbacks put in is covered too.
add_filter( 'template_include', 'DraftBlocks\Rendering\filter_current_template', PHP_INT_MAX );
add_filter( 'block_core_navigation_render_inner_blocks', 'DraftBlocks\Rendering\filter_menu_items', PHP_INT_MAX );
add_filter( 'widget_display_callback', 'DraftBlocks\Rendering\filter_widget', PHP_INT_MAX, 2 );
add_filter( 'hooked_block', 'DraftBlocks\Rendering\skip_hooked_block', PHP_INT_MAX, 4 );
add_action( 'pre_get_posts', 'DraftBlocks\Rendering\watch_media', PHP_INT_MAX );
add_filter( 'the_posts', 'DraftBlocks\Rendering\seal_queried_posts', PHP_INT_MAX, 2 );
add_filter( 'get_block_file_template', 'DraftBlocks\Rendering\seal_file_template', PHP_INT_MAX );
add_action( 'init', 'DraftBlocks\Rendering\wrap_footnotes_block', PHP_INT_MAX );

add_filter( 'block_bindings_source_value', 'DraftBlocks\Rendering\filter_bound_footnotes', 10, 4 );
add_filter( 'post_search_columns', lazy( 'Rendering\watch_search' ), 10, 3 );
add_filter( 'is_active_sidebar', 'DraftBlocks\Rendering\filter_active_sidebar', 10, 2 );

add_action( 'init', 'DraftBlocks\Options\register_block' );

/*
 * Reading: what has come due and is not written yet.
 */

// Late, so that post types are registered.
add_action( 'wp_loaded', 'DraftBlocks\Reading\begin_request', 1000 );
add_action( 'draft_blocks_upgrade', lazy( 'Lifecycle\upgrade' ) );
add_action( 'init', 'DraftBlocks\Reading\wrap_pattern_blocks', PHP_INT_MAX );
add_filter( 'draft_blocks_shown_content', 'DraftBlocks\Reading\show_post', 10, 2 );
add_filter( 'draft_blocks_shown_widget', 'DraftBlocks\Reading\show_widget' );
// Just before rendering hides the drafts that are left.
add_filter( 'template_include', 'DraftBlocks\Reading\show_template', PHP_INT_MAX - 1 );
add_filter( 'the_posts', 'DraftBlocks\Reading\show_found_posts', PHP_INT_MAX - 1 );
add_filter( 'get_block_file_template', 'DraftBlocks\Reading\show_file_part', PHP_INT_MAX - 1 );
// First, so that other callbacks work on the menu that is shown.
add_filter( 'block_core_navigation_render_inner_blocks', 'DraftBlocks\Reading\show_menu', PHP_INT_MIN );
if ( is_multisite() ) {
	add_action( 'pre_get_posts', 'DraftBlocks\Reading\begin_other_site', PHP_INT_MIN );
}

// After the REST API has taken its requests at 10, and after plugins have settled the query.
add_action( 'parse_request', 'DraftBlocks\Preview\detect_request', PHP_INT_MAX );

/*
 * The first sign of each kind of write. Its callback loads a folder, and that adds the hooks that follow it.
 */

// Seals are opened before every sanitiser.
add_filter( 'content_save_pre', lazy( 'Storage\open_before_sanitising' ), PHP_INT_MIN );
// Last, so that no other callback can let the save through. Importers remove the callbacks of the filter above.
add_filter( 'wp_insert_post_empty_content', lazy( 'Storage\stop_unsafe_save' ), PHP_INT_MAX, 2 );
add_filter( 'sanitize_option_widget_block', lazy( 'Storage\seal_widgets' ), PHP_INT_MAX );
// First, so that the queue is right before another callback purges a cache or crashes.
add_action( 'clean_post_cache', lazy( 'Sources\after_write' ), PHP_INT_MIN, 2 );
add_action( 'deleted_post', lazy( 'Sources\after_deletion' ), 1, 2 );

/*
 * The other signs that a request is more than a visit.
 */

// Only index.php sets the constant to true; a site's own scripts often set it to false. A plugin that loads late is being activated.
if (
	! defined( 'WP_USE_THEMES' )
	|| ! \WP_USE_THEMES
	|| defined( 'DOING_CRON' )
	|| defined( 'ALTERNATE_WP_CRON' )
	|| did_action( 'plugins_loaded' )
	|| did_action( 'set_current_user' )
) {
	add_other_hooks();
} else {
	add_action( 'set_current_user', 'DraftBlocks\add_other_hooks_for_user', PHP_INT_MIN );
	add_action( 'rest_api_init', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	add_action( 'draft_blocks_preview_requested', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	add_action( 'enqueue_block_editor_assets', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	add_action( 'wp_abilities_api_categories_init', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	add_action( 'export_wp', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	add_action( 'deleted_user', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	if ( is_multisite() ) {
		add_action( 'remove_user_from_blog', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
		add_action( 'wp_uninitialize_site', 'DraftBlocks\add_other_hooks', PHP_INT_MIN );
	}
}
