<?php
/**
 * Sets, removes and postpones a release’s dates.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Timeline;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Changes a release's dates. Whoever does so becomes its owner. Only giving it a start approves its members.
 *
 * @internal
 *
 * @param Release              $release The release. The caller stores it.
 * @param array<string, mixed> $fields  Any of `publishAt`, `revertAt`, `postpone` and `postponeDays`.
 */
function set_dates( Release $release, array $fields ): ?WP_Error {
	$given = read_dates( $fields );
	$moved = is_wp_error( $given ) ? $given : postponed_dates( $release, $fields, $given );
	if ( is_wp_error( $given ) || is_wp_error( $moved ) ) {
		return is_wp_error( $given ) ? $given : $moved;
	}
	if ( array() === $given + $moved ) {
		return null;
	}

	$is_live = Release::LIVE === $release->status;
	// The dates of a run that is over say when it was. They do not bind the next one.
	$is_over = Release::REVERTED === $release->status;
	$dates   = $given + $moved + array(
		'publishAt' => $is_over ? null : $release->publish_at,
		'revertAt'  => $is_over && $release->revert_at <= now() ? null : $release->revert_at,
	);

	list( 'publishAt' => $start, 'revertAt' => $end ) = $dates;
	if ( $is_live && $start !== $release->publish_at ) {
		return already_live();
	}
	if ( ! $is_live && null !== $start && null !== $end && $end <= $start ) {
		return Timeline\invalid_schedule( __( 'The end of a release must be after its start.', 'draft-blocks' ) );
	}

	// A form sends both dates, also when only the end was changed.
	$is_end_only = $release->is_dated() && $start === $release->publish_at && $end !== $release->revert_at;
	$approves    = ! $is_live && isset( $given['publishAt'] ) && ! $is_end_only;
	$had_dates   = null !== ( $release->publish_at ?? $release->revert_at );
	$has_start   = $approves || $start !== $release->publish_at || $is_over;

	list( $release->publish_at, $release->revert_at ) = array( $start, $end );
	list( $release->owner, $release->dated_at )       = array( get_current_user_id(), now() );
	if ( ! $is_live && $has_start ) {
		$release->status = null === $start ? Release::OPEN : Release::SCHEDULED;
	}
	if ( null !== ( $start ?? $end ) ) {
		$release->add_to_history( array() === $moved ? 'scheduled' : 'postponed', $release->owner );
	} elseif ( $had_dates ) {
		$release->add_to_history( 'unscheduled', $release->owner );
	}

	if ( $approves ) {
		approve_members( $release );
	} elseif ( ! $is_live ) {
		record_validation( $release, validate_indexed( $release ) );
	}

	return null;
}

/**
 * Reads the dates that a request gives.
 *
 * @internal
 *
 * @param array<string, mixed> $fields The request.
 * @return array<string, int|null>|WP_Error By name. Null removes one.
 */
function read_dates( array $fields ): array|WP_Error {
	$dates = array();
	foreach ( array_intersect_key( $fields, array_flip( array( 'publishAt', 'revertAt' ) ) ) as $name => $date ) {
		$dates[ $name ] = Content\read_typed_date( $date );
		if ( null === $dates[ $name ] && null !== $date ) {
			return Timeline\invalid_date();
		}
	}

	return $dates;
}

/**
 * Works out the dates that a request postpones: both, or the end of a live release.
 *
 * @internal
 *
 * @param Release                 $release The release.
 * @param array<string, mixed>    $fields  The request.
 * @param array<string, int|null> $given   The dates that it gives as well.
 * @return array<string, int>|WP_Error By name; empty when it postpones nothing.
 */
function postponed_dates( Release $release, array $fields, array $given ): array|WP_Error {
	$seconds = is_numeric( $fields['postpone'] ?? null ) ? (int) $fields['postpone'] : 0;
	$days    = is_numeric( $fields['postponeDays'] ?? null ) ? (int) $fields['postponeDays'] : 0;
	if ( 0 === $seconds && 0 === $days ) {
		return array();
	}

	$dates = array_filter(
		array(
			'publishAt' => Release::LIVE === $release->status ? null : $release->publish_at,
			'revertAt'  => $release->revert_at,
		)
	);
	if ( array() !== $given || array() === $dates || Release::REVERTED === $release->status ) {
		return Timeline\invalid_schedule(
			__( 'Only dates that are set and have not been used can be postponed, and not together with new dates.', 'draft-blocks' )
		);
	}

	$dates = array_map( static fn ( int $time ): int => add_days( $time, $days ) + $seconds, $dates );
	if ( ( $dates['publishAt'] ?? INF ) <= now() ) {
		return Timeline\invalid_schedule(
			__( 'That start has passed too, so the release would go live at once. Postpone it further.', 'draft-blocks' )
		);
	}

	return null === Content\read_date( Content\write_date( max( $dates ) ) )
		? Timeline\invalid_schedule( __( 'A release cannot be postponed beyond the year 9999.', 'draft-blocks' ) )
		: $dates;
}

/**
 * Moves a time by days on the site's clocks, so that 9:00 is still 9:00 after they have changed.
 *
 * @internal
 *
 * @param int $time The time.
 * @param int $days The days.
 */
function add_days( int $time, int $days ): int {
	$shown = $time + wp_timezone()->getOffset( new \DateTimeImmutable( "@$time" ) ) + $days * DAY_IN_SECONDS;
	$moved = 0 === $days ? null : Content\read_site_time( gmdate( 'Y-m-d H:i:s', $shown ), wp_timezone() );

	return $moved ?? $time + $days * DAY_IN_SECONDS;
}
