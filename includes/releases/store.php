<?php
/**
 * Stores releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Writing;
use WP_Error;

use function DraftBlocks\now;
use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

// Every worker that reports a problem stores the release, so there can be many tries.
const MAX_STORE_TRIES = 10;

/**
 * Changes a release. If another process stores it meanwhile, the change is made again on top of that.
 *
 * @internal
 *
 * @param string                             $id         Its id.
 * @param callable(Release): (WP_Error|void) $change     Changes its argument, or refuses. It may be called several times.
 * @param bool                               $is_request False for the worker's bookkeeping, which neither follows the dates first nor skips a release that is being deleted.
 */
function change_release( string $id, callable $change, bool $is_request = true ): Release|WP_Error {
	for ( $tries = 0; $tries < MAX_STORE_TRIES; $tries++ ) {
		$release = Release::find( $id, ! $is_request );
		if ( null === $release ) {
			return not_found();
		}
		// A start or an end that visitors have seen is stored first, so that no change can withdraw it.
		if ( $is_request && $release->due_at() <= now() ) {
			commit( $id );
			continue;
		}

		$before = clone $release;
		$error  = $change( $release );
		if ( $error instanceof WP_Error ) {
			return $error;
		}
		if ( get_object_vars( $release ) === get_object_vars( $before ) || save_release( $release, $before ) ) {
			return $release;
		}
	}

	return conflict();
}

/**
 * Says that an id names no release.
 *
 * @internal
 */
function not_found(): WP_Error {
	return new WP_Error(
		'draft_blocks_release_not_found',
		__( 'There is no such release. It may have been deleted.', 'draft-blocks' ),
		array( 'status' => 404 )
	);
}

/**
 * Says that a request does not suit a live release.
 *
 * @internal
 */
function already_live(): WP_Error {
	return new WP_Error(
		'draft_blocks_release_live',
		__( 'This release is live. Revert it before you change its start or its members.', 'draft-blocks' ),
		array( 'status' => 409 )
	);
}

/**
 * Stores a release, unless another process has done so since it was read, and queues the tasks for its dates and its job.
 *
 * @internal
 *
 * @param Release      $release The release.
 * @param Release|null $before  The same as it was read, unless it is new.
 */
function save_release( Release $release, ?Release $before = null ): bool {
	$tasks = list_new_tasks( $release, $before );

	// Before, in case this process dies, and after, in case the worker has come in between and found nothing to do.
	Queue\add_tasks( $tasks );
	$is_stored = $release->store();
	Storage\try_twice( static fn () => Queue\add_tasks( $tasks ) );
	renew_moment();

	return $is_stored;
}

/**
 * Lists the tasks that a release needs, if its dates or its job have changed.
 *
 * @internal
 *
 * @param Release      $release The release.
 * @param Release|null $before  The same as it was read, if the tasks that it needed then exist.
 * @return list<Task>
 */
function list_new_tasks( Release $release, ?Release $before = null ): array {
	$times_of = static function ( ?Release $one ): array {
		$times = match ( $one?->status ) {
			Release::SCHEDULED => array( $one->publish_at, $one->revert_at ),
			Release::LIVE      => array( $one->revert_at ),
			default            => array(),
		};

		return array_filter( $times );
	};
	$added    = array_diff( $times_of( $release ), $times_of( $before ) );
	$times    = array_map( static fn ( int $time ): int => max( $time, (int) $release->dated_at ), $added );
	if ( null !== $release->job && ( $before->job['number'] ?? null ) !== $release->job['number'] ) {
		$times[] = CLOSING_TURN;
	}

	return array_map( static fn ( int $time ): Task => release_task( $release->id, $time ), array_values( $times ) );
}

/**
 * Stores what a release's dates have brought, and gives its whole posts their status. This is all that a visitor may write.
 *
 * It needs no new task: the one for that date is still there.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return Release|WP_Error|null Null if there is no such release.
 */
function commit( string $id ): Release|WP_Error|null {
	for ( $tries = 0; $tries < MAX_STORE_TRIES; $tries++ ) {
		$release = Release::find( $id, true );
		if ( null === $release ) {
			return null;
		}

		$is_due = $release->due_at() <= now();
		follow_dates( $release );
		if ( ( ! $is_due || $release->store() ) && ( null === $release->job || apply_statuses( $release ) ) ) {
			return $release;
		}
	}

	return conflict();
}

/**
 * Says that a release could not be stored, because others kept changing it.
 *
 * @internal
 */
function conflict(): WP_Error {
	return new WP_Error(
		Writing\CONFLICT,
		__( 'Someone else changed this release at the same moment. Try again.', 'draft-blocks' ),
		array( 'status' => 409 )
	);
}
