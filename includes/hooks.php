<?php
/**
 * Every registration with WordPress, by feature.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

/*
 * Storage: seal on save, open for editors.
 */

// Seals are opened before every sanitiser and made after the last one.
add_filter( 'content_save_pre', 'DraftBlocks\Storage\open_before_sanitising', PHP_INT_MIN );
add_filter( 'content_save_pre', 'DraftBlocks\Storage\seal_after_sanitising', PHP_INT_MAX );
add_filter( 'wp_insert_post_data', 'DraftBlocks\Storage\seal_row', PHP_INT_MAX, 2 );
add_filter( 'wp_insert_attachment_data', 'DraftBlocks\Storage\seal_row', PHP_INT_MAX, 2 );
add_filter( 'sanitize_option_widget_block', 'DraftBlocks\Storage\seal_widgets', PHP_INT_MAX );

// Last, so that no other callback can let the save through.
add_filter( 'wp_insert_post_empty_content', 'DraftBlocks\Storage\stop_unsafe_save', PHP_INT_MAX, 2 );
add_filter( 'widget_update_callback', 'DraftBlocks\Storage\stop_unsafe_widget_update', PHP_INT_MAX, 4 );
add_action( 'wp_error_added', 'DraftBlocks\Storage\explain_refusal', 10, 4 );

// Early, so that other callbacks work on ordinary blocks.
add_filter( 'edit_post_content', 'DraftBlocks\Storage\open_for_editing', 1, 2 );
add_filter( '_wp_post_revision_field_post_content', 'DraftBlocks\Storage\open_for_comparing', 1, 3 );
add_filter( 'xmlrpc_prepare_post', 'DraftBlocks\Storage\open_for_xmlrpc', 1 );
add_filter( 'the_content_export', 'DraftBlocks\Storage\open_for_export', 1 );
add_filter( 'widget_form_callback', 'DraftBlocks\Storage\open_widget_form', 1, 2 );
add_filter( 'widget_customizer_setting_args', 'DraftBlocks\Storage\wrap_customizer_setting', 10, 2 );
add_action( 'edit_form_top', 'DraftBlocks\Storage\warn_in_classic_editor' );

// After `seal_found_templates`, as the export is a REST request.
add_filter( 'get_block_templates', 'DraftBlocks\Storage\open_for_theme_export', 11 );

add_action(
	'rest_api_init',
	static function (): void {
		require_once __DIR__ . '/storage/rest-requests.php';
		require_once __DIR__ . '/storage/rest-responses.php';

		// After core's block hooks, which parse and serialise the content in both directions.
		foreach ( get_post_types() as $post_type ) {
			add_filter( "rest_pre_insert_$post_type", 'DraftBlocks\Storage\open_prepared_post', 11 );
			add_filter( "rest_prepare_$post_type", 'DraftBlocks\Storage\prepare_post_response', 11, 2 );
		}
		add_filter( 'rest_prepare_widget', 'DraftBlocks\Storage\prepare_widget_response', 1, 2 );
		add_filter( 'get_block_template', 'DraftBlocks\Storage\seal_found_templates' );
		add_filter( 'get_block_templates', 'DraftBlocks\Storage\seal_found_templates' );
		add_filter( 'rest_dispatch_request', 'DraftBlocks\Storage\begin_request', 10, 4 );
		add_filter( 'rest_request_after_callbacks', 'DraftBlocks\Storage\finish_response', 1, 2 );
	},
	// Where core registers the routes of the post types.
	99
);

register_activation_hook( PLUGIN_FILE, 'DraftBlocks\Storage\start_sweep' );
register_deactivation_hook( PLUGIN_FILE, 'DraftBlocks\Storage\stop_sweep' );
add_action( 'admin_init', 'DraftBlocks\Storage\resume_sweep' );
add_action( Storage\SWEEP_EVENT, 'DraftBlocks\Storage\run_sweep' );

/*
 * The block editor.
 */

// Last, so that a callback that replaces a type's attributes cannot drop ours.
add_filter( 'register_block_type_args', 'DraftBlocks\Editor\add_draft_attribute', PHP_INT_MAX );
add_action( 'plugins_loaded', 'DraftBlocks\Editor\add_draft_attribute_to_registered_types' );

// Before core enqueues the scripts of block types at 10, so that our filters are there when they register.
add_action( 'enqueue_block_editor_assets', 'DraftBlocks\Editor\enqueue_editor_assets', 1 );
add_action( 'enqueue_block_editor_assets', 'DraftBlocks\Editor\inline_chunk_translations' );
add_action( 'enqueue_block_assets', 'DraftBlocks\Editor\enqueue_canvas_styles' );
add_action( 'admin_notices', 'DraftBlocks\Editor\show_missing_build_notice' );

