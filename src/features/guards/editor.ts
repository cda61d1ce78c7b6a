/**
 * What a guard is given to work with, and the questions that the guards ask of it.
 */
import type { BlockActions, BlockSelectors, Root } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { readFields } from '../../model/fields';
import { withUniqueLinks } from './unique-links';

export interface Editor {
	select: BlockSelectors;
	/** Core's own actions, which no guard sees. */
	core: BlockActions;
	/** Makes several actions one change, and so one undo step. */
	batch: ( run: () => void ) => void;
}

export function getBlocks( { select }: Editor, clientIds: string[] ): Block[] {
	return clientIds.flatMap( ( id ) => select.getBlock( id ) ?? [] );
}

/**
 * Gives all the editor's blocks. Core's own tree stops at a widget area, a template part and a post in its template.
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
 * @param leaving Client IDs of the blocks that they replace.
 */
export function withLinksUniqueInPost(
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
