/**
 * Makes a staged change's `base`.
 */
import { asOf, findNextDue } from './as-of';
import { flatten, mapBlocks, withAttributes, type Block } from './blocks';
import { writeDate } from './dates';
import { isDraft, onlyTiming, readFields, writeFields } from './fields';
import { fingerprint } from './fingerprint';

function listScheduled( blocks: Block[] ): Block[][] {
	const next = findNextDue( blocks );

	return next === Infinity
		? [ blocks ]
		: [ blocks, ...listScheduled( asOf( blocks, next ) ) ];
}

function asReleased( blocks: Block[], release: string ): Block[] {
	const dated = mapBlocks( blocks, ( block ) => {
		const { attributes } = block;
		const timing = onlyTiming( {
			[ isDraft( attributes ) ? 'publishAt' : 'unpublishAt' ]:
				writeDate( 1 ),
		} );
		return readFields( attributes ).release === release
			? withAttributes( block, writeFields( attributes, timing ) )
			: block;
	} );
	return asOf( dated, 1 );
}

/**
 * Lists the fingerprints of a live block as it is, and as the schedules and releases inside it will leave it. Its copy
 * holds the same ones and goes through the same steps, so they are no edits.
 */
export function makeBase(
	live: Block,
	toMarkup: ( block: Block ) => string
): string {
	const releases = new Set(
		flatten( live.innerBlocks ).flatMap(
			( { attributes } ) => readFields( attributes ).release ?? []
		)
	);
	const prints = [
		...listScheduled( live.innerBlocks ),
		...[ ...releases ].map( ( release ) =>
			asReleased( live.innerBlocks, release )
		),
	].map( ( innerBlocks ) =>
		fingerprint( toMarkup( { ...live, innerBlocks } ) )
	);

	return [ ...new Set( prints ) ].join( ' ' );
}
