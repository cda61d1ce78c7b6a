/**
 * Says in the dialog what visitors will see, and what else applying the plan does.
 */
import { __, sprintf } from '@wordpress/i18n';
import { describePlan } from '../../../model/describe-plan';
import type { Plan } from '../../../model/plan';
import type { Target } from '../../draft/targets';
import { planFor, type Selection } from './selection';

interface Props {
	selection: Selection;
	plan: Plan;
}

function describeTarget( { kind, inherited }: Target, plan: Plan ): string {
	const takesOverEnd =
		kind === 'change' &&
		plan.end === undefined &&
		( inherited.end ?? 0 ) > ( plan.start ?? 0 );

	return describePlan(
		kind,
		takesOverEnd
			? { ...inherited, start: plan.start, showsNeither: true }
			: plan
	);
}

function listSideEffects( { selection, plan }: Props ): string[] {
	const { targets, leftAlone, isEnding } = selection;
	const plans = new Set(
		targets.map( ( target ) => JSON.stringify( target.plan ) )
	);

	return [
		leftAlone.length > 0 &&
			sprintf(
				/* translators: %s: A list of blocks, such as: Heading “Prices”, Image. */
				__( 'Left as it is: %s.', 'draft-blocks' ),
				leftAlone.map( ( { title } ) => title ).join( ', ' )
			),
		! isEnding &&
			plan.start !== undefined &&
			targets.some( ( { kind } ) => kind === 'live' ) &&
			__(
				'It becomes a draft, and is hidden as soon as you save.',
				'draft-blocks'
			),
		targets.some( ( { isInsideDraft } ) => isInsideDraft ) &&
			__(
				'This stays hidden until the draft around it is published.',
				'draft-blocks'
			),
		targets.some( ( { release } ) => release ) &&
			__( 'A block that is in a release leaves it.', 'draft-blocks' ),
		! isEnding &&
			plans.size > 1 &&
			__(
				'These blocks have different schedules now. They will all get this one.',
				'draft-blocks'
			),
	].flatMap( ( sentence ) => sentence || [] );
}

export function Outcome( props: Props ) {
	const { selection, plan } = props;
	// One sentence, unless the blocks fare differently. Then each sentence names its blocks.
	const titles = new Map< string, Set< string > >();
	for ( const target of selection.targets ) {
		const sentence = describeTarget(
			target,
			planFor( selection, target, plan )
		);
		titles.set(
			sentence,
			new Set( titles.get( sentence ) ).add( target.title )
		);
	}

	return (
		<div className="draft-blocks-outcome" role="status">
			{ [ ...titles ].map( ( [ sentence, blocks ] ) => (
				<div key={ sentence }>
					{ titles.size > 1 && `${ [ ...blocks ].join( ', ' ) }: ` }
					<strong>{ sentence }</strong>
				</div>
			) ) }
			{ listSideEffects( props ).join( ' ' ) }
		</div>
	);
}
