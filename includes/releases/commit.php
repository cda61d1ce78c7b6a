<?php
/**
 * Plans a release’s start, end or deletion. Storing the release then commits it, in one small write.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Kept;
use WP_Error;

const PUBLISH = 'publish';
const REVERT  = 'revert';
const DELETE  = 'delete';

/**
 * Judges and commits, one process at a time. The others wait, and then find that there is nothing left to decide.
 *
 * @internal
 *
 * @param string                                   $id     The release's id.
 * @param callable(Release, bool): (WP_Error|null) $decide Changes the release, or refuses. It is told whether the lock is held.
 */
function commit( string $id, callable $decide ): Release|WP_Error {
	$before = null;
	$run    = static function ( bool $has_lock ) use ( $id, $decide, &$before ): Release|WP_Error {
		$change = static function ( Release $release ) use ( $decide, $has_lock, &$before ): ?WP_Error {
			$before = $release->run;

			return $decide( $release, $has_lock );
		};

		return change_release( $id, $change );
	};

	$release = Storage\with_lock( all_releases(), $run );
	if ( $release instanceof Release && $release->run !== $before ) {
		/**
		 * Fires when a release has been committed. From now on, no page that a cache holds is right.
		 *
		 * @internal
		 */
		do_action( 'draft_blocks_release_committed' );
	}

	return $release;
}

/**
 * Gives the source that stands for the releases in locks and records. No post has the ID 0.
 *
 * @internal
 */
function all_releases(): Source {
	return Source::post( 0 );
}

/**
 * Makes a release that has been judged live, and lists the work.
 *
 * @internal
 *
 * @param Release            $release A release that is not live.
 * @param array<string, int> $marks   From `count_marks()`, as they were judged.
 * @param int                $user_id Who asks; 0 if its date has come.
 */
function plan_start( Release $release, array $marks, int $user_id ): void {
	// One that somebody has published already must not return to draft with the release.
	$statuses = array_filter( read_statuses( $release->posts ), is_unpublished_status( ... ) );

	$release->status     = Release::LIVE;
	$release->posts      = array_values( array_intersect( $release->posts, array_keys( $statuses ) ) );
	$release->live_since = time();
	$release->order      = 1 + max( array( 0, ...array_column( Release::all(), 'order' ) ) );
	$release->published  = array_sum( $marks ) + count( $statuses );
	$release->reports    = array();
	$release->note( 'published', $user_id );
	plan_run( $release, PUBLISH, $release->owner, array_keys( $marks ), $statuses );
}

/**
 * Makes a live release reverted, and lists the work. It need not wait for the pages of its start.
 *
 * @internal
 *
 * @param Release $release A live release, or one that could not put everything back.
 * @param int     $user_id Who asks; 0 if its date has come.
 */
function plan_end( Release $release, int $user_id ): void {
	// In this order, so that a page that is being written now is in one list or the other.
	$waiting = null === $release->run ? array() : Task::first( Task::list_of( $release ) . Task::BLOCKS );
	$keys    = array( ...array_map( static fn ( Task $task ): string => $task->source->key(), $waiting ), ...Kept::list_sources( $release->id ) );
	// When a revert is tried again, a whole post that is public has been published by hand since.
	$statuses = Release::LIVE === $release->status ? read_statuses( $release->posts ) : array();
	$statuses = null === $release->run ? array_intersect( $statuses, array( 'publish' ) ) : array_fill_keys( array_keys( $statuses ), 'publish' );

	$release->status = Release::REVERTED;
	$release->note( 'reverted', $user_id );
	plan_run( $release, REVERT, 0 === $user_id ? $release->owner : $user_id, $keys, $statuses );
}

/**
 * Makes a release deleted, and lists the work of taking its members out of it.
 *
 * @internal
 *
 * @param Release $release A release with no run.
 * @param int     $user_id Who asks.
 */
function plan_deletion( Release $release, int $user_id ): void {
	$release->status = Release::DELETED;
	plan_run( $release, DELETE, $user_id, array( ...array_keys( count_marks_in_content( $release->id ) ), ...Kept::list_sources( $release->id ) ), array() );
}

/**
 * Writes a run's tasks, and names the run in the release.
 *
 * @internal
 *
 * @param Release            $release  The release, as it was read.
 * @param string             $action   `PUBLISH`, `REVERT` or `DELETE`.
 * @param int                $user_id  In whose name the pages are updated.
 * @param list<string>       $keys     The sources whose blocks change.
 * @param array<int, string> $statuses The present status of each whole post whose status changes.
 */
function plan_run( Release $release, string $action, int $user_id, array $keys, array $statuses ): void {
	$name  = static fn ( string $kind, array $some ): array => preg_filter( '/^/', "{$kind}_", $some );
	$whole = post_keys( array_keys( $statuses ) );
	$tasks = array_fill_keys( array( ...$name( Task::STATUS, $whole ), ...$name( Task::BLOCKS, shared_first( $keys ) ) ), '' )
		+ array_combine( $name( Task::HOOKS, $whole ), $statuses );

	$release->run = array(
		'action' => $action,
		'number' => $release->revision,
		'user'   => $user_id,
		'total'  => count( $tasks ),
	);
	// A process that was killed before its commit may have left tasks in this list. `carry_out()` skips those that would do harm.
	Task::add( Task::list_of( $release ), $tasks );
}
