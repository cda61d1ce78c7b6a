/**
 * Guards the actions that put new blocks in the place of old ones. Most edits end in one of them.
 */
import type { BlockActions } from '../../editor/stores';
import { flatten, toArray, type Block } from '../../model/blocks';
import { carry } from './carry';
import { currentEdit, endEdit } from './current-edit';
import { unlessDropping } from './dropped';
import {
	ancestorsOf,
	chainTo,
	withLinksUniqueInPost,
	getBlocks,
	without,
	type Editor,
} from './editor';
import { tellCannotStayDraft, tellKeptApart, tellNowHidden } from './notices';
import { markRecalled, recallDrafts, rememberCut } from './paste';
import { stateInside, stateOf, withState } from './state';
import { unmergeEnds, unmergePasted } from './unmerge';

// Converting a missing block to HTML drops the delimiters inside it, and with them the marks.
function losesInnerMarks( before: Block[], after: Block[] ): boolean {
	const [ block ] = before;
	const hasMark = ( value: unknown ) =>
		/\\"isBlockDraft\\":(true|1|\\")/.test( JSON.stringify( value ) );
	return (
		block?.name === 'core/missing' &&
		after[ 0 ]?.name === 'core/html' &&
		! stateOf( block )?.draft &&
		hasMark( block.attributes ) &&
		! hasMark( after )
	);
}

// Core does not learn of a refusal, and may go on to select a block that never arrived.
export function keepSelection( { select, core }: Editor ): void {
	const start = select.getSelectionStart();
	const end = select.getSelectionEnd();
	queueMicrotask( () => {
		if ( ! select.getBlock( select.getSelectionStart().clientId ?? '' ) ) {
			core.resetSelection( start, end );
		}
	} );
}

export function guardReplace(
	editor: Editor
): BlockActions[ 'replaceBlocks' ] {
	const { select, core } = editor;

	return ( clientIds, blocks, indexToSelect, ...rest ) => {
		const ids = toArray( clientIds );
		const after = toArray( blocks );
		const root = select.getBlockRootClientId( ids[ 0 ] ?? '' );
		const place = chainTo( editor, root );
		const { origins, mixed, removed } = currentEdit();

		// A drop beside or onto a block brings blocks from other parents, whose drafts do not come along.
		const keepDraftOfOldParents = (
			block: Block,
			ancestors: Block[] = []
		) => {
			const left = stateInside( without( ancestors, place ) );
			return left?.draft
				? withState( block, stateOf( block, left ) )
				: block;
		};
		const before = getBlocks( editor, ids ).map( ( block ) =>
			keepDraftOfOldParents(
				block,
				ancestorsOf( editor, block.clientId )
			)
		);
		const incoming = after.map( ( block ) =>
			keepDraftOfOldParents(
				block,
				removed.get( block.clientId )?.ancestors
			)
		);

		const recall = recallDrafts( editor, after, root );
		const ends = unmergeEnds( before, after );
		const carried =
			ends === undefined
				? carry(
						before,
						unmergePasted( before, incoming, recall ),
						after.every( ( { clientId } ) =>
							origins.has( clientId )
						)
					)
				: ends;
		const isMixed = flatten( after ).some( ( { clientId } ) =>
			mixed.has( clientId )
		);
		endEdit();

		if ( ! carried || isMixed || losesInnerMarks( before, after ) ) {
			keepSelection( editor );
			return tellKeptApart();
		}
		const result = withLinksUniqueInPost(
			editor,
			markRecalled( carried, recall ),
			ids
		);
		const fits = ( { name }: Block ) =>
			select.canInsertBlockType( name, root );
		if ( after.every( fits ) && ! result.every( fits ) ) {
			keepSelection( editor );
			return tellCannotStayDraft();
		}

		// The same drops can put live blocks inside a draft, or in the place of an empty one.
		const hidden =
			stateInside(
				ids[ 1 ] ? place : [ ...place, ...result.slice( 0, 1 ) ]
			)?.draft &&
			[
				...ids.slice( 1 ).map( ( id ) => chainTo( editor, id ) ),
				...after.flatMap( ( block ) => {
					const was = removed.get( block.clientId );
					return was ? [ [ ...was.ancestors, block ] ] : [];
				} ),
			].filter( ( chain ) => ! stateInside( chain )?.draft ).length;
		if ( hidden ) {
			tellNowHidden( hidden );
		}
		// Cutting a selection that spans blocks replaces them with what is left.
		if ( ids[ 1 ] ) {
			rememberCut( before, stateInside( place ) );
		}

		const { attributeKey, offset = 0 } = select.getSelectionStart();
		const replace = () =>
			editor.batch( () => {
				core.replaceBlocks(
					ids,
					result,
					ends || result.length === after.length
						? indexToSelect
						: undefined,
					...rest
				);
				if ( ends && attributeKey ) {
					core.selectionChange(
						ends[ 0 ].clientId,
						attributeKey,
						offset,
						offset
					);
				}
			} );
		// Typing or pasting over several blocks is meant to delete them.
		return unlessDropping( ids[ 1 ] ? [] : before, result, replace );
	};
}

// A gallery of the post's attached images lists those that only drafts use too, and can be turned into a fixed one.
function hideImageOfDrafts( editor: Editor, image: Block ): Block {
	const uses = editor.select
		.getClientIdsWithDescendants()
		.filter( ( clientId ) => {
			const { id, mediaId = id } = Object(
				editor.select.getBlockAttributes( clientId )
			);
			return mediaId && mediaId === image.attributes.id;
		} )
		.map( ( clientId ) => stateInside( chainTo( editor, clientId ) ) );

	return uses.length && uses.every( ( state ) => state?.draft )
		? withState( image, { draft: true } )
		: image;
}

export function guardReplaceInner(
	editor: Editor
): BlockActions[ 'replaceInnerBlocks' ] {
	const { select, core } = editor;

	return ( root, blocks, ...rest ) => {
		// The children of a template part, pattern or menu are replaced to load it or to undo, which is no edit.
		if ( select.areInnerBlocksControlled( root ) ) {
			return core.replaceInnerBlocks( root, blocks, ...rest );
		}
		const name = select.getBlockName( root ) ?? 'core/group';
		// Inside a neutral parent a child that is new, such as another column, does not inherit from its siblings.
		const wrap = ( innerBlocks: Block[] ) => [
			{ clientId: root, name, attributes: {}, innerBlocks },
		];
		const children = select.getBlocks( root );
		const incoming = select.getBlockAttributes( root )?.dynamicContent
			? blocks.map( ( image ) => hideImageOfDrafts( editor, image ) )
			: blocks;
		const [ carried ] =
			carry( wrap( children ), wrap( incoming ), false ) ?? [];
		if ( ! carried ) {
			return tellKeptApart();
		}
		const leaving = children.map( ( { clientId } ) => clientId );
		return unlessDropping( wrap( children ), [ carried ], () =>
			core.replaceInnerBlocks(
				root,
				withLinksUniqueInPost( editor, carried.innerBlocks, leaving ),
				...rest
			)
		);
	};
}
