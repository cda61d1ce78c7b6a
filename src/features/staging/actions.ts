/**
 * Stages removals, and discards changes and removals, each as one undo step.
 */
import { __, _n } from '@wordpress/i18n';
import {
	applyUpdates,
	editTree,
	substituteBlocks,
	updateBlocks,
} from '../../editor/edit';
import { locate } from '../../editor/locate';
import { announce, warn } from '../../editor/notices';
import type { Registry } from '../../editor/stores';
import {
	isDraft,
	isSwapId,
	isWaitingOriginal,
	onlyTiming,
	readFields,
	writeFields,
} from '../../model/fields';
import { findChanges, findLiveBlock } from '../../model/links';
import { planDiscarding } from '../../model/swap';

/** Marks live blocks to be removed. Visitors see them until the removal is published. */
export function stageRemovals(
	registry: Registry,
	clientIds: readonly string[]
): void {
	updateBlocks( registry, clientIds, ( attributes ) =>
		writeFields( attributes, onlyTiming( { removal: true } ) )
	);
	announce(
		registry,
		_n(
			'Visitors see this block until you publish its removal.',
			'Visitors see these blocks until you publish their removal.',
			clientIds.length,
			'draft-blocks'
		)
	);
}

/** Calls off staged removals, with their dates. The blocks stay live. */
export function discardRemovals(
	registry: Registry,
	clientIds: readonly string[]
): void {
	updateBlocks( registry, clientIds, ( attributes ) =>
		writeFields( attributes, onlyTiming() )
	);
	announce(
		registry,
		_n(
			'Removal discarded. The block stays live.',
			'Removals discarded. The blocks stay live.',
			clientIds.length,
			'draft-blocks'
		)
	);
}

/** Removes a staged change, and selects its live block, which is left as it was before. */
export function discardChange( registry: Registry, clientId: string ): void {
	const found = locate( registry.select, clientId );
	if ( ! found || ! isDraft( found[ 1 ].block.attributes ) ) {
		return;
	}
	const live = findLiveBlock( ...found );
	const updates = planDiscarding( ...found );
	// A release finds the blocks that it has published by their ids, so those stay.
	const isReleased = isSwapId( readFields( live?.block.attributes ).id );
	if (
		live &&
		! isReleased &&
		findChanges( found[ 0 ], live ).length === 1
	) {
		updates.set(
			live.block.clientId,
			writeFields( live.block.attributes, { id: undefined } )
		);
	}

	editTree( registry, ( { selectBlock, clearSelectedBlock } ) => {
		applyUpdates( registry, updates );
		substituteBlocks( registry, new Map( [ [ clientId, [] ] ] ) );
		if ( live ) {
			selectBlock( live.block.clientId );
		} else {
			clearSelectedBlock();
		}
	} );
	if ( live && isWaitingOriginal( found[ 1 ].block.attributes ) ) {
		warn(
			registry,
			__(
				'Original discarded, so the temporary change now stays for good. Undo brings the original back.',
				'draft-blocks'
			)
		);
	} else {
		announce(
			registry,
			__( 'Change discarded. Undo brings it back.', 'draft-blocks' )
		);
	}
}
