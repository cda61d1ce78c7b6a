/**
 * Turns seals into placeholders for TinyMCE, and back. A placeholder has no text of its own, and carries its seal.
 */
import { __, sprintf } from '@wordpress/i18n';

export const SEAL_ATTRIBUTE = 'data-draft-seal';

const LABEL_LENGTH = 80;
const PIECE = String.raw`<!-- wp:draft-blocks/sealed [^<>]*?/-->`;
const LATER_PIECE = String.raw`\s*(?=<!--[^<>]*"part":(?!1,)\d)${ PIECE }`;
const SEALS = new RegExp( `${ PIECE }(?:${ LATER_PIECE })*`, 'g' );
const PLACEHOLDERS = new RegExp(
	String.raw`<(\w+)\b(?:[^>"]|"[^"]*")*? ${ SEAL_ATTRIBUTE }="([^"]*)"(?:[^>"]|"[^"]*")*>[^]*?</\1>`,
	'g'
);

/** Parses the start of a seal's draft where nothing in it can run or load. A damaged seal gives an empty body. */
function readDraft( seal: string ): HTMLElement {
	let markup = '';
	try {
		const bytes = atob( /"data":"([^"]*)"/.exec( seal )?.[ 1 ] ?? '' );
		markup = new TextDecoder().decode(
			Uint8Array.from( bytes, ( byte ) => byte.charCodeAt( 0 ) )
		);
	} catch {
		// It gets the label of a draft with no text.
	}
	return new DOMParser().parseFromString( `<body>${ markup }`, 'text/html' )
		.body;
}

function getLabel( draft: HTMLElement ): string {
	const text = [
		...( draft.textContent ?? '' ).trim().replace( /\s+/g, ' ' ),
	];
	if ( ! text.length ) {
		return __( 'Draft block', 'draft-blocks' );
	}
	return sprintf(
		/* translators: %s: The first words of a draft. */
		__( 'Draft block: %s', 'draft-blocks' ),
		text.slice( 0, LABEL_LENGTH ).join( '' ) +
			( text.length > LABEL_LENGTH ? '…' : '' )
	);
}

export function toPlaceholders( html: string ): string {
	return html.replace( SEALS, ( seal ) => {
		const draft = readDraft( seal );
		// TinyMCE would move anything else out of a list.
		const isListItem = draft.firstElementChild?.localName === 'li';
		const placeholder = document.createElement( isListItem ? 'li' : 'div' );
		placeholder.setAttribute( SEAL_ATTRIBUTE, encodeURIComponent( seal ) );
		placeholder.setAttribute( 'contenteditable', 'false' );
		placeholder.setAttribute( 'role', 'img' );
		placeholder.setAttribute( 'aria-label', getLabel( draft ) );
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
