<?php
/**
 * The functions that other plugins and themes may call. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a post's block markup as it would be had its drafts been deleted.
 *
 * Use it in place of `post_content` for anything that visitors get. Never save it: the drafts would be lost. Like
 * `post_content`, it is not rendered and takes no account of the post's status or password.
 *
 * @param int|WP_Post|null $post A post or its ID; by default the current one.
 * @return string Empty when there is no such post.
 */
function get_public_content( int|WP_Post|null $post = null ): string {
	$post = get_post( $post );

	return null === $post ? '' : Rendering\public_markup( present_content( $post ) );
}

/**
 * Gives a post's block markup with its drafts as ordinary blocks, if the current user may edit the post.
 *
 * For anyone else the drafts are sealed. Either way the result can be changed and passed to `wp_update_post()`, slashed,
 * with no draft lost or published.
 *
 * @param int|WP_Post|null $post A post or its ID; by default the current one.
 * @return string Empty when there is no such post.
 */
function get_editable_content( int|WP_Post|null $post = null ): string {
	$post = get_post( $post );
	if ( null === $post ) {
		return '';
	}

	load( 'sources' );
	if ( ! Storage\Source::post( $post->ID )->is_editable() ) {
		return Storage\seal_regardless( present_content( $post ) );
	}

	Sources\mark_post_seen( $post );

	return Storage\open_if_possible( present_content( $post ) );
}

/**
 * Gives a post's content with the changes that have come due, written or not. A preview has no say in it.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 */
function present_content( WP_Post $post ): string {
	$moment = Content\may_hold_entries( $post->post_content ) ? Reading\active_moment( $post ) : null;

	return $moment?->markup_of( Storage\Source::post( $post->ID ), $post->post_content ) ?? $post->post_content;
}
