<?php
/**
 * Keeps a preview going from one page to the next.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_HTML_Tag_Processor;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// What core adds to an address to preview an autosave.
const CORE_ARGS = array( 'preview', 'preview_id', 'preview_nonce', '_thumbnail_id', 'post_format' );

/**
 * Says to which addresses the page's script carries the preview. src/features/preview/page/links.ts describes the fields.
 *
 * The token of a post's share link must not travel to other pages, so it goes only to that post's own addresses.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 * @return array<string, mixed>
 */
function describe_scope( Preview $preview ): array {
	$shared = $preview->link?->post_id();

	return array(
		'homes'     => null === $shared ? list_homes() : array(),
		'addresses' => null === $shared ? array() : list_addresses( $shared ),
		'args'      => preview_arguments(),
		'onward'    => null === $preview->link ? null : ONWARD_ARG,
	);
}

/**
 * Lists the addresses under which the site's own pages are.
 *
 * @internal
 *
 * @return list<string>
 */
function list_homes(): array {
	/**
	 * Filters the addresses under which links keep a preview going. They get a share link's token, so add only this site's own.
	 *
	 * @since 0.3.0
	 *
	 * @param list<string> $homes By default the site's address.
	 */
	$homes = apply_filters( 'draft_blocks_preview_homes', array( home_url( '/' ) ) );

	return array_values( array_unique( array_map( 'trailingslashit', $homes ) ) );
}

/**
 * Tells whether an address is under one of those.
 *
 * @internal
 *
 * @param string $address Any address.
 */
function is_on_site( string $address ): bool {
	return array() !== array_filter( list_homes(), static fn ( string $home ): bool => str_starts_with( $address, $home ) );
}

/**
 * Lists the addresses by which a post's own text may link to it: its permalink, and the plain one that it has as a draft.
 *
 * @internal
 *
 * @param int $id The post.
 * @return list<string>
 */
function list_addresses( int $id ): array {
	$type  = (string) get_post_type( $id );
	$plain = match ( $type ) {
		'post'  => "?p=$id",
		'page'  => "?page_id=$id",
		default => "?post_type=$type&p=$id",
	};

	return array( (string) get_permalink( $id ), home_url( "/$plain" ) );
}

/**
 * Gives the address at which a preview ends: that of the public page, or the home page if there is none yet.
 *
 * @internal
 */
function exit_address(): string {
	// The stored status, as `get_post_status()` gives the preview's.
	$status   = get_queried_object() instanceof WP_Post ? get_queried_object()->post_status : 'publish';
	$has_page = is_post_status_viewable( $status ) || in_array( $status, array( 'private', 'inherit' ), true );

	return $has_page ? remove_query_arg( array( ...ALL_ARGS, ...CORE_ARGS ), current_address() ) : home_url( '/' );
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
	$is_carried = null !== current_preview() && is_string( $url ) && is_on_site( $url );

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
