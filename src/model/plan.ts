/**
 * A schedule as a person thinks of it: when a change starts and ends. Which fields hold that depends on the block.
 */
import { writeDate } from './dates';
import {
	isDraft,
	isStagedChange,
	isStagedRemoval,
	isWaitingOriginal,
	onlyTiming,
	UNLINKED,
	writeDraft,
	writeFields,
	type Attributes,
} from './fields';
import type { Schedule } from './schedule';

/** An `original` is the version that a temporary change has replaced. */
export type Kind = 'live' | 'draft' | 'change' | 'original' | 'removal';

/** The times are in Unix seconds. */
export interface Plan {
	start?: number;
	end?: number;
	/** For a change that ends: whether nothing takes its place, where otherwise the original would come back. */
	showsNeither?: boolean;
	/** After an end that leaves nothing to see: when the live block, or the original, is shown again. */
	comeback?: number;
}

export function getKind( attributes: Attributes | null ): Kind {
	if ( isStagedChange( attributes ) ) {
		return isWaitingOriginal( attributes ) ? 'original' : 'change';
	}
	if ( isDraft( attributes ) ) {
		return 'draft';
	}
	return isStagedRemoval( attributes ) ? 'removal' : 'live';
}

export function readPlan(
	kind: Kind,
	{ start, end, revert }: Omit< Schedule, 'problem' >
): Plan {
	if ( kind === 'live' || kind === 'original' ) {
		return { start, end, comeback: end && revert };
	}
	if ( kind === 'removal' ) {
		return { start: end, end: revert };
	}
	return kind === 'change' &&
		end !== undefined &&
		end < ( revert ?? Infinity )
		? { start, end, showsNeither: true, comeback: revert }
		: { start, end: kind === 'change' ? revert : ( end ?? revert ) };
}

/** Tells whether a plan leaves a gap after which blocks of this kind can be shown again. */
export function allowsComeback(
	kind: Kind,
	{ start, end, showsNeither }: Plan
): boolean {
	const leavesGap = {
		live: start === undefined,
		original: true,
		change: !! showsNeither,
		draft: false,
		removal: false,
	};

	return end !== undefined && leavesGap[ kind ];
}

/** Gives the dates that carry out a plan. A live block that gets a `publishAt` must also be made a draft. */
export function toDates(
	kind: Kind,
	plan: Plan
): Record< 'publishAt' | 'unpublishAt' | 'revertAt', string | undefined > {
	const write = ( time?: number ) =>
		time === undefined ? undefined : writeDate( time );
	const [ start, end ] = [ plan.start, plan.end ].map( write );
	if ( kind === 'removal' ) {
		return { publishAt: undefined, unpublishAt: start, revertAt: end };
	}
	return kind === 'change' && ! plan.showsNeither
		? { publishAt: start, unpublishAt: undefined, revertAt: end }
		: {
				publishAt: start,
				unpublishAt: end,
				revertAt: allowsComeback( kind, plan )
					? write( plan.comeback )
					: undefined,
			};
}

/** Gives the attributes to change. A member of a release has no dates of its own, so one that gets a plan leaves it. */
export function writePlan(
	attributes: Attributes,
	kind: Kind,
	plan: Plan
): Attributes {
	const dates = toDates( kind, plan );

	return kind === 'live' && dates.publishAt
		? writeDraft( attributes, true, {
				...UNLINKED,
				...onlyTiming( dates ),
			} )
		: writeFields( attributes, { ...dates, release: undefined } );
}
