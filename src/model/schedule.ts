/**
 * Reads a block's schedule. PHP finds the same problems and states: tests/fixtures/schedule-problems.json.
 */
import { readDate } from './dates';
import {
	isDraft,
	isStagedRemoval,
	readFields,
	type Attributes,
} from './fields';

export type ScheduleProblem =
	| 'unreadable-start'
	| 'unreadable-end'
	| 'end-before-start'
	| 'unreadable-revert'
	| 'revert-too-early';

export interface Schedule {
	/** On a draft: when it goes live, in Unix seconds. Missing when it is absent or unreadable. */
	start: number | undefined;
	/** When it becomes a draft again. */
	end: number | undefined;
	/** When the original comes back, or a live block with an end is live again. */
	revert: number | undefined;
	/** A schedule with a problem never runs. */
	problem: ScheduleProblem | undefined;
}

export type EntryState =
	'draft' | 'staged' | 'scheduled' | 'ending' | 'removal';

/** Tells whether a release publishes this draft or staged removal. */
export function isMember( attributes: Attributes | null ): boolean {
	return (
		!! readFields( attributes ).release &&
		( isDraft( attributes ) || isStagedRemoval( attributes ) )
	);
}

export function readSchedule( attributes: Attributes | null ): Schedule {
	// A release keeps the dates of its members.
	const { publishAt, unpublishAt, revertAt } = readFields(
		isMember( attributes ) ? null : attributes
	);
	const rawStart = isDraft( attributes ) ? publishAt : undefined;
	const start = readDate( rawStart );
	const end = readDate( unpublishAt );
	const revert = readDate( revertAt );
	const beforeRevert = isDraft( attributes ) ? start : end;

	let problem: ScheduleProblem | undefined;
	if ( start === undefined && rawStart !== undefined ) {
		problem = 'unreadable-start';
	} else if ( end === undefined && unpublishAt !== undefined ) {
		problem = 'unreadable-end';
	} else if ( start !== undefined && end !== undefined && end <= start ) {
		problem = 'end-before-start';
	} else if ( revert === undefined && revertAt !== undefined ) {
		problem = 'unreadable-revert';
	} else if ( ( revert ?? Infinity ) <= ( beforeRevert ?? 0 ) ) {
		problem = 'revert-too-early';
	}
	return { start, end, revert, problem };
}

/**
 * Gives the state that lists show for a block. A live block with no end is not an entry of those lists, and has none.
 *
 * A staged change with a date is scheduled; a draft whose schedule cannot run is not.
 */
export function getEntryState(
	attributes: Attributes | null
): EntryState | undefined {
	const { replaces, unpublishAt } = readFields( attributes );
	if ( isStagedRemoval( attributes ) ) {
		return 'removal';
	}
	if ( ! isDraft( attributes ) ) {
		return unpublishAt === undefined ? undefined : 'ending';
	}
	const { start, problem } = readSchedule( attributes );
	if ( start !== undefined && ! problem ) {
		return 'scheduled';
	}
	return replaces === undefined ? 'draft' : 'staged';
}

/** Tells when the clock next changes a block: a draft goes live then, and a live block becomes a draft. */
export function getDueTime(
	attributes: Attributes | null
): number | undefined {
	const { start, end, problem } = readSchedule( attributes );
	if ( problem ) {
		return undefined;
	}
	return isDraft( attributes ) ? start : end;
}
