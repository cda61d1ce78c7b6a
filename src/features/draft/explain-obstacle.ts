/**
 * Tells the user why a block cannot be made a draft, or published, and what to do instead.
 */
import { __, sprintf } from '@wordpress/i18n';
import type { Select } from '../../editor/stores';
import { nameBlock } from './name-block';
import type { Obstacle } from './obstacles';
import { getObstacle } from './selectors';

export function explainObstacle( obstacle: Obstacle ): string {
	switch ( obstacle ) {
		case 'excluded':
			return __(
				'This site does not offer drafts for this type of block.',
				'draft-blocks'
			);
		case 'undelimited':
			return __(
				'This block cannot be a draft on its own. Put it in a group, and set the group as a draft.',
				'draft-blocks'
			);
		case 'inseparable':
			return __(
				'This block cannot be a draft on its own. Set the block that it belongs to as a draft, or group the content and set the group as a draft.',
				'draft-blocks'
			);
		case 'unreadable':
			return __(
				'The editor cannot change this block. Repair it first, or to hide it, put it in a group and set the group as a draft.',
				'draft-blocks'
			);
		case 'borrowed':
			return __(
				'This block comes from a template, a synced pattern or a list of pages. Edit the original to change what is a draft.',
				'draft-blocks'
			);
		case 'locked':
			return __(
				'This block is locked against editing. Unlock it, or ask whoever locked it.',
				'draft-blocks'
			);
	}
}

/**
 * Gives a sentence for each block that has an obstacle, starting with the block's name.
 *
 * @param isInTheWay Picks the obstacles that matter. By default all do.
 */
export function explainObstacles(
	select: Select,
	clientIds: readonly string[],
	isInTheWay: ( obstacle: Obstacle ) => boolean = () => true
): string[] {
	return clientIds.flatMap( ( clientId ) => {
		const obstacle = getObstacle( select, clientId );

		return obstacle && isInTheWay( obstacle )
			? sprintf(
					/* translators: 1: A block, such as: Heading “Prices”. 2: A sentence about it. */
					__( '%1$s: %2$s', 'draft-blocks' ),
					nameBlock( select, clientId ),
					explainObstacle( obstacle )
				)
			: [];
	} );
}
