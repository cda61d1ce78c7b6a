/**
 * Finds which inner block of a staged change stands for which of the live version. A copy keeps no record of that.
 */
import { flattenOutline, type Outline } from './outline';
import { diffLists, splitWords } from './words';

/** With one side missing, the block was added or removed. */
export interface Match {
	before: Outline | undefined;
	after: Outline | undefined;
	isMoved: boolean;
}

/** A block that has changed or moved. `gap` counts the unchanged runs of blocks before it. */
interface Loose {
	index: number;
	gap: number;
	outline: Outline;
	words: Set< string >;
}

const ALIKE = 0.5;

function readWords( outline: Outline ): Set< string > {
	return new Set(
		flattenOutline( outline )
			.flatMap( ( { text, links, media } ) => [
				...splitWords( text ),
				...links,
				...media,
			] )
			.filter( ( word ) => /[\p{L}\p{N}]/u.test( word ) )
	);
}

// Zero for blocks that are not two versions of one.
function score( a: Loose, b: Loose ): number {
	if ( a.outline.signature === b.outline.signature ) {
		return 3;
	}
	const shared = [ ...a.words ].filter( ( word ) => b.words.has( word ) );
	const likeness =
		( 2 * shared.length ) / ( a.words.size + b.words.size || 1 );
	const isSameType = a.outline.name === b.outline.name;
	// A price that is retyped has no word in common with the old one, but it has its type and its place.
	const isInPlace = isSameType && a.gap === b.gap;

	return isInPlace || likeness >= ( isSameType ? ALIKE : 1 )
		? 1 + likeness
		: 0;
}

/** Matches two lists of siblings, in the order of the later one. */
export function matchBlocks( before: Outline[], after: Outline[] ): Match[] {
	const signatures = ( list: Outline[] ) =>
		list.map( ( { signature } ) => signature );
	const removed: Loose[] = [];
	const added: Loose[] = [];
	// From a position in `after` to one in `before`.
	const origins = new Map< number, number >();
	let [ from, to, gap ] = [ 0, 0, 0 ];
	const loosen = ( list: Outline[], start: number, count: number ) =>
		list.slice( start, start + count ).map( ( outline, offset ) => ( {
			index: start + offset,
			gap,
			outline,
			words: readWords( outline ),
		} ) );

	for ( const run of diffLists(
		signatures( before ),
		signatures( after )
	) ) {
		const { length } = run.value;
		if ( run.removed ) {
			removed.push( ...loosen( before, from, length ) );
			from += length;
		} else if ( run.added ) {
			added.push( ...loosen( after, to, length ) );
			to += length;
		} else {
			run.value.forEach( () => origins.set( to++, from++ ) );
			gap++;
		}
	}

	const taken = new Set( origins.values() );
	const moved = new Set< number >();
	const candidates = removed
		.flatMap( ( a ) =>
			added.map( ( b ) => ( { a, b, fit: score( a, b ) } ) )
		)
		.filter( ( { fit } ) => fit )
		.sort( ( one, other ) => other.fit - one.fit );
	for ( const { a, b } of candidates ) {
		if ( taken.has( a.index ) || origins.has( b.index ) ) {
			continue;
		}
		const hasPassedAnother = [ ...origins ].some(
			( [ now, was ] ) =>
				! moved.has( now ) && now < b.index !== was < a.index
		);
		if ( hasPassedAnother ) {
			moved.add( b.index );
		}
		taken.add( a.index );
		origins.set( b.index, a.index );
	}

	const gone = removed.filter( ( { index } ) => ! taken.has( index ) );
	const goneBefore = ( end: number ): Match[] =>
		gone
			.splice( 0, gone.filter( ( { index } ) => index < end ).length )
			.map( ( { outline } ) => ( {
				before: outline,
				after: undefined,
				isMoved: false,
			} ) );

	return [
		...after.flatMap( ( outline, index ) => {
			const origin = origins.get( index ) ?? -1;
			const isMoved = moved.has( index );
			return [
				...goneBefore( isMoved ? -1 : origin ),
				{ before: before[ origin ], after: outline, isMoved },
			];
		} ),
		...goneBefore( Infinity ),
	];
}
