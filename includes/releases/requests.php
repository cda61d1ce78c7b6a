<?php
/**
 * Publishes, reverts and deletes a release because a person asks, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Writing\Records;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// For how long one request writes pages.
const REQUEST_SECONDS = 3;

/**
 * Publishes a release now, or carries on with one that is being published.
 *
 * @internal
 *
 * @param string $id           The release's id.
 * @param bool   $unrestricted Whether to skip capability checks.
 * @param float  $seconds      After this long, no further page is begun.
 */
function publish_release( string $id, bool $unrestricted = false, float $seconds = REQUEST_SECONDS ): Release|WP_Error {
	$publish = static function ( Release $release ) use ( $unrestricted ): ?WP_Error {
		if ( Release::LIVE === $release->status ) {
			return null;
		}

		$result = validate_release( $release, get_current_user_id() );
		if ( array() !== $result->list_blocking() ) {
			return blocked( $result->list_blocking(), $unrestricted );
		}

		approve_members( $release, $result );
		$time                = announce_request( $release );
		$release->publish_at = (int) $time;
		$release->revert_at  = $release->revert_at > $time ? $release->revert_at : null;
		start( $release, $time, get_current_user_id() );

		return null;
	};

	return change_and_work( $id, $publish, $unrestricted, $seconds );
}

/**
 * Reverts a release now, or carries on with one that is being reverted.
 *
 * @internal
 *
 * @param string $id           The release's id.
 * @param bool   $unrestricted Whether to skip capability checks.
 * @param float  $seconds      After this long, no further page is begun.
 */
function revert_release( string $id, bool $unrestricted = false, float $seconds = REQUEST_SECONDS ): Release|WP_Error {
	$revert = static function ( Release $release ): ?WP_Error {
		// What could not be opened last time is tried again.
		$is_left = Release::REVERTED === $release->status && null === $release->job && array() !== Records::list_changed_by( $release->id );
		if ( Release::LIVE === $release->status || $is_left ) {
			$release->reports = array_filter( $release->reports, static fn ( array $report ): bool => Rewrite::UNREADABLE !== $report[1] );
			revert( $release, announce_request( $release ), get_current_user_id() );
		}

		return Release::REVERTED === $release->status ? null : not_live();
	};

	return change_and_work( $id, $revert, $unrestricted, $seconds );
}

/**
 * Deletes a release, and changes nothing that visitors see. What a live one has replaced becomes staged changes.
 *
 * @internal
 *
 * @param string $id           The release's id.
 * @param bool   $unrestricted Whether to skip capability checks.
 * @param float  $seconds      After this long, no further page is begun.
 */
function delete_release( string $id, bool $unrestricted = false, float $seconds = REQUEST_SECONDS ): Release|WP_Error {
	$delete = static function ( Release $release ): ?WP_Error {
		if ( null !== $release->job && HOLD !== $release->job['action'] ) {
			return busy();
		}

		$release->status = Release::DELETED;
		$release->set_job( DELETE, get_current_user_id() );

		return null;
	};

	// A few pages may be all that is left of the job that is in the way.
	$release = Release::find( $id );
	if ( null !== $release?->job && null === check_may_manage( $release, $unrestricted ) ) {
		work_on( $id, $seconds );
	}

	return change_and_work( $id, $delete, $unrestricted, $seconds );
}

/**
 * Works out what publishing or reverting would do, and writes nothing.
 *
 * @internal
 *
 * @param Release $release      The release.
 * @param string  $action       `PUBLISH` or `REVERT`.
 * @param bool    $unrestricted Whether to skip capability checks.
 */
function try_release( Release $release, string $action, bool $unrestricted = false ): Validation|WP_Error {
	$is_live = Release::LIVE === $release->status;

	return check_may_manage( $release, $unrestricted ) ?? match ( true ) {
		PUBLISH === $action                    => $is_live ? new Validation() : validate_with_notes( $release ),
		$is_live                               => validate_end( $release ),
		Release::REVERTED === $release->status => new Validation(),
		default                                => not_live(),
	};
}

