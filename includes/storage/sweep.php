<?php
/**
 * Seals, in the background, the drafts that were stored while the plugin was off.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

// The ID of the last post that was looked at, or -1 when all are done.
const SWEEP_OPTION = 'draft_blocks_sweep';
const SWEEP_DONE   = -1;
const SWEEP_EVENT  = 'draft_blocks_sweep';

// Rows looked at by one query, and the time after which a run leaves the rest to the next one.
const SWEEP_BATCH   = 500;
const SWEEP_SECONDS = 10;

/**
 * Starts a sweep from the first post.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was activated for the whole network.
 */
function start_sweep( mixed $network_wide = false ): void {
	for_each_site(
		true === $network_wide,
		static function (): void {
			// Made now, so that two first saves cannot race to make different keys.
			signing_key();
			update_option( SWEEP_OPTION, 0, true );
			resume_sweep();
		}
	);
}

/**
 * Removes the sweep's event.
 *
 * @internal
 *
 * @param mixed $network_wide Whether the plugin was deactivated for the whole network.
 */
function stop_sweep( mixed $network_wide = false ): void {
	for_each_site(
		true === $network_wide,
		static function (): void {
			wp_clear_scheduled_hook( SWEEP_EVENT );
		}
	);
}

/**
 * Schedules the next run of an unfinished sweep. It also serves sites where no activation hook ran.
 *
 * @internal
 *
 * @param mixed $delay Seconds from now.
 */
function resume_sweep( mixed $delay = 0 ): void {
	if ( SWEEP_DONE !== sweep_position() && false === wp_next_scheduled( SWEEP_EVENT ) ) {
		wp_schedule_single_event( time() + ( is_int( $delay ) ? $delay : 0 ), SWEEP_EVENT );
	}
}

/**
 * Reads how far the sweep has come.
 *
 * @internal
 */
function sweep_position(): int {
	$position = get_option( SWEEP_OPTION, 0 );

	return is_numeric( $position ) ? (int) $position : 0;
}

/**
 * Works through batches for a few seconds.
 *
 * @internal
 */
function run_sweep(): void {
	// Booked first, so that the sweep goes on if this process is killed.
	resume_sweep( MINUTE_IN_SECONDS );

	$stop_at = time() + SWEEP_SECONDS;
	while ( SWEEP_DONE !== sweep_position() && time() < $stop_at ) {
		$batch = sweep_batch( sweep_position(), 'isBlockDraft' );
		foreach ( $batch['sources'] as $source ) {
			$sealed = seal_in_place( $source );
			if ( is_wp_error( $sealed ) ) {
				wp_trigger_error( __FUNCTION__, $sealed->get_error_message(), E_USER_WARNING );
			}
		}
		update_option( SWEEP_OPTION, $batch['position'], true );
	}

	if ( SWEEP_DONE === sweep_position() ) {
		stop_sweep();
	}
}

/**
 * Finds the sources in the next batch that hold a word. Revisions are among them, and widgets are in the first batch.
 *
 * @internal
 *
 * @param int    $position 0, or the position that the last batch gave.
 * @param string $word     What the stored content must hold.
 * @return array{sources: list<Source>, position: int}
 */
function sweep_batch( int $position, string $word ): array {
	$db      = database();
	$sources = array_values(
		array_filter( 0 === $position ? widget_sources() : array(), static fn ( Source $widget ): bool => str_contains( $widget->stored_content() ?? '', $word ) )
	);

	// phpcs:disable WordPress.DB -- `WP_Query` would load and cache every row.
	$ids  = array_map( 'intval', $db->get_col( $db->prepare( 'SELECT ID FROM %i WHERE ID > %d ORDER BY ID LIMIT %d', $db->posts, $position, SWEEP_BATCH ) ) );
	$last = array() === $ids ? $position : max( $ids );
	$hits = $db->get_col( $db->prepare( 'SELECT ID FROM %i WHERE ID > %d AND ID <= %d AND post_content LIKE %s ORDER BY ID', $db->posts, $position, $last, '%' . $db->esc_like( $word ) . '%' ) );
	// phpcs:enable WordPress.DB

	return array(
		'sources'  => array_merge( $sources, array_map( Source::post( ... ), array_values( array_map( 'intval', $hits ) ) ) ),
		'position' => count( $ids ) < SWEEP_BATCH ? SWEEP_DONE : $last,
	);
}

/**
 * Seals a source's drafts without a save. They were sanitised when they were stored.
 *
 * @internal
 *
 * @param Source $source What to seal.
 * @return bool|WP_Error Whether it changed.
 */
function seal_in_place( Source $source ): bool|WP_Error {
	$problem = null;
	$changed = rewrite_in_place(
		$source,
		static function ( string $stored ) use ( &$problem ): string {
			$problem = check_limits( $stored );

			return null === $problem ? seal( $stored ) : $stored;
		}
	);

	if ( true === $changed ) {
		/**
		 * Fires when drafts that never passed through a save have been sealed.
		 *
		 * @internal
		 *
		 * @param Source $source Where they are.
		 */
		do_action( 'draft_blocks_source_sealed', $source );
	}

	return $problem ?? $changed;
}
