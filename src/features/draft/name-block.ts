import { __, sprintf } from '@wordpress/i18n';
import { getBlockTitle } from '../../editor/markup';
import { selectBlocks, type Select } from '../../editor/stores';

const EXCERPT_LENGTH = 30;

/** Joins the title of a block type and the start of a text. */
export function nameByText( name: string, text: string ): string {
	const title = getBlockTitle( name );
	const letters = [ ...text.trim() ];

	return letters.length
		? sprintf(
				/* translators: 1: A block type's title, such as "Heading". 2: The block's name, or its first words. */
				__( '%1$s “%2$s”', 'draft-blocks' ),
				title,
				letters.slice( 0, EXCERPT_LENGTH ).join( '' ) +
					( letters.length > EXCERPT_LENGTH ? '…' : '' )
			)
		: title;
}

/** Names a block in a message, by its type and by its own name or first words, as in: Heading “40€”. */
export function nameBlock( select: Select, clientId: string ): string {
	const blocks = selectBlocks( select );
	const { metadata, content, text, label, alt } =
		blocks.getBlockAttributes( clientId ) ?? {};
	const html = Object( metadata ).name ?? content ?? text ?? label ?? alt;
	const { body } = new DOMParser().parseFromString(
		String( html ?? '' ),
		'text/html'
	);

	return nameByText(
		blocks.getBlockName( clientId ) ?? '',
		body.textContent ?? ''
	);
}
