const host = document.createElement( 'div' );
host.className = 'draft-blocks-review-host';
document.querySelector( '.draft-blocks-preview-bar' )?.append( host );

/** Holds the review's controls, out of reach of the theme's styles. */
export const shadow = host.attachShadow( { mode: 'open' } );

export const focusControl = ( id: string ) =>
	shadow.getElementById( id )?.focus( { preventScroll: true } );
