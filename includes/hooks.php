<?php
/**
 * The hooks that a visitor's page does not need, by feature. visitor-hooks.php has those that it does, and says when these
 * are added. Those of the admin and the REST API are in request-hooks.php, and some callbacks add their own for a
 * preview or one screen.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- A function loads this file.

$basename = plugin_basename( PLUGIN_FILE );

add_action( "activate_$basename", lazy( 'Lifecycle\activate' ) );
add_action( "deactivate_$basename", lazy( 'Lifecycle\deactivate' ) );

// Before all that it adds, and after the callback that may have loaded this file.
add_action( 'rest_api_init', 'DraftBlocks\add_rest_hooks', PHP_INT_MIN + 1 );
if ( is_admin() ) {
	add_admin_hooks();
}

/*
 * Storage: seal on save, open for editors.
 */

// Seals are made after the last sanitiser.
add_filter( 'content_save_pre', lazy( 'Storage\seal_after_sanitising' ), PHP_INT_MAX );
add_filter( 'wp_insert_post_data', lazy( 'Storage\seal_row' ), PHP_INT_MAX, 2 );
add_filter( 'wp_insert_attachment_data', lazy( 'Storage\seal_row' ), PHP_INT_MAX, 2 );
// First, so that a copy that another callback makes of the post has its key.
add_action( 'save_post', lazy( 'Storage\update_seal_meta' ), 0 );
add_action( 'add_attachment', lazy( 'Storage\update_seal_meta' ), 0 );
add_action( 'edit_attachment', lazy( 'Storage\update_seal_meta' ), 0 );

// Last, so that no other callback can let the save through.
add_filter( 'widget_update_callback', lazy( 'Storage\stop_unsafe_widget_update' ), PHP_INT_MAX, 4 );

// Early, so that other callbacks work on ordinary blocks.
add_filter( 'edit_post_content', lazy( 'Storage\open_for_editing' ), 1, 2 );
add_filter( '_wp_post_revision_field_post_content', lazy( 'Storage\open_for_comparing' ), 1, 3 );
add_filter( 'xmlrpc_prepare_post', lazy( 'Storage\open_for_xmlrpc' ), 1 );
add_filter( 'widget_form_callback', lazy( 'Storage\open_widget_form' ), 1, 2 );
add_filter( 'widget_customizer_setting_args', lazy( 'Storage\wrap_customizer_setting' ), 10, 2 );
add_action( 'wp_ajax_customize_save', lazy( 'Storage\accept_guarded_changeset' ), 0 );
add_filter( 'draft_blocks_editor_config', lazy( 'Storage\add_editor_config' ) );

// Other callbacks work on ordinary blocks, and the file gets seals.
add_filter( 'the_content_export', lazy( 'Storage\open_for_export' ), 1 );
add_filter( 'the_content_export', lazy( 'Storage\seal_for_export' ), PHP_INT_MAX );
add_filter( 'wxr_export_skip_postmeta', lazy( 'Storage\replace_exported_key' ), 10, 3 );
// After `seal_found_templates()`, which the REST API adds.
add_filter( 'get_block_templates', lazy( 'Storage\seal_for_theme_export' ), 11 );
add_filter( 'wp_import_post_data_raw', lazy( 'Storage\open_for_import' ), 1 );
add_action( 'import_end', lazy( 'Storage\follow_imported_files' ) );

// First, so that the index and the queue are made from what is then stored.
add_action( 'draft_blocks_scan_batch', lazy( 'Storage\seal_scanned_batch' ), 5 );

/*
 * The files and menus that are made for drafts.
 */

add_action( 'add_attachment', lazy( 'Rendering\unlist_if_asked' ) );
add_action( 'wp_after_insert_post', lazy( 'Rendering\update_unlisted_for_post' ), 10, 4 );
add_action( 'add_option_widget_block', lazy( 'Rendering\update_unlisted_for_widgets' ), 10, 0 );
add_action( 'update_option_widget_block', lazy( 'Rendering\update_unlisted_for_widgets' ), 10, 0 );

/*
 * The block editor.
 */

// Before core enqueues the scripts of block types at 10, so that our filters are there when they register.
add_action( 'enqueue_block_editor_assets', lazy( 'Editor\enqueue_editor_assets' ), 1 );
add_action( 'enqueue_block_editor_assets', lazy( 'Editor\inline_chunk_translations' ) );

// Once it is registered. A request for the REST API loads this file after `init`.
add_action( 'init', 'DraftBlocks\Options\translate_block', 11 );
add_action( 'rest_api_init', 'DraftBlocks\Options\translate_block' );

/*
 * The queue.
 */

add_action( 'draft_blocks_run_due', lazy( 'Queue\run_event' ) );
add_action( 'wp_ajax_draft_blocks_work', lazy( 'Queue\answer_admin_screen' ) );

add_filter( 'draft_blocks_run_task', lazy( 'Sources\run_task' ), 10, 2 );
add_filter( 'draft_blocks_run_task', lazy( 'Sources\run_values_task' ), 10, 2 );
add_filter( 'draft_blocks_run_task', lazy( 'Releases\run_task' ), 10, 2 );
add_filter( 'draft_blocks_run_task', lazy( 'Queue\run_scan_task' ), 10, 2 );
add_filter( 'draft_blocks_run_task', lazy( 'Adapters\run_purge_task' ), 10, 2 );

