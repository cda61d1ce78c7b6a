import { __ } from '@wordpress/i18n';
import { applyUpdates } from '../../../editor/edit';
import { announce } from '../../../editor/notices';
import { selectBlocks, type Registry } from '../../../editor/stores';
import { now } from '../../../model/dates';
import { findRefusal } from '../../../model/describe-plan';
import { writePlan, type Plan } from '../../../model/plan';
import { getPublishErrors } from '../publish';
import { findSwapLocks } from '../../draft/swap-locks';
import { findTargets, type Target } from '../../draft/targets';
import { planFor, type Selection } from './selection';

/** Says why a plan cannot be set for one of the blocks, if it cannot. */
export function findPlanRefusal(
	selection: Selection,
	plan: Plan
): string | undefined {
	return selection.targets
		.map( ( target ) =>
			findRefusal( planFor( selection, target, plan ), now() )
		)
		.find( Boolean );
}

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
	selection: Selection,
	plan: Plan
): Promise< string[] > {
	const { targets } = selection;
	const starting = targets.filter(
		( target ) => planFor( selection, target, plan ).start !== undefined
	);
	const idsOf = ( areRemovals: boolean ) =>
		starting
			.filter( ( { kind } ) => ( kind === 'removal' ) === areRemovals )
			.map( ( { clientId } ) => clientId );
	const [ drafts, removals ] = [ idsOf( false ), idsOf( true ) ];
	const errors = findSwapLocks( registry, drafts );
	if ( starting.length && ! errors.length ) {
		errors.push(
			...( await getPublishErrors( drafts, removals, plan.start ) )
		);
	}
	// The time may have passed while the dialog was open.
	const refusal =
		findPlanRefusal( selection, plan ) ??
		findChangedMeanwhile( registry, targets );
	if ( errors.length || refusal ) {
		return refusal ? [ refusal ] : errors;
	}

	const { getBlockAttributes } = selectBlocks( registry.select );
	const updates = targets.map( ( target ) => {
		const attributes = getBlockAttributes( target.clientId ) ?? {};
		return [
			target.clientId,
			writePlan(
				attributes,
				target.kind,
				planFor( selection, target, plan )
			),
		] as const;
	} );
	applyUpdates( registry, new Map( updates ) );
	announce(
		registry,
		__( 'The schedule takes effect when you save.', 'draft-blocks' )
	);
	return [];
}
