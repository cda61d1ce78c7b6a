<?php
/**
 * Starts and ends releases on time, from WP-Cron or from any request.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Schedules;
use DraftBlocks\Storage;
use WP_Error;

/**
 * Commits what is due. A small release is written at once; of a large one, a request writes what it is about to show.
 *
 * @internal
 */
function run_for_visitor(): void {
	$catch_up = static function (): array {
		commit_due_releases( WITH_CHECKS );
		$running = list_running();
		$total   = array_sum( array_column( array_column( $running, 'run' ), 'total' ) );
		// A request with a body would make the updates as no user, so it makes only those that it needs.
		if ( $total <= Schedules\VISITOR_SOURCES && ! Schedules\has_request_body() ) {
			work( Schedules\VISITOR_SECONDS );
		} else {
			change_all_statuses( $running );
			Schedules\work_after_page( static fn ( float $seconds ) => work( $seconds ) );
		}

		return $running;
	};
	$running  = Storage\try_twice( $catch_up );
	$running  = is_array( $running ) ? $running : array();

	// This process may have read a widget or a post before another one changed it.
	Storage\forget_option( 'widget_block' );
	if ( ! wp_using_ext_object_cache() ) {
		wp_cache_flush_group( 'posts' );
	}
	Schedules\refresh_before_reading(
		static function ( array $sources ) use ( $running ): void {
			if ( work_on_sources( task_lists( $running ), $sources ) ) {
				array_map( close_run( ... ), $running );
			}
		}
	);
}

/**
 * Does WP-Cron's work.
 *
 * @internal
 */
function run_event(): void {
	// Booked first, so that cron comes back if this process is killed or the database fails.
	wp_schedule_single_event( time() + MINUTE_IN_SECONDS, DUE_EVENT );
	Storage\try_twice( static fn () => run_due( Schedules\CRON_SECONDS ) );
}

/**
 * Commits what is due, and writes pages for a while.
 *
 * @internal
 *
 * @param float $seconds After this long, no further page is begun.
 * @param bool  $force   Whether to try the pages that are waiting after a failure too.
 */
function run_due( float $seconds, bool $force = false ): void {
	commit_due_releases( EVERYTHING );
	work( $seconds, $force );
}

/**
 * Lists the releases whose start or end has come, in the order of those times.
 *
 * @internal
 *
 * @return list<Release>
 */
function list_due(): array {
	$due = array_filter( array_reverse( Release::all() ), static fn ( Release $release ): bool => ( $release->due_at() ?? PHP_INT_MAX ) <= time() );
	usort( $due, static fn ( Release $a, Release $b ): int => $a->due_at() <=> $b->due_at() );

	return $due;
}

/**
 * Lists what an administrator should know: the releases that are held or late, and the pages that keep failing.
 *
 * @internal
 *
 * @param int $grace Seconds of lateness to overlook.
 * @return list<string> Plain text.
 */
function list_troubles( int $grace ): array {
	$lines = array();
	foreach ( Release::all() as $release ) {
		if ( Release::HELD === $release->status ) {
			/* translators: %s: a release's name. */
			$lines[] = sprintf( __( '“%s” could not go ahead at its start, and is held.', 'draft-blocks' ), $release->name );
		} elseif ( ( $release->due_at() ?? PHP_INT_MAX ) <= time() - $grace ) {
			/* translators: %s: a release's name. */
			$lines[] = sprintf( __( '“%s” is overdue. Check that WP-Cron runs, or run “wp draft-blocks run-due”.', 'draft-blocks' ), $release->name );
		}
	}
	foreach ( task_lists( list_running() ) as $task_list ) {
		foreach ( Task::first( $task_list, MAX_LISTED_PROBLEMS, Task::has_failed() ) as $task ) {
			$lines[] = ( new Problem( $task->source->key(), Problem::FAILED, null, $task->error ) )->describe();
		}
	}

	return $lines;
}

/**
 * Starts, ends or holds each release whose time has come.
 *
 * @internal
 *
 * @param int $depth How much of a release is read to judge it.
 */
function commit_due_releases( int $depth ): void {
	foreach ( list_due() as $due ) {
		$problems = array();
		$decide   = static function ( Release $release, bool $has_lock ) use ( $depth, &$problems ): ?WP_Error {
			$problems = ( $release->due_at() ?? PHP_INT_MAX ) <= time() ? decide_when_due( $release, $depth, $has_lock ) : array();

			return null;
		};
		$release  = commit( $due->id, $decide );
		if ( $release instanceof Release && array() !== $problems ) {
			mail_about_hold( $release, $problems );
		}
	}
}

/**
 * Decides what becomes of a release whose time has come.
 *
 * An end is never held. It was allowed when it was set, and holding it would keep an offer up that is over.
 *
 * @internal
 *
 * @param Release $release  The release.
 * @param int     $depth    How much of it is read to judge it.
 * @param bool    $has_lock Whether earlier attempts to judge are known to be dead.
 * @return list<Problem> Why it is held.
 */
function decide_when_due( Release $release, int $depth, bool $has_lock ): array {
	if ( Release::LIVE === $release->status ) {
		plan_end( $release, 0 );

		return array();
	}
	if ( ( $release->revert_at ?? PHP_INT_MAX ) <= time() ) {
		$release->status = Release::REVERTED;
		$release->note( 'missed', 0 );

		return array();
	}

	$marks = count_marks( $release->id );
	$judge = static fn (): array => judge_start( $release, $marks, $release->owner, true, $depth )->problems;
	// A check that ends PHP would otherwise take every request with it.
	$problems = Schedules\begin_attempt( all_releases(), $has_lock ) ? Schedules\run_as_user( 0, $judge ) : array( new Problem( null, Problem::FAILED ) );
	Storage\write_record( Schedules\ATTEMPT_RECORD, all_releases(), array() );
	if ( is_wp_error( $problems ) ) {
		// Core caches a failed read of a user's roles as "none", which the next try would take for a lost right.
		wp_cache_delete_multiple( array( $release->owner, ...array_values( read_doubts( $release->id ) ) ), 'user_meta' );
		free_memory();
		$problems = array( new Problem( null, Problem::FAILED, null, throw_database_error( $problems )->get_error_message() ) );
	}

	if ( array() === $problems ) {
		plan_start( $release, $marks, 0 );
	} else {
		$release->status = Release::HELD;
		$release->note( 'held', 0 );
	}

	return $problems;
}
