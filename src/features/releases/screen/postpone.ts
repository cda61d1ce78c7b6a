/**
 * Works out the dates of a release that is postponed. Pure: it knows no store.
 */
import { writeDate } from '../../../model/dates';
import { offsetAt } from '../../../model/site-time';
import { fromWallClock } from '../../../model/wall-clock';
import { readOpenDates } from '../dates';
import type { ReleaseEdits } from '../requests';
import type { ReleaseSummary } from '../../../store/releases';

export type Unit = 'hours' | 'days';

// A day later, 9:00 is still 9:00 on the site's clocks, even if they change in between. An hour is always an hour.
function move( time: number, amount: number, unit: Unit ): number {
	if ( unit === 'hours' ) {
		return time + amount * 3600;
	}
	const shown = time + offsetAt( time ) + amount * 86400;

	return ( fromWallClock( writeDate( shown ) ) ?? 0 ) + ( shown % 60 );
}

export function planPostponing(
	release: ReleaseSummary,
	amount: number,
	unit: Unit
): { start?: number; end?: number; edits: ReleaseEdits } {
	const before = readOpenDates( release );
	const start = before.start && move( before.start, amount, unit );
	const end = before.end && move( before.end, amount, unit );
	const startDelay = start && start - Number( before.start );
	const endDelay = end && end - Number( before.end );

	// The server moves both dates by one number of seconds, which does not do when the clocks change for only one.
	const edits =
		start && end && startDelay !== endDelay
			? { publishAt: writeDate( start ), revertAt: writeDate( end ) }
			: { postpone: startDelay ?? endDelay };

	return { start, end, edits };
}
