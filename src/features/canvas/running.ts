/**
 * Tells which live blocks belong to an offer that is running: a temporary change, or a release that is live.
 */
import { select as selectStore } from '@wordpress/data';
import { selectBlocks, type BlockSelectors } from '../../editor/stores';
import { readDate, writeDate } from '../../model/dates';
import {
	isWaitingOriginal,
	readFields,
	type DraftFields,
} from '../../model/fields';
import { getDueTime } from '../../model/schedule';
import { getLiveRelease } from '../draft/live-release';
import { currentEdit } from '../guards/current-edit';

/** Gives the times at which originals come back, by the `id` of the temporary change. */
function findComebacks(
	select: BlockSelectors
): Map< string | undefined, number > {
	const comebacks = new Map< string | undefined, number >();
	for ( const clientId of select.getClientIdsWithDescendants() ) {
		const attributes = select.getBlockAttributes( clientId );
		const time =
			isWaitingOriginal( attributes ) && getDueTime( attributes );
		if ( time ) {
			const { replaces } = readFields( attributes );
			comebacks.set(
				replaces,
				Math.min( time, comebacks.get( replaces ) ?? time )
			);
		}
	}
	return comebacks;
}

const comebacksByEdit = new WeakMap<
	object,
	ReturnType< typeof findComebacks >
>();

/** Adds the offer's end to a block's fields. The guards then pass it on to whatever is made from the block. */
export function addLinkedEnd( fields: DraftFields ): DraftFields {
	if ( fields.id === undefined ) {
		return fields;
	}
	const comebacks =
		comebacksByEdit.get( currentEdit() ) ??
		findComebacks( selectBlocks( selectStore ) );
	comebacksByEdit.set( currentEdit(), comebacks );
	const end = comebacks.get( fields.id ) ?? Infinity;
	const live = getLiveRelease( { metadata: { draftBlocks: fields } } );

	return {
		...fields,
		...( live && live.change !== 'remove' && { endsWith: live.release } ),
		...( end < ( readDate( fields.unpublishAt ) ?? Infinity ) && {
			unpublishAt: writeDate( end ),
			revertAt: undefined,
		} ),
	};
}
