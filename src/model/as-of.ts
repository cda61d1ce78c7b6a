/**
 * Gives blocks as they will be at another time, to look at and never to save. tests/fixtures/checklist.json holds the
 * cases of this and of PHP.
 */
import { placeBlocks, type Block, type PlacedBlock } from './blocks';
import { isDraft } from './fields';
import { getDueTime } from './schedule';
import {
	asUnpublished,
	compareDue,
	planPublishing,
	type Publishing,
} from './swap';

const dueOf = ( { block }: PlacedBlock ) =>
	getDueTime( block.attributes ) ?? Infinity;

function planChange( all: PlacedBlock[], due: PlacedBlock ): Publishing {
	const { clientId, attributes } = due.block;
	// Nothing reads the fingerprint of a version that is kept, so it needs no markup.
	return isDraft( attributes )
		? planPublishing( all, due, dueOf( due ), () => '' )
		: {
				live: undefined,
				updates: new Map( [
					[ clientId, asUnpublished( attributes, dueOf( due ) ) ],
				] ),
			};
}

/** Tells when the clock next changes any of some blocks. `Infinity` if it never does. */
export function findNextDue( blocks: Block[] ): number {
	return Math.min( ...placeBlocks( blocks ).map( dueOf ) );
}

export function asOf< Each extends Block >(
	blocks: Each[],
	time: number
): Each[] {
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
	const successorsOf = ( block: Block ) => {
		if ( live && block === due.block ) {
			return updates.has( live.block.clientId ) ? [ live.block ] : [];
		}
		return [ block === live?.block ? due.block : block ];
	};
	const apply = ( list: Block[] ): Block[] =>
		list.flatMap( successorsOf ).map( ( block ) => {
			const update = updates.get( block.clientId );
			return {
				...block,
				...( update && {
					attributes: { ...block.attributes, ...update },
				} ),
				innerBlocks: apply( block.innerBlocks ),
			};
		} );

	return asOf( apply( blocks ) as Each[], time );
}
