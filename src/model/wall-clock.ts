/**
 * Speaks the language of core's date picker: a date and time with no zone, as the site's clocks show it.
 */
import { getSettings, gmdateI18n } from '@wordpress/date';
import { _x, sprintf } from '@wordpress/i18n';
import { readDate, writeDate } from './dates';
import { formatTime, offsetAt } from './site-time';

const DAY = 86400;

export function toWallClock( time: number ): string {
	return writeDate( time + offsetAt( time ) ).slice( 0, -1 );
}

/**
 * Finds when the site's clocks show a time. When they go back and show it twice, the earlier one is used. A time that
 * they skip moves forward with them. PHP applies the same rule: tests/fixtures/site-times.json.
 *
 * @param wallClock Such as `2027-01-04T09:00:00`. Seconds are dropped, since the picker does not show them.
 */
export function fromWallClock( wallClock: string ): number | undefined {
	const shown = readDate( `${ wallClock.slice( 0, 16 ) }Z` );
	if ( shown === undefined ) {
		return undefined;
	}
	const candidates = [ shown - DAY, shown + DAY ].map(
		( near ) => shown - offsetAt( near )
	);

	return (
		candidates.find( ( time ) => time + offsetAt( time ) === shown ) ??
		candidates[ 0 ]
	);
}

/** Names the site's zone, such as `Europe/Zurich` or `UTC+5:30`. */
export function describeZone(): string {
	const { string: name, offset } = getSettings().timezone;
	const minutes = Math.abs( Number( offset ) * 60 );
	const rest = minutes % 60 ? `:${ minutes % 60 }` : '';

	return name
		? name.replaceAll( '_', ' ' )
		: `UTC${ Number( offset ) < 0 ? '-' : '+' }${ Math.floor( minutes / 60 ) }${ rest }`;
}

/** Writes a time with its day of the week, which is what people plan by. */
export function formatDayAndTime( time: number ): string {
	return sprintf(
		/* translators: 1: a day of the week. 2: a date and time. */
		_x( '%1$s, %2$s', 'weekday and date', 'draft-blocks' ),
		gmdateI18n( 'l', new Date( `${ toWallClock( time ) }Z` ) ),
		formatTime( time )
	);
}
