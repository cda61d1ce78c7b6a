/**
 * Reads from HTML what the content rules need. The twin of includes/checklist/html-facts.php.
 */

export interface Facts {
	/** The sources of images with no alternative text. */
	images: string[];
	/** The tags of headings, buttons and links with no name. */
	empties: string[];
	headings: number[];
	links: string[];
	ids: string[];
}

const HEADINGS = 'h1,h2,h3,h4,h5,h6';
const NEEDS_A_NAME = `${ HEADINGS },button,a[href],a.wp-block-button__link`;
const DECORATION =
	'[role=none],[role=presentation],[aria-hidden=true],.wp-block-cover__image-background';

// In a template nothing runs or loads.
function parse( html: string ): DocumentFragment {
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	template.content
		.querySelectorAll( 'script,style' )
		.forEach( ( element ) => element.remove() );
	return template.content;
}

function isFilled( text: string | null ): boolean {
	return /[^\s\u200B]/.test( text ?? '' );
}

function hasName( element: Element ): boolean {
	return (
		isFilled( element.textContent ) ||
		[ element, ...element.querySelectorAll( '*' ) ].some( ( part ) =>
			[ 'alt', 'aria-label', 'aria-labelledby' ].some( ( name ) =>
				isFilled( part.getAttribute( name ) )
			)
		)
	);
}

export function toText( html: string ): string {
	return parse( html ).textContent ?? '';
}

export function hasText( html: string ): boolean {
	return isFilled( toText( html ) );
}

export function readFacts( html: string ): Facts {
	const root = parse( html );
	const all = ( selector: string ) => [
		...root.querySelectorAll( selector ),
	];
	const values = ( elements: Element[], name: string ) =>
		elements.flatMap( ( element ) => element.getAttribute( name ) || [] );

	return {
		images: values(
			all( 'img' ).filter(
				( image ) => ! image.matches( DECORATION ) && ! hasName( image )
			),
			'src'
		),
		empties: all( NEEDS_A_NAME )
			.filter( ( element ) => ! hasName( element ) )
			.map( ( element ) => element.localName ),
		headings: all( HEADINGS ).map( ( { localName } ) =>
			Number( localName[ 1 ] )
		),
		links: values( all( 'a' ), 'href' ),
		ids: [
			...values( all( '[id]' ), 'id' ),
			...values( all( 'a' ), 'name' ),
		],
	};
}
