/**
 * Takes apart what core has merged on its way to `replaceBlocks`: the two ends of a deleted selection, and the
 * first and last pasted blocks with the text around the caret.
 */
import { createBlock } from '@wordpress/blocks';
import { withAttributes, type Block } from '../../model/blocks';
import { currentEdit, type Merge } from './current-edit';
import type { Recall } from './paste';
import { isSameState, stateOf, withState } from './state';
import { isBlank } from './text';

/** The character that core puts in the text to follow the caret through a merge. */
const CARET = '\u0086';

function mergeBehind( block: Block ): Merge | undefined {
	return currentEdit().merges.find( ( { result } ) =>
		Object.entries( result ).every(
			( [ key, value ] ) => block.attributes[ key ] === value
		)
	);
}

/**
 * Deletes a selection's text but leaves its two ends in their own blocks, if those differ in state.
 *
 * @param before The selected blocks.
 * @param after  What core would replace them with.
 * @return The two blocks; `undefined` if there is nothing to take apart; `null` if it cannot be done.
 */
export function unmergeEnds(
	before: Block[],
	after: Block[]
): [ Block, Block ] | null | undefined {
	const [ head ] = before;
	const tail = before.at( -1 );
	const merged = after.find( mergeBehind );
	const merge = merged && mergeBehind( merged );
	const key = Object.keys( merge?.second ?? {} ).find( ( name ) =>
		String( merge?.second[ name ] ).includes( CARET )
	);
	if (
		! ( head && tail && merge && key ) ||
		isSameState( stateOf( head ), stateOf( tail ) )
	) {
		return undefined;
	}
	if (
		after.length > 1 ||
		! ( key in head.attributes && key in tail.attributes )
	) {
		return null;
	}
	return [
		{
			...withAttributes( head, { [ key ]: merge.first[ key ] } ),
			// WordPress versions differ on whether these are part of the selection.
			innerBlocks:
				merged.innerBlocks === head.innerBlocks ? head.innerBlocks : [],
		},
		withAttributes( tail, {
			[ key ]: String( merge.second[ key ] ).replace( CARET, '' ),
		} ),
	];
}

/**
 * Keeps a pasted draft in a block of its own, apart from the text that it was pasted into.
 *
 * @param before The blocks at the caret.
 * @param after  What core would replace them with.
 * @param recall Recognises drafted text that has lost its mark.
 */
export function unmergePasted(
	before: Block[],
	after: Block[],
	recall?: Recall
): Block[] {
	if ( ! currentEdit().parsed.length ) {
		return after;
	}
	return after.flatMap( ( block, index ) => {
		const merge = mergeBehind( block );
		if ( ! merge ) {
			// At the end of a text core drops the empty second half, but takes a mark for content.
			const isLeftover =
				index > 0 &&
				index === after.length - 1 &&
				isBlank( block ) &&
				block.attributes.metadata ===
					before[ 0 ]?.attributes.metadata &&
				stateOf( block );
			return isLeftover ? [] : block;
		}

		const isHead = block.clientId === before[ 0 ]?.clientId;
		const host = {
			...block,
			attributes: isHead ? merge.first : merge.second,
		};
		const pasted = createBlock(
			block.name,
			isHead ? merge.second : merge.first
		) as Block;
		const state =
			stateOf( pasted ) ??
			( stateOf( host )?.draft ? undefined : recall?.( pasted ) );
		if ( ! state?.draft || isSameState( state, stateOf( host ) ) ) {
			return block;
		}
		const draft = withState( pasted, state );
		if ( isBlank( host ) ) {
			// Core is about to put the caret in this client ID.
			return { ...draft, clientId: host.clientId };
		}
		return isHead ? [ host, draft ] : [ draft, host ];
	} );
}
