/**
 * Sets blocks as drafts: all of them or none, as one undo step, with a notice that says what was done.
 */
import { __, _n } from '@wordpress/i18n';
import { updateBlocks } from '../../editor/edit';
import { announce, refuse } from '../../editor/notices';
import type { Registry } from '../../editor/stores';
import {
	onlyTiming,
	readFields,
	UNLINKED,
	writeDraft,
} from '../../model/fields';
import { explainObstacles } from './explain-obstacle';
import { isDraftBlock } from './selectors';

/**
 * Makes blocks drafts. Those that already are keep their schedules.
 *
 * @return Whether anything changed.
 */
export function draftBlocks(
	registry: Registry,
	clientIds: readonly string[]
): boolean {
	const { select } = registry;
	const live = clientIds.filter( ( id ) => ! isDraftBlock( select, id ) );
	if ( ! live.length ) {
		return false;
	}

	const obstacles = explainObstacles( select, live );
	if ( obstacles.length ) {
		refuse( registry, [
			__( 'Nothing was set as a draft.', 'draft-blocks' ),
			...obstacles,
		] );
		return false;
	}

	// Only its end is kept. Another date or a release would publish the new draft unasked, and a `replaces` would swap it.
	updateBlocks( registry, live, ( attributes ) => {
		const { unpublishAt, removal } = readFields( attributes );
		return writeDraft( attributes, true, {
			...onlyTiming( removal ? {} : { unpublishAt } ),
			...UNLINKED,
		} );
	} );
	announce(
		registry,
		_n(
			'The block will be hidden from visitors when you save.',
			'The blocks will be hidden from visitors when you save.',
			live.length,
			'draft-blocks'
		)
	);
	return true;
}
