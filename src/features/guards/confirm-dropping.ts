import { __, _n, sprintf } from '@wordpress/i18n';
import { confirm } from '../../editor/confirm';
import { getBlockTitle } from '../../editor/markup';
import type { Block } from '../../model/blocks';

/** Asks whether an edit may delete some drafted blocks. */
export function confirmDropping( blocks: Block[] ): Promise< boolean > {
	const titles = new Set(
		blocks.map( ( { name } ) => getBlockTitle( name ) )
	);

	return confirm( {
		title: __( 'Delete drafts too?', 'draft-blocks' ),
		sentences: [
			sprintf(
				/* translators: 1: A number of blocks. 2: Their types, such as "Heading, Image". */
				_n(
					'This also deletes %1$d block that has not been published (%2$s). To keep it, cancel and move it elsewhere first.',
					'This also deletes %1$d blocks that have not been published (%2$s). To keep them, cancel and move them elsewhere first.',
					blocks.length,
					'draft-blocks'
				),
				blocks.length,
				[ ...titles ].join( ', ' )
			),
		],
		label: __( 'Delete', 'draft-blocks' ),
	} );
}
