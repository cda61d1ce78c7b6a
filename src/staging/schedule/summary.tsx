/**
 * Says in the inspector what a block's schedule will do, or why it will not.
 */
import { Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { now } from '../../model/dates';
import { describeProblem } from '../../model/describe-problem';
import type { Attributes } from '../../model/fields';
import { readSchedule } from '../../model/schedule';
import { formatTime } from '../../model/site-time';

function describeStart( time: number ): string {
	return time <= now()
		? sprintf(
				/* translators: %s: A date and time. */
				__(
					'Its time to publish, %s, has passed. It will be live once you save, with any edits that you make now.',
					'draft-blocks'
				),
				formatTime( time )
			)
		: sprintf(
				/* translators: %s: A date and time. */
				__( 'Goes live: %s', 'draft-blocks' ),
				formatTime( time )
			);
}

function describeEnd( time: number ): string {
	return time <= now()
		? sprintf(
				/* translators: %s: A date and time. */
				__(
					'Its time to return to draft, %s, has passed.',
					'draft-blocks'
				),
				formatTime( time )
			)
		: sprintf(
				/* translators: %s: A date and time. */
				__( 'Returns to draft: %s', 'draft-blocks' ),
				formatTime( time )
			);
}

export function ScheduleSummary( { attributes }: { attributes: Attributes } ) {
	const { start, end, problem } = readSchedule( attributes );

	return problem ? (
		<Notice status="warning" isDismissible={ false }>
			{ describeProblem( problem ) }{ ' ' }
			{ __(
				'The schedule will not run until you set it again.',
				'draft-blocks'
			) }
		</Notice>
	) : (
		<>
			{ start !== undefined && <p>{ describeStart( start ) }</p> }
			{ end !== undefined && <p>{ describeEnd( end ) }</p> }
		</>
	);
}
