<?php
/**
 * Hides a file that only drafts use, where core lists or shows a post's files without reading its content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

// Each parent has to be read. A query for more of them is treated like one for all files: the unlisted ones are left out, and then
// the parents of what it has found are read.
const MAX_MEDIA_PARENTS = 10;

/**
 * Tells whether a post is a file that this request must not show.
 *
 * @internal
 *
 * @param mixed $post A post or its ID.
 */
function is_hidden_media( mixed $post ): bool {
	$post = is_numeric( $post ) && $post > 0 ? get_post( (int) $post ) : $post;
	if ( ! $post instanceof WP_Post || 'attachment' !== $post->post_type ) {
		return false;
	}

	return in_array( $post->ID, Draft_Media::hidden_in( $post->post_parent ) ?? array( $post->ID ), true );
}

/**
 * Leaves hidden files out of a query for files.
 *
 * @internal
 *
 * @param WP_Query   $query   A query that can find attachments.
 * @param array<int> $parents The posts whose children it asks for, if any.
 */
function exclude_hidden_media( WP_Query $query, array $parents ): void {
	if ( array() === $parents && is_live_choice( $query ) ) {
		return;
	}
	$is_broad = array() === $parents || count( $parents ) > MAX_MEDIA_PARENTS;
	$lists    = array_map( Draft_Media::hidden_in( ... ), $is_broad ? array( null ) : $parents );
	$hidden   = in_array( null, $lists, true ) ? null : array_merge( ...array_filter( $lists ) );
	if ( array() === $hidden ) {
		return;
	}
	// Core ignores `post__not_in` beside `post__in`, and takes an empty `post__in` for no condition.
	$wanted = wp_parse_id_list( $query->get( 'post__in' ) );
	if ( null === $hidden || array() !== $wanted ) {
		$query->set( 'post__in', array( ...array_diff( $wanted, $hidden ?? $wanted ), 0 ) );
	} else {
		$query->set( 'post__not_in', array( ...wp_parse_id_list( $query->get( 'post__not_in' ) ), ...$hidden ) );
	}
}

/**
 * Takes a post's hidden files out of what any other query found, such as an attachment page or the REST API's list.
 *
 * @internal
 *
 * @param array<mixed> $posts   The posts that were found.
 * @param mixed        $query   The query.
 * @param int          $post_id The parent of some of them.
 * @return array<mixed>
 */
function drop_hidden_media( array $posts, mixed $query, int $post_id ): array {
	if ( $query instanceof WP_Query && is_live_choice( $query ) ) {
		return $posts;
	}
	$hidden    = Draft_Media::hidden_in( $post_id );
	$is_hidden = static fn ( WP_Post $post ): bool
		=> null === $hidden ? $post_id === $post->post_parent : in_array( $post->ID, $hidden, true );

	return array_values( array_filter( $posts, static fn ( mixed $post ): bool => ! $post instanceof WP_Post || ! $is_hidden( $post ) ) );
}

/**
 * Tells whether a live block asks for files by their IDs, and so is meant to show them.
 *
 * @internal
 *
 * @param WP_Query $query A query that can find attachments.
 */
function is_live_choice( WP_Query $query ): bool {
	return ! empty( $query->get( 'post__in' ) ) && is_showing_page();
}

/**
 * Tells whether content is being rendered. An editor then gets what a visitor gets.
 *
 * @internal
 */
function is_showing_page(): bool {
	return is_rendering_block() || doing_filter( 'the_content' ) || did_action( 'template_redirect' ) > 0;
}

/**
 * Keeps core from answering a hidden file's ID with its name.
 *
 * @internal
 *
 * @param mixed $address Where core is about to redirect.
 */
function filter_media_redirect( mixed $address ): mixed {
	if ( ! is_404() ) {
		return $address;
	}
	$requested_id = max( get_query_var( 'p' ), get_query_var( 'page_id' ), get_query_var( 'attachment_id' ) );

	return is_hidden_media( $requested_id ) ? false : $address;
}

/**
 * Leaves a draft's audio or video out of a feed. Core keeps enclosures in post meta, until cron next updates them.
 *
 * @internal
 *
 * @param mixed $tag The enclosure, as RSS or Atom.
 */
function filter_enclosure( mixed $tag ): mixed {
	$post     = get_post();
	$may_hide = null !== $post && Content\may_hide( $post->post_content );
	if ( ! $may_hide || ! is_string( $tag ) || 1 !== preg_match( '/ (?:url|href)="([^"]+)"/', $tag, $address ) ) {
		return $tag;
	}

	return Draft_Media::is_only_in_drafts( $address[1], $post ) ? '' : $tag;
}
