import { __ } from '@wordpress/i18n';
import { describeProblem } from '../../model/describe-problem';
import type { Schedule } from '../../model/schedule';

export type Times = Pick< Schedule, 'start' | 'end' >;

/**
 * Says why a schedule cannot be set. A time in the past would take effect on saving, which is rarely what was meant.
 *
 * @param present The present Unix time.
 */
export function findRefusal(
	times: Times,
	present: number
): string | undefined {
	const { start = Infinity, end = Infinity } = times;

	if ( start <= present ) {
		return __(
			'The time to publish has passed. Choose a later time, or publish the block yourself.',
			'draft-blocks'
		);
	}
	if ( times.start !== undefined && end <= start ) {
		return describeProblem( 'end-before-start' );
	}
	return end <= present
		? __(
				'The time to return to draft has passed. Choose a later time.',
				'draft-blocks'
			)
		: undefined;
}
