import assert from 'node:assert';

/** Milliseconds on the clock, and on the processor. */
export interface Time {
	elapsed: number;
	cpu: number;
}

/** One round's results, with the plugin and for what it is compared with. */
export interface Pair< Value > {
	ours: Value;
	base: Value;
}

/**
 * Gives the order for one round. It is reversed in every other, so that neither side gains from going first.
 *
 * @param sides What is compared.
 * @param round The round's number.
 */
export function inTurn< Side >( sides: Side[], round: number ): Side[] {
	return round % 2 ? [ ...sides ].reverse() : sides;
}

/**
 * Runs both sides in alternating order. The first rounds fill PHP's caches, and are dropped.
 *
 * @param rounds How many rounds to keep.
 * @param sides  What to run.
 */
export async function alternate< Value >(
	rounds: number,
	sides: Pair< () => Promise< Value > >
): Promise< Pair< Value >[] > {
	const warmUp = Math.ceil( rounds / 10 );
	const pairs: Pair< Value >[] = [];
	for ( let round = 0; round < warmUp + rounds; round++ ) {
		if ( round % 2 ) {
			pairs.push( {
				base: await sides.base(),
				ours: await sides.ours(),
			} );
		} else {
			pairs.push( {
				ours: await sides.ours(),
				base: await sides.base(),
			} );
		}
	}
	return pairs.slice( warmUp );
}

/**
 * Pairs the rounds of two sides that cannot take turns.
 *
 * @param ours One side's results.
 * @param base As many of the other's.
 */
export function pair< Value >( ours: Value[], base: Value[] ): Pair< Value >[] {
	return ours.map( ( value, index ) => ( {
		ours: value,
		base: base[ index ] ?? assert.fail( 'A round is missing.' ),
	} ) );
}

export function median( values: number[] ): number {
	const sorted = [ ...values ].sort( ( a, b ) => a - b );
	const middle = ( sorted.length - 1 ) / 2;
	const at = ( index: number ) => sorted[ index ] ?? NaN;
	return ( at( Math.floor( middle ) ) + at( Math.ceil( middle ) ) ) / 2;
}

/**
 * Gives the range that holds the true median with about 95% confidence, whatever the distribution.
 * With ten values or fewer it is their whole range.
 *
 * @param values Independent samples.
 */
export function medianRange( values: number[] ): [ number, number ] {
	const sorted = [ ...values ].sort( ( a, b ) => a - b );
	const { length } = sorted;
	const rank = Math.floor( ( length - 1.96 * Math.sqrt( length ) ) / 2 );
	const outside = Math.max( 0, rank - 1 );
	return [ sorted[ outside ] ?? NaN, sorted[ length - 1 - outside ] ?? NaN ];
}
