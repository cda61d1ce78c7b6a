/**
 * The clipboard loses a draft's mark in two ways: a block is copied without the draft around it, or core takes
 * pasted blocks out of their wrapper, as it does with a List that is pasted into a list.
 */
import { isUnmodifiedBlock } from '@wordpress/blocks';
import { toMarkup } from '../../editor/markup';
import type { Root } from '../../editor/stores';
import { flatten, mapBlocks, type Block } from '../../model/blocks';
import { isDraft } from '../../model/fields';
import { wasCopiedFromDraft } from './copied';
import { currentEdit } from './current-edit';
import { chainTo, getWholeTree, type Editor } from './editor';
import { listSources, type Source } from './sources';
import { stateInside, stateOf, withState, type State } from './state';
import { textOf } from './text';

/** Gives the state that a pasted block had where it was copied, if it was in a draft. */
export type Recall = ( block: Block ) => State;

/** By `<client ID>` and by `keyOf()`: the state that a block had when it was last removed, if it was in a draft. */
const cuts = new Map< string, State >();

// A block with no text, such as a Group or a synced pattern, is known by its markup, unless there is nothing in it.
export function keyOf( block: Block ): string {
	return (
		textOf( block ) ||
		( block.innerBlocks.length || ! isUnmodifiedBlock( block as never )
			? toMarkup( block )
			: '' )
	);
}

function indexDrafts( sources: Source[] ): Map< string, State > {
	const states = new Map< string, State >();
	for ( const { block, state } of sources ) {
		for ( const key of [ `<${ block.clientId }>`, keyOf( block ) ] ) {
			// Text that is also in a live block is public already, so a copy of it is not made a draft.
			if ( ! state?.draft || ! states.has( key ) ) {
				states.set( key, state?.draft ? state : undefined );
			}
		}
	}
	return states;
}

function mayHoldDrafts( sources: Source[] ): boolean {
	return cuts.size > 0 || sources.some( ( { state } ) => state?.draft );
}

/**
 * Remembers a draft's content as it is removed, since the store does not tell a cut from a deletion.
 *
 * @param blocks The blocks that go.
 * @param outer  The state of their parent's content.
 */
export function rememberCut( blocks: Block[], outer: State ): void {
	const sources = listSources( blocks, outer );
	indexDrafts( mayHoldDrafts( sources ) ? sources : [] ).forEach(
		( state, key ) =>
			state ? cuts.set( key, state ) : cuts.delete( key )
	);
}

/**
 * Marks blocks that a script has removed from a draft and now inserts outside one, which is a move with no notice.
 *
 * @param place Their new ancestors.
 */
export function markReinserted( blocks: Block[], place: Block[] ): Block[] {
	return mapBlocks( blocks, ( block, above ) => {
		const state = cuts.get( `<${ block.clientId }>` );
		return state && ! stateInside( [ ...place, ...above, block ] )?.draft
			? withState( block, state )
			: block;
	} );
}

/**
 * Prepares to recognise drafted text among what is being pasted.
 *
 * @param root Where they go.
 * @return Nothing if this is no paste, or if it lands in a draft anyway.
 */
export function recallDrafts(
	editor: Editor,
	blocks: Block[],
	root: Root
): Recall | undefined {
	const { parsed, origins } = currentEdit();
	if (
		! parsed.length ||
		blocks.every( ( { clientId } ) => origins.has( clientId ) ) ||
		stateInside( chainTo( editor, root ) )?.draft
	) {
		return undefined;
	}

	const tree = listSources( getWholeTree( editor ) );
	const states = new Map( [
		...cuts,
		...indexDrafts( mayHoldDrafts( tree ) ? tree : [] ),
	] );

	// A selection that spans blocks starts and ends within their text.
	const [ head = '', ...others ] = parsed.map( textOf ).filter( Boolean );
	const tail = others.pop();
	for ( const [ text, test ] of tail
		? ( [
				[ head, 'endsWith' ],
				[ tail, 'startsWith' ],
			] as const )
		: [] ) {
		const found = [ ...states ].filter( ( [ key ] ) =>
			key[ test ]( text )
		);
		if (
			found.length &&
			! states.has( text ) &&
			found.every( ( [ , state ] ) => state )
		) {
			states.set( text, found[ 0 ]?.[ 1 ] );
		}
	}

	const arrived = new Set( flatten( blocks ).map( ( { name } ) => name ) );
	for ( const draft of root ? parsed : [] ) {
		if (
			isDraft( draft.attributes ) &&
			! arrived.has( draft.name ) &&
			! editor.select.canInsertBlockType( draft.name, root )
		) {
			for ( const part of textOf( draft ) ? [ draft ] : parsed ) {
				states.set( textOf( part ), stateOf( draft ) );
			}
		}
	}
	states.delete( '' );
	return ( block ) => {
		const key = keyOf( block );
		return ! states.has( key ) && wasCopiedFromDraft( key )
			? { draft: true }
			: states.get( key );
	};
}

/** Marks the pasted blocks whose text came from a draft and is no longer inside one. */
export function markRecalled( blocks: Block[], recall?: Recall ): Block[] {
	return recall
		? mapBlocks( blocks, ( block, above ) => {
				const state = recall( block );
				return state && ! stateInside( [ ...above, block ] )?.draft
					? withState( block, state )
					: block;
			} )
		: blocks;
}
