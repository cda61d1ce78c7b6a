<?php
/**
 * Starts, resumes, stops and removes the index.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

/**
 * Makes sure that there is an index, or that one is on its way. A small site's is complete when this returns.
 *
 * @internal
 */
function prepare_index(): void {
	$status = index_status();
	if ( ! $status['installed'] ) {
		continue_rebuild();
	} elseif ( ! $status['complete'] ) {
		schedule_rebuild( 0 );
	}
}

/**
 * Carries a rebuild on from cron.
 *
 * @internal
 */
function run_rebuild(): void {
	if ( ! index_status()['complete'] ) {
		// Booked first, so that the rebuild goes on if this process is killed.
		schedule_rebuild( MINUTE_IN_SECONDS );
		continue_rebuild( 10 );
	}
}

/**
 * Removes the current site's table, option and event.
 *
 * @internal
 */
function drop_index(): void {
	delete_option( INDEX_OPTION );
	wp_clear_scheduled_hook( REBUILD_EVENT );
	run_sql( 'DROP TABLE IF EXISTS %i' );
}
