<?php
/**
 * Starts a preview, and keeps it out of caches, search engines and referrers.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use WP;

// How the date is written in the address: in the site's time zone, as a `datetime-local` field gives it.
const DATE_FORMAT = 'Y-m-d\TH:i';

/**
 * Works out what the request may see. Someone who can edit nothing and has no link gets the public page.
 *
 * @internal
 *
 * @param WP $wp The request.
 */
function start_preview( WP $wp ): void {
	add_hooks();
	forbid_caching();
	$token    = argument( SHARE_ARG );
	$outlines = '0' !== argument( OUTLINE_ARG );

	if ( null !== $token ) {
		$link = Share_Link::find( $token );
		if ( null === $link ) {
			// One answer for every reason, so that it tells nothing about the post.
			wp_die( esc_html__( 'This preview link has expired or is no longer valid. Ask the person who sent it for a new one.', 'draft-blocks' ), esc_html__( 'Preview not available', 'draft-blocks' ), array( 'response' => 404 ) );
		}
		query_shared_post( $wp, $link );
		$GLOBALS['draft_blocks_preview'] = new Preview( null, $outlines, $link );
	} elseif ( can_preview() ) {
		$GLOBALS['draft_blocks_preview'] = new Preview( requested_time(), $outlines, null, read_unsaved( argument( UNSAVED_ARG ) ?? '' ) );
	}
}

/**
 * Reads the date to show.
 *
 * @internal
 *
 * @return int|null The last second of that minute; null when there is no date.
 */
function requested_time(): ?int {
	$text = argument( DATE_ARG ) ?? '';
	if ( '' === $text ) {
		return null;
	}
	$time = Content\read_site_time( $text, wp_timezone() );
	if ( null === $time ) {
		wp_die(
			esc_html__( 'The preview’s date cannot be read. Write it like 2030-01-31T09:00.', 'draft-blocks' ),
			esc_html__( 'Preview not available', 'draft-blocks' ),
			array(
				'response'  => 400,
				'back_link' => true,
			)
		);
	}

	return $time - $time % MINUTE_IN_SECONDS + MINUTE_IN_SECONDS - 1;
}

/**
 * Makes the request one for the shared post, so that a link outlives a change of slug and opens an unpublished post.
 *
 * @internal
 *
 * @param WP         $wp   The request.
 * @param Share_Link $link A valid link.
 */
function query_shared_post( WP $wp, Share_Link $link ): void {
	$post_type = get_post_type( $link->post_id );
	$vars      = 'page' === $post_type ? array( 'page_id' => $link->post_id ) : array(
		'p'         => $link->post_id,
		'post_type' => $post_type,
	);
	// The page for posts lists other posts, which a status would apply to.
	if ( 'publish' !== get_post_status( $link->post_id ) && (int) get_option( 'page_for_posts' ) !== $link->post_id ) {
		$vars['post_status'] = get_post_status( $link->post_id );
	}

	$wp->query_vars = $vars + array_intersect_key( $wp->query_vars, array_flip( array( 'page', 'paged', 'cpage' ) ) );
}

/**
 * Sets the constants that page, object and database caches look for.
 *
 * @internal
 */
function forbid_caching(): void {
	foreach ( array( 'DONOTCACHEPAGE', 'DONOTCACHEOBJECT', 'DONOTCACHEDB' ) as $name ) {
		if ( ! defined( $name ) ) {
			define( $name, true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The names are a convention among cache plugins.
		}
	}
}

/**
 * Adds a preview's headers.
 *
 * @internal
 *
 * @param mixed $headers The headers that core will send.
 * @return array<mixed>
 */
function add_headers( mixed $headers ): array {
	return array_merge(
		array_diff_key( (array) $headers, array( 'ETag' => true ) ),
		wp_get_nocache_headers(),
		array(
			'Cache-Control'     => 'no-store, no-cache, must-revalidate, max-age=0, private',
			'CDN-Cache-Control' => 'no-store',
			'Surrogate-Control' => 'no-store',
			'X-Robots-Tag'      => 'noindex, nofollow, noarchive',
			'Referrer-Policy'   => 'no-referrer',
		)
	);
}

/**
 * Replaces whatever the page would tell search engines.
 *
 * @internal
 *
 * @return array<string, bool>
 */
function forbid_indexing(): array {
	return array_fill_keys( array( 'noindex', 'nofollow', 'noarchive' ), true );
}

/**
 * Repeats the referrer policy in the page, where it wins over a header that the web server adds.
 *
 * @internal
 */
function print_referrer_policy(): void {
	echo '<meta name="referrer" content="no-referrer">' . "\n";
}

/**
 * Keeps a share link at its address: core would send it to the permalink, which an unpublished post does not have.
 *
 * @internal
 *
 * @param mixed $url Where core would redirect.
 */
function keep_shared_address( mixed $url ): mixed {
	return null === current_preview()?->link ? $url : false;
}

/**
 * Accepts a page that exists only once a draft's page break is published.
 *
 * @internal
 *
 * @param mixed     $is_handled Whether core should skip its own check.
 * @param \WP_Query $query      The main query.
 */
function accept_draft_page( mixed $is_handled, \WP_Query $query ): mixed {
	$page = $query->get( 'page' );
	if ( null === current_preview() || ! $query->is_singular() || null === $query->post || ! is_numeric( $page ) || $page < 2 ) {
		return $is_handled;
	}
	$data = $query->generate_postdata( $query->post );

	return ( is_array( $data ) && $page <= $data['numpages'] ) ? true : $is_handled;
}
