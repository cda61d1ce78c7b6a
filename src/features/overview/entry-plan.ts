/**
 * Reads an entry's dates as the editor's dialog does, and turns edits to them back into the fields of the REST API.
 */
import { readDate, writeDate } from '../../model/dates';
import { readPlan, type Kind, type Plan } from '../../model/plan';
import type { Entry, PlanEdits } from './types';

export function kindOf( { state, liveStatus, original }: Entry ): Kind {
	if ( state === 'ending' || state === 'removal' ) {
		return state === 'ending' ? 'live' : state;
	}
	if ( original ) {
		return 'original';
	}
	return liveStatus && liveStatus !== 'gone' ? 'change' : 'draft';
}

export function planOf( entry: Entry ): Plan {
	return readPlan( kindOf( entry ), {
		start: readDate( entry.publishAt ),
		end: readDate( entry.unpublishAt ),
		revert: readDate( entry.revertAt ),
	} );
}

/** Gives only the fields that the edits concern, so that a date which cannot be read is not dropped unasked. */
export function toPatch(
	entry: Entry,
	edits: PlanEdits
): Record< string, string | null > {
	const kind = kindOf( entry );
	const own = planOf( entry );
	const { start, end, comeback } = edits;
	let times: Record< string, number | null | undefined > = {
		publishAt: start,
		unpublishAt: end,
	};

	if ( kind === 'removal' ) {
		times = { unpublishAt: start, revertAt: end };
	} else if (
		kind === 'live' &&
		( end !== undefined || comeback !== undefined )
	) {
		// A live block has no date to go live. If that is the only change, it is sent, and the server says so.
		times = {
			unpublishAt: end,
			revertAt: end === null && own.comeback ? null : comeback,
		};
	} else if (
		kind === 'change' &&
		( end !== undefined || edits.showsNeither !== undefined )
	) {
		const time = end === undefined ? own.end : end;
		times =
			( edits.showsNeither ?? own.showsNeither )
				? {
						publishAt: start,
						unpublishAt: time,
						revertAt: time && own.comeback ? undefined : null,
					}
				: { publishAt: start, unpublishAt: null, revertAt: time };
	} else if ( end !== undefined && entry.revertAt && ! own.comeback ) {
		// On a draft that replaces nothing, `revertAt` is an end too.
		times.revertAt = null;
	}

	return Object.fromEntries(
		Object.entries( times ).flatMap( ( [ name, time ] ) =>
			time === undefined
				? []
				: [ [ name, time === null ? null : writeDate( time ) ] ]
		)
	);
}
