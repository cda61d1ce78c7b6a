/**
 * Carries out the publishing that `publishBlocks()` has cleared.
 */
import {
	applyUpdates,
	editTree,
	substituteBlocks,
	updateBlocks,
} from '../../editor/edit';
import { locate } from '../../editor/locate';
import { toMarkup } from '../../editor/markup';
import { selectBlocks, type Registry } from '../../editor/stores';
import { now } from '../../model/dates';
import { isDraft, isStagedChange } from '../../model/fields';
import { readSchedule } from '../../model/schedule';
import { asUnpublished, planPublishing } from '../../model/swap';
import { findLiveBlock } from '../../model/links';

/**
 * Publishes one draft, staged change or removal, or ends a live block.
 *
 * @param keepsLive Whether a block that would be replaced for good stays as a draft.
 */
export function applyChange(
	registry: Registry,
	clientId: string,
	time: number,
	keepsLive = false
): void {
	const tree = selectBlocks( registry.select );
	// It is gone if it was inside a block that has just been replaced.
	const block = tree.getBlock( clientId );
	if ( ! block ) {
		return;
	}
	if ( ! isDraft( block.attributes ) ) {
		updateBlocks( registry, [ clientId ], ( attributes ) =>
			asUnpublished( attributes, time )
		);
		return;
	}

	// Only a staged change needs the other blocks.
	const found = isStagedChange( block.attributes )
		? locate( registry.select, clientId )
		: undefined;
	const [ all, placed ] = found ?? [
		[],
		{ block, parent: undefined, index: 0 },
	];
	const { live, updates } = planPublishing(
		all,
		placed,
		time,
		toMarkup,
		keepsLive
	);
	if ( ! live ) {
		applyUpdates( registry, updates );
		return;
	}

	const liveId = live.block.clientId;
	const current = ( id: string ) =>
		updates.has( id ) ? [ tree.getBlock( id ) ?? [] ].flat() : [];
	editTree( registry, ( { selectBlock } ) => {
		applyUpdates( registry, updates );
		substituteBlocks(
			registry,
			new Map( [
				[ liveId, current( clientId ) ],
				[ clientId, current( liveId ) ],
			] )
		);
		const selected = tree.getSelectionStart().clientId;
		if ( selected && ! tree.getBlock( selected ) ) {
			selectBlock( clientId );
		}
	} );
}

/**
 * Publishes as one undo step. What has no date goes first, so that the last of several changes to a block wins. The
 * others were never live, and stay as drafts.
 */
export function applyPublishing(
	registry: Registry,
	clientIds: readonly string[]
): void {
	const { getBlockAttributes } = selectBlocks( registry.select );
	const changes = clientIds.filter( ( id ) =>
		isStagedChange( getBlockAttributes( id ) )
	);
	const startOf = ( id: string ) =>
		readSchedule( getBlockAttributes( id ) ).start ?? 0;
	const inOrder = [ ...clientIds ].sort(
		( a, b ) => startOf( a ) - startOf( b )
	);

	const isOvertaking = ( clientId: string ) => {
		const found =
			isStagedChange( getBlockAttributes( clientId ) ) &&
			locate( registry.select, clientId );
		const live = found && findLiveBlock( ...found );
		return !! live && changes.includes( live.block.clientId );
	};

	registry.batch( () =>
		inOrder.forEach( ( id ) =>
			applyChange( registry, id, now(), isOvertaking( id ) )
		)
	);
}
