/**
 * Keeps drafted text in a draft, and live text live, through every edit.
 *
 * A draft goes live only through an action whose purpose is to publish it, and live text never goes into a draft without a
 * notice. The files in test/ give the result of each edit. Code that publishes or discards drafts opts out with
 * `withoutGuards()`, and `resetBlocks` is never guarded.
 */
import { store as blocksStore } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import {
	carryThroughTransform,
	guardBlockType,
	noteParsed,
} from './block-types';
import { installGuards } from './install';

const NAMESPACE = 'draft-blocks/guards';

// Late, so that what other plugins add to a type or to a transform's result is guarded too.
const LATE = 1000;

export function registerGuards(): void {
	addFilter( 'blocks.registerBlockType', NAMESPACE, guardBlockType, LATE );
	addFilter(
		'blocks.switchToBlockType.transformedBlock',
		NAMESPACE,
		carryThroughTransform,
		LATE
	);
	addFilter( 'blocks.getBlockAttributes', NAMESPACE, noteParsed, LATE );
	// For types that were registered before this script ran.
	if ( select( blocksStore ).getBlockTypes().length ) {
		void dispatch( blocksStore ).reapplyBlockTypeFilters();
	}
	installGuards();
}
