import { select, type SelectFunction } from '@wordpress/data';
import {
	isDraft,
	isSwapId,
	isWaitingOriginal,
	readFields,
	type Attributes,
} from '../../model/fields';
import { store } from '../../store/handle';
import type { Swap } from '../../store/swaps';

/**
 * Tells what a release that is live has done to a block, if anything.
 *
 * @param from The function from `useSelect`, for a caller that must learn when the answer arrives.
 */
export function getLiveRelease(
	attributes: Attributes | null,
	from: SelectFunction = select
): Omit< Swap, 'id' > | undefined {
	const { id, endsWith } = readFields( attributes );
	if ( endsWith ) {
		return { release: endsWith, change: 'add' };
	}
	return isSwapId( id ) ? from( store ).getSwap( id ) : undefined;
}

/** Tells whether a draft is one that a live release hides, and shows again at its end. */
export function isHiddenByRelease( attributes: Attributes | null ): boolean {
	return (
		isDraft( attributes ) &&
		getLiveRelease( attributes )?.change === 'remove'
	);
}

/** Tells whether a draft comes back by itself, at the end of a temporary change or of a release. */
export function isWaiting( attributes: Attributes | null ): boolean {
	return isWaitingOriginal( attributes ) || isHiddenByRelease( attributes );
}