/*
 * Following what is stored. visitor-hooks.php has the first hook of a write.
 */

// First, so that it sees the post as core has read it.
add_filter( 'wp_insert_post_data', lazy( 'Sources\before_save' ), PHP_INT_MIN, 2 );
add_filter( 'wp_insert_attachment_data', lazy( 'Sources\before_save' ), PHP_INT_MIN, 2 );
// An importer suspends the clearing of a post's cache.
add_action( 'save_post', lazy( 'Sources\after_import' ), PHP_INT_MIN, 2 );
add_action( 'save_post_revision', lazy( 'Sources\after_autosave' ), 10, 2 );
// Before core makes the revision, at 9.
add_action( 'wp_after_insert_post', lazy( 'Writing\align_saved_footnotes' ), 8, 4 );
// Last, so that the revision is made and every other callback has seen the save before the next update begins.
add_action( 'wp_after_insert_post', lazy( 'Sources\after_save' ), PHP_INT_MAX, 2 );
// After core has restored the meta.
add_action( 'wp_restore_post_revision', lazy( 'Writing\align_restored_footnotes' ), 11, 2 );

add_filter( 'pre_update_option_widget_block', lazy( 'Sources\before_widgets_save' ), PHP_INT_MAX, 2 );
add_action( 'add_option_widget_block', lazy( 'Sources\after_widgets_save' ), PHP_INT_MAX, 2 );
add_action( 'update_option_widget_block', lazy( 'Sources\after_widgets_save' ), PHP_INT_MAX, 2 );

add_action( 'draft_blocks_source_written', lazy( 'Sources\after_update' ), 10, 2 );
add_action( 'draft_blocks_source_sealed', lazy( 'Sources\follow_found' ) );
add_action( 'draft_blocks_scan_batch', lazy( 'Sources\follow_scanned_batch' ) );
add_action( 'draft_blocks_before_request', lazy( 'Sources\update_if_overdue' ) );

add_action( 'edit_form_top', lazy( 'Sources\mark_post_seen' ) );
add_filter( 'xmlrpc_prepare_post', lazy( 'Sources\mark_xmlrpc_seen' ) );

/*
 * Values. meta-hooks.php has those on their meta.
 */

foreach ( array( 'blogname', 'blogdescription', 'site_logo', 'site_icon' ) as $option ) {
	add_filter( "pre_update_option_$option", lazy( 'Sources\before_option_write' ) );
	add_action( "update_option_$option", lazy( 'Sources\after_option_write' ), PHP_INT_MIN, 0 );
	add_action( "add_option_$option", lazy( 'Sources\after_option_write' ), PHP_INT_MIN, 0 );
	add_action( "delete_option_$option", lazy( 'Sources\after_option_write' ), PHP_INT_MIN, 0 );
}
// After the blocks have been followed, and before `after_save()` corrects them.
add_action( 'clean_post_cache', lazy( 'Sources\follow_value_save' ), PHP_INT_MIN + 1 );
add_action( 'wp_after_insert_post', lazy( 'Sources\follow_value_save' ), PHP_INT_MAX - 1 );
add_filter( 'wp_insert_post_data', lazy( 'Sources\hold_offline_post' ), PHP_INT_MAX, 2 );
add_action( 'load-options-general.php', lazy( 'Sources\mark_site_seen' ) );
add_action( 'customize_controls_init', lazy( 'Sources\mark_site_seen' ) );
add_action( 'add_inline_data', lazy( 'Sources\mark_row_seen' ) );
add_action( 'export_wp', lazy( 'Releases\export_values' ) );
add_filter( 'draft_blocks_all_markup', lazy( 'Releases\add_value_images' ), 10, 2 );

/*
 * Releases.
 */

// What validation goes by, besides the members.
add_action( 'switch_theme', lazy( 'Releases\revalidate_releases' ) );
add_action( 'set_user_role', lazy( 'Releases\revalidate_releases' ) );
add_action( 'deleted_user', lazy( 'Releases\revalidate_releases' ) );
add_action( 'remove_user_from_blog', lazy( 'Releases\revalidate_releases' ) );
add_action( 'add_option_draft_blocks_settings', lazy( 'Releases\revalidate_releases' ) );
add_action( 'update_option_draft_blocks_settings', lazy( 'Releases\revalidate_releases' ) );

// Before the drafts are opened, at 1.
add_filter( 'the_content_export', lazy( 'Releases\add_kept_text_to_export' ), 0 );

add_filter( 'the_content_export', lazy( 'Releases\export_ending_post_as_draft' ) );
add_filter( 'draft_blocks_exported_template', lazy( 'Releases\add_kept_text_to_template' ), 10, 2 );
add_filter( 'draft_blocks_all_markup', lazy( 'Releases\add_kept_markup' ), 10, 2 );
add_filter( 'draft_blocks_kept_footnotes', lazy( 'Releases\add_kept_footnotes' ), 10, 2 );
add_filter( 'draft_blocks_failure_addresses', lazy( 'Releases\add_owner_to_failure' ), 10, 2 );
add_filter( 'draft_blocks_release_times', lazy( 'Releases\list_due_times' ), 10, 0 );
add_filter( 'draft_blocks_release_error', lazy( 'Releases\check_membership' ), 10, 4 );
add_filter( 'draft_blocks_editor_config', lazy( 'Releases\add_editor_config' ) );

