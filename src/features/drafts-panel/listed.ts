import { getObstacle } from '../draft/selectors';
import { selectBlocks, type Select } from '../../editor/stores';
import { getEntryState } from '../../model/schedule';

/** Finds the client IDs that the panel lists. What belongs to the template around a post, or to a synced pattern, is not the document's. */
export function findListed( select: Select ): string[] {
	const tree = selectBlocks( select );

	return tree
		.getClientIdsWithDescendants()
		.filter(
			( id ) =>
				getEntryState( tree.getBlockAttributes( id ) ) &&
				getObstacle( select, id ) !== 'borrowed'
		);
}
