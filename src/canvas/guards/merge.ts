/**
 * Makes Backspace and Delete join the two blocks that the user sees side by side, and never one that is out of sight.
 */
import { __ } from '@wordpress/i18n';
import type { BlockActions } from '../../editor/stores';
import type { Editor } from '../../guards/editor';
import { guardMerge } from '../../guards/merge';
import { tell } from '../../guards/notices';
import { isBlank } from '../../guards/text';
import { getPair } from '../pairs';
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

	return ( firstId, secondId ) => {
		const first = nearest( firstId, -1 );
		const second = nearest( secondId, 1 );
		if ( ! first || ! second ) {
			const own = first ?? second;
			return own && isEmpty( own )
				? core.removeBlock( own )
				: tell(
						__(
							'Kept apart: the block beside this one is out of sight.',
							'draft-blocks'
						)
					);
		}
		// The joined block would take over the link, and publishing the change would then replace all of its text.
		if (
			getPair( select, second )?.live === second &&
			! isEmpty( second ) &&
			! isEmpty( first )
		) {
			return tell(
				__(
					'Kept apart: this block has a staged change. Publish or discard the change first.',
					'draft-blocks'
				)
			);
		}
		return guardMerge( editor )( first, second );
	};
}
