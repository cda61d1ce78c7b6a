/**
 * Answers questions about drafts from the block editor's store.
 */
import { selectBlocks } from '../block-editor';
import type { Select } from '../block-editor';
import { getConfig } from '../config';
import { isDraft } from './fields';
import { allowsPublishing, findObstacle } from './obstacles';
import type { Obstacle } from './obstacles';

// By name, because the widgets editors have no such store and must not load its package.
function isTemplateLocked( select: Select ): boolean {
	const selectEditor = select as unknown as (
		name: 'core/editor'
	) => { getRenderingMode: () => string } | undefined;

	return (
		selectEditor( 'core/editor' )?.getRenderingMode() === 'template-locked'
	);
}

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
		isTemplateLocked: isTemplateLocked( select ),
		excludedTypes: getConfig().excludedBlockTypes ?? [],
	} );
}

export function canPublishBlock( select: Select, clientId: string ): boolean {
	return (
		isDraftBlock( select, clientId ) &&
		allowsPublishing( getObstacle( select, clientId ) )
	);
}

/**
 * Finds the nearest draft around a block.
 *
 * @param select   Reads the stores.
 * @param clientId The block.
 */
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
 * Finds the drafts around or inside a block that cannot be selected, such as a pattern's groups in content-only
 * mode. They have no controls of their own, so this block's must stand in.
 *
 * @param select   Reads the stores.
 * @param clientId The block.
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
			canPublishBlock( select, id ) &&
			blocks.getBlockEditingMode( id ) === 'disabled'
	);
}
