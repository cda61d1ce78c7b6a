/**
 * Finds places on the previewed page, and scrolls to them.
 */
const ANCHOR = 'data-draft-blocks-change';
const CURRENT = 'draft-blocks-current';
const BAR = '.draft-blocks-preview-bar';
const LANDMARKS = `:is([${ ANCHOR }], h1, h2, h3, h4, h5, h6, p, li, td, img):not(${ BAR } *, #wpadminbar *)`;

/** Clear of the admin bar and of a block's label. */
const TOP_MARGIN = 72;

/** How the page was scrolled. The other view may be higher or lower above, so it goes by what was in sight. */
export interface Place {
	scrollY: number;
	/** Each with its distance from the top of the window, the best first. */
	landmarks: [ name: string, top: number ][];
}

const isRendered = ( element: Element ) => element.getClientRects().length > 0;

const scrollTo = ( top: number ) =>
	window.scrollTo( { top, behavior: 'instant' } );

const moveTo = ( element: Element, top: number ) =>
	scrollTo( window.scrollY + element.getBoundingClientRect().top - top );

/** Names the page's elements by what stays the same in both views. Of several with one name, the first counts only for a change. */
function listLandmarks(): Map< string, Element > {
	const found = new Map< string, Element >();
	const repeated = new Set< string >();
	for ( const element of document.querySelectorAll( LANDMARKS ) ) {
		const anchor = element.getAttribute( ANCHOR );
		const text = element.textContent?.trim().slice( 0, 200 );
		const name = anchor ?? ( text || element.getAttribute( 'src' ) );
		if ( name && ! found.has( name ) && isRendered( element ) ) {
			found.set( name, element );
		} else if ( name && ! anchor && isRendered( element ) ) {
			repeated.add( name );
		}
	}

	return new Map(
		[ ...found ].filter( ( [ name ] ) => ! repeated.has( name ) )
	);
}

export function readPlace(): Place {
	const { innerHeight, scrollY } = window;
	// From the middle outwards, as a header may stay in sight wherever the page is scrolled.
	const rank = ( element: Element ) =>
		element.classList.contains( CURRENT )
			? -1
			: Math.abs( element.getBoundingClientRect().top - innerHeight / 3 );
	const isInSight = ( element: Element ) => {
		const { top, bottom } = element.getBoundingClientRect();
		return bottom > 0 && top < innerHeight;
	};

	return {
		scrollY,
		landmarks: [ ...listLandmarks() ]
			.filter( ( [ , element ] ) => scrollY > 0 && isInSight( element ) )
			.sort( ( [ , a ], [ , b ] ) => rank( a ) - rank( b ) )
			.map( ( [ name, element ] ) => [
				name,
				element.getBoundingClientRect().top,
			] ),
	};
}

export function restorePlace( { scrollY, landmarks }: Place ) {
	const present = listLandmarks();
	const [ name = '', top = 0 ] =
		landmarks.find( ( [ each ] ) => present.has( each ) ) ?? [];
	const element = present.get( name );

	return element ? moveTo( element, top ) : scrollTo( scrollY );
}

export const findBlock = ( id: string ) =>
	document.querySelector( `[${ ANCHOR }="${ window.CSS.escape( id ) }"]` );

/** A value, such as a title, is no block of the release, so it is found by its text. */
export const findText = ( text: string | null | undefined ) =>
	[ ...document.querySelectorAll( LANDMARKS ) ].find(
		( element ) =>
			element.textContent?.trim() === text &&
			! element.closest( 'nav' ) &&
			isRendered( element )
	) ?? null;

/** Outlines the change that the review is at, and no other. */
export function markCurrent( element: Element | null ) {
	document.querySelector( `.${ CURRENT }` )?.classList.remove( CURRENT );
	element?.classList.add( CURRENT );
}

/** Scrolls an element to the middle of what the bar leaves free, or else to the top of the page. */
export function reveal( element: Element | null ) {
	element?.parentElement?.closest( 'details' )?.setAttribute( 'open', '' );
	// A link in a menu that is folded away is stood in for by the menu.
	let shown = element;
	while ( shown && ! isRendered( shown ) ) {
		shown = shown.parentElement;
	}
	if ( ! shown ) {
		return scrollTo( 0 );
	}
	const barHeight = document.querySelector( BAR )?.clientHeight ?? 0;
	const spare =
		window.innerHeight - barHeight - shown.getBoundingClientRect().height;

	moveTo( shown, Math.max( TOP_MARGIN, spare / 2 ) );
}
