<?php
/**
 * Publishes, reverts and deletes a release because a person asks, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Rewrite;
use WP_Error;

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
	$decide = static function ( Release $release ) use ( $unrestricted ): ?WP_Error {
		if ( Release::LIVE === $release->status || null !== $release->run ) {
			return Release::LIVE === $release->status ? null : busy();
		}
		$user_id  = get_current_user_id();
		$marks    = count_marks( $release->id );
		$problems = judge_start( $release, $marks, $user_id, false, EVERYTHING )->problems;
		if ( array() !== $problems ) {
			return blocked( $problems, $unrestricted );
		}

		$release->owner      = $user_id;
		$release->publish_at = time();
		$release->revert_at  = $release->revert_at > time() ? $release->revert_at : null;
		plan_start( $release, $marks, $user_id );

		return null;
	};

	return decide_and_work( $id, $decide, $unrestricted, $seconds );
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
	$decide = static function ( Release $release ): ?WP_Error {
		// What could not be opened last time is tried again.
		$is_left = Release::REVERTED === $release->status && null === $release->run && array() !== Kept::list_sources( $release->id );
		if ( Release::LIVE === $release->status || $is_left ) {
			$release->reports = array_filter( $release->reports, static fn ( array $report ): bool => Rewrite::UNREADABLE !== $report[1] );
			plan_end( $release, get_current_user_id() );
		}

		return Release::REVERTED === $release->status ? null : not_live();
	};

	return decide_and_work( $id, $decide, $unrestricted, $seconds );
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
	$decide = static function ( Release $release ): ?WP_Error {
		if ( null !== $release->run ) {
			return busy();
		}
		plan_deletion( $release, get_current_user_id() );

		return null;
	};

	return decide_and_work( $id, $decide, $unrestricted, $seconds );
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
function try_release( Release $release, string $action, bool $unrestricted = false ): Verdict|WP_Error {
	$is_live = Release::LIVE === $release->status;

	return check_may_manage( $release, $unrestricted ) ?? match ( true ) {
		PUBLISH === $action                    => $is_live ? new Verdict() : judge_start( $release, count_marks( $release->id ), get_current_user_id(), false, EVERYTHING ),
		$is_live                               => judge_end( $release ),
		Release::REVERTED === $release->status => new Verdict(),
		default                                => not_live(),
	};
}

/**
 * Checks the user's rights, commits a change, and writes its pages for a while.
 *
 * @internal
 *
 * @param string                             $id           The release's id.
 * @param callable(Release): (WP_Error|null) $decide       Changes the release, or refuses.
 * @param bool                               $unrestricted Whether to skip capability checks.
 * @param float                              $seconds      After this long, no further page is begun.
 */
function decide_and_work( string $id, callable $decide, bool $unrestricted, float $seconds ): Release|WP_Error {
	$stop_at = microtime( true ) + $seconds;
	$checked = static fn ( Release $release ): ?WP_Error => check_may_manage( $release, $unrestricted ) ?? $decide( $release );
	$release = commit( $id, $checked );
	// A few pages may be all that is left of the run that is in the way.
	if ( is_wp_error( $release ) && 'draft_blocks_release_busy' === $release->get_error_code() ) {
		work( $seconds, true );
		$release = commit( $id, $checked );
	}
	if ( is_wp_error( $release ) ) {
		return $release;
	}
	work( max( 0, $stop_at - microtime( true ) ), true );

	return Release::find( $id ) ?? $release;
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
	$lines = array_map( static fn ( Problem $problem ): string => $problem->describe( $unrestricted ), array_slice( $problems, 0, MAX_MAILED_PROBLEMS ) );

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
	return new WP_Error( 'draft_blocks_release_busy', __( 'The pages of this release are still being updated. Try again in a moment.', 'draft-blocks' ), array( 'status' => 409 ) );
}

/**
 * Says that there is nothing to revert.
 *
 * @internal
 */
function not_live(): WP_Error {
	return new WP_Error( 'draft_blocks_release_not_live', __( 'This release is not live, so there is nothing to revert.', 'draft-blocks' ), array( 'status' => 409 ) );
}
