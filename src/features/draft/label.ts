/**
 * Puts into words what a block is: a draft, a staged change, or a live block that is going to change.
 * editor.scss draws the short form in the canvas.
 */
import { __, _x } from '@wordpress/i18n';
import type { WrapperProps } from '../../hoc';
import { now } from '../../model/dates';
import {
	isDraft,
	isWaitingOriginal,
	readFields,
	type Attributes,
} from '../../model/fields';
import { readSchedule } from '../../model/schedule';
import { formatTime } from '../../model/site-time';
import { getLiveRelease, isHiddenByRelease } from './live-release';
import { getReleaseName } from './release-name';

/** `live` is the live version of a pair, `ending` any other live block with an end, and `hidden` one that a release hides. */
type Look = 'draft' | 'staged' | 'removal' | 'live' | 'ending' | 'hidden';

function getLook(
	attributes: Attributes,
	hasChange: boolean
): Look | undefined {
	const { replaces, removal, unpublishAt } = readFields( attributes );
	if ( isHiddenByRelease( attributes ) ) {
		return 'hidden';
	}
	if ( isDraft( attributes ) ) {
		return replaces === undefined ? 'draft' : 'staged';
	}
	if ( removal ) {
		return 'removal';
	}
	if ( hasChange ) {
		return 'live';
	}
	return unpublishAt === undefined && ! getLiveRelease( attributes )
		? undefined
		: 'ending';
}

function nameLook( look: Look ): [ short: string, full?: string ] {
	switch ( look ) {
		case 'draft':
			return [ __( 'Draft', 'draft-blocks' ) ];
		case 'staged':
			return [
				_x( 'Change', 'a version of a block', 'draft-blocks' ),
				__( 'Staged change', 'draft-blocks' ),
			];
		case 'removal':
			return [
				__( 'Removal', 'draft-blocks' ),
				__( 'Staged removal', 'draft-blocks' ),
			];
		case 'live':
			return [
				__( 'Live', 'draft-blocks' ),
				__( 'Live version', 'draft-blocks' ),
			];
		case 'hidden':
			return [ __( 'Hidden', 'draft-blocks' ) ];
		case 'ending':
			return [ __( 'Live', 'draft-blocks' ) ];
	}
}

function describeTimes( attributes: Attributes ): string[] {
	const { start, end, revert } = readSchedule( attributes );
	const times: [ number | undefined, string ][] = [
		[
			start,
			( start ?? 0 ) <= now()
				? /* translators: %s: A date and time in the past. */
					__( 'Was due %s', 'draft-blocks' )
				: /* translators: %s: A date and time. */
					__( 'Goes live %s', 'draft-blocks' ),
		],
		/* translators: %s: A date and time. */
		[ end, __( 'Until %s', 'draft-blocks' ) ],
		[
			revert,
			isDraft( attributes )
				? /* translators: %s: A date and time. */
					__( 'Reverts %s', 'draft-blocks' )
				: /* translators: %s: A date and time. */
					__( 'Live again %s', 'draft-blocks' ),
		],
	];

	return times.flatMap( ( [ time, text ] ) =>
		time === undefined ? [] : text.replace( /%(1\$)?s/, formatTime( time ) )
	);
}

function compose(
	attributes: Attributes,
	hasChange: boolean,
	isShort: boolean
): string | undefined {
	const look = getLook( attributes, hasChange );
	if ( ! look ) {
		return undefined;
	}
	const [ short, full = short ] = isWaitingOriginal( attributes )
		? [ __( 'Original', 'draft-blocks' ) ]
		: nameLook( look );
	const { release = getLiveRelease( attributes )?.release } =
		readFields( attributes );
	const times = describeTimes( attributes );
	const parts = [ isShort ? short : full ];
	if ( release ) {
		parts.push( getReleaseName( release ) );
	}
	if ( readSchedule( attributes ).problem ) {
		parts.push( __( 'Check the schedule', 'draft-blocks' ) );
	} else if ( isShort && times.length ) {
		parts.push( __( 'Scheduled', 'draft-blocks' ) );
	} else {
		parts.push( ...times );
	}
	return parts.join( ' · ' );
}

/**
 * Says what a block is, with its release and its dates. An ordinary live block has no label.
 *
 * @param hasChange Whether a staged change is waiting to replace it.
 */
export function getLabel( attributes: Attributes, hasChange = false ) {
	return compose( attributes, hasChange, false );
}

/** Like `getLabel()`, but without dates, for the canvas and List View. */
export function getShortLabel( attributes: Attributes, hasChange = false ) {
	return compose( attributes, hasChange, true );
}

/** Gives the props that label a block's element in the canvas, if it has a label. */
export function getLabelProps(
	attributes: Attributes,
	hasChange = false
): WrapperProps | undefined {
	const look = getLook( attributes, hasChange );

	return (
		look && {
			'data-draft-label': getShortLabel( attributes, hasChange ),
			'data-draft-look': look,
			// Core sets `aria-label` itself. The description is read out after it.
			'aria-description': getLabel( attributes, hasChange ),
		}
	);
}

export function getWrapperProps(
	attributes: Attributes
): WrapperProps | undefined {
	return isDraft( attributes )
		? { className: 'draft-block', ...getLabelProps( attributes ) }
		: undefined;
}
