/**
 * Lines up two lists, by the surest signs first. Each round takes O(n log n), whatever has changed.
 */

/** With one side missing, the item was removed or added. */
export type Row< Item > =
	| { before: Item; after: Item }
	| { before: Item; after?: undefined }
	| { before?: undefined; after: Item };

/** Positions in the earlier and the later list. */
type Link = [ from: number, to: number ];

/** Proposes links, in the order of the later list. They may cross. */
export type Matcher< Item > = ( before: Item[], after: Item[] ) => Link[];

function indexBy< Item >(
	items: Item[],
	keysOf: ( item: Item ) => Iterable< unknown >
): Map< unknown, number[] > {
	const places = new Map< unknown, number[] >();
	items.forEach( ( item, index ) => {
		for ( const key of new Set( keysOf( item ) ) ) {
			const list = places.get( key ) ?? [];
			places.set( key, list );
			list.push( index );
		}
	} );
	return places;
}

/** Links each item to the one with which it shares the most signs that no other item has. */
export function byOwnSigns< Item >(
	signsOf: ( item: Item ) => unknown[]
): Matcher< Item > {
	return ( before, after ) => {
		const earlier = indexBy( before, signsOf );
		const votes = after.map( () => new Map< number, number >() );
		for ( const [ sign, [ to = 0, other ] ] of indexBy( after, signsOf ) ) {
			const [ from, rival ] = earlier.get( sign ) ?? [];
			if ( from !== undefined && ( other ?? rival ) === undefined ) {
				votes[ to ]?.set( from, ( votes[ to ].get( from ) ?? 0 ) + 1 );
			}
		}
		return votes.flatMap( ( counts, to ): Link[] => {
			const [ best ] = [ ...counts ].sort( ( a, b ) => b[ 1 ] - a[ 1 ] );
			return best ? [ [ best[ 0 ], to ] ] : [];
		} );
	};
}

/** Links the first item with some key to the first, the second to the second, and so on. */
export function inOrder< Item >(
	keysOf: ( item: Item ) => [] | [ unknown ]
): Matcher< Item > {
	return ( before, after ) => {
		const waiting = indexBy( before, keysOf );
		waiting.forEach( ( places ) => places.reverse() );

		return after.flatMap( ( item, to ): Link[] => {
			const from = waiting.get( keysOf( item )[ 0 ] )?.pop();
			return from === undefined ? [] : [ [ from, to ] ];
		} );
	};
}

/** Links the equal items with which both lists start and end. */
export function atEnds< Item >(
	areEqual: ( a: Item, b: Item ) => boolean
): Matcher< Item > {
	return ( before, after ) => {
		const most = Math.min( before.length, after.length );
		const isEqual = ( [ from, to ]: Link ) =>
			areEqual( before[ from ] as Item, after[ to ] as Item );
		const run = ( length: number, linkAt: ( step: number ) => Link ) => {
			const links = Array.from( { length }, ( _, at ) => linkAt( at ) );
			const end = links.findIndex( ( link ) => ! isEqual( link ) );
			return end < 0 ? links : links.slice( 0, end );
		};
		const start = run( most, ( step ) => [ step, step ] );
		const end = run( most - start.length, ( step ) => [
			before.length - 1 - step,
			after.length - 1 - step,
		] );

		return [ ...start, ...end.reverse() ];
	};
}

interface Chain {
	link: Link;
	previous: Chain | undefined;
}

// Keeps as many links as can be without crossing: a longest increasing subsequence.
function uncross( links: Link[] ): Link[] {
	// For each length, the chain of that length that ends earliest.
	const chains: Chain[] = [];
	for ( const link of links ) {
		let [ low, high ] = [ 0, chains.length ];
		while ( low < high ) {
			const middle = Math.floor( ( low + high ) / 2 );
			if ( Number( chains[ middle ]?.link[ 0 ] ) < link[ 0 ] ) {
				low = middle + 1;
			} else {
				high = middle;
			}
		}
		chains[ low ] = { link, previous: chains[ low - 1 ] };
	}

	const kept: Link[] = [];
	for ( let chain = chains.at( -1 ); chain; chain = chain.previous ) {
		kept.push( chain.link );
	}
	return kept.reverse();
}

/** Lines up two lists, and keeps the order of both. Each matcher works on the gaps that the earlier ones have left. */
export function align< Item >(
	before: Item[],
	after: Item[],
	[ matcher, ...others ]: Matcher< Item >[]
): Row< Item >[] {
	if ( ! matcher || ! before.length || ! after.length ) {
		return [
			...before.map( ( item ) => ( { before: item } ) ),
			...after.map( ( item ) => ( { after: item } ) ),
		];
	}
	const end: Link = [ before.length, after.length ];
	const links = [ ...uncross( matcher( before, after ) ), end ];

	return links.flatMap( ( link, index ) => {
		const [ from, to ] = link;
		const [ lastFrom, lastTo ] = links[ index - 1 ] ?? [ -1, -1 ];
		const gap = align(
			before.slice( lastFrom + 1, from ),
			after.slice( lastTo + 1, to ),
			others
		);
		const row = { before: before[ from ], after: after[ to ] };

		return link === end ? gap : [ ...gap, row as Row< Item > ];
	} );
}
