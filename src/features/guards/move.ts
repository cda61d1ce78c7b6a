/**
 * Guards moves across the edge of a draft.
 */
import { isUnmodifiedBlock } from '@wordpress/blocks';
import type { BlockActions, Root } from '../../editor/stores';
import { toArray, withAttributes, type Block } from '../../model/blocks';
import { currentEdit } from './current-edit';
import {
	ancestorsOf,
	chainTo,
	getBlocks,
	without,
	type Editor,
} from './editor';
import { tellKeptApart, tellNowHidden } from './notices';
import {
	hasLink,
	isSameState,
	stateInside,
	stateOf,
	withLink,
	withState,
} from './state';
import { isBlank } from './text';

/**
 * Works out what a change of parents does to blocks.
 *
 * @param from Their old ancestors.
 * @param to   Their new ancestors.
 * @return The blocks as they must be to keep their state, and how many live ones would be hidden.
 */
export function planCrossing(
	blocks: Block[],
	from: Block[],
	to: Block[]
): { kept: Block[]; hidden: number } {
	const left = stateInside( without( from, to ) );
	const was = !! stateInside( from )?.draft;
	const is = !! stateInside( to )?.draft;
	const live = blocks.filter(
		( block ) => ! stateOf( block )?.draft && ! isBlank( block )
	).length;
	return {
		kept:
			left && ! isSameState( left, stateInside( without( to, from ) ) )
				? blocks.map( ( block ) =>
						withState( block, stateOf( block, left ) )
					)
				: blocks,

		hidden: is && ! was ? live : 0,
	};
}

/**
 * Lets core remove a Quote or List that its last children leave. Core keeps one that has a mark or a link.
 *
 * @param leaving The children that leave.
 * @param heirs   The blocks that they become.
 * @return The heirs, the first of them with the wrapper's link.
 */
export function unmarkEmptiedWrapper(
	editor: Editor,
	leaving: Block[],
	heirs: Block[]
): Block[] {
	const wrapper = ancestorsOf( editor, leaving[ 0 ]?.clientId ?? '' ).pop();
	const [ first, ...others ] = heirs;
	if (
		! (
			wrapper &&
			first &&
			( stateOf( wrapper ) || hasLink( wrapper ) )
		) ||
		wrapper.innerBlocks.length > leaving.length ||
		isBlank( first )
	) {
		return heirs;
	}
	const unmarked = { isBlockDraft: false, metadata: undefined };
	if ( ! isUnmodifiedBlock( withAttributes( wrapper, unmarked ) as never ) ) {
		return heirs;
	}
	editor.core.updateBlockAttributes( wrapper.clientId, unmarked );
	return [ withLink( first, wrapper ), ...others ];
}

/** Tidies up after refusing a move that was one step of an edit. Core goes on with the other steps. */
export function callOffMove(
	{ select, core }: Editor,
	clientIds: string[],
	to: Root
): void {
	clientIds.forEach( ( id ) => currentEdit().spared.add( id ) );
	// To outdent, WordPress 6.8 has just added an empty list for the items that follow.
	const target = select.getBlock( to ?? '' );
	if ( target?.name === 'core/list' && ! target.innerBlocks.length ) {
		core.removeBlock( target.clientId, false );
	}
}

export function guardMove(
	editor: Editor
): BlockActions[ 'moveBlocksToPosition' ] {
	const { select, core } = editor;

	return ( moving, from, to, index ) => {
		const clientIds = toArray( moving );
		const move = () =>
			core.moveBlocksToPosition( clientIds, from, to, index );
		const hasMoved = () =>
			select.getBlockRootClientId( first ) === ( to ?? '' );
		const [ first = '' ] = clientIds;
		const blocks = getBlocks( editor, clientIds );
		const { kept, hidden } = planCrossing(
			blocks,
			chainTo( editor, from ),
			chainTo( editor, to )
		);
		if ( kept === blocks && ! hidden ) {
			return move();
		}

		// Backspace, Delete, Enter and outdenting move blocks too, but the user asked for no move.
		const isSideEffect =
			! select.isDraggingBlocks() &&
			( select.getSelectionStart().attributeKey ||
				blocks[ 0 ]?.name === 'core/list-item' );
		if ( ! isSideEffect && hidden ) {
			const oldIndex = select.getBlockIndex( first );
			const undo = () =>
				hasMoved() &&
				core.moveBlocksToPosition( clientIds, to, from, oldIndex );
			move();
			return hasMoved() && tellNowHidden( hidden, undo );
		}
		// Blocks are dragged into another draft to go live with it, and out of a staged removal to stay.
		const isFreed =
			stateInside( chainTo( editor, to ) )?.draft ||
			stateInside( chainTo( editor, from ) )?.removal;
		if ( ! isSideEffect && isFreed ) {
			return move();
		}

		// A block that cannot be marked would need a Group, and core goes on to use its client ID.
		if ( hidden || without( kept, blocks ).length ) {
			callOffMove( editor, clientIds, to );
			return tellKeptApart();
		}
		return editor.batch( () => {
			const moved = isSideEffect
				? unmarkEmptiedWrapper( editor, blocks, kept )
				: kept;
			for ( const { clientId, attributes } of moved ) {
				const { isBlockDraft, metadata } = attributes;
				core.updateBlockAttributes( clientId, {
					isBlockDraft,
					metadata,
				} );
			}
			move();
		} );
	};
}
