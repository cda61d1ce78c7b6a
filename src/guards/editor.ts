/**
 * The part of the block editor's store that the guards use.
 */
import { type Attributes, readFields } from '../draft/fields';
import type { Block } from './blocks';
import { withUniqueLinks } from './unique-links';

/** The top level is `''`, `null` or `undefined`, depending on who says it. */
export type Root = string | null | undefined;

type Rest = unknown[];

interface Position {
	clientId?: string;
	attributeKey?: string;
	offset?: number;
}

export interface Actions {
	replaceBlocks: (
		clientIds: string | string[],
		blocks: Block | Block[],
		indexToSelect?: number,
		...rest: Rest
	) => unknown;
	replaceBlock: ( clientId: string | string[], block: Block ) => unknown;
	replaceInnerBlocks: (
		root: string,
		blocks: Block[],
		...rest: Rest
	) => unknown;
	insertBlocks: (
		blocks: Block | Block[],
		index?: number,
		root?: Root,
		...rest: Rest
	) => unknown;
	insertBlock: (
		block: Block,
		index?: number,
		root?: Root,
		...rest: Rest
	) => unknown;
	moveBlocksToPosition: (
		clientIds: string | string[],
		from?: Root,
		to?: Root,
		index?: number
	) => unknown;
	moveBlockToPosition: (
		clientId: string,
		from?: Root,
		to?: Root,
		index?: number
	) => unknown;
	removeBlocks: ( clientIds: string | string[], select?: boolean ) => unknown;
	removeBlock: ( clientId: string, select?: boolean ) => unknown;
	mergeBlocks: ( first: string, second: string ) => unknown;
	updateBlockAttributes: ( clientId: string, changes: Attributes ) => unknown;
	resetSelection: ( start: Position, end: Position ) => unknown;
	selectBlock: ( clientId: string, position?: number ) => unknown;
	selectionChange: (
		clientId: string,
		attributeKey: string,
		start: number,
		end: number
	) => unknown;
}

export interface Selectors {
	getBlock: ( clientId: string ) => Block | null;
	getBlocks: ( root?: Root ) => Block[];
	getBlockIndex: ( clientId: string ) => number;
	getBlockParents: ( clientId: string ) => string[];
	getBlockRootClientId: ( clientId: string ) => Root;
	getClientIdsOfDescendants: ( clientIds: string[] ) => string[];
	getClientIdsWithDescendants: () => string[];
	getSelectionStart: () => Position;
	getSelectionEnd: () => Position;
	areInnerBlocksControlled: ( clientId: string ) => boolean;
	canInsertBlockType: ( name: string, root?: Root ) => boolean;
	isDraggingBlocks: () => boolean;
}

export interface Editor {
	select: Selectors;
	/** Core's own actions, which no guard sees. */
	core: Actions;
	/** Makes several actions one change, and so one undo step. */
	batch: ( run: () => void ) => void;
}

export function getBlocks( { select }: Editor, clientIds: string[] ): Block[] {
	return clientIds.flatMap( ( id ) => select.getBlock( id ) ?? [] );
}

/**
 * Gives all the editor's blocks. Core's own tree stops at a widget area, a template part and a post in its template.
 *
 * @param editor The editor.
 * @param root   For its own recursion.
 */
export function getWholeTree( editor: Editor, root?: Root ): Block[] {
	return editor.select.getBlocks( root ).map( ( block ) => ( {
		...block,
		innerBlocks: getWholeTree( editor, block.clientId ),
	} ) );
}

/**
 * Lists a block and its ancestors, outermost first.
 *
 * @param editor   The editor.
 * @param clientId The innermost block, or the top level.
 */
export function chainTo( editor: Editor, clientId: Root ): Block[] {
	return clientId
		? getBlocks( editor, [
				...editor.select.getBlockParents( clientId ),
				clientId,
			] )
		: [];
}

export function ancestorsOf( editor: Editor, clientId: string ): Block[] {
	return chainTo( editor, clientId ).slice( 0, -1 );
}

export function without( blocks: Block[], others: Block[] ): Block[] {
	return blocks.filter( ( { clientId } ) =>
		others.every( ( other ) => other.clientId !== clientId )
	);
}

/**
 * Makes the links of incoming blocks unique in the post.
 *
 * @param editor  The editor.
 * @param blocks  The incoming blocks.
 * @param leaving Client IDs of the blocks that they replace.
 */
export function fitLinks(
	editor: Editor,
	blocks: Block[],
	leaving: string[] = []
): Block[] {
	const { select } = editor;
	return withUniqueLinks( blocks, () => {
		const gone = new Set( [
			...leaving,
			...select.getClientIdsOfDescendants( leaving ),
		] );
		return getBlocks(
			editor,
			select
				.getClientIdsWithDescendants()
				.filter( ( id ) => ! gone.has( id ) )
		).map( ( { attributes } ) => readFields( attributes ) );
	} );
}
