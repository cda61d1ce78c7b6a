/**
 * Typed access to the block editor's store.
 *
 * The community's types miss some public selectors and use `any` for attributes, so those are restated here.
 */
import { store } from '@wordpress/block-editor';
import type { useRegistry } from '@wordpress/data';

export type Registry = ReturnType< typeof useRegistry >;

/** `registry.select`, or the function that `useSelect` hands to its callback. */
export type Select = ( storeOrName: typeof store ) => unknown;

type Attributes = Readonly< Record< string, unknown > >;

interface Selectors {
	canEditBlock: ( clientId: string ) => boolean;
	/** Null for a block that is gone. */
	getBlockAttributes: ( clientId: string ) => Attributes | null;
	getBlockEditingMode: (
		clientId: string
	) => 'default' | 'contentOnly' | 'disabled';
	getBlockName: ( clientId: string ) => string | null;
	/** From the outermost inwards. */
	getBlockParents: ( clientId: string ) => string[];
	getClientIdsOfDescendants: ( clientId: string ) => string[];
	getSelectedBlockClientIds: () => string[];
	isBlockValid: ( clientId: string ) => boolean;
}

export function selectBlocks( select: Select ): Selectors {
	return select( store ) as Selectors;
}

/**
 * Changes the attributes of some blocks as one undo step of its own.
 *
 * `updateBlockAttributes` would not do: core takes a second change to the same attributes for typing, and joins
 * it to the first, so that undo would skip a state.
 *
 * @param registry  From `useRegistry()`.
 * @param clientIds The blocks.
 * @param getUpdate Gives the attributes to change, from a block's present ones.
 */
export function updateBlocks(
	registry: Registry,
	clientIds: readonly string[],
	getUpdate: ( attributes: Attributes ) => Attributes
): void {
	const { getBlockAttributes } = selectBlocks( registry.select );
	registry.batch( () => {
		for ( const clientId of clientIds ) {
			const attributes = getBlockAttributes( clientId );
			if ( attributes ) {
				registry.dispatch( store ).updateBlock( clientId, {
					attributes: getUpdate( attributes ),
				} );
			}
		}
	} );
}
