/**
 * Puts an edit to blocks into words.
 */
import { __, _n, sprintf } from '@wordpress/i18n';
import { getBlockTitle } from '../../editor/markup';
import { isPublicEdit } from '../../model/difference';
import type { Edit } from '../../model/difference/edits';
import {
	listBlocks,
	writeMarkup,
	type WrittenBlock,
} from '../../model/difference/markup';
import type { Obstacle } from '../../model/difference/steps';
import { toText } from '../staging/block-text';
import type { Row } from './changes';

function explain( obstacle: Obstacle ): string {
	return {
		classic: __( 'A Classic block cannot be staged.', 'draft-blocks' ),
		type: __( 'This type of block cannot be staged.', 'draft-blocks' ),
		locked: __(
			'It is locked. Unlock it and save that first.',
			'draft-blocks'
		),
		waiting: __(
			'It has a staged change, dates or a release, and cannot be moved or removed later as well.',
			'draft-blocks'
		),
	}[ obstacle ];
}

function nameBlocks( blocks: WrittenBlock[] ): string {
	return blocks.length === 1
		? getBlockTitle( String( blocks[ 0 ]?.name ) )
		: sprintf(
				/* translators: %d: a number of blocks. */
				_n( '%d block', '%d blocks', blocks.length, 'draft-blocks' ),
				blocks.length
			);
}

/** @param hasNewText Whether the words differ. If not, a change is to settings, links or formats. */
function getLabel(
	{ kind, before, after }: Edit,
	hasNewText: boolean
): string {
	const name = nameBlocks( before.length ? before : after );

	switch ( kind ) {
		case 'add':
			return sprintf(
				/* translators: %s: a type of block, or a number of blocks. */
				__( '%s added', 'draft-blocks' ),
				name
			);
		case 'remove':
			return sprintf(
				/* translators: %s: a type of block, or a number of blocks. */
				__( '%s removed', 'draft-blocks' ),
				name
			);
		case 'move':
			return sprintf(
				/* translators: %s: a type of block, or a number of blocks. */
				__( '%s moved', 'draft-blocks' ),
				name
			);
		case 'timing':
			return sprintf(
				/* translators: %s: a type of block. */
				__(
					'%s: its own dates or removal, saved as set',
					'draft-blocks'
				),
				name
			);
		case 'draft':
			return after.length
				? sprintf(
						/* translators: %s: a type of block. */
						__(
							'%s draft, which keeps its own dates or release',
							'draft-blocks'
						),
						name
					)
				: sprintf(
						/* translators: %s: a type of block. */
						__( '%s draft deleted', 'draft-blocks' ),
						name
					);
		default:
			if ( name !== nameBlocks( after ) ) {
				return sprintf(
					/* translators: 1, 2: a type of block, or a number of blocks. */
					__( '%1$s changed to %2$s', 'draft-blocks' ),
					name,
					nameBlocks( after )
				);
			}
			return hasNewText
				? sprintf(
						/* translators: %s: a type of block, or a number of blocks. */
						__( '%s changed', 'draft-blocks' ),
						name
					)
				: sprintf(
						/* translators: %s: a type of block, or a number of blocks. */
						__(
							'%s: settings, links or formatting changed',
							'draft-blocks'
						),
						name
					);
	}
}

function readText( blocks: WrittenBlock[] ): string | undefined {
	const notes = blocks
		.flatMap( listBlocks )
		.flatMap( ( { footnotes } ) => footnotes );
	const parts = [
		...blocks.map( writeMarkup ),
		...notes.map( ( { content } ) => `<p>* ${ content }</p>` ),
	];

	return blocks.length ? toText( parts.join( '' ) ) : undefined;
}

export function describeEdit( edit: Edit ): Row {
	const [ before, after ] = [ edit.before, edit.after ].map( readText );

	return {
		label: getLabel( edit, before !== after ),
		before,
		after,
		obstacle: edit.obstacle && explain( edit.obstacle ),
		overlaps: edit.overlaps,
		isForRelease: isPublicEdit( edit ),
	};
}
