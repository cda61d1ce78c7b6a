/**
 * Reduces blocks to the words that a person would read.
 */
import { getBlockType } from '@wordpress/blocks';

const LINE = /^(p|h[1-6]|li|div|tr|br|pre|figure|figcaption|summary|cite)$/;

// A block with no markup of its own, such as a menu link, is shown by its type and its settings that are text.
function describeComment( comment: string ): string {
	const [ , name, json = '{}' ] =
		/^ wp:(\S+) (?:(\{.*\}) )?\/$/s.exec( comment ) ?? [];
	if ( ! name ) {
		return '';
	}
	const type = getBlockType( name.includes( '/' ) ? name : `core/${ name }` );
	const texts = Array.from(
		json
			.replace( /"draftBlocks":\{.*?\}/, '' )
			.matchAll( /:"((?:\\.|[^"\\])*)"/g ),
		( [ , text = '' ] ) =>
			text.replace( /\\u([0-9a-f]{4})/g, ( _, code: string ) =>
				String.fromCharCode( parseInt( code, 16 ) )
			)
	);
	return `\n[${ [ type?.title ?? name, ...texts ].join( ' ' ) }]\n`;
}

function read( node: Node, namesWordless: boolean ): string {
	if ( node instanceof Comment ) {
		return namesWordless ? describeComment( node.data ) : '';
	}
	if ( ! ( node instanceof Element ) ) {
		return node.textContent ?? '';
	}
	if ( node.matches( 'sup[data-fn]' ) ) {
		// Its number differs between any two versions.
		return '*';
	}
	const inner = Array.from( node.childNodes, ( child ) =>
		read( child, namesWordless )
	).join( '' );
	if ( namesWordless && node.hasAttribute( 'src' ) ) {
		const file = node.getAttribute( 'src' )?.split( '/' ).pop();
		const name = `${ file } ${ node.getAttribute( 'alt' ) ?? '' }`;
		return `[${ name.trim() }]${ inner }`;
	}
	if ( node.matches( 'td, th' ) ) {
		return `${ inner }\t`;
	}
	return LINE.test( node.localName ) ? `\n${ inner }\n` : inner;
}

const tidy = ( text: string ) => text.replace( /\s*\n\s*/g, '\n' ).trim();

/** Parses markup where nothing in it can run or load. */
export function parseMarkup( markup: string ): HTMLElement {
	return new DOMParser().parseFromString( `<body>${ markup }`, 'text/html' )
		.body;
}

/** Gives an element's words, a line for each paragraph. */
export function readText( element: Element ): string {
	return tidy( read( element, false ) );
}

/** Gives the words of markup. If it has none, its images and other wordless blocks are named in brackets. */
export function toText( markup: string ): string {
	const body = parseMarkup( markup );
	return readText( body ) || tidy( read( body, true ) );
}
