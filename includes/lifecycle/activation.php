<?php
/**
 * Activates, deactivates and uninstalls the plugin, on one site or on a whole network.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Lifecycle;

use DraftBlocks\Drafts;
use DraftBlocks\Preview;
use DraftBlocks\Releases;
use DraftBlocks\Schedules;
use DraftBlocks\Settings;
use DraftBlocks\Storage;

/**
 * Looks at all content again, as it may have changed while the plugin was off.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was activated for the whole network.
 */
function activate( mixed $network_wide = false ): void {
	$start = static function (): void {
		Storage\start_sweep();
		Schedules\rescan()->restart();
		Storage\catch_database_error( Schedules\book_next_due_time( ... ) );
		Storage\catch_database_error( Releases\book_next_due_time( ... ) );
		// Each site builds its index on first use.
		delete_option( Drafts\INDEX_OPTION );
	};
	Storage\for_each_site( true === $network_wide, $start );

	// The current site need not wait for cron.
	Schedules\run_rescan();
	Storage\catch_database_error( Drafts\prepare_index( ... ) );
}

/**
 * Puts back events that were lost, and serves sites where no activation hook ran.
 *
 * @internal
 */
function book_missing_events(): void {
	Storage\sweep()->book();
	Schedules\rescan()->book();
	// This also puts right an out-of-date copy of the next due time.
	if ( current_user_can( 'edit_posts' ) && ! wp_doing_ajax() ) {
		Storage\catch_database_error( Schedules\book_next_due_time( ... ) );
		Storage\catch_database_error( Releases\book_next_due_time( ... ) );
	}
}

/**
 * Removes the events. The agenda stays, so what comes due meanwhile is run after reactivation.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was deactivated for the whole network.
 */
function deactivate( mixed $network_wide = false ): void {
	$stop = static function (): void {
		// First, as both book events.
		Storage\catch_database_error( Releases\finish_before_deactivation( ... ) );
		Storage\seal_before_deactivation();
		clear_events();
	};
	Storage\for_each_site( true === $network_wide, $stop );
}

/**
 * Removes the current site's WP-Cron events.
 *
 * @internal
 */
function clear_events(): void {
	array_map( 'wp_clear_scheduled_hook', array( Storage\SWEEP_EVENT, Schedules\DUE_EVENT, Schedules\RESCAN_EVENT, Drafts\REBUILD_EVENT, Releases\DUE_EVENT ) );
}

/**
 * Removes the current site's bookkeeping. Content stays, and so does the key that opens its seals unaltered.
 *
 * @internal
 */
function uninstall(): void {
	clear_events();
	Drafts\drop_index();
	Storage\delete_records( null );
	Releases\uninstall();
	delete_post_meta_by_key( Preview\Share_Link::META_KEY );

	$options = array( Storage\SWEEP_EVENT, Storage\SEAL_VERSION_OPTION, Storage\UNSEALED_OPTION, Schedules\NEXT_OPTION, Schedules\FAILING_OPTION, Schedules\RESCAN_EVENT, Settings\OPTION );
	// Users and posts have transients of their own. Those in a persistent cache cannot be listed, and expire within a week.
	$transients = Storage\contains_any( 'option_name', array( '_draft_blocks_unsaved_', '_draft_blocks_held_', '_draft_blocks_restored_' ) );
	array_map( 'delete_option', array( ...$options, ...Storage\select_column( "SELECT option_name FROM %i WHERE $transients", Storage\database()->options ) ) );
}
