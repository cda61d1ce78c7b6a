/**
 * A selection of several blocks includes those between them that are out of sight, so a colour or a schedule that is
 * chosen for it reaches them too. This says so.
 */
import { _n, sprintf } from '@wordpress/i18n';
import type { BlockSelectors } from '../../editor/stores';
import { tell } from '../guards/notices';
import type { Attributes } from '../../model/fields';
import { isOutOfSight } from './sight';

/** @return A function to call after each change of the store. */
export function watchSelected( select: BlockSelectors ): () => void {
	let unseen: [ clientId: string, attributes: Attributes | null ][] = [];

	return () => {
		const count = unseen.filter( ( [ id, before ] ) => {
			const attributes = select.getBlockAttributes( id );
			return attributes && attributes !== before;
		} ).length;
		const isSingle =
			select.getSelectionStart().clientId ===
			select.getSelectionEnd().clientId;
		unseen = ( isSingle ? [] : select.getSelectedBlockClientIds() )
			.filter( ( id ) => isOutOfSight( select, id ) )
			.map( ( id ) => [ id, select.getBlockAttributes( id ) ] );

		if ( count ) {
			tell(
				sprintf(
					/* translators: %d: A number of blocks. */
					_n(
						'The selection holds %d block that was out of sight. It was changed too.',
						'The selection holds %d blocks that were out of sight. They were changed too.',
						count,
						'draft-blocks'
					),
					count
				)
			);
		}
	};
}
