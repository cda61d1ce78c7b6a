/**
 * Looks at a staged change beside its live block, before one replaces the other.
 */
import { __ } from '@wordpress/i18n';
import { refuse } from '../../editor/notices';
import type { Registry } from '../../editor/stores';
import { findSwapLocks } from '../draft/swap-locks';
import { findPair, type Pair } from './find-pair';

/**
 * Opens the comparison.
 *
 * @return Whether the user chose to publish.
 */
export async function showPairs( registry: Registry, pairs: Pair[] ) {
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
