// Apart from schedule.ts, so that these sentences stay out of the script that loads with the editor.
import { __ } from '@wordpress/i18n';
import type { ScheduleProblem } from './schedule';

export function describeProblem( problem: ScheduleProblem ): string {
	switch ( problem ) {
		case 'unreadable-start':
			return __( 'The date to publish cannot be read.', 'draft-blocks' );
		case 'unreadable-end':
			return __(
				'The date to return to draft cannot be read.',
				'draft-blocks'
			);
		case 'unreadable-revert':
			return __(
				'The date to come back cannot be read.',
				'draft-blocks'
			);
		case 'revert-too-early':
			return __(
				'The date to come back must be after the date of the change.',
				'draft-blocks'
			);
		case 'end-before-start':
			return __(
				'The date to return to draft must be after the date to publish.',
				'draft-blocks'
			);
	}
}
