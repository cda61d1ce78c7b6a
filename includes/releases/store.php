<?php
/**
 * Stores releases, and keeps the time at which the next one needs attention.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Schedules;
use DraftBlocks\Storage;
use DraftBlocks\Writing;
use WP_Error;

const DUE_EVENT = 'draft_blocks_run_releases';

// Every worker that reports a problem stores the release, so there can be many tries.
const MAX_STORE_TRIES = 10;

/**
 * Changes a release. If another process stores it meanwhile, the change is made again on top of that.
 *
 * @internal
 *
 * @param string                             $id           The release's id.
 * @param callable(Release): (WP_Error|null) $change       Changes its argument, or refuses. It may be called several times.
 * @param bool                               $even_deleted Whether to change one whose deletion is not yet finished.
 */
function change_release( string $id, callable $change, bool $even_deleted = false ): Release|WP_Error {
	for ( $tries = 0; $tries < MAX_STORE_TRIES; $tries++ ) {
		$release = Release::find( $id, $even_deleted );
		if ( null === $release ) {
			return not_found();
		}
		$before = get_object_vars( $release );
		$error  = $change( $release );
		if ( null !== $error ) {
			return $error;
		}
		if ( get_object_vars( $release ) === $before || save_release( $release ) ) {
			return $release;
		}
	}

	return new WP_Error( Writing\CONFLICT, __( 'Someone else changed this release at the same moment. Try again.', 'draft-blocks' ), array( 'status' => 409 ) );
}

/**
 * Stores a release, unless another process has done so since it was read.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function save_release( Release $release ): bool {
	// First, so that a process that is killed in between leaves requests looking too early, and never too late.
	wake_by( null === $release->run ? $release->due_at() : 0 );
	$is_stored = $release->store();
	// The release is stored, and the next request that looks corrects the time.
	Storage\try_twice( book_next_due_time( ... ) );

	return $is_stored;
}

/**
 * Makes sure that requests look at the releases from some time on.
 *
 * @internal
 *
 * @param int|null $time A Unix time; null for never.
 */
function wake_by( ?int $time ): void {
	if ( null !== $time && $time < ( Storage\read_option_row( DUE_OPTION ) ?? PHP_INT_MAX ) ) {
		Storage\write_option_row( DUE_OPTION, (string) $time, true );
	}
}

/**
 * Stores the earliest time at which a release needs attention, and keeps one WP-Cron event at that time.
 *
 * @internal
 */
function book_next_due_time(): void {
	$next = null;
	Schedules\store_derived_value(
		static fn (): array => array( Storage\read_option_row( DUE_OPTION ) ),
		static function () use ( &$next ): array {
			$next = work_out_next_due_time();

			return array( null === $next ? null : (string) $next );
		},
		static fn ( array $value ) => Storage\write_option_row( DUE_OPTION, is_string( $value[0] ) ? $value[0] : null, true )
	);
	// A persistent object cache can hold an old copy of the autoloaded options.
	if ( ( wp_load_alloptions()[ DUE_OPTION ] ?? '' ) !== (string) $next ) {
		Storage\forget_option( DUE_OPTION );
	}

	$time = null === $next ? false : max( 1, $next );
	if ( wp_next_scheduled( DUE_EVENT ) !== $time ) {
		wp_clear_scheduled_hook( DUE_EVENT );
		if ( false !== $time ) {
			wp_schedule_single_event( $time, DUE_EVENT );
		}
	}
}

/**
 * Finds the earliest start, end or unfinished work.
 *
 * @internal
 */
function work_out_next_due_time(): ?int {
	$times = array( Task::first_time( Task::REPAIRS ) );
	foreach ( Release::all( true ) as $release ) {
		// With no task left, the run still has to be closed.
		array_push( $times, $release->due_at(), null === $release->run ? null : Task::first_time( Task::list_of( $release ) ) ?? 0 );
	}
	$times = array_filter( $times, 'is_int' );

	return array() === $times ? null : min( $times );
}

/**
 * Says that an id names no release.
 *
 * @internal
 */
function not_found(): WP_Error {
	return new WP_Error( 'draft_blocks_release_not_found', __( 'There is no such release. It may have been deleted.', 'draft-blocks' ), array( 'status' => 404 ) );
}

/**
 * Says that a request does not suit a live release.
 *
 * @internal
 */
function already_live(): WP_Error {
	return new WP_Error( 'draft_blocks_release_live', __( 'This release is live. Revert it before you change its start or its members.', 'draft-blocks' ), array( 'status' => 409 ) );
}
