/**
 * Carries out the publishing that `publishBlocks()` has cleared.
 */
import { selectBlocks } from '../block-editor';
import type { Registry } from '../block-editor';
import { readFields } from '../draft/fields';
import { now } from './dates';
import { applyUpdates, editTree, locate } from './editor';
import { selectTree } from './tree';
import { readSchedule } from './schedule';
import { planPublishing } from './swap';

/**
 * Makes drafts live as one undo step: those with no date first, so that the last of several changes to a block wins.
 *
 * @param registry  From `useRegistry()`.
 * @param clientIds The drafts.
 */
export function applyPublishing(
	registry: Registry,
	clientIds: readonly string[]
): void {
	const { select } = registry;
	const tree = selectTree( select );
	const startOf = ( id: string ) =>
		readSchedule( selectBlocks( select ).getBlockAttributes( id ) ).start ??
		0;
	const inOrder = [ ...clientIds ].sort(
		( a, b ) => startOf( a ) - startOf( b )
	);

	editTree( registry, ( actions ) => {
		for ( const clientId of inOrder ) {
			// It is gone if it was inside a block that has just been replaced.
			const block = tree.getBlock( clientId );
			if ( ! block ) {
				continue;
			}
			// Only a staged change needs the other blocks.
			const [ nodes, node ] = ( readFields( block.attributes )
				.replaces !== undefined &&
				locate( select, clientId ) ) || [
				[],
				{ block, parent: undefined, index: 0 },
			];
			const { live, updates } = planPublishing( nodes, node, now() );
			applyUpdates( registry, updates );
			if ( live ) {
				const liveId = live.block.clientId;
				actions.moveBlocksToPosition(
					[ clientId ],
					tree.getBlockRootClientId( clientId ),
					tree.getBlockRootClientId( liveId ),
					tree.getBlockIndex( liveId )
				);
				// `removeBlock` could stop half-way to ask about a block that a template needs.
				actions.replaceBlocks( liveId, [] );
			}
		}
	} );
}
