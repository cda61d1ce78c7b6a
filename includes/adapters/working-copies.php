<?php
/**
 * Knows the copies that other plugins make of a published post, in order to merge them back later.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Recognises a Rewrite & Republish copy of Yoast Duplicate Post, and a revision of PublishPress Revisions.
 *
 * @internal
 *
 * @param bool    $is_copy The answer so far.
 * @param WP_Post $post    A post that is not published.
 */
function is_working_copy( bool $is_copy, WP_Post $post ): bool {
	return $is_copy
		|| str_ends_with( $post->post_mime_type, '-revision' )
		|| metadata_exists( 'post', $post->ID, '_dp_is_rewrite_republish_copy' );
}
