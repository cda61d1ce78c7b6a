/**
 * Puts a plan into one sentence about what visitors will see, or says why it cannot be carried out.
 */
import { __, sprintf } from '@wordpress/i18n';
import { allowsComeback, type Kind, type Plan } from './plan';
import { formatDayAndTime } from './wall-clock';

/** The plan's times in words, and empty where it has none. */
type Times = Record< 'start' | 'end' | 'comeback', string >;

function describeLive( { end, comeback }: Times ): string {
	if ( comeback ) {
		/* translators: 1, 2: dates with times. */
		return sprintf(
			__(
				'Visitors will see this content until %1$s, and again from %2$s.',
				'draft-blocks'
			),
			end,
			comeback
		);
	}
	return end
		? sprintf(
				/* translators: %s: a date and time. */ __(
					'Visitors will see this content until %s.',
					'draft-blocks'
				),
				end
			)
		: __( 'Visitors will see this content, with no end.', 'draft-blocks' );
}

function describeDraft( { start, end }: Times ): string {
	return end
		? sprintf(
				/* translators: 1: a date and time, or "when you publish it". 2: a date and time. */ __(
					'Visitors will see this content only from %1$s until %2$s.',
					'draft-blocks'
				),
				start,
				end
			)
		: sprintf(
				/* translators: %s: a date and time, or "when you publish it". */ __(
					'Visitors will see this content only from %s.',
					'draft-blocks'
				),
				start
			);
}

function describeChange(
	{ start, end, comeback }: Times,
	showsNeither = false
): string {
	if ( ! end ) {
		/* translators: %s: a date and time, or "when you publish it". */
		return sprintf(
			__(
				'Visitors will see the change in place of the original from %s.',
				'draft-blocks'
			),
			start
		);
	}
	if ( comeback ) {
		/* translators: 1: a date and time, or "when you publish it". 2, 3: dates with times. */
		return sprintf(
			__(
				'Visitors will see the change from %1$s until %2$s, and then neither version until %3$s.',
				'draft-blocks'
			),
			start,
			end,
			comeback
		);
	}
	return showsNeither
		? sprintf(
				/* translators: 1: a date and time, or "when you publish it". 2: a date and time. */ __(
					'Visitors will see the change from %1$s until %2$s, and then neither version.',
					'draft-blocks'
				),
				start,
				end
			)
		: sprintf(
				/* translators: 1: a date and time, or "when you publish it". 2: a date and time. */ __(
					'Visitors will see the change from %1$s until %2$s, and then the original again.',
					'draft-blocks'
				),
				start,
				end
			);
}

function describeOriginal( { start, end }: Times ): string {
	return end
		? sprintf(
				/* translators: 1: a date and time, or "when you publish it". 2: a date and time. */ __(
					'Visitors will see the original again from %1$s until %2$s, and then neither version.',
					'draft-blocks'
				),
				start,
				end
			)
		: sprintf(
				/* translators: %s: a date and time, or "when you publish it". */ __(
					'Visitors will see the original again from %s.',
					'draft-blocks'
				),
				start
			);
}

function describeRemoval( { start, end }: Times ): string {
	return end
		? sprintf(
				/* translators: 1: a date and time, or "when you publish the removal". 2: a date and time. */ __(
					'Visitors will not see the removed content from %1$s until %2$s, when it comes back.',
					'draft-blocks'
				),
				start,
				end
			)
		: sprintf(
				/* translators: %s: a date and time, or "when you publish the removal". */ __(
					'Visitors will not see the removed content from %s.',
					'draft-blocks'
				),
				start
			);
}

export function describePlan( kind: Kind, plan: Plan ): string {
	const inWords = ( time?: number ) =>
		time === undefined ? '' : formatDayAndTime( time );
	const times = {
		start:
			inWords( plan.start ) ||
			( kind === 'removal'
				? /* translators: Stands for a date, as in "from … until Monday". */
					__( 'when you publish the removal', 'draft-blocks' )
				: /* translators: Stands for a date, as in "from … until Monday". */
					__( 'when you publish it', 'draft-blocks' ) ),
		end: inWords( plan.end ),
		comeback: allowsComeback( kind, plan ) ? inWords( plan.comeback ) : '',
	};

	switch ( kind ) {
		case 'live':
			return plan.start === undefined
				? describeLive( times )
				: describeDraft( times );
		case 'draft':
			return describeDraft( times );
		case 'change':
			return describeChange( times, plan.showsNeither );
		case 'original':
			return describeOriginal( times );
		case 'removal':
			return describeRemoval( times );
	}
}

/** Says why a plan's times are in the wrong order, if they are. */
export function findDisorder( {
	start,
	end,
	comeback,
}: Plan ): string | undefined {
	if ( ( end ?? Infinity ) <= ( start ?? -1 ) ) {
		return __( 'The end must be after the start.', 'draft-blocks' );
	}
	return ( comeback ?? Infinity ) <= ( end ?? -1 )
		? __(
				'The time to show it again must be after the end.',
				'draft-blocks'
			)
		: undefined;
}

/** Says why a plan cannot be set. A time in the past would take effect on saving, which is rarely what was meant. */
export function findRefusal( plan: Plan, present: number ): string | undefined {
	if ( ( plan.start ?? Infinity ) <= present ) {
		return __(
			'The start has passed. Choose a later time, or publish it yourself.',
			'draft-blocks'
		);
	}
	return (
		findDisorder( plan ) ??
		( ( plan.end ?? Infinity ) <= present
			? __( 'The end has passed. Choose a later time.', 'draft-blocks' )
			: undefined )
	);
}
