<?php
/**
 * Keeps a preview going from one page to the next.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_HTML_Tag_Processor;

/**
 * Makes the page's links and search forms lead to previews too. A script sees links from any source, and leaves the markup as it will be.
 *
 * A post's share link is carried only within that post.
 *
 * @internal
 */
function print_link_script(): void {
	if ( null === current_preview() ) {
		return;
	}
	$link     = current_preview()->link;
	$only     = null === $link?->post_id() ? null : get_permalink( $link->post_id() );
	$settings = wp_json_encode( array( home_addresses(), $only, preview_arguments(), null === $link ? null : ONWARD_ARG ), JSON_HEX_TAG );

	wp_print_inline_script_tag(
		<<<JS
		( ( [ homes, only, args, onward ] ) => {
			const isOwn = ( url ) => homes.some( ( home ) => url.replace( /[?#].*|$/, '/' ).startsWith( home ) );
			const isPage = ( url ) => only
				? url.split( '#' )[ 0 ].replace( /\/$/, '' ) === only.replace( /\/$/, '' )
				: isOwn( url ) && ! /\/wp-(admin|content|login)/.test( new URL( url ).pathname );
			const carry = ( { target } ) => {
				const link = target.closest?.( 'a[href]:not([href^="#"], #wpadminbar a, .draft-blocks-preview-bar a)' );
				if ( typeof link?.href === 'string' && isPage( link.href ) ) {
					let url = new URL( link.href );
					if ( onward && ! only && url.hostname !== location.hostname ) {
						url = new URL( location.pathname, location );
						url.searchParams.set( onward, link.href );
					}
					Object.entries( args ).forEach( ( [ name, value ] ) => url.searchParams.set( name, value ) );
					link.href = url;
				}
			};
			const addFields = ( { target: form, formData } ) => {
				if ( form.method === 'get' && isPage( String( form.action ) ) && ! form.closest( '.draft-blocks-preview-bar' ) ) {
					Object.entries( args ).forEach( ( [ name, value ] ) => formData.set( name, value ) );
				}
			};
			[ 'pointerdown', 'click' ].forEach( ( type ) => document.addEventListener( type, carry, true ) );
			document.addEventListener( 'formdata', addFields, true );
		} )( $settings );
		JS
	);
}

/**
 * Gives the arguments of this request that make it the preview that it is.
 *
 * @internal
 *
 * @return array<string, string>
 */
function preview_arguments(): array {
	return array_filter( array_combine( ALL_ARGS, array_map( argument( ... ), ALL_ARGS ) ), 'is_string' );
}

/**
 * Adds those arguments to an address on this site.
 *
 * @internal
 *
 * @param mixed $url Any address.
 */
function with_preview_arguments( mixed $url ): mixed {
	$is_carried = null !== current_preview() && is_string( $url ) && str_starts_with( $url, home_url( '/' ) );

	return $is_carried ? add_query_arg( array_map( 'rawurlencode', preview_arguments() ), $url ) : $url;
}

/**
 * Carries the preview to the other pages of a post.
 *
 * @internal
 *
 * @param mixed $html The link to one page.
 */
function share_page_link( mixed $html ): mixed {
	return with_preview_addresses( $html, 'a', 'href' );
}

/**
 * Carries the preview through the password form of a protected post.
 *
 * @internal
 *
 * @param mixed $html The form.
 */
function share_password_form( mixed $html ): mixed {
	return with_preview_addresses( $html, 'input', 'value' );
}

/**
 * Adds the preview's arguments to the addresses in some markup. A post's share link does so only within that post.
 *
 * @internal
 *
 * @param mixed  $html      The markup.
 * @param string $tag       The tag that holds an address.
 * @param string $attribute The attribute that does.
 */
function with_preview_addresses( mixed $html, string $tag, string $attribute ): mixed {
	if ( ! is_string( $html ) || ! in_array( current_preview()?->link?->post_id(), array( null, get_the_ID() ), true ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => $tag ) ) ) {
		$address = $tags->get_attribute( $attribute );
		if ( is_string( $address ) ) {
			$tags->set_attribute( $attribute, with_preview_arguments( $address ) );
		}
	}

	return $tags->get_updated_html();
}
