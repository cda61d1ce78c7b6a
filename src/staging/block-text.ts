/**
 * Reduces blocks to the words that a person would read.
 */
import { getBlockType } from '@wordpress/blocks';
import { getLabel } from '../draft/label';
import { decode } from '../model/fingerprint';

const OPENER = /<!-- wp:\S+ (\{.*?\}) \/?-->/g;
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

function read( node: Node ): string {
	if ( node instanceof Comment ) {
		return describeComment( node.data );
	}
	if ( ! ( node instanceof Element ) ) {
		return node.textContent ?? '';
	}
	if ( node.matches( 'sup[data-fn]' ) ) {
		// Its number differs between any two versions.
		return '*';
	}
	const inner = Array.from( node.childNodes, read ).join( '' );
	if ( node.hasAttribute( 'src' ) ) {
		const file = node.getAttribute( 'src' )?.split( '/' ).pop();
		const name = `${ file } ${ node.getAttribute( 'alt' ) ?? '' }`;
		return `[${ name.trim() }]${ inner }`;
	}
	if ( node.matches( 'td, th' ) ) {
		return `${ inner }\t`;
	}
	return LINE.test( node.localName ) ? `\n${ inner }\n` : inner;
}

/** Gives the text of markup, a line for each paragraph. The markup is parsed where nothing in it can run or load. */
export function toText( markup: string ): string {
	const { body } = new DOMParser().parseFromString(
		`<body>${ markup }`,
		'text/html'
	);
	return read( body )
		.replace( /\s*\n\s*/g, '\n' )
		.trim();
}

/** Writes its label before each inner block that has one, since that may be all that two versions differ in. */
export function withLabels( markup: string ): string {
	return markup.replace( OPENER, ( opener, json: string, at: number ) => {
		const label = at && getLabel( decode( json ) ?? {} );
		return label ? `<p>[${ label }]</p>${ opener }` : opener;
	} );
}
