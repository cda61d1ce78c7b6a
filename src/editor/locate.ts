/**
 * Finds the blocks that are saved together with a block.
 */
import { placeBlocks, type PlacedBlock } from '../model/blocks';
import { isCustomizer } from './config';
import { selectBlocks, type Select } from './stores';

/** Tells whether a block is saved as a widget of its own. */
export function isWidget( select: Select, clientId: string ): boolean {
	const tree = selectBlocks( select );
	const root = tree.getBlockRootClientId( clientId );

	return root
		? tree.getBlockName( root ) === 'core/widget-area'
		: isCustomizer();
}

/**
 * Finds a block among those that are saved with it. As on the server, a link never leaves its post, part or widget.
 *
 * @return The arguments for the functions in links.ts and swap.ts; nothing if the block is gone.
 */
export function locate(
	select: Select,
	clientId: string
): [ all: PlacedBlock[], placed: PlacedBlock ] | undefined {
	const tree = selectBlocks( select );
	const parents = tree.getBlockParents( clientId );
	const widget = [ ...parents, clientId ].find( ( id ) =>
		isWidget( select, id )
	);
	const root = parents.findLast( ( id ) =>
		tree.areInnerBlocksControlled( id )
	);
	const all = placeBlocks(
		tree
			.getBlocks( root )
			.filter( ( block ) => ! widget || block.clientId === widget )
	);
	const placed = all.find( ( { block } ) => block.clientId === clientId );

	return placed && [ all, placed ];
}
