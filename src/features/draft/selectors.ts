/**
 * Answers questions about drafts from the block editor's store.
 */
import { getConfig } from '../../editor/config';
import { selectBlocks, selectPost, type Select } from '../../editor/stores';
import { isDraft, isStagedRemoval } from '../../model/fields';
import { getEntryState } from '../../model/schedule';
import { allowsPublishing, findObstacle, type Obstacle } from './obstacles';

export function isDraftBlock( select: Select, clientId: string ): boolean {
	return isDraft( selectBlocks( select ).getBlockAttributes( clientId ) );
}

export function getObstacle(
	select: Select,
	clientId: string
): Obstacle | undefined {
	const blocks = selectBlocks( select );
	const nameOf = ( id: string ) => blocks.getBlockName( id ) ?? '';
	const parents = blocks.getBlockParents( clientId );

	return findObstacle( {
		name: nameOf( clientId ),
		parentNames: parents.map( nameOf ),
		isValid: [ ...parents, clientId ].every( ( id ) =>
			blocks.isBlockValid( id )
		),
		canEdit: blocks.canEditBlock( clientId ),
		isTemplateLocked:
			selectPost( select )?.getRenderingMode() === 'template-locked',
		excludedTypes: getConfig().excludedBlockTypes ?? [],
	} );
}

export function canPublishBlock( select: Select, clientId: string ): boolean {
	const attributes = selectBlocks( select ).getBlockAttributes( clientId );

	return (
		( isDraft( attributes ) || isStagedRemoval( attributes ) ) &&
		allowsPublishing( getObstacle( select, clientId ) )
	);
}

/** Finds the nearest draft around a block. */
export function getDraftParent(
	select: Select,
	clientId: string
): string | undefined {
	return selectBlocks( select )
		.getBlockParents( clientId )
		.filter( ( id ) => isDraftBlock( select, id ) )
		.pop();
}

/**
 * Finds the drafts, removals and blocks with an end around or inside a block that cannot be selected, such as a pattern's groups in content-only
 * mode. They have no controls of their own, so this block's must stand in.
 */
export function getUnselectableDrafts(
	select: Select,
	clientId: string
): string[] {
	const blocks = selectBlocks( select );

	return [
		...blocks.getBlockParents( clientId ),
		...blocks.getClientIdsOfDescendants( clientId ),
	].filter(
		( id ) =>
			getEntryState( blocks.getBlockAttributes( id ) ) &&
			blocks.getBlockEditingMode( id ) === 'disabled' &&
			allowsPublishing( getObstacle( select, id ) )
	);
}
