import { canPublishBlock } from '../../draft/selectors';
import { selectBlocks, type Select } from '../../../editor/stores';
import { isWaitingOriginal } from '../../../model/fields';

/** Tells whether a block can be in a release. An original that waits cannot: its date ends a temporary change. */
export function canJoinRelease( select: Select, clientId: string ): boolean {
	return (
		canPublishBlock( select, clientId ) &&
		! isWaitingOriginal(
			selectBlocks( select ).getBlockAttributes( clientId )
		)
	);
}
