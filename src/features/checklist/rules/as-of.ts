/**
 * Gives blocks as they will be on a post's own date, for judging only. tests/fixtures/checklist.json holds the cases
 * of this and of PHP.
 */
import { placeBlocks, type PlacedBlock } from '../../../model/blocks';
import { isDraft } from '../../../model/fields';
import { getDueTime } from '../../../model/schedule';
import {
	asUnpublished,
	compareDue,
	planPublishing,
	type Publishing,
} from '../../../model/swap';
import type { SourceBlock } from './source-block';

const dueOf = ( { block }: PlacedBlock ) =>
	getDueTime( block.attributes ) ?? Infinity;

function planChange( all: PlacedBlock[], due: PlacedBlock ): Publishing {
	const { clientId, attributes } = due.block;
	// No check reads the fingerprint of a version that is kept, so it needs no markup.
	return isDraft( attributes )
		? planPublishing( all, due, dueOf( due ), () => '' )
		: {
				live: undefined,
				updates: new Map( [
					[ clientId, asUnpublished( attributes, dueOf( due ) ) ],
				] ),
			};
}

export function asOf( blocks: SourceBlock[], time: number ): SourceBlock[] {
	const all = placeBlocks( blocks );
	const [ due ] = all
		.filter( ( placed ) => dueOf( placed ) <= time )
		.sort( ( a, b ) =>
			compareDue( a.block.attributes, b.block.attributes )
		);
	if ( ! due ) {
		return blocks;
	}
	const { live, updates } = planChange( all, due );
	const successorsOf = ( block: SourceBlock ) => {
		if ( live && block === due.block ) {
			return updates.has( live.block.clientId ) ? [ live.block ] : [];
		}
		return [ block === live?.block ? due.block : block ];
	};
	const apply = ( list: SourceBlock[] ): SourceBlock[] =>
		( list.flatMap( successorsOf ) as SourceBlock[] ).map( ( block ) => {
			const update = updates.get( block.clientId );
			return {
				...block,
				...( update && {
					attributes: { ...block.attributes, ...update },
				} ),
				innerBlocks: apply( block.innerBlocks ),
			};
		} );

	return asOf( apply( blocks ), time );
}
