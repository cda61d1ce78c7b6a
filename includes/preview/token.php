<?php
/**
 * Keeps a share link's token out of the address bar, where any script on the page could read it.
 *
 * A browser trades the token for a cookie that scripts cannot read, and goes on with the link's public ID in the address.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

defined( 'ABSPATH' ) || exit;

// Asks to be sent on, with the token, to a page on another of the site's domains, which does not get the cookie.
const ONWARD_ARG = 'draft-blocks-onward';

// With a link's ID after it. Hosts that drop most cookies pass those that start with `wp-`.
const COOKIE_PREFIX = 'wp-draft-blocks-share-';

/**
 * Reads the token that the address holds or stands for.
 *
 * @internal
 */
function read_token(): ?string {
	$argument = argument( SHARE_ARG );
	if ( 1 !== preg_match( '/^[0-9a-f]{16}$/D', $argument ?? '' ) ) {
		return $argument;
	}

	return isset( $_COOKIE[ COOKIE_PREFIX . $argument ] )
		? sanitize_text_field( wp_unslash( $_COOKIE[ COOKIE_PREFIX . $argument ] ) )
		: refuse(
			__(
				'This address works only in the browser that opened the preview. Allow cookies, and open the link as you received it.',
				'draft-blocks'
			),
			404
		);
}

/**
 * Redirects a browser that has come with the token, or is leaving for another domain. Other clients get the page at once.
 *
 * @internal
 *
 * @param Share_Link $link  A link that works.
 * @param string     $token Its token.
 */
function move_token( Share_Link $link, string $token ): void {
	// phpcs:ignore WordPress.Security -- Only an address that starts with one of the site's own is used.
	$onward   = is_string( $_GET[ ONWARD_ARG ] ?? null ) ? wp_sanitize_redirect( wp_unslash( $_GET[ ONWARD_ARG ] ) ) : '';
	$accepted = sanitize_text_field( wp_unslash( $_SERVER['HTTP_ACCEPT'] ?? '' ) );
	if ( null === $link->post_id() && is_on_other_domain( $onward ) ) {
		redirect( add_query_arg( array_map( 'rawurlencode', array( SHARE_ARG => $token ) + preview_arguments() ), $onward ) );
	}
	if ( argument( SHARE_ARG ) === $token && str_contains( $accepted, 'text/html' ) ) {
		setcookie( COOKIE_PREFIX . $link->id(), $token, $link->expires, '/', '', is_ssl(), true );
		redirect( add_query_arg( SHARE_ARG, $link->id(), current_address() ) );
	}
}

/**
 * Tells whether an address is the site's own, on a domain other than this request's. On the same one, a script could follow it.
 *
 * @internal
 *
 * @param string $address Any address.
 */
function is_on_other_domain( string $address ): bool {
	$host = wp_parse_url( '//' . sanitize_text_field( wp_unslash( $_SERVER['HTTP_HOST'] ?? '' ) ), PHP_URL_HOST );

	return wp_parse_url( $address, PHP_URL_HOST ) !== $host && is_on_site( $address );
}

/**
 * Ends the request with a redirect that no cache may keep.
 *
 * @internal
 *
 * @param string $address An address of this site.
 */
function redirect( string $address ): never {
	nocache_headers();
	wp_redirect( $address ); // phpcs:ignore WordPress.Security.SafeRedirect -- The callers have checked it.
	exit;
}
