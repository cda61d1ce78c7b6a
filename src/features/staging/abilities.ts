/**
 * Says which of the staging actions suit the selected blocks.
 */
import { hasBlockSupport } from '@wordpress/blocks';
import { findLock, findPlaceLock } from '../draft/locks';
import { allowsPublishing } from '../draft/obstacles';
import { getDraftParent, getObstacle } from '../draft/selectors';
import { selectBlocks, type Select } from '../../editor/stores';
import {
	isDraft,
	isStagedChange,
	isStagedRemoval,
	readFields,
} from '../../model/fields';
import { getEntryState } from '../../model/schedule';

function getOwnAbilities( select: Select, clientId: string ) {
	const tree = selectBlocks( select );
	const name = tree.getBlockName( clientId ) ?? '';
	const attributes = tree.getBlockAttributes( clientId );
	const obstacle = getObstacle( select, clientId );
	const isEditable = allowsPublishing( obstacle );
	const isLive = ! isDraft( attributes );
	const isRemoval = isStagedRemoval( attributes );
	const isEntry = !! getEntryState( attributes );
	const isPublic =
		isLive && ! obstacle && ! getDraftParent( select, clientId );
	const removalLock = findLock( select, clientId, 'remove' );

	return {
		fields: readFields( attributes ),
		isLive,
		isChange: isStagedChange( attributes ) && isEditable,
		isRemoval: isRemoval && isEditable,
		removalLock,
		stagingLock: removalLock ?? findPlaceLock( select, clientId, name ),
		canStage:
			isPublic &&
			! isRemoval &&
			hasBlockSupport( name, 'multiple', true ),
		// A block with an end is going already.
		canStageRemoval:
			isPublic && ! isEntry && ! readFields( attributes ).endsWith,
		canSchedule: isEntry ? isEditable : ! obstacle,
	};
}

function hasLiveVersion( select: Select, clientId: string ): boolean {
	const tree = selectBlocks( select );
	const { replaces } = readFields( tree.getBlockAttributes( clientId ) );

	return tree
		.getBlocks( tree.getBlockRootClientId( clientId ) )
		.some(
			( { attributes } ) =>
				! isDraft( attributes ) &&
				readFields( attributes ).id === replaces
		);
}

/** An action is offered when it suits all the blocks. The values are plain, so that typing renders nothing. */
export function getAbilities( select: Select, clientIds: readonly string[] ) {
	const blocks = clientIds
		.filter( ( id ) => selectBlocks( select ).getBlockName( id ) )
		.map( ( id ) => getOwnAbilities( select, id ) );
	const suits = (
		ability: keyof ( typeof blocks )[ number ],
		some = blocks
	) => some.length > 0 && some.every( ( block ) => block[ ability ] );
	const only = blocks.length === 1 ? blocks[ 0 ] : undefined;

	return {
		liveId: only?.isLive ? only.fields.id : undefined,
		isChange: !! only?.isChange,
		isOriginal: !! only?.fields.original,
		// A change whose live version is gone has nothing to copy.
		canStageAnother:
			!! only?.isChange && hasLiveVersion( select, clientIds[ 0 ] ?? '' ),
		isRemoval: suits( 'isRemoval' ),
		// A selection that spans a pair holds its change too, which is left alone.
		canStage: suits(
			'canStage',
			blocks.filter( ( { isChange } ) => ! isChange )
		),
		canStageRemoval: suits( 'canStageRemoval' ),
		canSchedule: suits( 'canSchedule' ),
		// An action that a lock bars is still listed, with the sentence that says so.
		removalLock: blocks.map( ( each ) => each.removalLock ).find( Boolean ),
		stagingLock: blocks.map( ( each ) => each.stagingLock ).find( Boolean ),
	};
}
