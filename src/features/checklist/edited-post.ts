/**
 * Reads the post in the editor, with its unsaved changes.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockContent, type Block } from '@wordpress/blocks';
import type { SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import type { SourceBlock } from './rules/source-block';

export function getPostId( select: SelectFunction ): number {
	return Number( select( editorStore ).getCurrentPostId() );
}

/** Gives the post's own blocks, also while its template is shown around them. */
export function getPostBlocks( select: SelectFunction ): Block[] {
	const { getBlocks, getBlocksByName, getBlockParentsByBlockName } =
		select( blockEditorStore );
	const root =
		select( editorStore ).getRenderingMode() === 'post-only'
			? undefined
			: getBlocksByName( 'core/post-content' ).find(
					( clientId: string ) =>
						! getBlockParentsByBlockName( clientId, 'core/query' )
							.length
				);

	return getBlocks( root );
}

// The editor keeps the attributes of a block that did not change, so only edited blocks are serialised again.
const ownHtml = new WeakMap< object, string >();

/** Gives blocks the shape that the rules read. */
export function toSourceBlocks(
	select: SelectFunction,
	blocks: Block[]
): SourceBlock[] {
	return blocks.map( ( block ) => {
		const html =
			ownHtml.get( block.attributes ) ??
			getBlockContent( { ...block, innerBlocks: [] } );
		ownHtml.set( block.attributes, html );

		return {
			...block,
			html,
			innerBlocks: toSourceBlocks( select, block.innerBlocks ),
			patternBlocks:
				block.name === 'core/block'
					? toSourceBlocks(
							select,
							select( blockEditorStore ).getBlocks(
								block.clientId
							)
						)
					: undefined,
		};
	} );
}

/** Gives what a save would send. */
export function getUnsavedFields(
	select: SelectFunction
): Record< string, unknown > {
	const editor = select( editorStore );

	return {
		...editor.getPostEdits(),
		blocks: undefined,
		selection: undefined,
		content: editor.getEditedPostContent(),
	};
}
