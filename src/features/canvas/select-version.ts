import {
	dispatchBlocks,
	selectBlocks,
	type Registry,
} from '../../editor/stores';
import { getLineage } from './pairs';

/**
 * Moves the selection from one version to the same place in another.
 *
 * @param from       The version that is, or holds, the selected block.
 * @param to         The other version.
 * @param movesFocus Whether the newly selected block gets the focus.
 */
export function selectVersion(
	registry: Registry,
	from: string,
	to: string,
	movesFocus = false
): void {
	const select = selectBlocks( registry.select );
	const lineage = getLineage( select, select.getSelectionStart().clientId );
	let twin = to;
	for ( const id of lineage.slice( lineage.indexOf( from ) + 1 ) ) {
		const child =
			select.getBlockOrder( twin )[ select.getBlockIndex( id ) ];
		if ( ! child ) {
			break;
		}
		twin = child;
	}

	// A pattern's groups and columns cannot be selected, so the nearest block that can takes their place.
	const target = [
		twin,
		...select.getClientIdsOfDescendants( twin ),
		...select.getBlockParents( twin ).toReversed(),
	].find( ( id ) => select.getBlockEditingMode( id ) !== 'disabled' );

	dispatchBlocks( registry ).selectBlock(
		target ?? twin,
		movesFocus ? 0 : null
	);
}
