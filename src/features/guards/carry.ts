/**
 * The one rule behind every replacement: content keeps its state, whatever blocks it ends up in.
 */
import {
	flatten,
	mapBlocks,
	withAttributes,
	type Block,
} from '../../model/blocks';
import { readFields } from '../../model/fields';
import { listSources, sourceFinder, type Source } from './sources';
import {
	hasLink,
	isSameState,
	savesMark,
	stateOf,
	withLink,
	withState,
	type State,
} from './state';
import { isBlank, textOf } from './text';

/**
 * Gives each new block the state of the old blocks that its content came from.
 *
 * @param isTransform Whether all that is new was made from the old.
 * @param shared      The state that all the new blocks are about to get.
 * @return `null` if one block would hold content in two states.
 */
function carryByContent(
	sources: Source[],
	after: Block[],
	isTransform: boolean,
	shared: State
): Block[] | null {
	const find = sourceFinder( sources );
	let isMixed = false;

	const visit = ( blocks: Block[], outer: State, isOld: boolean ): Block[] =>
		blocks.map( ( original ) => {
			const found = find( original );
			const needed = found[ 0 ]?.state;
			const current = stateOf( original, outer );

			isMixed ||=
				found.some( ( { state } ) => ! isSameState( state, needed ) ) ||
				// Live content has been put inside what was a draft already.
				( isOld &&
					!! outer?.draft &&
					!! found.length &&
					! needed?.draft &&
					! isBlank( original ) );

			const state =
				needed && ( needed.draft || ! current?.draft )
					? needed
					: current;
			const block = {
				...original,
				innerBlocks: visit(
					original.innerBlocks,
					state,
					isOld || !! needed?.draft
				),
			};
			return isSameState( state, current )
				? block
				: withState( block, state );
		} );

	const result = visit( after, shared, isTransform );
	// A draft that cannot be found in a transform's result was dropped, or rewritten beyond recognition.
	const isLost =
		isTransform &&
		sources.some(
			( { block, state, texts, heir } ) =>
				state?.draft &&
				! heir &&
				( texts.length || ! block.innerBlocks.length ) &&
				! isBlank( block ) &&
				! isSameState( state, shared )
		);
	return isMixed || isLost ? null : result;
}

/**
 * Takes the marks off old blocks that are now inside a new one, which gets them instead. Otherwise the public
 * would see an empty Quote or Cover, and the draft would have to be published twice.
 *
 * @param before The old blocks, which share one state.
 */
function unmarkWrapped( before: Block[], after: Block[] ): Block[] {
	const key = ( block: Block ) =>
		JSON.stringify( [
			stateOf( block ),
			flatten( [ block ] ).map( ( each ) => each.name + textOf( each ) ),
		] );
	const wrapped = new Set( before.map( key ) );
	return mapBlocks( after, ( block, [ outermost ] ) => {
		if (
			! outermost ||
			stateOf( outermost ) ||
			! stateOf( block ) ||
			! savesMark( block ) ||
			! wrapped.has( key( block ) )
		) {
			return block;
		}
		const { draftBlocks, ...metadata } = Object(
			block.attributes.metadata
		);
		return withAttributes( block, {
			isBlockDraft: false,
			metadata: Object.keys( metadata ).length ? metadata : undefined,
		} );
	} );
}

/**
 * Makes new blocks as hidden as the ones that they replace, with their schedules and links.
 *
 * @param isTransform Whether all that is new was made from the old.
 * @return `null` if the edit would join content in different states, and so must not happen.
 */
export function carry(
	before: Block[],
	after: Block[],
	isTransform: boolean
): Block[] | null {
	const all = flatten( before );
	const [ first ] = before;
	const hasState = all.some( ( block ) => stateOf( block ) );
	if ( ! first || ! ( hasState || all.some( hasLink ) ) ) {
		return after;
	}

	const isUniform =
		before.filter( hasLink ).length < 2 &&
		before.every( ( each ) =>
			isSameState( stateOf( each ), stateOf( first ) )
		);
	const shared = isUniform ? stateOf( first ) : undefined;
	const sources = listSources( before );
	const carried = carryByContent(
		sources,
		shared ? unmarkWrapped( before, after ) : after,
		isTransform && hasState,
		shared
	);
	if ( ! carried ) {
		return null;
	}
	const result = shared
		? carried.map( ( block ) =>
				withState( block, stateOf( block, shared ) )
			)
		: carried;

	const kept = flatten( result ).map( ( { attributes } ) =>
		readFields( attributes )
	);
	const givers = new Map< string | undefined, Block >();
	for ( const { block, heir } of sources ) {
		const { id, replaces } = readFields( block.attributes );
		const isKept = kept.some(
			( fields ) => fields.id === id && fields.replaces === replaces
		);
		const isWhole =
			before.includes( block ) && ( shared || before.length === 1 );
		if ( hasLink( block ) && ! isKept ) {
			givers.set( ( isWhole ? result[ 0 ] : heir )?.clientId, block );
		}
	}
	return mapBlocks( result, ( block ) => {
		const giver = givers.get( block.clientId );
		return giver ? withLink( block, giver ) : block;
	} );
}