/**
 * Says why a release cannot go live.
 *
 * @internal
 *
 * @param list<Problem> $problems     The reasons.
 * @param bool          $unrestricted Whether to name content that the user may not edit.
 */
function blocked( array $problems, bool $unrestricted ): WP_Error {
	$describe = static fn ( Problem $problem ): string => $problem->describe( $unrestricted );
	$lines    = array_map( $describe, array_slice( $problems, 0, MAX_MAILED_PROBLEMS ) );

	return new WP_Error(
		'draft_blocks_release_blocked',
		implode( "\n", array( __( 'Nothing was published, because the release cannot go ahead as a whole.', 'draft-blocks' ), ...$lines ) ),
		array(
			'status'   => 409,
			'problems' => describe_problems( $problems, $unrestricted ),
		)
	);
}

/**
 * Says that the pages of an earlier change are still being written.
 *
 * @internal
 */
function busy(): WP_Error {
	return new WP_Error(
		'draft_blocks_release_busy',
		__( 'The pages of this release are still being updated. Try again in a moment.', 'draft-blocks' ),
		array( 'status' => 409 )
	);
}

/**
 * Says that there is nothing to revert.
 *
 * @internal
 */
function not_live(): WP_Error {
	return new WP_Error(
		'draft_blocks_release_not_live',
		__( 'This release is not live, so there is nothing to revert.', 'draft-blocks' ),
		array( 'status' => 409 )
	);
}

/**
 * Approves a release as it now stands, and changes neither its dates nor its status.
 *
 * @internal
 *
 * @param string $id           Its id.
 * @param bool   $unrestricted Whether to skip capabilities, for WP-CLI without `--user`.
 */
function approve_release( string $id, bool $unrestricted = false ): Release|WP_Error {
	$approve = static function ( Release $release ) use ( $unrestricted ): ?WP_Error {
		$error = check_may_manage( $release, $unrestricted ) ?? ( Release::LIVE === $release->status ? already_live() : null );
		if ( null === $error ) {
			approve_members( $release );
			$release->add_to_history( 'approved', get_current_user_id() );
		}

		return $error;
	};

	return change_release( $id, $approve );
}

/**
 * Tells readers that a release is about to change with no date to warn of it, and gives the time of that change.
 *
 * Every request that begins after that time then looks at the release, and every earlier one shows the site as it was.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function announce_request( Release $release ): float {
	// A page that is being rendered now can reach a cache after the job's last purge.
	$purge = new Task( Task::PURGE, 'all', (int) now() + Queue\PAGE_SECONDS, Task::UPKEEP );
	Queue\add_tasks( array( release_task( $release->id, CLOSING_TURN ), $purge ) );

	return now();
}

/**
 * Checks the user's rights, stores a change of status, and writes its pages for a while.
 *
 * @internal
 *
 * @param string                             $id           The release's id.
 * @param callable(Release): (WP_Error|null) $change       Changes the release, or refuses.
 * @param bool                               $unrestricted Whether to skip capabilities.
 * @param float                              $seconds      After this long, no further page is begun.
 */
function change_and_work( string $id, callable $change, bool $unrestricted, float $seconds ): Release|WP_Error {
	$stop_at = microtime( true ) + $seconds;
	$checked = static fn ( Release $stored ): ?WP_Error => check_may_manage( $stored, $unrestricted ) ?? $change( $stored );
	$release = change_release( $id, $checked );
	if ( is_wp_error( $release ) || null === $release->job ) {
		return $release;
	}

	work_on( $id, $stop_at - microtime( true ) );

	return Release::find( $id ) ?? $release;
}

/**
 * Runs a release's tasks for the current user, also those that are backing off. The worker is woken for the rest.
 *
 * @internal
 *
 * @param string $id      The release's id.
 * @param float  $seconds After this long, no further task is begun.
 */
function work_on( string $id, float $seconds ): void {
	Queue\retry_failures( Queue\in_group( $id ) );
	Queue\add_tasks( array( release_task( $id, CLOSING_TURN ) ) );
	Queue\run_group( $id, $seconds );
	Queue\wake_if_needed();
}
