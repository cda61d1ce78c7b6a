/**
 * Says which lock keeps a block in its place, and how to lift it.
 *
 * Core also refuses to add, move or remove blocks inside an inserted pattern or a template part, so that its design is
 * not changed by accident. Nobody set that lock, and a staged change leaves the design alone, so it does not count here.
 */
import { __, sprintf } from '@wordpress/i18n';
import { selectBlocks, type Select } from '../../editor/stores';
import { nameBlock } from './name-block';

function isInPattern( select: Select, clientIds: string[] ): boolean {
	const { getBlockAttributes, getBlockName } = selectBlocks( select );

	return clientIds.some(
		( id ) =>
			Object( getBlockAttributes( id )?.metadata ).patternName ||
			getBlockName( id ) === 'core/template-part'
	);
}

function explainOwnLock( select: Select, clientId: string ): string {
	const name = nameBlock( select, clientId );

	return selectBlocks( select ).getBlockEditingMode( clientId ) === 'default'
		? sprintf(
				/* translators: %s: A block, such as: Heading “Prices”. */
				__(
					'%s is locked. Choose “Unlock” in its Options menu first.',
					'draft-blocks'
				),
				name
			)
		: sprintf(
				/* translators: %s: A block, such as: Heading “Prices”. */
				__(
					'%s is locked. Choose “Edit pattern”, then “Unlock” in the block’s Options menu.',
					'draft-blocks'
				),
				name
			);
}

/** Explains why core refuses a change in the place of a block, unless the only reason is the pattern around it. */
function explainPlace( select: Select, clientId: string ): string | undefined {
	const blocks = selectBlocks( select );
	const parents = blocks.getBlockParents( clientId );
	const root = parents.at( -1 ) ?? '';
	// A parent that has never been shown has told core nothing about its list, so the attributes have to.
	const isKnown = ! root || !! blocks.getBlockListSettings( root );
	const owner = parents.findLast(
		( id ) => blocks.getBlockAttributes( id )?.templateLock
	);
	const name = nameBlock( select, clientId );

	if ( ! ( isKnown ? blocks.getTemplateLock( root ) : owner ) ) {
		return ! isKnown || isInPattern( select, parents )
			? undefined
			: sprintf(
					/* translators: %s: A block, such as: Heading “Prices”. */
					__(
						'%s cannot be replaced in this place. Draft a change of the block around it instead.',
						'draft-blocks'
					),
					name
				);
	}
	return owner
		? sprintf(
				/* translators: 1: A block, such as: Heading “Prices”. 2: The block around it. */
				__(
					'%1$s is inside %2$s, which locks its blocks. Unlock that block, or draft a change of all of it.',
					'draft-blocks'
				),
				name,
				nameBlock( select, owner )
			)
		: sprintf(
				/* translators: %s: A block, such as: Heading “Prices”. */
				__(
					'%s is locked by a template. Ask an administrator to lift the template’s lock.',
					'draft-blocks'
				),
				name
			);
}

/** Gives the sentence for the user if a lock keeps a block from being removed or moved. */
export function findLock(
	select: Select,
	clientId: string,
	action: 'remove' | 'move'
): string | undefined {
	const blocks = selectBlocks( select );
	const isAllowed =
		action === 'remove' ? blocks.canRemoveBlock : blocks.canMoveBlock;
	if ( isAllowed( clientId ) ) {
		return undefined;
	}
	return Object( blocks.getBlockAttributes( clientId )?.lock )[ action ]
		? explainOwnLock( select, clientId )
		: explainPlace( select, clientId );
}

/** Gives the sentence for the user if a block of some type cannot be put where a block is. */
export function findPlaceLock(
	select: Select,
	clientId: string,
	name: string
): string | undefined {
	const blocks = selectBlocks( select );
	const root = blocks.getBlockRootClientId( clientId );
	if ( blocks.canInsertBlockType( name, root ) ) {
		return undefined;
	}
	const isBarred = [
		blocks.getSettings().allowedBlockTypes,
		blocks.getBlockListSettings( root )?.allowedBlocks,
	].some( ( list ) =>
		Array.isArray( list ) ? ! list.includes( name ) : list === false
	);

	return isBarred
		? sprintf(
				/* translators: %s: A block, such as: Heading “Prices”. */
				__(
					'This type of block is not allowed in the place of %s. Draft a change of the block around it instead.',
					'draft-blocks'
				),
				nameBlock( select, clientId )
			)
		: explainPlace( select, clientId );
}
