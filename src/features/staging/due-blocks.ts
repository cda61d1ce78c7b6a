import { selectBlocks, type Select } from '../../editor/stores';
import { getDueTime } from '../../model/schedule';

/** Lists the blocks whose time is after `since` and not after `until`. */
export function findDueBlocks( select: Select, since: number, until: number ) {
	const tree = selectBlocks( select );

	return tree.getClientIdsWithDescendants().flatMap( ( clientId ) => {
		const attributes = tree.getBlockAttributes( clientId );
		const time =
			( !! attributes?.metadata && getDueTime( attributes ) ) || 0;
		return time > since && time <= until ? { clientId, time } : [];
	} );
}
