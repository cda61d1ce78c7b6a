/**
 * Guards for pairs and for blocks that are out of sight, which core takes for ordinary neighbours.
 */
import type { Editor } from '../../guards/editor';
import { replaceGuards } from '../../guards/install';
import { guardVisibleInsert, guardVisibleInsertOne } from './keys';
import { guardVisibleMerge } from './merge';
import { guardPairMove, guardStep } from './move';
import { insertAroundPairs, removeInSight, replaceWithPairs } from './place';
import { keepChangeWhole } from './whole';

// The guards that keep drafts run first. What they then ask of core passes through these actions.
function withPairs( editor: Editor ): Editor {
	const { core } = editor;
	const remove = removeInSight( editor );

	return {
		...editor,
		core: {
			...core,
			insertBlocks: insertAroundPairs( editor ),
			removeBlock: remove,
			removeBlocks: remove,
			replaceBlocks: keepChangeWhole(
				editor,
				replaceWithPairs( editor )
			),
		},
	};
}

export function guardPairs(): void {
	replaceGuards( withPairs, {
		insertBlock: guardVisibleInsertOne,
		insertBlocks: guardVisibleInsert,
		mergeBlocks: guardVisibleMerge,
		moveBlockToPosition: guardPairMove,
		moveBlocksToPosition: guardPairMove,
		moveBlocksUp: ( editor ) => guardStep( editor, -1 ),
		moveBlocksDown: ( editor ) => guardStep( editor, 1 ),
	} );
}
