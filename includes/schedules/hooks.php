<?php
/**
 * Registrations: schedules.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

require_once __DIR__ . '/agenda.php';
require_once __DIR__ . '/runner.php';
require_once __DIR__ . '/catch-up.php';
require_once __DIR__ . '/failures.php';
require_once __DIR__ . '/saves.php';
require_once __DIR__ . '/lifecycle.php';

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
