/**
 * Reads a block's schedule. PHP finds the same problems and states: tests/fixtures/schedule-problems.json.
 */
import { __ } from '@wordpress/i18n';
import { isDraft, readFields } from '../draft/fields';
import type { Attributes } from '../draft/fields';
import { readDate } from './dates';

export type ScheduleProblem =
	'unreadable-start' | 'unreadable-end' | 'end-before-start';

export interface Schedule {
	/** On a draft: when it goes live, in Unix seconds. Missing when it is absent or unreadable. */
	start: number | undefined;
	/** When it becomes a draft again. */
	end: number | undefined;
	/** A schedule with a problem never runs. */
	problem: ScheduleProblem | undefined;
}

export type EntryState = 'draft' | 'staged' | 'scheduled' | 'ending';

export function readSchedule( attributes: Attributes | null ): Schedule {
	const { publishAt, unpublishAt } = readFields( attributes );
	const rawStart = isDraft( attributes ) ? publishAt : undefined;
	const start = readDate( rawStart );
	const end = readDate( unpublishAt );

	let problem: ScheduleProblem | undefined;
	if ( start === undefined && rawStart !== undefined ) {
		problem = 'unreadable-start';
	} else if ( end === undefined && unpublishAt !== undefined ) {
		problem = 'unreadable-end';
	} else if ( start !== undefined && end !== undefined && end <= start ) {
		problem = 'end-before-start';
	}
	return { start, end, problem };
}

/**
 * Gives a block's state, or nothing for a live block with no end.
 *
 * A staged change with a date is scheduled; a draft whose schedule cannot run is not.
 *
 * @param attributes The block's attributes.
 */
export function getEntryState(
	attributes: Attributes | null
): EntryState | undefined {
	const { replaces, unpublishAt } = readFields( attributes );
	if ( ! isDraft( attributes ) ) {
		return unpublishAt === undefined ? undefined : 'ending';
	}
	const { start, problem } = readSchedule( attributes );
	if ( start !== undefined && ! problem ) {
		return 'scheduled';
	}
	return replaces === undefined ? 'draft' : 'staged';
}

export function describeProblem( problem: ScheduleProblem ): string {
	switch ( problem ) {
		case 'unreadable-start':
			return __( 'The date to publish cannot be read.', 'draft-blocks' );
		case 'unreadable-end':
			return __(
				'The date to return to draft cannot be read.',
				'draft-blocks'
			);
		case 'end-before-start':
			return __(
				'The date to return to draft must be after the date to publish.',
				'draft-blocks'
			);
	}
}
