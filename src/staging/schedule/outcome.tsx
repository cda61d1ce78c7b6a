/**
 * Says in the dialog what visitors will see, and what else applying the plan does.
 */
import { __ } from '@wordpress/i18n';
import { describePlan } from '../../model/describe-plan';
import type { Plan } from '../../model/plan';
import type { Target } from './targets';

interface Props {
	targets: Target[];
	plan: Plan;
}

function describeTarget( { kind, inherited }: Target, plan: Plan ): string {
	const takesOverEnd =
		plan.end === undefined && ( inherited.end ?? 0 ) > ( plan.start ?? 0 );

	return describePlan(
		kind,
		takesOverEnd ? { ...plan, ...inherited, showsNeither: true } : plan
	);
}

function listSideEffects( { targets, plan }: Props ): string[] {
	const plans = new Set(
		targets.map( ( target ) => JSON.stringify( target.plan ) )
	);

	return [
		plan.start !== undefined &&
			targets.some( ( { kind } ) => kind === 'live' ) &&
			__(
				'Until then it is a draft, hidden from the moment that you save.',
				'draft-blocks'
			),
		targets.some( ( { isInsideDraft } ) => isInsideDraft ) &&
			__(
				'This stays hidden until the draft around it is published.',
				'draft-blocks'
			),
		( plan.start ?? plan.end ) !== undefined &&
			targets.some( ( { isInRelease } ) => isInRelease ) &&
			__(
				'A block with times of its own leaves its release.',
				'draft-blocks'
			),
		plans.size > 1 &&
			__(
				'These blocks have different schedules now. They will all get this one.',
				'draft-blocks'
			),
	].flatMap( ( sentence ) => sentence || [] );
}

export function Outcome( props: Props ) {
	const { targets, plan } = props;
	// One sentence, unless the blocks are of different kinds.
	const sentences = new Set(
		targets.map( ( target ) => describeTarget( target, plan ) )
	);

	return (
		<p className="draft-blocks-outcome" role="status">
			<strong>{ [ ...sentences ].join( ' ' ) }</strong>{ ' ' }
			{ listSideEffects( props ).join( ' ' ) }
		</p>
	);
}