/*
 * Rendering: what visitors get.
 */

// Last: core's own callback at 10 returns null, which erases any earlier answer.
add_filter( 'pre_render_block', 'DraftBlocks\Rendering\skip_draft', PHP_INT_MAX, 3 );

// First, so that no other callback sees a draft.
add_filter( 'the_content', 'DraftBlocks\Rendering\filter_post_content', PHP_INT_MIN );
add_filter( 'widget_block_content', 'DraftBlocks\Rendering\filter_content', PHP_INT_MIN );
add_filter( 'content_pagination', 'DraftBlocks\Rendering\paginate', PHP_INT_MIN, 2 );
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
		require_once __DIR__ . '/rendering/rest.php';

		foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $post_type ) {
			add_filter( "rest_prepare_$post_type", 'DraftBlocks\Rendering\filter_rest_footnotes', 1, 3 );
		}
		add_filter( 'rest_request_before_callbacks', 'DraftBlocks\Rendering\unmark_editor_preview', 10, 3 );
	},
	// Where core registers the routes of the post types.
	99
);

/*
 * Options and the Site Option block.
 */

add_action( 'init', 'DraftBlocks\Options\register_block' );
add_action( 'rest_api_init', array( Options\Rest_Routes::class, 'register' ) );

/*
 * Publishing.
 */

// Before core makes the revision, at 9.
add_action( 'wp_after_insert_post', 'DraftBlocks\Publishing\follow_saved_footnotes', 8, 4 );

/*
 * Schedules.
 */

// Early, so that the agenda is right before another callback purges a cache or crashes.
add_action( 'save_post', 'DraftBlocks\Schedules\follow_post', 1 );
add_action( 'add_attachment', 'DraftBlocks\Schedules\follow_post' );
add_action( 'edit_attachment', 'DraftBlocks\Schedules\follow_post' );
add_action( 'deleted_post', 'DraftBlocks\Schedules\forget_post', 10, 2 );
add_action( 'add_option_widget_block', 'DraftBlocks\Schedules\follow_widgets', 10, 2 );
add_action( 'update_option_widget_block', 'DraftBlocks\Schedules\follow_widgets', 10, 2 );
add_action( 'draft_blocks_source_sealed', 'DraftBlocks\Schedules\follow' );
add_action( 'draft_blocks_update_noted', 'DraftBlocks\Schedules\follow' );

// Last, so that the revision is made and every other callback has seen the save before the next update begins.
add_action( 'wp_after_insert_post', 'DraftBlocks\Schedules\redo_undone_in_post', PHP_INT_MAX, 2 );
// After core has restored the meta.
add_action( 'wp_restore_post_revision', 'DraftBlocks\Schedules\align_restored_footnotes', 11, 2 );

// Late, so that cache plugins have registered their purges.
add_action( 'wp_loaded', 'DraftBlocks\Schedules\catch_up', 1000 );
add_action( Schedules\DUE_EVENT, 'DraftBlocks\Schedules\run_event' );
add_action( 'admin_notices', 'DraftBlocks\Schedules\show_failures' );

register_activation_hook( PLUGIN_FILE, 'DraftBlocks\Schedules\activate' );
register_deactivation_hook( PLUGIN_FILE, 'DraftBlocks\Schedules\deactivate' );
add_action( 'admin_init', 'DraftBlocks\Schedules\keep_running' );
add_action( Schedules\RESCAN_EVENT, 'DraftBlocks\Schedules\rescan' );

/*
 * Preview.
 */

// After the REST API has taken its requests at 10, and after plugins have settled the query.
add_action( 'parse_request', 'DraftBlocks\Preview\detect_request', PHP_INT_MAX );

add_action(
	'draft_blocks_preview_requested',
	static function (): void {
		require_once __DIR__ . '/preview/start.php';
		require_once __DIR__ . '/preview/unsaved.php';
		require_once __DIR__ . '/preview/sources.php';
		require_once __DIR__ . '/preview/blocks.php';
		require_once __DIR__ . '/preview/outlines.php';
		require_once __DIR__ . '/preview/links.php';
		require_once __DIR__ . '/preview/bar.php';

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
		require_once __DIR__ . '/preview/admin-bar.php';

		// After core's Edit link at 80.
		add_action( 'admin_bar_menu', 'DraftBlocks\Preview\add_admin_bar_link', 81 );
		add_action( 'wp_enqueue_scripts', 'DraftBlocks\Preview\style_admin_bar_link' );
	}
);

