<?php
/**
 * The functions that other plugins and themes may call. See docs/rendering.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

use WP_Post;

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

	/**
	 * Lets a request that has left some due changes undone make those of this post.
	 *
	 * @internal
	 *
	 * @param string  $content The post's content.
	 * @param WP_Post $post    The post.
	 */
	return null === $post ? '' : Rendering\public_markup( apply_filters( 'draft_blocks_current_content', $post->post_content, $post ) );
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

	load( 'storage' );

	return Storage\Source::post( $post->ID )->is_editable() ? Storage\open_if_possible( $post->post_content ) : Storage\seal_regardless( $post->post_content );
}
