<?php
/**
 * Reads and writes the dates of a schedule. The editor applies the same rule: tests/fixtures/dates.json.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

/**
 * Reads an ISO 8601 date and time. One without a zone is unreadable, because a guess could publish hours early.
 *
 * @internal
 *
 * @param mixed $value Whatever the markup holds.
 * @return int|null A Unix time; null when it is unreadable.
 */
function read_date( mixed $value ): ?int {
	$pattern = '/^(\d{4})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.\d{1,9})?)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/D';
	if ( ! is_string( $value ) || 1 !== preg_match( $pattern, $value, $parts, PREG_UNMATCHED_AS_NULL ) ) {
		return null;
	}
	list( , $year, $month, $day, $hour, $minute, $second, , $zone_hours, $zone_minutes ) = array_map( 'intval', $parts );
	if ( $year < 1970 || ! checkdate( $month, $day, $year ) ) {
		return null;
	}
	$offset = ( '-' === $parts[7] ? -60 : 60 ) * ( 60 * $zone_hours + $zone_minutes );

	return (int) gmmktime( $hour, $minute, $second, $month, $day, $year ) - $offset;
}

/**
 * Writes a date as blocks carry it.
 *
 * @internal
 *
 * @param int $time A Unix time.
 */
function write_date( int $time ): string {
	return gmdate( 'Y-m-d\TH:i:s\Z', $time );
}
