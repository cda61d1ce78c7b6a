import { canPublishBlock } from '../../draft/selectors';
import { selectBlocks, type Select } from '../../../editor/stores';
import { isWaiting } from '../../draft/live-release';

/** Tells whether a block can be in a release. One that waits for the end of a temporary change or a release cannot. */
export function canJoinRelease( select: Select, clientId: string ): boolean {
	return (
		canPublishBlock( select, clientId ) &&
		! isWaiting( selectBlocks( select ).getBlockAttributes( clientId ) )
	);
}
