<?php
/**
 * Publishes whole posts, and returns them to draft.
 *
 * Lists find posts by status, so every status must have changed before any page is shown. That is one small statement for
 * each post. The hooks of a status change, which take far longer, are a task of their own.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use WP_Post;

const NO_DATE = '0000-00-00 00:00:00';

/**
 * Tells whether a post with some status waits for someone to publish it: a draft, a pending post, or a plugin's own kind.
 *
 * @internal
 *
 * @param string $status A post status.
 */
function is_unpublished_status( string $status ): bool {
	$kind = get_post_status_object( $status );

	return 'future' !== $status && empty( $kind->internal ) && empty( $kind->private ) && ! is_post_status_viewable( $status );
}

/**
 * Finds the release that a post belongs to as a whole.
 *
 * @internal
 *
 * @param int $id The post.
 */
function find_release_of_post( int $id ): ?Release {
	foreach ( Release::all() as $release ) {
		if ( in_array( $id, $release->posts, true ) ) {
			return $release;
		}
	}

	return null;
}

/**
 * Gives a whole post the status that its release asks for, unless somebody has given it another.
 *
 * @internal
 *
 * @param int     $id      The post.
 * @param Release $release Its release.
 * @return bool False when a save came in between.
 */
function change_status( int $id, Release $release ): bool {
	$post    = array_map( 'strval', select_posts( 'post_status, post_name, post_title, post_type, post_parent, post_date_gmt', array( $id ) )[0] ?? array() );
	$is_live = Release::LIVE === $release->status;
	if ( array() === $post || ! ( $is_live ? is_unpublished_status( $post['post_status'] ) : 'publish' === $post['post_status'] ) ) {
		// A process may have been killed after its write.
		clean_post_cache( $id );

		return true;
	}

	$start   = gmdate( 'Y-m-d H:i:s', $release->live_since );
	$columns = array(
		'post_status'       => $is_live ? 'publish' : 'draft',
		'post_modified'     => current_time( 'mysql' ),
		'post_modified_gmt' => current_time( 'mysql', true ),
	);
	if ( $is_live ) {
		$slug                 = '' === $post['post_name'] ? sanitize_title( $post['post_title'], (string) $id ) : $post['post_name'];
		$columns['post_name'] = wp_unique_post_slug( $slug, $id, 'publish', $post['post_type'], (int) $post['post_parent'] );
	}
	// A post that was backdated keeps its date. Any other is dated by each start.
	if ( $is_live && ( NO_DATE === $post['post_date_gmt'] || $post['post_date_gmt'] > $start ) ) {
		$columns['post_date']     = get_date_from_gmt( $start );
		$columns['post_date_gmt'] = $start;
	} elseif ( ! $is_live && $post['post_date_gmt'] === $start ) {
		$columns['post_date_gmt'] = NO_DATE;
	}

	$set  = implode( ', ', array_map( static fn ( string $column ): string => "$column = %s", array_keys( $columns ) ) );
	$rows = Storage\execute( "UPDATE %i SET $set WHERE ID = %d AND post_status = %s", Storage\database()->posts, ...array( ...array_values( $columns ), $id, $post['post_status'] ) );
	clean_post_cache( $id );

	return 1 === $rows;
}

/**
 * Tells core and other plugins that a post's status has changed, with the hooks that `wp_publish_post()` runs.
 *
 * @internal
 *
 * @param int     $id      The post.
 * @param Release $release Its release.
 * @param string  $earlier The status that it had.
 */
function run_status_hooks( int $id, Release $release, string $earlier ): void {
	wp_cache_delete( $id, 'posts' );
	$post = get_post( $id );
	if ( null === $post || ( Release::LIVE === $release->status ? 'publish' : 'draft' ) !== $post->post_status ) {
		return;
	}
	$before = new WP_Post( (object) ( array( 'post_status' => $earlier ) + get_object_vars( $post ) ) );

	wp_transition_post_status( $post->post_status, $earlier, $post );
	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- These are core's hooks, documented in wp-includes/post.php.
	do_action( "edit_post_$post->post_type", $id, $post );
	do_action( 'edit_post', $id, $post );
	do_action( "save_post_$post->post_type", $id, $post, true );
	do_action( 'save_post', $id, $post, true );
	do_action( 'wp_insert_post', $id, $post, true );
	// phpcs:enable
	wp_after_insert_post( $post, true, $before );
}
