import { locate } from '../../editor/locate';
import { selectBlocks, type Registry, type Select } from '../../editor/stores';
import { findLiveBlock } from '../../model/links';
import { findLock, findPlaceLock } from './locks';

function findSwapLock( select: Select, changeId: string ): string | undefined {
	const found = locate( select, changeId );
	const liveId = found && findLiveBlock( ...found )?.block.clientId;
	if ( ! found || ! liveId ) {
		return undefined;
	}
	const { getBlockIndex, getBlockRootClientId } = selectBlocks( select );
	const liveLock = findLock( select, liveId, 'remove' );
	if ( getBlockRootClientId( liveId ) !== getBlockRootClientId( changeId ) ) {
		return (
			liveLock ??
			findLock( select, changeId, 'move' ) ??
			findLock( select, changeId, 'remove' ) ??
			findPlaceLock( select, liveId, found[ 1 ].block.name )
		);
	}
	const isBeside =
		Math.abs( getBlockIndex( changeId ) - getBlockIndex( liveId ) ) === 1;

	return (
		liveLock ??
		( isBeside ? undefined : findLock( select, changeId, 'move' ) )
	);
}

/** Gives a sentence for each staged change that a lock keeps from taking its live block's place. */
export function findSwapLocks(
	{ select }: Registry,
	clientIds: readonly string[]
): string[] {
	return clientIds.flatMap( ( id ) => findSwapLock( select, id ) ?? [] );
}
