<?php
/**
 * Keeps a whole post whose end has come, and whose row could not be written, from the readers that go by the row.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Comments_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the posts that are published by their rows, and not at this moment.
 *
 * @internal
 *
 * @return list<int>
 */
function list_hidden_posts(): array {
	return array_keys( array_diff( whole_posts()?->column( 'post_status' ) ?? array(), array( 'publish' ) ) );
}

/**
 * Refuses a REST request for such a post, or for one of its comments, as core does for a draft.
 *
 * @internal
 *
 * @param mixed                $response An earlier callback's answer.
 * @param array<string, mixed> $handler  The route's handler.
 * @param WP_REST_Request      $request  The request.
 */
function refuse_hidden_post( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$controller = Storage\controller_of( $handler );
	$id         = (int) ( $request->get_url_params()['id'] ?? 0 );
	$post_id    = match ( true ) {
		$controller instanceof WP_REST_Posts_Controller    => $id,
		$controller instanceof WP_REST_Comments_Controller => $id > 0 ? (int) get_comment( $id )?->comment_post_ID : 0,
		default                                            => 0,
	};

	return in_array( $post_id, list_hidden_posts(), true ) && ! current_user_can( 'edit_post', $post_id )
		? new WP_Error(
			'rest_forbidden',
			__( 'Sorry, you are not allowed to see this post.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		)
		: $response;
}

/**
 * Leaves the comments on such posts out of a list.
 *
 * @internal
 *
 * @param mixed $query The query, about to run.
 */
function hide_comments( mixed $query ): void {
	if ( $query instanceof \WP_Comment_Query && array() !== list_hidden_posts() ) {
		// phpcs:ignore WordPressVIPMinimum.Performance.WPQueryParams -- Only the few posts that wait for the worker.
		$query->query_vars['post__not_in'] = array( ...wp_parse_id_list( $query->query_vars['post__not_in'] ), ...list_hidden_posts() );
	}
}

/**
 * Does the same for the feed of comments.
 *
 * @internal
 *
 * @param mixed $where Its condition.
 */
function hide_feed_comments( mixed $where ): mixed {
	return is_string( $where ) ? "$where AND NOT " . Storage\one_of( 'comment_post_ID', list_hidden_posts() ) : $where;
}
