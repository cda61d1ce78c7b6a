/**
 * Suggests a start and an end: the ones last used, while they still make sense. The browser keeps them, for all its tabs.
 */
import { now } from '../model/dates';
import type { Plan } from '../model/plan';
import { fromWallClock, toWallClock } from '../model/wall-clock';

const KEY = 'draft-blocks/last-dates';

export function nextMorning( time: number ): number {
	const later = time + 86400;

	return (
		fromWallClock( `${ toWallClock( later ).slice( 0, 10 ) }T09:00` ) ??
		later
	);
}

export function rememberDates( { start, end }: Plan ): void {
	try {
		if ( start ?? end ) {
			window.localStorage.setItem(
				KEY,
				JSON.stringify( { start, end } )
			);
		}
	} catch {
		// The browser stores nothing for this site, so the next morning is suggested.
	}
}

/** @param after The time that the date has to be later than. */
export function suggestDate( name: 'start' | 'end', after = now() ): number {
	try {
		const last = JSON.parse( window.localStorage.getItem( KEY ) ?? '{}' );
		return last[ name ] > after
			? Number( last[ name ] )
			: nextMorning( after );
	} catch {
		return nextMorning( after );
	}
}
