<?php
/**
 * Starts and stops the scheduler with the plugin.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Publishing;
use DraftBlocks\Storage;

// The ID of the last post that was looked at, or `Storage\SWEEP_DONE`.
const RESCAN_OPTION  = 'draft_blocks_rescan';
const RESCAN_EVENT   = 'draft_blocks_rescan';
const RESCAN_SECONDS = 3;

/**
 * Finds the schedules again, as content may have changed while the plugin was off.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was activated for the whole network.
 */
function activate( mixed $network_wide = false ): void {
	Storage\for_each_site(
		true === $network_wide,
		static function (): void {
			update_option( RESCAN_OPTION, 0, true );
			keep_running();
		}
	);
	// The current site need not wait for cron.
	rescan();
}

/**
 * Removes the events. The agenda stays, so what comes due meanwhile is run after reactivation.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was deactivated for the whole network.
 */
function deactivate( mixed $network_wide = false ): void {
	Storage\for_each_site(
		true === $network_wide,
		static function (): void {
			wp_clear_scheduled_hook( DUE_EVENT );
			wp_clear_scheduled_hook( RESCAN_EVENT );
		}
	);
}

/**
 * Removes all that publishing and schedules keep for the current site. Content is not touched.
 *
 * @internal
 */
function uninstall(): void {
	deactivate();
	Publishing\delete_records( null );
	array_map( 'delete_option', array( NEXT_OPTION, FAILING_OPTION, RESCAN_OPTION ) );
}

/**
 * Puts back events that were lost, and serves sites where no activation hook ran.
 *
 * @internal
 */
function keep_running(): void {
	book_event();
	if ( Storage\SWEEP_DONE !== rescan_position() && false === wp_next_scheduled( RESCAN_EVENT ) ) {
		wp_schedule_single_event( time(), RESCAN_EVENT );
	}
}

/**
 * Reads how far the search for schedules has come.
 *
 * @internal
 */
function rescan_position(): int {
	$position = get_option( RESCAN_OPTION, 0 );

	return is_numeric( $position ) ? (int) $position : 0;
}

/**
 * Searches stored content for schedules for a few seconds, and leaves the rest to cron.
 *
 * @internal
 */
function rescan(): void {
	keep_running();

	$stop_at = time() + RESCAN_SECONDS;
	while ( Storage\SWEEP_DONE !== rescan_position() && time() < $stop_at ) {
		$sealed = Storage\sweep_batch( rescan_position(), Content\SEAL_BLOCK );
		$plain  = Storage\sweep_batch( rescan_position(), 'publishAt' );
		array_map( follow( ... ), array( ...$sealed['sources'], ...$plain['sources'] ) );
		update_option( RESCAN_OPTION, $sealed['position'], true );
	}

	if ( Storage\SWEEP_DONE === rescan_position() ) {
		wp_clear_scheduled_hook( RESCAN_EVENT );
		book_next();
	}
}
