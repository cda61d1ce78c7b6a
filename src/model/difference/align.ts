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

const SHARED = -1;

// Gives each sign's item, or `SHARED` if several have it.
function findOwners< Item >(
	items: Item[],
	signsOf: ( item: Item ) => unknown[]
): Map< unknown, number > {
	const owners = new Map< unknown, number >();
	items.forEach( ( item, index ) => {
		for ( const sign of signsOf( item ) ) {
			const owner = owners.get( sign ) ?? index;
			owners.set( sign, owner === index ? index : SHARED );
		}
	} );
	return owners;
}

/** Links each item to the one with which it shares the most signs that no other item has. */
export function byOwnSigns< Item >(
	signsOf: ( item: Item ) => unknown[]
): Matcher< Item > {
	return ( before, after ) => {
		const earlier = findOwners( before, signsOf );
		// By position in the later list, and then in the earlier one.
		const votes: Map< number, number >[] = [];
		findOwners( after, signsOf ).forEach( ( to, sign ) => {
			const from = earlier.get( sign ) ?? SHARED;
			if ( from !== SHARED && to !== SHARED ) {
				const counts = ( votes[ to ] ??= new Map() );
				counts.set( from, ( counts.get( from ) ?? 0 ) + 1 );
			}
		} );
		return votes.flatMap( ( counts, to ): Link[] => {
			const [ best ] = [ ...counts ].sort( ( a, b ) => b[ 1 ] - a[ 1 ] );
			return best ? [ [ best[ 0 ], to ] ] : [];
		} );
	};
}

/** Links the first item with some key to the first, the second to the second, and so on. `undefined` is no key. */
export function inOrder< Item >(
	keyOf: ( item: Item ) => unknown
): Matcher< Item > {
	return ( before, after ) => {
		const waiting = new Map< unknown, number[] >();
		for ( const [ from, item ] of [ ...before.entries() ].reverse() ) {
			const places = waiting.get( keyOf( item ) ) ?? [];
			waiting.set( keyOf( item ), places );
			places.push( from );
		}
		waiting.delete( undefined );

		return after.flatMap( ( item, to ): Link[] => {
			const from = waiting.get( keyOf( item ) )?.pop();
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
	const found = uncross( matcher( before, after ) );
	if ( ! found.length ) {
		return align( before, after, others );
	}
	const end: Link = [ before.length, after.length ];
	const links = [ ...found, end ];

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
