/**
 * Keeps the keys of a text away from what is out of sight. At the edge of a list or a quote, core does not just merge:
 * it first moves or converts a neighbour, or the neighbour's children.
 */
import { __ } from '@wordpress/i18n';
import type { BlockActions, Root } from '../../../editor/stores';
import { currentEdit } from '../../guards/current-edit';
import type { Editor } from '../../guards/editor';
import { guardInsert, guardInsertOne } from '../../guards/insert';
import { tell, tellKeptApart } from '../../guards/notices';
import { toArray, type Block } from '../../../model/blocks';
import { readFields } from '../../../model/fields';
import { getLineage } from '../pairs';
import { isOutOfSight } from '../sight';

export function tellNeighbourUnseen(): void {
	tell(
		__(
			'Kept apart: the block beside this one is out of sight.',
			'draft-blocks'
		)
	);
}

/**
 * Tells whether a key would take blocks from out of sight, or put them there.
 *
 * @param clientIds The blocks that would move, or be converted.
 * @param to        Their new parent.
 */
export function reachesUnseen(
	editor: Editor,
	clientIds: string[],
	to: Root
): boolean {
	const { select } = editor;
	const isUnseen = ( clientId: Root ) =>
		getLineage( select, clientId ?? '' ).some( ( id ) =>
			isOutOfSight( select, id )
		);

	return (
		!! select.getSelectionStart().attributeKey &&
		! select.isDraggingBlocks() &&
		( clientIds.every( isUnseen ) || isUnseen( to ) )
	);
}

// Gives true if it has dealt with the insertion, which must then not happen.
function intercept( editor: Editor, blocks: Block[], root: Root ): boolean {
	const { select, core } = editor;
	const { origins, removed, spared } = currentEdit();
	const { clientId = '', innerBlocks = [] } = blocks[ 0 ] ?? {};

	// A merge with a list or a quote inserts a converted copy, then removes the original.
	const origin = origins.get( clientId )?.clientId;
	if ( origin && reachesUnseen( editor, [ origin ], root ) ) {
		spared.add( origin );
		tellNeighbourUnseen();
		return true;
	}

	// Outdenting puts the items that follow under the outdented one, which would then hold its own change.
	const was = removed.get( innerBlocks[ 0 ]?.clientId ?? '' );
	const { id } = readFields( select.getBlockAttributes( root ?? '' ) );
	const isOwnChange = ( { attributes }: Block ) =>
		readFields( attributes ).replaces === id;
	if ( was && id && innerBlocks.some( isOwnChange ) ) {
		const list = was.ancestors.at( -1 )?.clientId;
		core.insertBlocks( innerBlocks, was.index, list, false );
		if ( ! innerBlocks.every( isOwnChange ) ) {
			tellKeptApart();
		}
		return true;
	}
	return false;
}

export function guardVisibleInsert(
	editor: Editor
): BlockActions[ 'insertBlocks' ] {
	return ( blocks, index, root, ...rest ) =>
		intercept( editor, toArray( blocks ), root )
			? undefined
			: guardInsert( editor )( blocks, index, root, ...rest );
}

export function guardVisibleInsertOne(
	editor: Editor
): BlockActions[ 'insertBlock' ] {
	return ( block, index, root, ...rest ) =>
		intercept( editor, [ block ], root )
			? undefined
			: guardInsertOne( editor )( block, index, root, ...rest );
}
