<?php
/**
 * Activates, deactivates and uninstalls the plugin, on one site or on a whole network.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Lifecycle;

use DraftBlocks\Drafts;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Reading;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

/**
 * Looks at all content again, as it may have changed while the plugin was off.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was activated for the whole network.
 */
function activate( mixed $network_wide = false ): void {
	$start = static function (): void {
		upgrade();
		// Made now, so that no visitor's request has to.
		Storage\check_key();
		Storage\try_twice( queue_everything( ... ) );
	};
	Storage\for_each_site( true === $network_wide, $start );

	// The current site need not wait for the worker.
	Drafts\continue_rebuild( Queue\SCAN_SECONDS );
}

/**
 * Starts the scan, and queues the tasks of every release that has dates or a job.
 *
 * @internal
 */
function queue_everything(): void {
	Drafts\start_rebuild();
	$where = Storage\name_starts_with( Release::PREFIX );
	foreach ( Storage\select_column( "SELECT option_name FROM %i WHERE $where", Storage\database()->options ) as $name ) {
		$release = Release::find( substr( $name, strlen( Release::PREFIX ) ), true );
		Queue\add_tasks( null === $release ? array() : Releases\list_new_tasks( $release ) );
	}
}

/**
 * Puts back a cron event that was lost, and puts right an out-of-date copy of the queue's summary.
 *
 * @internal
 */
function repair_queue(): void {
	$repair = static function (): void {
		Queue\queue_scan();
		Queue\update_summary();
	};

	// Visitors reach the admin through admin-ajax.php.
	if ( current_user_can( 'edit_posts' ) && ! wp_doing_ajax() ) {
		Storage\catch_database_error( $repair );
	}
}

/**
 * Writes what visitors already see, as nothing would once the plugin is off. Later tasks stay, and run after reactivation.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was deactivated for the whole network.
 */
function deactivate( mixed $network_wide = false ): void {
	$finish = static function (): void {
		// Activation starts the scan again.
		Storage\delete_options( Storage\name_starts_with( Storage\RECORD_PREFIX ) . ' AND ' . Queue\of_kind( Task::SCAN ) );
		Queue\retry_failures();
		Queue\run_worker( INF, Queue\WORKER_SECONDS );
	};
	$stop   = static function () use ( $finish ): void {
		Storage\catch_database_error( $finish );
		Storage\seal_before_deactivation();
		wp_clear_scheduled_hook( Queue\CRON_EVENT );
	};

	Storage\for_each_site( true === $network_wide, $stop );
}

/**
 * Removes the current site's bookkeeping. Content stays, with its keys, and so do releases, their approvals and the text that they keep.
 *
 * @internal
 */
function uninstall(): void {
	// What an older version stored is removed under today's names.
	upgrade();

	wp_clear_scheduled_hook( Queue\CRON_EVENT );
	Drafts\drop_index();
	Storage\delete_records( null );
	Records::forget_undone();

	$options = array(
		Reading\FORMAT_OPTION,
		Queue\SUMMARY_OPTION,
		Queue\SCAN_OPTION,
		Queue\FAILING_OPTION,
		Storage\UNSEALED_OPTION,
		Settings\OPTION,
	);
	// Users and posts have transients of their own. Those in a persistent cache cannot be listed, and expire within a week.
	$names      = array( '_draft_blocks_unsaved_', '_draft_blocks_held_', '_draft_blocks_restored_' );
	$transients = Storage\contains_any( 'option_name', $names );
	$rows       = Storage\select_column( "SELECT option_name FROM %i WHERE $transients", Storage\database()->options );
	array_map( 'delete_option', array( ...$options, ...$rows ) );
}