add_action(
	'rest_api_init',
	static function (): void {
		require_once __DIR__ . '/preview/unsaved.php';
		require_once __DIR__ . '/preview/rest.php';
		require_once __DIR__ . '/preview/routes.php';

		Preview\register_routes();
	}
);

/*
 * Checklist.
 */

add_filter( 'draft_blocks_editor_config', 'DraftBlocks\Checklist\add_editor_config' );

// After core has registered the routes of the post types at 99.
add_action( 'rest_api_init', 'DraftBlocks\Checklist\set_up_rest', 100 );

// Late, so that a callback that allows empty posts does not undo the refusal.
add_filter( 'wp_insert_post_empty_content', 'DraftBlocks\Checklist\hold_save', PHP_INT_MAX - 1, 2 );
add_filter( 'draft_blocks_publish_error', 'DraftBlocks\Checklist\hold_block', 10, 5 );
add_action( 'load-edit.php', 'DraftBlocks\Checklist\set_up_post_list' );

/*
 * Settings.
 */

// Early, so that code has the last word over the settings page.
add_filter( 'draft_blocks_excluded_block_types', 'DraftBlocks\Settings\add_excluded_block_types', 5 );
add_filter( 'draft_blocks_share_link_lifetime', 'DraftBlocks\Settings\set_share_link_lifetime', 5 );
add_filter( 'draft_blocks_allowed_options', 'DraftBlocks\Settings\add_allowed_options', 5 );

add_action( 'admin_menu', array( Settings\Page::class, 'add_to_menu' ) );
add_action( 'admin_init', array( Settings\Page::class, 'register_option' ) );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), array( Settings\Page::class, 'add_plugin_link' ) );

/*
 * Overview.
 */

add_action( 'wp_insert_post', 'DraftBlocks\Overview\index_saved_post', 10, 3 );
add_action( 'add_attachment', 'DraftBlocks\Overview\index_saved_post' );
add_action( 'edit_attachment', 'DraftBlocks\Overview\index_saved_post' );
add_action( 'deleted_post', 'DraftBlocks\Overview\forget_post', 10, 2 );
add_action( 'add_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'update_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'delete_option_widget_block', 'DraftBlocks\Overview\index_widgets', 10, 0 );
add_action( 'draft_blocks_source_sealed', 'DraftBlocks\Overview\index_source' );
add_action( 'deleted_user', 'DraftBlocks\Overview\reassign_author', 10, 2 );
add_action( 'remove_user_from_blog', 'DraftBlocks\Overview\reassign_site_author', 10, 3 );

register_activation_hook( PLUGIN_FILE, 'DraftBlocks\Overview\activate' );
register_deactivation_hook( PLUGIN_FILE, 'DraftBlocks\Overview\deactivate' );
add_action( Overview\REBUILD_EVENT, 'DraftBlocks\Overview\run_rebuild' );
add_filter( 'wpmu_drop_tables', 'DraftBlocks\Overview\add_to_site_tables', 10, 2 );

// Not `admin_init`, which visitors reach through admin-ajax.php.
add_action( 'admin_menu', 'DraftBlocks\Overview\prepare_index' );
add_action( 'admin_menu', array( Overview\Screen::class, 'add' ) );
add_action( 'rest_api_init', array( Overview\Rest_Routes::class, 'register' ) );

add_filter( 'manage_posts_columns', array( Overview\Post_List::class, 'add_column' ), 10, 2 );
add_filter( 'manage_pages_columns', array( Overview\Post_List::class, 'add_column' ) );
add_action( 'manage_posts_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
add_action( 'manage_pages_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
add_action( 'restrict_manage_posts', array( Overview\Post_List::class, 'render_filter' ) );
add_action( 'load-edit.php', array( Overview\Post_List::class, 'load' ) );

/*
 * WP-CLI, conversion, abilities and Site Health.
 */

add_action(
	'cli_init',
	static function (): void {
		require_once __DIR__ . '/cli/commands.php';

		Cli\register_commands();
	}
);
// Early, so that the callbacks that clear events come after all that sealing sets off.
add_action( 'deactivate_' . plugin_basename( PLUGIN_FILE ), array( Cli\Unsealed::class, 'seal_on_deactivation' ), 1 );

add_action( 'rest_api_init', array( Convert\Rest_Route::class, 'register' ) );

// WordPress 6.8 never fires these two.
add_action( 'wp_abilities_api_categories_init', array( Abilities\Abilities::class, 'register_category' ) );
add_action( 'wp_abilities_api_init', array( Abilities\Abilities::class, 'register' ) );

add_filter( 'site_status_tests', array( Health\Site_Health::class, 'add_test' ) );
