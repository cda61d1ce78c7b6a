<?php
/**
 * What a preview says and allows on a page that is not public yet.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Reading;
use DraftBlocks\Reading\Whole_Posts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use WP;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Says that the page is not public yet, or that it starts after the date that is shown.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function describe_page( Preview $preview ): ?string {
	$time  = $preview->scenario->time;
	$post  = null !== $time && is_404() ? find_absent_post( $preview, $GLOBALS['wp'] ) : get_queried_object();
	$start = null !== $time && $post instanceof WP_Post ? find_start( $post ) : null;
	if ( null !== $start && $start > $time ) {
		/* translators: %s: a date and time, with its time zone. */
		return sprintf( __( 'This page starts later, on %s.', 'draft-blocks' ), format_time( $start ) );
	}

	$is_new = $post instanceof WP_Post && 'publish' === $preview->posts->status( $post->ID );

	return $is_new ? __( 'This page is not public yet.', 'draft-blocks' ) : null;
}

/**
 * Tells when a post is going to be published, by its own date or with a release.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 */
function find_start( WP_Post $post ): ?int {
	if ( 'future' === $post->post_status ) {
		return (int) get_post_timestamp( $post );
	}
	$release = Releases\is_unpublished_status( $post->post_status ) ? Releases\find_release_of_post( $post->ID ) : null;

	return null === $release ? null : Scenario::start_of( $release );
}

/**
 * Finds the post that a release will put at an address where the date that is shown has none, if this viewer may see it.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 * @param WP      $wp      Its request.
 */
function find_absent_post( Preview $preview, WP $wp ): ?WP_Post {
	$shown = $preview->scenario->release;
	foreach ( null === $shown ? Release::with_status( Release::SCHEDULED ) : array( $shown ) as $release ) {
		$posts   = ( new Scenario( null, $release ) )->find_whole_posts( $preview->link );
		$suppose = static fn (): Whole_Posts => $posts;
		$request = clone $wp;
		add_filter( 'draft_blocks_whole_posts', $suppose, PHP_INT_MAX );
		Reading\query_future_address( $request );
		remove_filter( 'draft_blocks_whole_posts', $suppose, PHP_INT_MAX );

		$id = (int) ( $request->query_vars['page_id'] ?? $request->query_vars['p'] ?? 0 );
		if ( 'publish' === $posts->status( $id ) ) {
			return get_post( $id );
		}
	}

	return null;
}

/**
 * Offers no comment form on a post that only the preview publishes. Core would drop the comment, and show a blank page.
 *
 * @internal
 *
 * @param mixed $is_open Whether the post takes comments.
 * @param mixed $id      The post's ID.
 */
function close_comments( mixed $is_open, mixed $id = null ): mixed {
	return is_int( $id ) && 'publish' === current_preview()?->posts->status( $id ) ? false : $is_open;
}
