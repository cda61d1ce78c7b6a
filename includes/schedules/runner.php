<?php
/**
 * Carries out what is due.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Snapshot;
use WP_Error;

// Attempts that began and never ended. One death may be chance; after two, the update itself is what kills.
const ATTEMPT_RECORD = 'attempts';
const MAX_DEATHS     = 2;

const CRON_SECONDS = 20;

// How many places of the queue are read at once.
const QUEUE_PAGE = 100;

/**
 * Runs everything that is due now, also sources that are waiting after a failure.
 *
 * @internal
 *
 * @param bool $dry_run Whether to work out the outcomes and write nothing.
 * @return array<string, Outcome|WP_Error> By the source's key.
 */
function run_due( bool $dry_run = false ): array {
	$results = array();
	foreach ( overdue() as $appointment ) {
		$source                    = $appointment->source;
		$results[ $source->key() ] = $dry_run ? apply_due_changes( $source, true ) : run_source( $source, true );
	}

	return $results;
}

/**
 * Does WP-Cron's work.
 *
 * @internal
 */
function run_event(): void {
	// Booked first, so that cron comes back if this process is killed or the database fails.
	wp_schedule_single_event( time() + MINUTE_IN_SECONDS, DUE_EVENT );
	run_due_sources( CRON_SECONDS );
}

/**
 * Runs the first source that is due, and more until the time is up.
 *
 * @internal
 *
 * @param float $seconds After this long, no further source is begun.
 * @return bool Whether all that was due has been run.
 */
function run_due_sources( float $seconds ): bool {
	$stop_at = microtime( true ) + $seconds;
	$run     = static function () use ( $stop_at ): bool {
		$tried = array();
		do {
			$places = read_due_places( QUEUE_PAGE );
			$names  = array_map( static fn ( array $place ): string => place_name( ...$place ), $places );
			$fresh  = array_diff_key( array_combine( $names, $places ), $tried );
			foreach ( $fresh as $name => $place ) {
				if ( array() !== $tried && microtime( true ) >= $stop_at ) {
					return false;
				}
				run_place( ...$place );
				$tried[ $name ] = true;
			}
		} while ( array() !== $fresh );
		book_next_due_time();

		return array() === $places;
	};

	return true === Storage\try_twice( $run );
}

/**
 * Runs the source at one place in the queue, and removes that place if a failure or a race had left it behind.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param int    $time   The place's time.
 */
function run_place( Source $source, int $time ): void {
	if ( ! Storage\is_database_error( run_source( $source ) ) && is_queued( $source, $time ) && ( Storage\read_record( DUE_RECORD, $source )['run'] ?? null ) !== $time ) {
		dequeue( $source, $time );
		// In case a save has just booked that very time.
		book_source( $source );
	}
}

/**
 * Makes all of a source's due changes in one update. While another process is at it, this waits for the result.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param bool   $force  Whether to try even while it is waiting after a failure.
 */
function run_source( Source $source, bool $force = false ): Outcome|WP_Error {
	$run = static function ( bool $has_lock ) use ( $source, $force ): Outcome|WP_Error {
		$failure = Failure::of( $source );
		if ( null !== $failure && ! $force && $failure->retry_at > time() ) {
			book_source( $source );

			return new WP_Error( 'draft_blocks_waiting', $failure->message, array( 'status' => 503 ) );
		}

		$result = new WP_Error( 'draft_blocks_interrupted', __( 'PHP stopped during the update. Its error log may say why.', 'draft-blocks' ), array( 'status' => 500 ) );
		if ( begin_attempt( $source, $has_lock ) || $force ) {
			$apply  = static fn (): Outcome|WP_Error => apply_due_changes( $source, false );
			$result = Storage\try_twice( static fn (): Outcome|WP_Error => run_as_user( find_scheduler( $source ), $apply ) );
		}
		Storage\write_record( ATTEMPT_RECORD, $source, array() );

		if ( is_wp_error( $result ) && 'draft_blocks_not_found' !== $result->get_error_code() ) {
			record_failure( $source, $result );
		}
		book_source( $source );

		return $result;
	};

	return Storage\try_twice( static fn (): Outcome|WP_Error => Storage\with_lock( $source, $run ) );
}

/**
 * Notes an attempt, because a fatal error leaves no chance to note a failure, and would take every request with it.
 *
 * @internal
 *
 * @param Source $source   The source.
 * @param bool   $has_lock Whether earlier attempts are known to be dead.
 * @return bool False when too many have died.
 */
function begin_attempt( Source $source, bool $has_lock ): bool {
	$starts = array_values( array_filter( Storage\read_record( ATTEMPT_RECORD, $source ), 'is_int' ) );
	if ( count( $starts ) >= MAX_DEATHS ) {
		return ! $has_lock && $starts[0] > time() - Storage\PRESUMED_DEAD_SECONDS;
	}
	Storage\write_record( ATTEMPT_RECORD, $source, array( ...$starts, time() ) );

	return true;
}

/**
 * Applies a source's due changes.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param bool   $dry_run Whether to write nothing.
 */
function apply_due_changes( Source $source, bool $dry_run ): Outcome|WP_Error {
	$edit = static function ( string $content, Snapshot $snapshot ) use ( $source ): Outcome {
		$history    = Storage\read_record( Writing\HISTORY_RECORD, $source );
		$keeps_live = static fn ( Change $change, ?string $base ): bool => Writing\replaces_later_edits( $change, $history )
			|| ( ! $source->keeps_revisions() && $change->replaced_more_than( $base ) );

		return $snapshot->is_in_use() ? Timeline\apply_due( $content, time(), $keeps_live ) : new Outcome( $content );
	};

	return Writing\change_source( $source, $edit, $dry_run );
}
