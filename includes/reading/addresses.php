<?php
/**
 * Gives whole posts that are shown as published the addresses that they will have, and answers at those addresses.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use WP;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a post's address by the slug and date that it will have.
 *
 * @internal
 *
 * @param mixed $url       Its address by what is stored.
 * @param mixed $post      The post.
 * @param mixed $leavename Whether the slug is left as a placeholder.
 */
function show_permalink( mixed $url, mixed $post = null, mixed $leavename = false ): mixed {
	$copy = published_copy( $post );

	// The copy comes through here too.
	// phpcs:ignore WordPress.PHP.StrictComparisons -- The order of the keys may differ.
	return null === $copy || get_object_vars( $copy ) == (array) $post ? $url : get_permalink( $copy, (bool) $leavename );
}

/**
 * Gives a page's path by the slugs that it and its parents will have.
 *
 * @internal
 *
 * @param mixed $path The path by what is stored.
 * @param mixed $page The page.
 */
function show_page_path( mixed $path, mixed $page = null ): mixed {
	$line   = $page instanceof WP_Post ? array( $page->ID, ...array_map( 'intval', get_post_ancestors( $page ) ) ) : array();
	$ids    = array_reverse( $line );
	$copies = array_map( published_copy( ... ), $ids );
	$slug   = static fn ( int $id, ?WP_Post $copy ): string => ( $copy ?? get_post( $id ) )->post_name ?? '';
	if ( array() === array_filter( $copies ) ) {
		return $path;
	}

	return implode( '/', array_diff( array_map( $slug, $ids, $copies ), array( '' ) ) );
}

/**
 * Makes the request one for the post that will be at its address. Core has looked only at what is stored.
 *
 * @internal
 *
 * @param WP $wp The request.
 */
function query_future_address( WP $wp ): void {
	$path_of = static fn ( string $url ): string => untrailingslashit( rawurldecode( (string) wp_parse_url( $url, PHP_URL_PATH ) ) );
	$path    = $path_of( '/' . ltrim( add_query_arg( array() ), '/\\' ) );
	foreach ( '' === $wp->request ? array() : whole_posts()?->named_in( $path ) ?? array() as $id ) {
		$own = preg_quote( $path_of( (string) get_permalink( $id ) ), '~' );
		if ( 1 === preg_match( "~^$own(?:/(?P<page>\\d+)|/comment-page-(?P<cpage>\\d+))?$~D", $path, $found ) ) {
			$wp->query_vars = array_filter( $found ) + $wp->query_vars;
			query_post( $wp, $id );

			return;
		}
	}
}

/**
 * Makes the request one for a post, whatever its address says apart from the page number.
 *
 * @internal
 *
 * @param WP  $wp The request.
 * @param int $id The post.
 */
function query_post( WP $wp, int $id ): void {
	$post_type = get_post_type( $id );
	$vars      = 'page' === $post_type ? array( 'page_id' => $id ) : array(
		'p'         => $id,
		'post_type' => $post_type,
	);

	// The pages of a static front page are at `/page/2/`. Core allows for that only where it finds the front page itself.
	if ( isset( $wp->query_vars['paged'] ) && 'page' === get_option( 'show_on_front' ) && (int) get_option( 'page_on_front' ) === $id ) {
		$vars['page'] = $wp->query_vars['paged'];
		unset( $wp->query_vars['paged'] );
	}

	$wp->query_vars = $vars + array_intersect_key( $wp->query_vars, array_flip( array( 'page', 'paged', 'cpage' ) ) );
}
