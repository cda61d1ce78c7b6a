/**
 * Keeps a block's fields when all of its `metadata` is overwritten, as a block variation does.
 */
import type { BlockActions } from '../../editor/stores';
import { toArray } from '../../model/blocks';
import { writeFields, type Attributes } from '../../model/fields';
import type { Editor } from './editor';

export function guardUpdate( {
	select,
	core,
}: Editor ): BlockActions[ 'updateBlockAttributes' ] {
	return ( clientIds, changes, options ) => {
		// Code that sets the mark knows about the fields too.
		if (
			! changes ||
			! ( 'metadata' in changes ) ||
			'isBlockDraft' in changes
		) {
			return core.updateBlockAttributes( clientIds, changes, options );
		}
		const keepFields = ( clientId: string ): Attributes => {
			const { draftBlocks } = Object(
				select.getBlockAttributes( clientId )?.metadata
			);
			return draftBlocks && ! Object( changes.metadata ).draftBlocks
				? { ...changes, ...writeFields( changes, draftBlocks ) }
				: changes;
		};
		const byBlock = toArray( clientIds ).map( ( id ) => [
			id,
			keepFields( id ),
		] );

		return core.updateBlockAttributes(
			clientIds,
			Object.fromEntries( byBlock ),
			true
		);
	};
}
