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
 * Makes the page's links lead to previews too. A script sees links from any source, and leaves the markup as it will be.
 *
 * A share link gets none of this: its token must not travel to other pages.
 *
 * @internal
 */
function print_link_script(): void {
	if ( null === current_preview() || null !== current_preview()->link ) {
		return;
	}
	$settings = wp_json_encode( array( home_url( '/' ), ALL_ARGS ), JSON_HEX_TAG );

	wp_print_inline_script_tag(
		<<<JS
		( ( [ home, names ] ) => {
			const current = new URLSearchParams( location.search );
			const carry = ( { target } ) => {
				const link = target.closest?.( 'a[href]:not([href^="#"], #wpadminbar a, .draft-blocks-preview-bar a)' );
				if ( ! link?.href.startsWith?.( home ) || /\/wp-(admin|content|login)/.test( link.pathname ) ) {
					return;
				}
				const url = new URL( link.href );
				names.forEach( ( name ) => current.has( name ) && url.searchParams.set( name, current.get( name ) ) );
				link.href = url;
			};
			[ 'pointerdown', 'click' ].forEach( ( type ) => document.addEventListener( type, carry, true ) );
		} )( $settings );
		JS
	);
}

/**
 * Carries a share link's token to the other pages of the shared post.
 *
 * @internal
 *
 * @param mixed $html The link to one page.
 */
function share_page_link( mixed $html ): mixed {
	return with_token( $html, 'a', 'href' );
}

/**
 * Carries a share link's token through the password form of a protected post.
 *
 * @internal
 *
 * @param mixed $html The form.
 */
function share_password_form( mixed $html ): mixed {
	return with_token( $html, 'input', 'value' );
}

/**
 * Adds the token to the addresses on this site in some markup, while the shared post is the current one.
 *
 * @internal
 *
 * @param mixed  $html      The markup.
 * @param string $tag       The tag that holds an address.
 * @param string $attribute The attribute that does.
 */
function with_token( mixed $html, string $tag, string $attribute ): mixed {
	if ( ! is_string( $html ) || current_preview()?->link?->post_id !== get_the_ID() ) {
		return $html;
	}
	$arguments = array(
		SHARE_ARG   => argument( SHARE_ARG ),
		OUTLINE_ARG => current_preview()->outlines ? false : '0',
	);

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => $tag ) ) ) {
		$address = $tags->get_attribute( $attribute );
		if ( is_string( $address ) && str_starts_with( $address, home_url( '/' ) ) ) {
			$tags->set_attribute( $attribute, add_query_arg( $arguments, $address ) );
		}
	}

	return $tags->get_updated_html();
}
