<?php
/**
 * Reads `--postpone`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Content;
use DraftBlocks\Releases\Release;

/**
 * Works out the edit that postpones a release. A day later, 9:00 is still 9:00 on the site's clocks, as on the screen.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param string  $amount  Such as `6h` or `2d`.
 * @return array<string, int|string>
 */
function plan_postponing( Release $release, string $amount ): array {
	if ( 1 !== preg_match( '/^([1-9]\d{0,3})([hd])$/D', $amount, $parts ) ) {
		fail( '--postpone takes hours or days, such as 6h or 2d.' );
	}
	$seconds = (int) $parts[1] * ( 'h' === $parts[2] ? HOUR_IN_SECONDS : DAY_IN_SECONDS );
	$dates   = array_filter(
		array(
			'publishAt' => Release::LIVE === $release->status ? null : $release->publish_at,
			'revertAt'  => $release->revert_at,
		)
	);
	if ( 'h' === $parts[2] || array() === $dates || Release::REVERTED === $release->status ) {
		return array( 'postpone' => $seconds );
	}

	$zone   = wp_timezone();
	$moved  = array();
	$delays = array();
	foreach ( $dates as $name => $time ) {
		$shown          = $time + $zone->getOffset( new \DateTimeImmutable( "@$time" ) ) + $seconds;
		$moved[ $name ] = Content\read_site_time( gmdate( 'Y-m-d H:i:s', $shown ), $zone ) ?? $time + $seconds;
		$delays[]       = $moved[ $name ] - $time;
	}

	// One number of seconds does not do when the clocks change for only one of the dates.
	return 1 === count( array_unique( $delays ) ) ? array( 'postpone' => (int) current( $delays ) ) : array_map( Content\write_date( ... ), $moved );
}
