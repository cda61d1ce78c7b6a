<?php
/**
 * Registrations: storage.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/seals.php';
require_once __DIR__ . '/checks.php';
require_once __DIR__ . '/save-posts.php';
require_once __DIR__ . '/refusal.php';
require_once __DIR__ . '/widgets.php';
require_once __DIR__ . '/editors.php';
require_once __DIR__ . '/sites.php';
require_once __DIR__ . '/rewrite.php';
require_once __DIR__ . '/sweep.php';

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
		require_once __DIR__ . '/rest-requests.php';
		require_once __DIR__ . '/rest-responses.php';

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
