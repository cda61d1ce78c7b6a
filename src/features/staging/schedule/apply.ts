import { __ } from '@wordpress/i18n';
import { updateBlocks } from '../../../editor/edit';
import { announce } from '../../../editor/notices';
import type { Registry } from '../../../editor/stores';
import { now } from '../../../model/dates';
import { findRefusal } from '../../../model/describe-plan';
import { writePlan, type Plan } from '../../../model/plan';
import { getPublishErrors } from '../publish';
import { findSwapLocks } from '../../draft/swap-locks';
import { findTargets, type Target } from '../../draft/targets';

// The editor catches up with earlier schedules behind the dialog, after which the plan would mean something else.
function findChangedMeanwhile(
	{ select }: Registry,
	targets: Target[]
): string | undefined {
	const present = findTargets(
		select,
		targets.map( ( { clientId } ) => clientId )
	);
	const isSame = targets.every(
		( { clientId, kind }, index ) =>
			present[ index ]?.clientId === clientId &&
			present[ index ].kind === kind
	);

	return isSame
		? undefined
		: __(
				'A block was published or hidden while this dialog was open. Close it, and schedule the block again.',
				'draft-blocks'
			);
}

/**
 * Gives blocks a plan as one undo step, if the checks let them be published at its start.
 *
 * @return The reasons why nothing was changed; none if the plan was set.
 */
export async function applyPlan(
	registry: Registry,
	targets: Target[],
	plan: Plan
): Promise< string[] > {
	const kinds = new Map(
		targets.map( ( { clientId, kind } ) => [ clientId, kind ] )
	);
	const goingLive = [ ...kinds.keys() ].filter(
		( id ) => plan.start !== undefined && kinds.get( id ) !== 'removal'
	);
	const errors = findSwapLocks( registry, goingLive );
	if ( goingLive.length && ! errors.length ) {
		errors.push( ...( await getPublishErrors( goingLive, plan.start ) ) );
	}
	// The time may have passed while the dialog was open.
	const refusal =
		findRefusal( plan, now() ) ?? findChangedMeanwhile( registry, targets );
	if ( errors.length || refusal ) {
		return refusal ? [ refusal ] : errors;
	}

	updateBlocks( registry, [ ...kinds.keys() ], ( attributes, clientId ) =>
		writePlan( attributes, kinds.get( clientId ) ?? 'draft', plan )
	);
	announce(
		registry,
		__( 'The schedule takes effect when you save.', 'draft-blocks' )
	);
	return [];
}
