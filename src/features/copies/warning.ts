/**
 * Shows a warning for each block that would make a draft's text public, and takes it away once that is mended.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { getConfig } from '../../editor/config';
import { getBlockTitle } from '../../editor/markup';
import { selectBlocks } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { findCopies, type Copy } from './find-copies';
import { hasSharedEdits } from './shared-edits';

declare module '../../editor/config' {
	interface EditorConfig {
		/** Other plugins' block types whose copies of a draft's text the server hides. */
		blocksWithHiddenCopies: string[];
	}
}

const TEXT_SOURCES: unknown[] = [ 'rich-text', 'html', 'text' ];

/** The ids of the warnings that apply. One that the user has dismissed is not shown again while it does. */
let shown: string[] = [];

// `getBlocks()` leaves out what is inside a synced pattern, a template part or a template's Content block.
function readBlocks( root?: string ): Block[] {
	return selectBlocks( select )
		.getBlocks( root )
		.map( ( block ) => ( {
			...block,
			innerBlocks: readBlocks( block.clientId ),
		} ) );
}

function isText( blockName: string, attribute: string ): boolean {
	const { source, role, type } = Object(
		getBlockType( blockName )?.attributes[ attribute ]
	);
	return (
		TEXT_SOURCES.includes( source ) ||
		( role === 'content' && type === 'string' && ! source )
	);
}

function describe( { kind, block }: Copy ): string {
	const title = getBlockTitle( block.name );
	switch ( kind ) {
		case 'text':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Table of Contents". */
				__(
					'The live “%s” block holds text from a draft. Visitors may see that text once you save. Remove it there, or set that block as a draft too.',
					'draft-blocks'
				),
				title
			);
		case 'label':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Tabs". */
				__(
					'The live “%s” block seems to keep a label for a draft inside it. Visitors may see that label once you save.',
					'draft-blocks'
				),
				title
			);
		case 'binding':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Paragraph". */
				__(
					'The draft “%s” block is connected to a custom field or other data. What you type in it is saved there, outside the draft, and may be public once you save.',
					'draft-blocks'
				),
				title
			);
		case 'shared':
			return sprintf(
				/* translators: %s: The name of a block type, such as "Site Title" or "Navigation". */
				__(
					'The draft “%s” block shows content that is stored outside the draft. That content has been edited. Once you save, visitors see the edit wherever else the content appears.',
					'draft-blocks'
				),
				title
			);
	}
}

export function updateWarning(): void {
	const notices = dispatch( noticesStore );
	const copies = findCopies( readBlocks(), {
		isText,
		hasSharedEdits,
		hiddenByServer: getConfig().blocksWithHiddenCopies ?? [],
	} );
	// One warning for each type of block, which leads to the first such block.
	const warnings = new Map(
		copies
			.reverse()
			.map( ( copy ) => [
				`draft-blocks/copies/${ copy.kind }/${ copy.block.name }`,
				copy,
			] )
	);

	for ( const id of shown.filter( ( each ) => ! warnings.has( each ) ) ) {
		void notices.removeNotice( id );
	}
	for ( const [ id, copy ] of warnings ) {
		if ( ! shown.includes( id ) ) {
			const label = __( 'Select the block', 'draft-blocks' );
			const onClick = () =>
				dispatch( blockEditorStore ).selectBlock( copy.block.clientId );
			void notices.createWarningNotice( describe( copy ), {
				id,
				actions: [ { label, onClick } ],
			} );
		}
	}
	shown = [ ...warnings.keys() ];
}
