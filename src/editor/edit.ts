/**
 * Changes blocks for an action whose purpose is to draft, publish, discard or schedule them.
 */
import type { Block } from '../model/blocks';
import type { Attributes } from '../model/fields';
import type { Updates } from '../model/swap';
import {
	dispatchBlocks,
	selectBlocks,
	type BlockActions,
	type Registry,
} from './stores';
import { withoutGuards } from './without-guards';

/** Runs actions as one undo step, past the guards that keep drafts through ordinary edits. */
export function editTree(
	registry: Registry,
	edit: ( actions: BlockActions ) => void
): void {
	registry.batch( () =>
		withoutGuards( () => edit( dispatchBlocks( registry ) ) )
	);
}

/**
 * Changes the attributes of some blocks as one undo step of its own.
 *
 * `updateBlockAttributes` would not do: core takes a second change to the same attributes for typing, and joins
 * it to the first, so that undo would skip a state.
 *
 * @param getUpdate Gives the attributes to change, from a block's present ones.
 */
export function updateBlocks(
	registry: Registry,
	clientIds: readonly string[],
	getUpdate: ( attributes: Attributes, clientId: string ) => Attributes
): void {
	const { getBlockAttributes } = selectBlocks( registry.select );
	editTree( registry, ( { updateBlock } ) => {
		for ( const clientId of clientIds ) {
			const attributes = getBlockAttributes( clientId );
			if ( attributes ) {
				updateBlock( clientId, {
					attributes: getUpdate( attributes, clientId ),
				} );
			}
		}
	} );
}

export function applyUpdates( registry: Registry, updates: Updates ): void {
	updateBlocks(
		registry,
		[ ...updates.keys() ],
		( _, clientId ) => updates.get( clientId ) ?? {}
	);
}

/**
 * Puts other blocks, or none, in the places of some blocks that are saved together. Core's actions to insert, move and
 * remove would stop half-way at a lock or at a question, so the caller decides beforehand what is allowed.
 *
 * @param successors What takes each place, by the client ID of the block that is there now.
 */
export function substituteBlocks(
	registry: Registry,
	successors: Map< string, Block[] >
): void {
	const { getBlockParents, getBlocks } = selectBlocks( registry.select );
	const chains = [ ...successors.keys() ].map( ( id ) =>
		getBlockParents( id )
	);
	const root =
		chains[ 0 ]?.findLast( ( id ) =>
			chains.every( ( chain ) => chain.includes( id ) )
		) ?? '';
	const substitute = ( blocks: Block[] ): Block[] =>
		blocks.flatMap(
			( block ) =>
				successors.get( block.clientId ) ?? {
					...block,
					innerBlocks: substitute( block.innerBlocks ),
				}
		);

	editTree( registry, ( { replaceInnerBlocks } ) =>
		replaceInnerBlocks( root, substitute( getBlocks( root ) ) )
	);
}
