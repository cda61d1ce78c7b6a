<?php
/**
 * The hooks that only a request to the admin, or to the REST API, has.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the admin's hooks.
 *
 * @internal
 */
function add_admin_hooks(): void {
	$basename = plugin_basename( PLUGIN_FILE );

	add_action( 'admin_init', lazy( 'Lifecycle\repair_queue' ) );
	// Before core describes the attributes to the editors.
	add_action( 'admin_init', lazy( 'Editor\declare_draft_attribute' ), 0 );
	add_action( 'current_screen', lazy( 'Editor\set_up_screen' ) );
	add_action( 'admin_notices', lazy( 'Editor\show_missing_build_notice' ) );
	add_action( 'load-post.php', lazy( 'Sources\show_notice' ) );
	add_action( 'load-site-editor.php', lazy( 'Sources\show_notice' ) );
	add_action( 'admin_notices', lazy( 'Queue\show_failures' ) );
	add_action( 'admin_print_footer_scripts', lazy( 'Queue\print_waking_script' ) );
	add_action( 'load-edit.php', lazy( 'Checklist\set_up_post_list' ) );
	add_action( 'admin_menu', array( Settings_Page\Page::class, 'add_to_menu' ) );
	add_action( 'admin_init', array( Settings_Page\Page::class, 'register_option' ) );
	add_filter( "plugin_action_links_$basename", array( Settings_Page\Page::class, 'add_plugin_link' ) );
	add_filter( 'plugin_row_meta', lazy( 'Lifecycle\warn_before_deactivation' ), 10, 2 );
	// Not `admin_init`, which visitors reach through admin-ajax.php.
	add_action( 'admin_menu', lazy( 'Drafts\prepare_index' ) );
	add_action( 'admin_menu', array( Overview\Screen::class, 'add' ) );
	add_filter( 'manage_posts_columns', array( Overview\Post_List::class, 'add_column' ), 10, 2 );
	add_filter( 'manage_pages_columns', array( Overview\Post_List::class, 'add_column' ) );
	add_action( 'manage_posts_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
	add_action( 'manage_pages_custom_column', array( Overview\Post_List::class, 'render_cell' ), 10, 2 );
	add_action( 'restrict_manage_posts', array( Overview\Post_List::class, 'render_filter' ) );
	add_action( 'load-edit.php', array( Overview\Post_List::class, 'load' ) );
	add_action( 'load-edit.php', lazy( 'Overview\send_original_status' ) );
	add_action( 'edit_form_top', array( Adapters\Classic_Editor::class, 'set_up' ) );
}

/**
 * Adds the REST API's hooks.
 *
 * @internal
 */
function add_rest_hooks(): void {
	// Where core registers the routes of the post types.
	add_action( 'rest_api_init', lazy( 'Storage\set_up_rest' ), 99 );
	add_action( 'rest_api_init', lazy( 'Rendering\set_up_rest' ), 99 );
	// Before core describes the attributes to the block renderer's route.
	add_action( 'rest_api_init', lazy( 'Editor\declare_draft_attribute' ), 0 );

	// Our own routes load most of the plugin, and a visitor who reads one of core's needs none of it.
	$served = $GLOBALS['wp']->query_vars['rest_route'] ?? null;
	if ( is_string( $served ) && str_starts_with( $served, '/wp/v2/' ) ) {
		add_filter( 'rest_pre_dispatch', 'DraftBlocks\add_routes_if_needed', PHP_INT_MIN, 3 );
	} else {
		add_action( 'rest_api_init', 'DraftBlocks\add_routes', 100 );
	}
}

/**
 * Adds our routes before any request that is more than a visitor's read of core's.
 *
 * @internal
 *
 * @param mixed            $result  Passed through.
 * @param \WP_REST_Server  $server  The server.
 * @param \WP_REST_Request $request The request.
 */
function add_routes_if_needed( mixed $result, \WP_REST_Server $server, \WP_REST_Request $request ): mixed {
	$is_visit = $request->is_method( 'GET' ) && str_starts_with( $request->get_route(), '/wp/v2/' ) && ! is_user_logged_in();
	if ( ! $is_visit && ! in_array( 'draft-blocks/v1', $server->get_namespaces(), true ) ) {
		add_routes();
	}

	return $result;
}

/**
 * Adds our routes, and the hooks on core's that only editors need.
 *
 * @internal
 */
function add_routes(): void {
	add_filter( 'rest_endpoints', lazy( 'Storage\catch_errors_in_routes' ) );
	// Before the request's drafts are sealed.
	add_filter( 'rest_dispatch_request', lazy( 'Later\check_request' ), 9, 2 );
	add_filter( 'rest_request_before_callbacks', lazy( 'Releases\export_theme_values' ), 10, 3 );
	add_filter( 'draft_blocks_release_details', lazy( 'Review\add_answers_to_history' ), 10, 2 );

	Options\Rest_Routes::register();
	Sources\Rest_Route::register();
	Releases\Rest_Routes::register();
	Releases\Value_Routes::register();
	Overview\Rest_Routes::register();
	Convert\Rest_Route::register();
	lazy( 'Review\register_changes_route' )();
	lazy( 'Review\register_answer_route' )();
	lazy( 'Preview\register_routes' )();
	lazy( 'Checklist\set_up_rest' )();
}
