/**
 * Carries out the publishing that `publishBlocks()` has cleared.
 */
import { applyUpdates, editTree } from '../editor/edit';
import { locate } from '../editor/locate';
import { selectBlocks, type Registry } from '../editor/stores';
import { now } from '../model/dates';
import { readFields } from '../model/fields';
import { readSchedule } from '../model/schedule';
import { planPublishing } from '../model/swap';

/**
 * Makes drafts live as one undo step: those with no date first, so that the last of several changes to a block wins.
 */
export function applyPublishing(
	registry: Registry,
	clientIds: readonly string[]
): void {
	const { select } = registry;
	const tree = selectBlocks( select );
	const startOf = ( id: string ) =>
		readSchedule( tree.getBlockAttributes( id ) ).start ?? 0;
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
			const [ all, placed ] = ( readFields( block.attributes )
				.replaces !== undefined &&
				locate( select, clientId ) ) || [
				[],
				{ block, parent: undefined, index: 0 },
			];
			const { live, updates } = planPublishing( all, placed, now() );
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
