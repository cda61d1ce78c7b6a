/**
 * Finds which block of the edited page stands for which of the saved one. Markup keeps no record of that.
 *
 * Any answer gives the right pages. A better one stages less.
 */
import { align, atEnds, byOwnSigns, inOrder, type Row } from './align';
import { listBlocks } from './markup';
import type { Summary } from './summary';

const WORD = /[\p{L}\p{N}]+/gu;

// By its looks, no block is taken for one that visitors see at other times.
const stateOf = ( block: Summary ) =>
	block.isDraft ? 'draft' : block.timing;
const kindOf = ( block: Summary ) => stateOf( block ) + block.written.name;

function listWords( block: Summary ): string[] {
	const html = listBlocks( block ).map( ( each ) => each.html );
	const text = html.join( ' ' ).replace( /<[^<>]*>/g, ' ' );
	const words = [ ...new Set( text.match( WORD ) ) ];
	const kind = kindOf( block );

	return words.map( ( word ) => `${ kind } ${ word }` );
}

// Gives the blocks of which there are as many after as before. If such a one is left over, it has only moved.
function findUnedited( before: Summary[], after: Summary[] ): Set< number > {
	const surplus = new Map< number, number >();
	const count = ( { whole }: Summary, step: number ) =>
		surplus.set( whole, ( surplus.get( whole ) ?? 0 ) + step );
	before.forEach( ( block ) => count( block, -1 ) );
	after.forEach( ( block ) => count( block, 1 ) );

	return new Set(
		[ ...surplus.keys() ].filter( ( whole ) => ! surplus.get( whole ) )
	);
}

/**
 * Lines up two lists of siblings.
 *
 * @param isPinned Whether other work waits on a live block. It cannot be moved later, so the others move around it.
 */
export function matchSiblings(
	before: Summary[],
	after: Summary[],
	isPinned: ( block: Summary ) => boolean
): Row< Summary >[] {
	const unedited = findUnedited( before, after );
	const isEdited = ( block: Summary ) => ! unedited.has( block.whole );
	const editedInOrder = ( keyOf: ( block: Summary ) => unknown ) =>
		inOrder< Summary >( ( block ) =>
			isEdited( block ) ? keyOf( block ) : undefined
		);
	const equalEnds = atEnds< Summary >( ( a, b ) => a.whole === b.whole );

	return align( before, after, [
		byOwnSigns( ( block ) =>
			isPinned( block ) ? [ block.id ?? block.whole ] : []
		),
		// Live blocks come before drafts, whose moves need no staging.
		byOwnSigns( ( block ) => ( block.isDraft ? [] : [ block.content ] ) ),
		equalEnds,
		byOwnSigns( ( block ) => [ block.content ] ),
		byOwnSigns( ( { id, isDraft } ) =>
			id === undefined ? [] : [ `${ isDraft } ${ id }` ]
		),
		byOwnSigns( ( block ) =>
			isEdited( block ) ? listWords( block ) : []
		),
		equalEnds,
		inOrder( ( block ) => block.whole ),
		editedInOrder( ( block ) => stateOf( block ) + block.shell ),
		editedInOrder( kindOf ),
		// What is left in the same place was transformed or replaced.
		editedInOrder( stateOf ),
	] );
}
