/**
 * Looks at a staged change beside its live block, before one replaces the other.
 */
import { __ } from '@wordpress/i18n';
import { findLock, findPlaceLock } from '../draft/locks';
import { locate } from '../../editor/locate';
import { toMarkup } from '../../editor/markup';
import { refuse } from '../../editor/notices';
import { selectBlocks, type Registry } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { findLiveBlock, getLiveStatus } from '../../model/links';
import { hasEditedNotes } from './footnotes';
import { publishBlocks } from './publish';

export interface Pair {
	live: Block;
	change: Block;
	/** Whether publishing would overwrite an edit that was made to the live block meanwhile. */
	isOutdated: boolean;
}

/**
 * Finds a staged change's pair.
 *
 * @return Nothing if it replaces no block.
 */
export function findPair(
	registry: Registry,
	clientId: string
): Pair | undefined {
	const found = locate( registry.select, clientId );
	const live = found && findLiveBlock( ...found )?.block;
	if ( ! found || ! live ) {
		return undefined;
	}
	const change = found[ 1 ].block;

	return {
		live,
		change,
		isOutdated:
			getLiveStatus( ...found, toMarkup ) === 'changed' ||
			hasEditedNotes( registry, toMarkup( live ), toMarkup( change ) ),
	};
}

function findSwapLock(
	{ select }: Registry,
	{ live, change }: Pair
): string | undefined {
	const { getBlockIndex, getBlockRootClientId } = selectBlocks( select );
	const [ liveId, changeId ] = [ live.clientId, change.clientId ];
	const liveLock = findLock( select, liveId, 'remove' );
	if ( getBlockRootClientId( liveId ) !== getBlockRootClientId( changeId ) ) {
		return (
			liveLock ??
			findLock( select, changeId, 'move' ) ??
			findLock( select, changeId, 'remove' ) ??
			findPlaceLock( select, liveId, change.name )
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
	registry: Registry,
	clientIds: readonly string[]
): string[] {
	return clientIds
		.flatMap( ( id ) => findPair( registry, id ) ?? [] )
		.flatMap( ( pair ) => findSwapLock( registry, pair ) ?? [] );
}

async function showPairs( registry: Registry, pairs: Pair[] ) {
	const { showComparison } = await import(
		/* webpackChunkName: "compare" */ './compare'
	);
	return showComparison( registry, pairs );
}

/**
 * Makes sure that staged changes can replace their live blocks, and asks before an edit is overwritten.
 *
 * @param isReviewed Whether the user has just seen the comparison.
 * @return Whether to go ahead.
 */
export async function confirmSwaps(
	registry: Registry,
	clientIds: readonly string[],
	isReviewed: boolean
): Promise< boolean > {
	const locks = findSwapLocks( registry, clientIds );
	if ( locks.length ) {
		refuse( registry, [
			__( 'Nothing was published.', 'draft-blocks' ),
			...locks,
		] );
		return false;
	}
	const pairs = clientIds.flatMap( ( id ) => findPair( registry, id ) ?? [] );
	const outdated = pairs.filter( ( { isOutdated } ) => isOutdated );

	return isReviewed || ! outdated.length || showPairs( registry, outdated );
}

export function explainGone(): string {
	return __(
		'The live version is gone or hidden. This change will be published where it stands.',
		'draft-blocks'
	);
}

export async function compareChange( registry: Registry, clientId: string ) {
	const pair = findPair( registry, clientId );
	if ( ! pair ) {
		refuse( registry, [ explainGone() ] );
	} else if ( await showPairs( registry, [ pair ] ) ) {
		await publishBlocks( registry, [ clientId ], { isReviewed: true } );
	}
}