/*
 * Preview.
 */

add_action( 'draft_blocks_preview_requested', lazy( 'Preview\start_preview' ) );

add_action( 'admin_bar_init', 'DraftBlocks\Preview\set_up_admin_bar' );

/*
 * Checklist.
 */

add_filter( 'draft_blocks_editor_config', lazy( 'Checklist\add_editor_config' ) );

// Late, so that a callback that allows empty posts does not undo the refusal.
add_filter( 'wp_insert_post_empty_content', lazy( 'Checklist\hold_save' ), PHP_INT_MAX - 1, 2 );
add_filter( 'draft_blocks_block_validator', lazy( 'Checklist\block_validator' ), 10, 2 );

/*
 * Settings.
 */

// Early, so that code has the last word over the settings page.
add_filter( 'draft_blocks_excluded_block_types', lazy( 'Settings\add_excluded_block_types' ), 5 );
add_filter( 'draft_blocks_share_link_lifetime', lazy( 'Settings\set_share_link_lifetime' ), 5 );
add_filter( 'draft_blocks_allowed_options', lazy( 'Settings\add_allowed_options' ), 5 );

/*
 * Overview.
 */

add_action( 'clean_post_cache', lazy( 'Drafts\index_text' ), 10, 2 );
add_action( 'deleted_post', lazy( 'Drafts\forget_post' ), 10, 2 );
add_action( 'add_option_widget_block', lazy( 'Drafts\index_widgets' ), 10, 0 );
add_action( 'update_option_widget_block', lazy( 'Drafts\index_widgets' ), 10, 0 );
add_action( 'delete_option_widget_block', lazy( 'Drafts\index_widgets' ), 10, 0 );
add_action( 'draft_blocks_source_sealed', lazy( 'Drafts\index_source' ) );
add_action( 'deleted_user', lazy( 'Drafts\reassign_author' ), 10, 2 );
add_action( 'remove_user_from_blog', lazy( 'Drafts\reassign_site_author' ), 10, 3 );

add_action( 'draft_blocks_scan_batch', lazy( 'Drafts\index_scanned_batch' ), 10, 3 );
add_filter( 'wpmu_drop_tables', lazy( 'Drafts\add_to_site_tables' ), 10, 2 );

/*
 * Other plugins. A hook that is not ours or core's fires only while its plugin is active.
 */

add_action( 'draft_blocks_content_changed', lazy( 'Adapters\purge_changed_content' ), 10, 3 );
add_action( 'draft_blocks_release_committed', lazy( 'Adapters\purge_site' ), 10, 0 );
add_action( 'draft_blocks_release_changed', lazy( 'Adapters\purge_site' ), 10, 0 );
add_action( 'draft_blocks_worker_unreachable', lazy( 'Adapters\purge_site' ), 10, 0 );
add_filter( 'draft_blocks_is_working_copy', lazy( 'Adapters\is_working_copy' ), 10, 2 );
add_filter( 'draft_blocks_content_to_seal', lazy( 'Adapters\set_copies_aside' ) );
add_filter( 'draft_blocks_markup_to_cut', lazy( 'Adapters\cut_copies' ) );
add_filter( 'draft_blocks_changed_content', lazy( 'Adapters\drop_copies_of_removed_blocks' ), 10, 2 );
add_filter( 'draft_blocks_editor_config', lazy( 'Adapters\add_editor_config' ) );
add_action( 'draft_blocks_preview_requested', lazy( 'Adapters\style_preview' ) );
add_filter( 'draft_blocks_preview_homes', lazy( 'Adapters\add_language_homes' ) );
add_action( 'wpmc_scan_post', array( Adapters\Media_Cleaner::class, 'scan_drafts' ), 10, 2 );
add_action( 'wpmc_scan_widgets', array( Adapters\Media_Cleaner::class, 'scan_widgets' ) );
add_filter( 'newspack_newsletters_newsletter_content', 'DraftBlocks\Rendering\filter_content', PHP_INT_MIN );
// Just before ACF's own callback, at 5.
add_filter( 'content_save_pre', lazy( 'Adapters\protect_acf_data' ), 4 );

/*
 * WP-CLI, conversion, abilities and Site Health.
 */

add_action( 'cli_init', lazy( 'Cli\register_commands' ) );

// WordPress 6.8 never fires these two.
add_action( 'wp_abilities_api_categories_init', array( Abilities\Abilities::class, 'register_category' ) );
add_action( 'wp_abilities_api_init', array( Abilities\Abilities::class, 'register' ) );
add_action( 'wp_abilities_api_init', array( Abilities\Release_Abilities::class, 'register' ) );

add_filter( 'site_status_tests', array( Health\Site_Health::class, 'add_test' ) );
