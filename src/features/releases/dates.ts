/**
 * Turns a release's dates into Unix times, and back.
 */
import { readDate, writeDate } from '../../model/dates';
import type { Plan } from '../../model/plan';
import type { ReleaseSummary } from '../../store/releases';

/** Gives the dates that are still to come. */
export function readOpenDates( {
	status,
	publishAt,
	revertAt,
}: ReleaseSummary ) {
	const isOver = status === 'reverted';

	return {
		start: isOver || status === 'live' ? undefined : readDate( publishAt ),
		end: isOver ? undefined : readDate( revertAt ),
	};
}

export function writeDates( { start, end }: Plan ) {
	return {
		publishAt: start === undefined ? null : writeDate( start ),
		revertAt: end === undefined ? null : writeDate( end ),
	};
}
