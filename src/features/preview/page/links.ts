/** From includes/preview/links.php. */
export interface Scope {
	/** The preview goes on under these addresses. */
	homes: string[];
	/** And at these. */
	addresses: string[];
	/** The arguments that make an address this preview's. */
	args: Record< string, string >;
	/** For a share link, the argument that asks to be sent on to another of the site's domains. */
	onward: string | null;
}

const BAR = '.draft-blocks-preview-bar';
const LINKS = `a[href]:not([href^="#"], #wpadminbar a, ${ BAR } a)`;

const bare = ( url: string ) => url.toLowerCase().replace( /\/?(#.*)?$/, '' );

/** Makes the page's links and search forms lead to previews too. It sees links from any source, and leaves the markup as it will be. */
export function carryPreview( { homes, addresses, args, onward }: Scope ) {
	const isPage = ( url: string ) =>
		homes.some( ( home ) =>
			url.replace( /[?#].*|$/, '/' ).startsWith( home )
		) && ! /\/wp-(admin|content|login)/.test( new URL( url ).pathname );
	const isShared = ( url: string ) =>
		addresses.some(
			( address ) => bare( new URL( address ).href ) === bare( url )
		);
	const addArguments = ( fields: URLSearchParams | FormData ) =>
		Object.entries( args ).forEach( ( [ name, value ] ) =>
			fields.set( name, value )
		);

	function changeLink( { target }: Event ) {
		const link = target instanceof Element ? target.closest( LINKS ) : null;
		if (
			! ( link instanceof HTMLAnchorElement ) ||
			! ( isPage( link.href ) || isShared( link.href ) )
		) {
			return;
		}
		let url = new URL( link.href );
		if (
			onward &&
			isPage( link.href ) &&
			url.hostname !== window.location.hostname
		) {
			url = new URL( window.location.pathname, window.location.href );
			url.searchParams.set( onward, link.href );
		}
		addArguments( url.searchParams );
		link.href = url.href;
	}

	function changeForm( event: Event ) {
		const form = event.target as HTMLFormElement;
		// A field named "action" takes the property's place.
		if (
			form.method === 'get' &&
			isPage( String( form.action ) ) &&
			! form.closest( BAR )
		) {
			addArguments( ( event as FormDataEvent ).formData );
		}
	}

	document.addEventListener( 'pointerdown', changeLink, true );
	document.addEventListener( 'click', changeLink, true );
	document.addEventListener( 'formdata', changeForm, true );
}
