<?php
/**
 * Says who may share, and what can be shared. A link puts text before the public, so it takes the right to publish.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Tells whether a user may share a post, or its part of a release.
 *
 * @internal
 *
 * @param int     $user_id The user.
 * @param WP_Post $post    The post.
 */
function may_share_post( int $user_id, WP_Post $post ): bool {
	$publish_posts = get_post_type_object( $post->post_type )->cap->publish_posts ?? 'do_not_allow';

	return user_can( $user_id, $publish_posts ) && user_can( $user_id, 'edit_post', $post->ID );
}

/**
 * Tells whether a user may publish any kind of content.
 *
 * @internal
 *
 * @param int $user_id The user.
 */
function may_share_something( int $user_id ): bool {
	foreach ( get_post_types( array( 'show_in_rest' => true ), 'objects' ) as $post_type ) {
		if ( user_can( $user_id, $post_type->cap->publish_posts ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Says why no link can open a post, whatever links were handed out before.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 * @return string|null Null when one can.
 */
function find_obstacle( WP_Post $post ): ?string {
	$has_page = is_post_type_viewable( $post->post_type ) && 'inherit' !== $post->post_status;

	return match ( true ) {
		! $has_page => __( 'This has no page of its own, so it cannot be shared.', 'draft-blocks' ),
		'auto-draft' === $post->post_status => __( 'Save this post before you share it.', 'draft-blocks' ),
		'trash' === $post->post_status => __( 'A post in the trash cannot be shared.', 'draft-blocks' ),
		! empty( get_post_status_object( $post->post_status )->private ) => __( 'A private post cannot be shared.', 'draft-blocks' ),
		default => null,
	};
}
