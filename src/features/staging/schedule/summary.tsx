/**
 * Says in the inspector what a block's schedule will do, or why it will not.
 */
import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { now } from '../../../model/dates';
import { describePlan } from '../../../model/describe-plan';
import { describeProblem } from '../../../model/describe-problem';
import type { Attributes } from '../../../model/fields';
import { getKind, readPlan } from '../../../model/plan';
import { isMember, readSchedule } from '../../../model/schedule';

export function ScheduleSummary( { attributes }: { attributes: Attributes } ) {
	const { problem, ...times } = readSchedule( attributes );
	if ( problem ) {
		return (
			<Notice status="warning" isDismissible={ false }>
				{ describeProblem( problem ) }{ ' ' }
				{ __(
					'The schedule will not run until you set it again.',
					'draft-blocks'
				) }
			</Notice>
		);
	}
	const kind = getKind( attributes );
	const plan = readPlan( kind, times );
	const first = plan.start ?? plan.end;
	if (
		first === undefined &&
		( kind !== 'removal' || isMember( attributes ) )
	) {
		return null;
	}

	return (
		<p>
			{ describePlan( kind, plan ) }{ ' ' }
			{ ( first ?? Infinity ) <= now() &&
				__(
					'This time has passed. If the schedule was saved, the site has followed it; if not, it will when you save.',
					'draft-blocks'
				) }
		</p>
	);
}
