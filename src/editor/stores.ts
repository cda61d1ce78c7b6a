/**
 * The one typed view of core's stores.
 *
 * The community's types miss some public selectors and use `any` for attributes, so what we use is restated here.
 */
import { store } from '@wordpress/block-editor';
import type { useRegistry } from '@wordpress/data';
import type { Block } from '../model/blocks';
import type { Attributes } from '../model/fields';

export type Registry = ReturnType< typeof useRegistry >;

/** `registry.select`, or the function that `useSelect` hands to its callback. */
export type Select = ( storeOrName: typeof store ) => unknown;

/** A parent's client ID. Core writes the top level as `''`, `null` or `undefined`. */
export type Root = string | null | undefined;

interface Caret {
	clientId?: string;
	attributeKey?: string;
	offset?: number;
}

export interface BlockSelectors {
	areInnerBlocksControlled: ( clientId: string ) => boolean;
	canEditBlock: ( clientId: string ) => boolean;
	canInsertBlockType: ( name: string, root?: Root ) => boolean;
	canMoveBlock: ( clientId: string ) => boolean;
	canRemoveBlock: ( clientId: string ) => boolean;
	/** Null for a block that is gone, as are its attributes and its name. */
	getBlock: ( clientId: string ) => Block | null;
	getBlockAttributes: ( clientId: string ) => Attributes | null;
	getBlockEditingMode: (
		clientId: string
	) => 'default' | 'contentOnly' | 'disabled';
	getBlockIndex: ( clientId: string ) => number;
	/** Missing until the block has been rendered. */
	getBlockListSettings: (
		clientId: string
	) => { allowedBlocks?: string[] | boolean } | undefined;
	getBlockName: ( clientId: string ) => string | null;
	getBlockOrder: ( root?: string ) => string[];
	/** From the outermost inwards. */
	getBlockParents: ( clientId: string ) => string[];
	/** Empty at the top level. */
	getBlockRootClientId: ( clientId: string ) => string;
	getBlocks: ( root?: Root ) => Block[];
	getBlocksByName: ( name: string ) => string[];
	getClientIdsOfDescendants: ( clientIds: string | string[] ) => string[];
	getClientIdsWithDescendants: () => string[];
	getSelectedBlockClientIds: () => string[];
	getSelectionEnd: () => Caret;
	getSelectionStart: () => Caret;
	getSettings: () => {
		allowedBlockTypes?: string[] | boolean;
		isPreviewMode?: boolean;
	};
	getTemplateLock: ( root: string ) => string | false | undefined;
	isBlockValid: ( clientId: string ) => boolean;
	isDraggingBlocks: () => boolean;
}

type Action< Args extends unknown[] > = ( ...args: Args ) => unknown;
type Ids = string | string[];
type Insert< Blocks > = Action<
	[ blocks: Blocks, index?: number, root?: Root, ...rest: unknown[] ]
>;
type Move = Action< [ ids: Ids, from?: Root, to?: Root, index?: number ] >;
type Remove = Action< [ ids: Ids, selectPrevious?: boolean ] >;
type Replace = Action<
	[ ids: Ids, blocks: Block | Block[], select?: number, ...rest: unknown[] ]
>;

export interface BlockActions {
	__unstableMarkLastChangeAsPersistent: () => void;
	clearSelectedBlock: Action< [] >;
	insertBlock: Insert< Block >;
	insertBlocks: Insert< Block | Block[] >;
	mergeBlocks: Action< [ first: string, second: string ] >;
	moveBlocksDown: Action< [ ids: Ids, root?: Root ] >;
	moveBlocksToPosition: Move;
	moveBlocksUp: Action< [ ids: Ids, root?: Root ] >;
	moveBlockToPosition: Move;
	removeBlock: Remove;
	removeBlocks: Remove;
	replaceBlock: Replace;
	replaceBlocks: Replace;
	replaceInnerBlocks: Action<
		[ root: string, blocks: Block[], ...rest: unknown[] ]
	>;
	resetSelection: Action< [ start: Caret, end: Caret ] >;
	/** With a position of `null`, the focus stays where it is. */
	selectBlock: Action< [ clientId: string, position?: number | null ] >;
	selectionChange: Action<
		[ clientId: string, key: string, start: number, end: number ]
	>;
	updateBlock: Action< [ clientId: string, changes: Partial< Block > ] >;
	/** With `isByBlock`, the changes are by client ID. */
	updateBlockAttributes: Action<
		[ ids: Ids, changes: Attributes, isByBlock?: unknown ]
	>;
}

interface PostSelectors {
	getCurrentPostAttribute: (
		name: 'content' | 'status'
	) => string | undefined;
	getEditorMode: () => string;
	isSavingPost: () => boolean;
	getCurrentPostId: () => number | string;
	getCurrentPostType: () => string | undefined;
	getCurrentTemplateId: () => string | null | undefined;
	getEditedPostAttribute: (
		name: 'meta'
	) => { footnotes?: string } | undefined;
	getRenderingMode: () => string;
}

export function selectBlocks( select: Select ): BlockSelectors {
	return select( store ) as BlockSelectors;
}

export function dispatchBlocks( registry: Registry ): BlockActions {
	return registry.dispatch( store ) as unknown as BlockActions;
}

/** Reads `core/editor` by its name, because the widgets editors have no such store and must not load its package. */
export function selectPost( select: Select ): PostSelectors | undefined {
	return select( 'core/editor' as never ) as PostSelectors | undefined;
}
