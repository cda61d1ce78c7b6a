<?php
/**
 * Changes a release’s status. Storing the release commits that, in one small write; the worker does the rest.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// What the worker has to do afterwards.
const PUBLISH = 'publish';
const REVERT  = 'revert';
const DELETE  = 'delete';
const HOLD    = 'hold';

/**
 * Makes the changes of status that a release's dates have brought. Any request may, so it runs no check and no hook.
 *
 * @internal
 *
 * @param Release $release The release. The caller stores it.
 */
function follow_dates( Release $release ): void {
	if ( Release::SCHEDULED === $release->status && $release->due_at() <= now() ) {
		recheck_whole_posts( $release );

		if ( ! $release->is_ready() ) {
			hold( $release );
		} elseif ( ( $release->end_time() ?? INF ) <= now() ) {
			$release->begin_run( $release->start_time() );
			$release->end_run( (float) $release->end_time() );
			$release->status = Release::REVERTED;
			$release->add_to_history( 'missed', 0 );
		} else {
			start( $release, $release->start_time(), 0 );
		}
	}

	// An end is never held. It was allowed when it was set, and holding it would keep an offer up that is over.
	if ( Release::LIVE === $release->status && $release->due_at() <= now() ) {
		revert( $release, $release->due_at(), 0 );
	}
}

/**
 * Makes a release live.
 *
 * @internal
 *
 * @param Release $release The release. The caller stores it.
 * @param float   $time    Its start.
 * @param int     $user_id Who asked for it; 0 when its date came.
 */
function start( Release $release, float $time, int $user_id ): void {
	$statuses = read_statuses( $release->posts );
	// One that somebody has published already must not return to draft with the release.
	$release->posts    = array_values( array_diff( $release->posts, array_keys( $statuses, 'publish', true ) ) );
	$waiting           = array_filter( array_intersect_key( $statuses, $release->slugs ), is_unpublished_status( ... ) );
	$release->statuses = plan_statuses( $waiting, 'publish' );

	$release->status    = Release::LIVE;
	$release->published = 0;
	$release->problems  = array();
	$release->reports   = array();
	$release->begin_run( $time );
	$release->set_job( PUBLISH, $release->owner );
	$release->add_to_history( 'published', $user_id );
}

/**
 * Makes a live release reverted, or has a reverted one try again to put back what it could not.
 *
 * @internal
 *
 * @param Release $release The release. The caller stores it.
 * @param float   $time    Its end.
 * @param int     $user_id Who asked for it; 0 when its date came.
 */
function revert( Release $release, float $time, int $user_id ): void {
	if ( Release::LIVE === $release->status ) {
		$release->statuses = plan_statuses( array_fill_keys( array_keys( $release->statuses ), 'publish' ), 'draft' );
	}

	$release->status = Release::REVERTED;
	$release->slugs  = array();
	$release->end_run( $time );
	$release->set_job( REVERT, 0 === $user_id ? $release->owner : $user_id );
	$release->add_to_history( 'reverted', $user_id );
}

/**
 * Holds a release whose start has come, and keeps the reasons.
 *
 * @internal
 *
 * @param Release $release The release. The caller stores it.
 */
function hold( Release $release ): void {
	$blocking = array_filter( $release->list_problems(), static fn ( Problem $problem ): bool => $problem->is_blocking );

	$release->status  = Release::HELD;
	$release->reports = array_map( static fn ( Problem $problem ): array => $problem->to_stored(), array_values( $blocking ) );
	$release->set_job( HOLD, $release->owner );
	$release->add_to_history( 'held', 0 );
}
