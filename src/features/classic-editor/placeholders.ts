/**
 * Turns seals into placeholders for TinyMCE, and back. A placeholder has no text of its own, and carries its seal.
 */
import { __, sprintf } from '@wordpress/i18n';

export const SEAL_ATTRIBUTE = 'data-draft-seal';

declare global {
	interface Window {
		/** What includes/adapters/class-classic-editor.php says about each seal, by its signature. */
		draftBlocksSeals?: Record<
			string,
			{ text: string; isListItem: boolean }
		>;
	}
}
const PIECE = String.raw`<!-- wp:draft-blocks/sealed [^<>]*?/-->`;
const LATER_PIECE = String.raw`\s*(?=<!--[^<>]*"part":(?!1,)\d)${ PIECE }`;
const SEALS = new RegExp( `${ PIECE }(?:${ LATER_PIECE })*`, 'g' );
const PLACEHOLDERS = new RegExp(
	String.raw`<(\w+)\b(?:[^>"]|"[^"]*")*? ${ SEAL_ATTRIBUTE }="([^"]*)"(?:[^>"]|"[^"]*")*>[^]*?</\1>`,
	'g'
);

function getLabel( text = '' ): string {
	return text
		? sprintf(
				/* translators: %s: The first words of a draft. */
				__( 'Draft block: %s', 'draft-blocks' ),
				text
			)
		: __( 'Draft block', 'draft-blocks' );
}

export function toPlaceholders( html: string ): string {
	return html.replace( SEALS, ( seal ) => {
		const signature = /"sig":"(\w+)"/.exec( seal )?.[ 1 ] ?? '';
		const { text, isListItem } =
			window.draftBlocksSeals?.[ signature ] ?? {};
		// TinyMCE would move anything else out of a list.
		const placeholder = document.createElement( isListItem ? 'li' : 'div' );
		placeholder.setAttribute( SEAL_ATTRIBUTE, encodeURIComponent( seal ) );
		placeholder.setAttribute( 'contenteditable', 'false' );
		placeholder.setAttribute( 'role', 'img' );
		placeholder.setAttribute( 'aria-label', getLabel( text ) );
		// TinyMCE's clean-up drops empty elements.
		placeholder.textContent = '\u00a0';
		return placeholder.outerHTML;
	} );
}

export function toSeals( html: string ): string {
	return html.replace( PLACEHOLDERS, ( _, __tag, seal: string ) =>
		decodeURIComponent( seal )
	);
}

export function withoutPlaceholders( html: string ): string {
	return html.replace( PLACEHOLDERS, '' ).replace( SEALS, '' );
}
