/**
 * Guards insertions and removals. Core also pairs the two to move text into or out of a list.
 */
import type { BlockActions } from '../../editor/stores';
import { flatten, toArray } from '../../model/blocks';
import { currentEdit } from './current-edit';
import {
	ancestorsOf,
	chainTo,
	withLinksUniqueInPost,
	getBlocks,
	type Editor,
} from './editor';
import { continueDraft } from './enter';
import { planCrossing, unmarkEmptiedWrapper } from './move';
import { tellKeptApart } from './notices';
import {
	markRecalled,
	markReinserted,
	recallDrafts,
	rememberCut,
} from './paste';
import { stateInside } from './state';

export function guardInsert( editor: Editor ): BlockActions[ 'insertBlocks' ] {
	const { select, core } = editor;

	return ( incoming, index, root, ...rest ) => {
		const blocks = toArray( incoming );
		const { origins, mixed, removed, spared } = currentEdit();
		const place = chainTo( editor, root );
		const { clientId = '', innerBlocks = [] } = blocks[ 0 ] ?? {};

		// Outdenting removes the items that follow, and inserts them under the outdented one.
		const was = removed.get( innerBlocks[ 0 ]?.clientId ?? '' );
		if ( was && planCrossing( innerBlocks, was.ancestors, place ).hidden ) {
			tellKeptApart();
			const list = was.ancestors.at( -1 )?.clientId;
			return core.insertBlocks( innerBlocks, was.index, list, false );
		}

		// A merge with a list inserts a converted copy, then removes the original.
		const origin = origins.get( clientId );
		if ( origin && select.getBlock( origin.clientId ) ) {
			const from = chainTo( editor, origin.clientId );
			const { kept, hidden } = planCrossing( blocks, from, place );
			if ( hidden || mixed.has( clientId ) ) {
				spared.add( origin.clientId );
				return tellKeptApart();
			}
			const moved = unmarkEmptiedWrapper( editor, [ origin ], kept );
			return core.insertBlocks(
				withLinksUniqueInPost( editor, moved, [ origin.clientId ] ),
				index,
				root,
				...rest
			);
		}

		const result = continueDraft(
			editor,
			blocks,
			index,
			root,
			rest.length < 2
		);
		return core.insertBlocks(
			withLinksUniqueInPost(
				editor,
				markRecalled(
					markReinserted( result, place ),
					recallDrafts( editor, blocks, root )
				)
			),
			index,
			root,
			...rest
		);
	};
}

// With all its arguments spelt out, so that "Add before" and "Add after" are not taken for Enter.
export function guardInsertOne(
	editor: Editor
): BlockActions[ 'insertBlock' ] {
	return ( block, index, root, updateSelection, position, meta ) =>
		guardInsert( editor )(
			block,
			index,
			root,
			updateSelection,
			position,
			meta
		);
}

export function guardRemove( editor: Editor ): BlockActions[ 'removeBlocks' ] {
	return ( clientIds, ...rest ) => {
		const { removed, spared } = currentEdit();
		const blocks = getBlocks( editor, toArray( clientIds ?? [] ) );
		if (
			flatten( blocks ).some( ( each ) => spared.has( each.clientId ) )
		) {
			return undefined;
		}
		const ancestors = ancestorsOf( editor, blocks[ 0 ]?.clientId ?? '' );
		for ( const { clientId } of blocks ) {
			const index = editor.select.getBlockIndex( clientId );
			removed.set( clientId, { ancestors, index } );
		}
		rememberCut( blocks, stateInside( ancestors ) );
		return editor.core.removeBlocks( clientIds, ...rest );
	};
}
