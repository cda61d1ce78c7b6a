/**
 * The clipboard loses a draft's mark in two ways: a block is copied without the draft around it, or core takes
 * pasted blocks out of their wrapper, as it does with a List that is pasted into a list.
 */
import { isDraft } from '../draft/fields';
import { type Block, flatten, mapBlocks, textOf } from './blocks';
import { currentEdit } from './current-edit';
import { chainTo, type Editor, getWholeTree, type Root } from './editor';
import { listSources, type Source } from './sources';
import { type State, stateInside, stateOf, withState } from './state';

/** Gives the state that a pasted block's text had where it was copied, if it was in a draft. */
export type Recall = ( block: Pick< Block, 'name' | 'attributes' > ) => State;

let lastCut: Source[] = [];

/**
 * Remembers a draft's content as it is removed, since the store does not tell a cut from a deletion.
 *
 * @param blocks The blocks that go.
 * @param outer  The state of their parent's content.
 */
export function rememberCut( blocks: Block[], outer: State ): void {
	if (
		outer?.draft ||
		flatten( blocks ).some( ( each ) => stateOf( each ) )
	) {
		lastCut = listSources( blocks, outer );
	}
}

/**
 * Marks blocks that a script has removed from a draft and now inserts outside one, which is a move with no notice.
 *
 * @param blocks The incoming blocks.
 * @param place  Their new ancestors.
 */
export function markReinserted( blocks: Block[], place: Block[] ): Block[] {
	const states = new Map(
		lastCut.map( ( { block, state } ) => [ block.clientId, state ] )
	);
	return mapBlocks( blocks, ( block, above ) => {
		const state = states.get( block.clientId );
		return state?.draft &&
			! stateInside( [ ...place, ...above, block ] )?.draft
			? withState( block, state )
			: block;
	} );
}

/**
 * Prepares to recognise drafted text among what is being pasted.
 *
 * @param editor The editor.
 * @param blocks The incoming blocks.
 * @param root   Where they go.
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

	const states = new Map< string, State >();
	const known = [ ...lastCut, ...listSources( getWholeTree( editor ) ) ];
	for ( const { texts, state } of known ) {
		const text = texts.join( '' );
		// Text that is also live is no secret.
		if ( ! state?.draft || ! states.has( text ) ) {
			states.set( text, state?.draft ? state : undefined );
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
	return ( block ) => states.get( textOf( block ) );
}

/**
 * Marks the pasted blocks whose text came from a draft and is no longer inside one.
 *
 * @param blocks The incoming blocks.
 * @param recall From `recallDrafts()`.
 */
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
