/**
 * Makes Backspace and Delete join the two blocks that the user sees side by side, and never one that is out of sight.
 */
import { __ } from '@wordpress/i18n';
import type { BlockActions } from '../../../editor/stores';
import type { Editor } from '../../guards/editor';
import { guardMerge } from '../../guards/merge';
import { tell } from '../../guards/notices';
import { isBlank } from '../../guards/text';
import { flatten } from '../../../model/blocks';
import { getPair } from '../pairs';
import { isOutOfSight } from '../sight';
import { tellNeighbourUnseen } from './keys';
import { findInSight, getSiblings, type Direction } from './order';

export function guardVisibleMerge(
	editor: Editor
): BlockActions[ 'mergeBlocks' ] {
	const { select, core } = editor;
	const nearest = ( clientId: string, direction: Direction ) =>
		findInSight(
			select,
			getSiblings( select, clientId ),
			select.getBlockIndex( clientId ),
			direction
		);
	const isEmpty = ( clientId: string ) => {
		const block = select.getBlock( clientId );
		return !! block && isBlank( block );
	};
	// An item's own list is empty once core has moved its items.
	const hasChildren = ( clientId: string ) =>
		flatten( select.getBlocks( clientId ) ).some(
			( { name } ) => name !== 'core/list'
		);
	const hidesLiveVersion = ( clientId: string ) => {
		const live = getPair( select, clientId )?.live;
		return !! live && isOutOfSight( select, live );
	};

	return ( firstId, secondId ) => {
		const first = nearest( firstId, -1 );
		const second = nearest( secondId, 1 );
		// The live version would appear in its place, and a key that is held down would go on to delete live text.
		const removed = [ second, first ].find( ( id ) => id && isEmpty( id ) );
		if ( removed && hidesLiveVersion( removed ) ) {
			return tell(
				__(
					'The staged change is empty. Type its new text, or choose “Discard” to keep the live version.',
					'draft-blocks'
				)
			);
		}
		if ( ! first || ! second ) {
			const own = first ?? second;
			return own && isEmpty( own )
				? core.removeBlock( own )
				: tellNeighbourUnseen();
		}
		// Core drops the second block's children, which it has saved only for the merge that it asked for.
		if (
			( first !== firstId || second !== secondId ) &&
			hasChildren( second )
		) {
			return tellNeighbourUnseen();
		}
		// The joined block would take over the link, and publishing the change would then replace all of its text.
		if (
			getPair( select, second )?.live === second &&
			! isEmpty( second ) &&
			! isEmpty( first )
		) {
			return tell(
				__(
					'Kept apart: this block has another version. Publish or discard that first.',
					'draft-blocks'
				)
			);
		}
		return guardMerge( editor )( first, second );
	};
}
