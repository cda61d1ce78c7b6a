import { toMarkup } from '../../editor/markup';
import type { Block } from '../../model/blocks';
import { fingerprint } from '../../model/fingerprint';

/** The ways to know a block again, the surest first: it is unchanged, only its state has changed, or only its inside. */
const KEYS: ( ( block: Block ) => string )[] = [
	toMarkup,
	( block ) => fingerprint( toMarkup( block ) ),
	( block ) =>
		block.innerBlocks.length
			? fingerprint( toMarkup( { ...block, innerBlocks: [] } ) )
			: block.clientId,
];

function matchSiblings( next: Block[], shown: Block[] ): Map< Block, Block > {
	const matches = new Map< Block, Block >();
	const unused = new Set( shown );
	for ( const keyOf of KEYS ) {
		const byKey = new Map< string, Block[] >();
		for ( const block of unused ) {
			const key = keyOf( block );
			byKey.set( key, [ ...( byKey.get( key ) ?? [] ), block ] );
		}
		for ( const block of next.filter( ( one ) => ! matches.has( one ) ) ) {
			const match = byKey.get( keyOf( block ) )?.shift();
			if ( match ) {
				matches.set( block, match );
				unused.delete( match );
			}
		}
	}
	return matches;
}

/** Gives freshly parsed blocks the client IDs of those that are shown, so that the caret and the selection stay. */
export function reuseBlocks( next: Block[], shown: Block[] ): Block[] {
	const matches = matchSiblings( next, shown );

	return next.map( ( block ) => {
		const match = matches.get( block );
		if ( ! match ) {
			return block;
		}
		return toMarkup( match ) === toMarkup( block )
			? match
			: {
					...block,
					clientId: match.clientId,
					innerBlocks: reuseBlocks(
						block.innerBlocks,
						match.innerBlocks
					),
				};
	} );
}
