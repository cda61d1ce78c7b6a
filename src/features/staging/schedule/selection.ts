/**
 * Decides which of several selected blocks a schedule is for. One date must mean one thing to all of them: a start
 * that brings an original back, or publishes a draft, would hide a live block until then.
 */
import type { Plan } from '../../../model/plan';
import type { Target } from '../../draft/targets';

export interface Selection {
	targets: Target[];
	/** The blocks that the schedule does not reach. */
	leftAlone: Target[];
	/** Whether the targets are the parts of a running offer. Then there is only its end to set, as the plan's `start`. */
	isEnding: boolean;
}

/** Gives the time at which the clock next changes a block. */
export function getNextTime( { plan }: Target ): number | undefined {
	return plan.start ?? plan.end;
}

// Originals that come back, live blocks that end, and hidden blocks that return at the same time as one of those.
function findEnding( selected: Target[] ): Target[] {
	const ending = selected.filter(
		( { kind, plan } ) =>
			kind === 'original' || ( kind === 'live' && plan.end !== undefined )
	);
	const times = ending.flatMap( ( target ) => getNextTime( target ) ?? [] );

	return selected.filter(
		( target ) =>
			ending.includes( target ) ||
			( target.kind === 'draft' &&
				times.includes( target.plan.start ?? NaN ) )
	);
}

export function readSelection( selected: Target[] ): Selection {
	// The release decides when its blocks end.
	const free = selected.filter(
		( { isReleased } ) => selected.length === 1 || ! isReleased
	);
	const isMixed = new Set( free.map( ( { kind } ) => kind ) ).size > 1;
	const ending = findEnding( free );
	const isEnding = isMixed && ending.some( ( { kind } ) => kind !== 'live' );
	const targets = isEnding
		? ending
		: free.filter( ( { kind } ) => ! isMixed || kind !== 'live' );

	return {
		targets,
		leftAlone: selected.filter(
			( target ) => ! targets.includes( target )
		),
		isEnding,
	};
}

/** Gives one block's share of the dialog's plan. */
export function planFor(
	{ isEnding }: Selection,
	target: Target,
	plan: Plan
): Plan {
	if ( ! isEnding ) {
		return plan;
	}
	return {
		...target.plan,
		[ target.kind === 'live' ? 'end' : 'start' ]: plan.start,
	};
}
