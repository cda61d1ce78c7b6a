/**
 * The selectors of the block editor's store that staging uses.
 */
import { store } from '@wordpress/block-editor';
import type { Select } from '../block-editor';
import type { Block } from './links';

interface Selectors {
	areInnerBlocksControlled: ( clientId: string ) => boolean;
	canInsertBlockType: ( name: string, root: string ) => boolean;
	canMoveBlock: ( clientId: string ) => boolean;
	canRemoveBlock: ( clientId: string ) => boolean;
	getBlock: ( clientId: string ) => Block | null;
	getBlockIndex: ( clientId: string ) => number;
	getBlockName: ( clientId: string ) => string | null;
	getBlockParents: ( clientId: string ) => string[];
	/** Empty at the top level. */
	getBlockRootClientId: ( clientId: string ) => string;
	getBlocks: ( root?: string ) => Block[];
	getClientIdsWithDescendants: () => string[];
}

export function selectTree( select: Select ): Selectors {
	return select( store ) as Selectors;
}
