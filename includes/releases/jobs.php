<?php
/**
 * Does the worker’s part after a release has changed its status: queues its pages, and closes it after the last.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Values;
use DraftBlocks\Values\Record;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// The places in the queue of a job's tasks. They come before any that has a real time, and what every page shows comes first.
const SHARED_TURN  = 1;
const PAGES_TURN   = 2;
const CLOSING_TURN = 3;

/**
 * Gives the task that brings a release up to date.
 *
 * @internal
 *
 * @param string $id   The release's id.
 * @param float  $time When it is run.
 */
function release_task( string $id, float $time ): Task {
	return new Task( Task::RELEASE, "release-$id", (int) $time, $id, 0, (int) max( $time, now() ) );
}

/**
 * Runs the tasks of releases.
 *
 * @internal
 *
 * @param WP_Error|null $error Passed through.
 * @param Task          $task  Any task.
 */
function run_task( ?WP_Error $error, Task $task ): ?WP_Error {
	$release = Task::RELEASE === $task->kind || Task::STATUS === $task->kind ? Release::find( $task->group, true ) : null;
	if ( null === $release ) {
		return $error;
	}
	if ( Task::STATUS === $task->kind ) {
		run_status_hooks( $release, $task->source()->id ?? 0 );

		return null;
	}

	// Rights and checks can have changed with no save. A visitor who comes first goes by what is stored.
	$revalidate = static function ( Release $scheduled ): ?WP_Error {
		if ( Release::SCHEDULED === $scheduled->status ) {
			record_validation( $scheduled, validate_release( $scheduled, null ) );
		}

		return null;
	};
	if ( Release::SCHEDULED === $release->status ) {
		change_release( $release->id, $revalidate, false );
	}

	$release = commit( $release->id );

	if ( $release instanceof Release ) {
		continue_job( $release );
	}

	return $release instanceof WP_Error ? $release : null;
}

/**
 * Queues a job's tasks if that is still to do, and closes the job if none is left.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function continue_job( Release $release ): void {
	$job = $release->job;
	if ( null === $job ) {
		return;
	}
	if ( HOLD !== $job['action'] && ! isset( $job['total'] ) ) {
		queue_job( $release, $job['user'] );
	}

	if ( 0 === count_tasks( $release->id ) ) {
		close_job( $release );
	} else {
		$failing = Queue\list_begun( 1, job_tasks( $release->id ) )[0] ?? null;
		$is_next = array() !== Queue\list_waiting( PAGES_TURN, 1, job_tasks( $release->id ) );
		Queue\add_tasks( array( release_task( $release->id, $is_next ? CLOSING_TURN : max( now() + 1, $failing->time ?? 0 ) ) ) );
	}
}

/**
 * Queues a task for each source that a job changes, and for the hooks of each whole post.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param int     $user_id In whose name.
 */
function queue_job( Release $release, int $user_id ): void {
	/**
	 * Fires when the worker finds that a release has changed its status. No page that a cache holds is right any more.
	 *
	 * @internal
	 */
	do_action( 'draft_blocks_release_committed' );

	$marks = count_marks( $release->id );
	// The index does not know of members inside a block that another release has replaced.
	foreach ( load_sources( Records::list_covering( $release->id ) ) as $source ) {
		$marks[ $source->key() ] = count( Members::read( $release, $source )->blocks );
	}

	$keys = array( ...Writing\list_approved_sources( $release->id ), ...Records::list_changed_by( $release->id ) );
	$keys = array_values( array_unique( Release::DELETED === $release->status ? array( ...$keys, ...array_keys( $marks ) ) : $keys ) );
	$due  = (int) now();
	$task = static fn ( string $kind, string $key, int $turn ): Task => new Task( $kind, $key, $turn, $release->id, $user_id, $due );

	$shared = array_flip( find_shared( $keys ) );
	$turn   = static fn ( string $key ): int => isset( $shared[ $key ] ) ? SHARED_TURN : PAGES_TURN;
	$tasks  = array_map( static fn ( string $key ): Task => $task( Task::SOURCE, $key, $turn( $key ) ), $keys );
	foreach ( Release::DELETED === $release->status ? array() : post_keys( array_keys( $release->statuses ) ) as $key ) {
		$tasks[] = $task( Task::STATUS, $key, PAGES_TURN );
	}
	foreach ( Record::list_sources( $release->id ) as $key ) {
		$tasks[] = $task( Task::VALUES, $key, Values\SITE === $key ? SHARED_TURN : PAGES_TURN );
	}
	Queue\add_tasks( $tasks );

	$published = array_sum( array_intersect_key( $marks, array_flip( $keys ) ) ) + count( $release->statuses );
	$count     = static function ( Release $stored ) use ( $release, $tasks, $published ): ?WP_Error {
		if ( null !== $stored->job && $stored->job === $release->job ) {
			$stored->job['total'] = count( $tasks );
			$stored->published    = PUBLISH === $stored->job['action'] ? max( $stored->published, $published ) : $stored->published;
		}

		return null;
	};
	change_release( $release->id, $count, false );
}

/**
 * Closes a job that has no task left. Only the process that does so tells the owner and other plugins.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function close_job( Release $release ): void {
	if ( Release::DELETED === $release->status ) {
		Writing\replace_approvals( $release->id, array() );
		Storage\delete_option_row( Release::PREFIX . $release->id );
		Storage\delete_records( "release-$release->id" );

		return;
	}

	$action = null;
	$close  = static function ( Release $stored ) use ( $release, &$action ): ?WP_Error {
		$is_same     = ( $stored->job['number'] ?? null ) === ( $release->job['number'] ?? null );
		$action      = $is_same ? $stored->job['action'] ?? null : null;
		$stored->job = $is_same ? null : $stored->job;

		return null;
	};
	$closed = change_release( $release->id, $close, false );
	if ( is_wp_error( $closed ) || null === $action ) {
		return;
	}
	if ( HOLD === $action ) {
		mail_about_hold( $closed );

		return;
	}

	/**
	 * Fires once for a whole release, when it has gone live or been reverted and its last page has been written.
	 *
	 * @param string $id     The release's id.
	 * @param string $status `live` or `reverted`.
	 */
	do_action( 'draft_blocks_release_changed', $closed->id, PUBLISH === $action ? Release::LIVE : Release::REVERTED );

	// When a release ends by its date, nobody is there to read the reports.
	if ( REVERT === $action && array() !== $closed->reports && ( $closed->revert_at ?? INF ) <= now() ) {
		mail_about_reports( $closed );
	}
}

/**
 * Counts the tasks that a release's job has left.
 *
 * @internal
 *
 * @param string $id The release's id.
 */
function count_tasks( string $id ): int {
	return Queue\count_due( PAGES_TURN, job_tasks( $id ) );
}

/**
 * Writes the condition that a task is one of those.
 *
 * @internal
 *
 * @param string $id The release's id.
 */
function job_tasks( string $id ): string {
	return Queue\in_group( $id ) . ' AND NOT ' . Queue\of_kind( Task::RELEASE );
}

/**
 * Records, once, that a member could not be put back.
 *
 * @internal
 *
 * @param string  $id      The release's id.
 * @param string  $member  Tells this report from the others.
 * @param Problem $problem The report.
 */
function add_report( string $id, string $member, Problem $problem ): void {
	$add = static function ( Release $release ) use ( $member, $problem ): ?WP_Error {
		$release->reports = array_slice( $release->reports + array( $member => $problem->to_stored() ), 0, MAX_LISTED_PROBLEMS );

		return null;
	};

	change_release( $id, $add, false );
}
