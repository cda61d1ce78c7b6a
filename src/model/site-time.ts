/**
 * Converts between Unix times and what the site's clocks show, wherever the browser is.
 *
 * The zone's rules come from the browser: those in `@wordpress/date` date from 2022, and can end in 2030.
 */
import { getSettings, gmdateI18n } from '@wordpress/date';

// Gives the seconds that the site is ahead of UTC at a time.
export function offsetAt( time: number ): number {
	const { string: timeZone, offset } = getSettings().timezone;
	try {
		if ( timeZone ) {
			// Swedish dates are in ISO order.
			const shown = new Date( time * 1000 ).toLocaleString( 'sv', {
				timeZone,
			} );
			return (
				Date.parse( `${ shown.replace( ' ', 'T' ) }Z` ) / 1000 - time
			);
		}
	} catch {
		// The zone is newer than the browser. Its present offset is the best that is known.
	}
	return Number( offset ) * 3600;
}

// A label is asked for whenever its block renders.
const formatted = new Map< number, string >();

/** Writes a time for people, in the site's zone and language. */
export function formatTime( time: number ): string {
	const text =
		formatted.get( time ) ??
		gmdateI18n(
			getSettings().formats.datetimeAbbreviated,
			new Date( ( time + offsetAt( time ) ) * 1000 )
		);
	formatted.set( time, text );
	return text;
}
