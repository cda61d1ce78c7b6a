<?php
/**
 * Registrations: rendering.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/markup.php';
require_once __DIR__ . '/parts.php';
require_once __DIR__ . '/blocks.php';
require_once __DIR__ . '/navigation.php';
require_once __DIR__ . '/widgets.php';
require_once __DIR__ . '/footnotes.php';
require_once __DIR__ . '/unsealed.php';
require_once __DIR__ . '/search.php';
require_once dirname( __DIR__ ) . '/api.php';

// Last: core's own callback at 10 returns null, which erases any earlier answer.
add_filter( 'pre_render_block', 'DraftBlocks\Rendering\skip_draft', PHP_INT_MAX, 3 );

// First, so that no other callback sees a draft.
add_filter( 'the_content', 'DraftBlocks\Rendering\filter_post_content', PHP_INT_MIN );
add_filter( 'widget_block_content', 'DraftBlocks\Rendering\filter_content', PHP_INT_MIN );
add_filter( 'content_pagination', 'DraftBlocks\Rendering\paginate', PHP_INT_MIN, 2 );
add_filter( 'render_block_data', 'DraftBlocks\Rendering\prune_top_block', PHP_INT_MIN, 3 );
add_filter( 'block_core_navigation_render_fallback', 'DraftBlocks\Rendering\filter_fallback_menu', PHP_INT_MIN );
add_filter( 'render_block_core/post-featured-image', 'DraftBlocks\Rendering\filter_featured_image', PHP_INT_MIN, 3 );
add_filter( 'render_block_core/latest-posts', 'DraftBlocks\Rendering\filter_latest_posts', PHP_INT_MIN );
add_filter( 'posts_search', 'DraftBlocks\Rendering\filter_search', PHP_INT_MIN, 2 );
add_filter( 'posts_search_orderby', 'DraftBlocks\Rendering\filter_search', PHP_INT_MIN, 2 );

// Last, so that what other callbacks put in is covered too.
add_filter( 'template_include', 'DraftBlocks\Rendering\filter_current_template', PHP_INT_MAX );
add_filter( 'block_core_navigation_render_inner_blocks', 'DraftBlocks\Rendering\filter_menu_items', PHP_INT_MAX );
add_filter( 'widget_display_callback', 'DraftBlocks\Rendering\filter_widget', PHP_INT_MAX, 2 );
add_filter( 'hooked_block', 'DraftBlocks\Rendering\skip_hooked_block', PHP_INT_MAX, 4 );
add_filter( 'the_posts', 'DraftBlocks\Rendering\seal_queried_posts', PHP_INT_MAX, 2 );
add_filter( 'get_block_file_template', 'DraftBlocks\Rendering\seal_file_template', PHP_INT_MAX );
add_action( 'init', 'DraftBlocks\Rendering\wrap_footnotes_block', PHP_INT_MAX );

add_filter( 'block_bindings_source_value', 'DraftBlocks\Rendering\filter_bound_footnotes', 10, 4 );
add_filter( 'is_active_sidebar', 'DraftBlocks\Rendering\filter_active_sidebar', 10, 2 );

add_action(
	'rest_api_init',
	static function (): void {
		require_once __DIR__ . '/rest.php';

		foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $post_type ) {
			add_filter( "rest_prepare_$post_type", 'DraftBlocks\Rendering\filter_rest_footnotes', 1, 3 );
		}
		add_filter( 'rest_request_before_callbacks', 'DraftBlocks\Rendering\unmark_editor_preview', 10, 3 );
	},
	// Where core registers the routes of the post types.
	99
);
