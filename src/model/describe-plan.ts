/**
 * Puts a plan into one sentence about what visitors will see, or says why it cannot be carried out.
 */
import { __, _x, sprintf } from '@wordpress/i18n';
import { allowsComeback, type Kind, type Plan } from './plan';
import { formatDayAndTime } from './wall-clock';

/** The plan's times in words, and empty where it has none. */
type Times = Record< 'start' | 'end' | 'comeback', string >;

function describeLive( { end, comeback }: Times ): string {
	return comeback
		? sprintf(
				/* translators: 1: a date and time, or "you publish its removal". 2: a date and time. */ __(
					'Visitors will see this content until %1$s, and again from %2$s.',
					'draft-blocks'
				),
				end,
				comeback
			)
		: sprintf(
				/* translators: %s: a date and time, or "you publish its removal". */ __(
					'Visitors will see this content until %s.',
					'draft-blocks'
				),
				end
			);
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
				/* translators: %s: a date and time. */ __(
					'Visitors will not see this content until %s.',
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
		return sprintf(
			/* translators: %s: a date and time. */ __(
				'Visitors will see the original until %s, and then the change.',
				'draft-blocks'
			),
			start
		);
	}
	if ( comeback ) {
		return sprintf(
			/* translators: 1: a date and time, or "when you publish it". 2, 3: dates with times. */ __(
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

function describeOriginal( { start, end, comeback }: Times ): string {
	if ( comeback ) {
		return sprintf(
			/* translators: 1: a date and time, or "when you publish it". 2, 3: dates with times. */ __(
				'Visitors will see the original from %1$s until %2$s, and again from %3$s.',
				'draft-blocks'
			),
			start,
			end,
			comeback
		);
	}
	return end
		? sprintf(
				/* translators: 1: a date and time, or "when you publish it". 2: a date and time. */ __(
					'Visitors will see the original from %1$s until %2$s, and then neither version.',
					'draft-blocks'
				),
				start,
				end
			)
		: sprintf(
				/* translators: %s: a date and time. */ __(
					'Visitors will see the temporary change until %s, and then the original again.',
					'draft-blocks'
				),
				start
			);
}

function describeUnscheduled( kind: Kind ): string {
	return {
		live: __( 'Visitors will keep seeing this content.', 'draft-blocks' ),
		draft: __(
			'Visitors will not see this content until you publish it.',
			'draft-blocks'
		),
		change: __(
			'Visitors will see the original until you publish the change.',
			'draft-blocks'
		),
		original: __(
			'Visitors will not see the original again until you publish it.',
			'draft-blocks'
		),
		removal: __(
			'Visitors will see this content until you publish its removal.',
			'draft-blocks'
		),
	}[ kind ];
}

export function describePlan( kind: Kind, plan: Plan ): string {
	const [ start = '', end = '', comeback = '' ] = [
		plan.start,
		plan.end,
		allowsComeback( kind, plan ) ? plan.comeback : undefined,
	].map( ( time ) => ( time === undefined ? '' : formatDayAndTime( time ) ) );
	if ( ! start && ! end ) {
		return describeUnscheduled( kind );
	}
	const times = {
		start:
			start ||
			_x( 'when you publish it', 'from … until Monday', 'draft-blocks' ),
		end,
		comeback,
	};

	switch ( kind ) {
		case 'live':
			return start ? describeDraft( times ) : describeLive( times );
		case 'draft':
			return describeDraft( times );
		case 'change':
			return describeChange( times, plan.showsNeither );
		case 'original':
			return describeOriginal( times );
		case 'removal':
			// The block is out of sight from the removal's start to its end.
			return describeLive( {
				start: '',
				end:
					start ||
					_x(
						'you publish its removal',
						'until …, and again from Monday',
						'draft-blocks'
					),
				comeback: end,
			} );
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
