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
 * Says that the page is not public yet, or not in what is shown.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function describe_page( Preview $preview ): ?string {
	$scenario = $preview->scenario;
	$post     = is_404() ? find_hidden_post( $preview ) ?? find_absent_post( $preview, $GLOBALS['wp'] ) : get_queried_object();
	if ( ! $post instanceof WP_Post ) {
		return null;
	}

	$start = null === $scenario->time ? null : find_start( $post );
	if ( null !== $start && $start > $scenario->time ) {
		/* translators: %s: a date and time, with its time zone. */
		return sprintf( __( 'This page starts later, on %s.', 'draft-blocks' ), format_time( $start ) );
	}
	if ( $scenario->is_before && in_array( $post->ID, $scenario->release->posts ?? array(), true ) ) {
		return __( 'This page is new. Without the release, visitors cannot see it.', 'draft-blocks' );
	}

	return match ( $preview->posts->status( $post->ID ) ) {
		null      => null,
		'publish' => $scenario->is_before
			? __( 'The release has taken this page offline.', 'draft-blocks' )
			: __( 'This page is not public yet.', 'draft-blocks' ),
		default   => __( 'This page goes offline.', 'draft-blocks' ),
	};
}

/**
 * Finds the post that is at this address today, if the preview hides it.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 */
function find_hidden_post( Preview $preview ): ?WP_Post {
	$id = with_whole_posts( new Whole_Posts(), static fn (): int => url_to_postid( current_address() ) );

	return in_array( $preview->posts->status( $id ), array( null, 'publish' ), true ) ? null : get_post( $id );
}

/**
 * Does something as if other posts were published than in the preview.
 *
 * @internal
 *
 * @template Result
 * @param Whole_Posts        $posts Their statuses.
 * @param callable(): Result $work  What to do.
 * @return Result
 */
function with_whole_posts( Whole_Posts $posts, callable $work ): mixed {
	$suppose = static fn (): Whole_Posts => $posts;
	add_filter( 'draft_blocks_whole_posts', $suppose, PHP_INT_MAX );
	$result  = $work();
	remove_filter( 'draft_blocks_whole_posts', $suppose, PHP_INT_MAX );

	return $result;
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
 * Finds the post that a release will put at an address where what is shown has none, if this viewer may see it.
 *
 * @internal
 *
 * @param Preview $preview The preview.
 * @param WP      $wp      Its request.
 */
function find_absent_post( Preview $preview, WP $wp ): ?WP_Post {
	$scenario = $preview->scenario;
	$is_dated = null === $scenario->release && null !== $scenario->time;
	foreach ( $is_dated ? Release::with_status( Release::SCHEDULED ) : array_filter( array( $scenario->release ) ) as $release ) {
		$posts   = ( new Scenario( null, $release ) )->find_whole_posts( $preview->link );
		$request = clone $wp;
		with_whole_posts( $posts, static fn () => Reading\query_future_address( $request ) );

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
