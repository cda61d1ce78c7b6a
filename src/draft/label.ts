/**
 * What the canvas shows on a draft, and on a live block that is going to change. editor.scss draws it.
 */
import { __, sprintf } from '@wordpress/i18n';
import type { WrapperProps } from '../hoc';
import { now } from '../model/dates';
import { isDraft, readFields, type Attributes } from '../model/fields';
import { readSchedule } from '../model/schedule';
import { formatTime } from '../model/site-time';

function describeSchedule( attributes: Attributes ): string[] {
	const { start, end, problem } = readSchedule( attributes );
	if ( problem ) {
		return [ __( 'Check the schedule', 'draft-blocks' ) ];
	}
	const parts: string[] = [];
	if ( start !== undefined ) {
		parts.push(
			start <= now()
				? sprintf(
						/* translators: %s: A date and time in the past. */
						__( 'Was due %s: live once saved', 'draft-blocks' ),
						formatTime( start )
					)
				: sprintf(
						/* translators: %s: A date and time. */
						__( 'Goes live %s', 'draft-blocks' ),
						formatTime( start )
					)
		);
	}
	if ( end !== undefined ) {
		/* translators: %s: A date and time. */
		const until = __( 'Until %s', 'draft-blocks' );
		parts.push( sprintf( until, formatTime( end ) ) );
	}
	return parts;
}

/**
 * Gives the text of a block's label, or nothing if it has none.
 *
 * @param hasChange Whether a staged change is waiting to replace it.
 */
export function getLabel(
	attributes: Attributes,
	hasChange = false
): string | undefined {
	const schedule = describeSchedule( attributes );
	let state: string = hasChange
		? __( 'Live version', 'draft-blocks' )
		: __( 'Live', 'draft-blocks' );
	if ( isDraft( attributes ) ) {
		state =
			readFields( attributes ).replaces === undefined
				? __( 'Draft', 'draft-blocks' )
				: __( 'Staged change', 'draft-blocks' );
	} else if ( ! hasChange && ! schedule.length ) {
		return undefined;
	}
	return [ state, ...schedule ].join( ' · ' );
}

export function toWrapperProps(
	label: string,
	look: 'draft' | 'staged' | 'live' | 'ending'
): WrapperProps {
	return {
		'data-draft-label': label,
		'data-draft-look': look,
		// Core sets `aria-label` itself. The description is read out after it.
		'aria-description': label,
	};
}

export function getWrapperProps(
	attributes: Attributes
): WrapperProps | undefined {
	const label = isDraft( attributes ) && getLabel( attributes );
	if ( ! label ) {
		return undefined;
	}
	const isStaged = readFields( attributes ).replaces !== undefined;

	return {
		className: 'draft-block',
		...toWrapperProps( label, isStaged ? 'staged' : 'draft' ),
	};
}
