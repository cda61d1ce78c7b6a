/**
 * Asks before new blocks take the place of live ones that have drafts inside, and leave those out.
 */
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { flatten, type Block } from '../../model/blocks';
import { listSources, sourceFinder } from './sources';
import { stateOf } from './state';
import { isBlank } from './text';

/** What is replaced by one of these has been saved into it. */
const KEEPERS = /^core\/(block|template-part|navigation)$/;

function findDropped( before: Block[], after: Block[] ): Block[] {
	// Whoever replaces a draft itself means to.
	const sources = listSources(
		before.filter( ( block ) => ! stateOf( block )?.draft )
	);
	const drafted = sources.filter(
		( { block, state } ) =>
			state?.draft && ! block.innerBlocks.length && ! isBlank( block )
	);
	if (
		! drafted.length ||
		after.some( ( { name } ) => KEEPERS.test( name ) )
	) {
		return [];
	}
	flatten( after ).forEach( sourceFinder( sources ) );

	return drafted.flatMap( ( { block, heir } ) => ( heir ? [] : block ) );
}

/**
 * Makes a replacement at once, or once the user has agreed to what it drops.
 */
export function unlessDropping(
	before: Block[],
	after: Block[],
	replace: () => unknown
): unknown {
	const dropped = findDropped( before, after );

	return dropped.length
		? void import(
				/* webpackChunkName: "confirm-dropping" */ './confirm-dropping'
			)
				.then(
					( { confirmDropping } ) => confirmDropping( dropped ),
					notifyLoadFailure
				)
				.then( ( isConfirmed ) => isConfirmed && replace() )
		: replace();
}
