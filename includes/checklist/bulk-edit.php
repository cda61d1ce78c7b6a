<?php
/**
 * Reports the posts that a bulk edit could not publish. Core counts a refused post as updated, and says nothing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Names the transient that carries this user's report across the redirect.
 *
 * @internal
 */
function held_posts_key(): string {
	return 'draft_blocks_held_' . get_current_user_id();
}

/**
 * Reads the report.
 *
 * @internal
 *
 * @return array<string> One line for each post, by ID.
 */
function held_posts(): array {
	$lines = get_transient( held_posts_key() );

	return is_array( $lines ) ? array_filter( $lines, 'is_string' ) : array();
}

/**
 * Adds a post to the report.
 *
 * @internal
 *
 * @param WP_Post  $post  The post that was left as it was.
 * @param WP_Error $error The reason.
 */
function note_held_post( WP_Post $post, WP_Error $error ): void {
	$lines              = held_posts();
	$lines[ $post->ID ] = sprintf(
		/* translators: 1: a post's title. 2: a sentence with the reason. */
		__( '“%1$s” was not changed. %2$s', 'draft-blocks' ),
		'' === $post->post_title ? __( '(no title)', 'draft-blocks' ) : $post->post_title,
		$error->get_error_message()
	);
	set_transient( held_posts_key(), $lines, 5 * MINUTE_IN_SECONDS );

	add_action( 'bulk_edit_posts', __NAMESPACE__ . '\correct_bulk_edit' );
}

/**
 * Undoes what core did with the 0 that it got for each refused post.
 *
 * @internal
 *
 * @param array<int> $updated The IDs that core takes to be updated.
 */
function correct_bulk_edit( array $updated ): void {
	unstick_post( 0 );

	$count = count( array_filter( $updated ) );
	add_filter( 'wp_redirect', static fn ( string $location ): string => add_query_arg( 'updated', $count, $location ) );
}

/**
 * Prints the report, once.
 *
 * @internal
 */
function show_held_posts(): void {
	$lines = held_posts();
	if ( array() !== $lines ) {
		delete_transient( held_posts_key() );
		wp_admin_notice( implode( '<br>', array_map( 'esc_html', $lines ) ), array( 'type' => 'error' ) );
	}
}

/**
 * Prepares the list of posts to say what a bulk edit held back.
 *
 * @internal
 */
function set_up_post_list(): void {
	add_action( 'admin_notices', __NAMESPACE__ . '\show_held_posts' );
}
