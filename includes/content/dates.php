<?php
/**
 * Reads and writes the dates of a schedule. The editor applies the same rule: tests/fixtures/dates.json.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

use DateTimeImmutable;
use DateTimeZone;

defined( 'ABSPATH' ) || exit;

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
 * Reads a date as people and programs write it in a request. What blocks carry stays strict: a date that an editor was
 * told cannot be read must not start to count.
 *
 * @internal
 *
 * @param mixed             $value Such as `2030-03-04T08:00+0100`, `2030-03-04 08:00:00 UTC` or `2030-03-04 8:00`.
 * @param DateTimeZone|null $zone  The zone of a date that names none; null where that would be a guess.
 * @return int|null A Unix time; null when it is unreadable.
 */
function read_typed_date( mixed $value, ?DateTimeZone $zone = null ): ?int {
	$pattern = '/^\s*+ (?<day>\d{4}-\d\d-\d\d) (?:T|\s++) (?<time>\d\d?:\d\d (?::\d\d(?:\.\d++)?)?) \s*+
		(?<utc>Z|UTC|GMT)? (?:(?<hours>[+-]\d\d?) (?::?(?<minutes>\d\d))?)? \s*+$/ixu';
	if ( ! is_string( $value ) || 1 !== preg_match( $pattern, $value, $parts, PREG_UNMATCHED_AS_NULL ) ) {
		return null;
	}
	$shown = $parts['day'] . 'T' . preg_replace( '/^\d:/', '0$0', $parts['time'] );
	if ( null !== $parts['hours'] ) {
		return read_date( sprintf( '%s%s%02d:%02d', $shown, $parts['hours'][0], abs( (int) $parts['hours'] ), $parts['minutes'] ) );
	}
	if ( null !== $parts['utc'] ) {
		return read_date( "{$shown}Z" );
	}

	return null === $zone ? null : read_site_time( $shown, $zone );
}

/**
 * Reads a time as the site's clocks show it. The editor applies the same rule: tests/fixtures/site-times.json.
 *
 * When the clocks go back and a time occurs twice, the earlier one is used. A time that they skip moves forward with them.
 *
 * @internal
 *
 * @param string       $text Such as `2030-01-04T09:00` or `2030-01-04 09:00:30`.
 * @param DateTimeZone $zone The site's zone.
 * @return int|null A Unix time; null when it is unreadable.
 */
function read_site_time( string $text, DateTimeZone $zone ): ?int {
	$shown = read_date( strtr( $text, ' ', 'T' ) . 'Z' );
	if ( null === $shown ) {
		return null;
	}
	$offset_at = static fn ( int $time ): int => $zone->getOffset( new DateTimeImmutable( "@$time" ) );
	$before    = $shown - $offset_at( $shown - DAY_IN_SECONDS );
	$after     = $shown - $offset_at( $shown + DAY_IN_SECONDS );

	return $before + $offset_at( $before ) !== $shown && $after + $offset_at( $after ) === $shown ? $after : $before;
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
