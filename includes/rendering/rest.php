<?php
/**
 * What the REST API needs beyond `the_content`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use WP_Error;
use WP_HTTP_Response;
use WP_Post;
use WP_REST_Attachments_Controller;
use WP_REST_Block_Renderer_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;

use function DraftBlocks\Storage\controller_of;

defined( 'ABSPATH' ) || exit;

/**
 * Hooks into the routes of core that give content.
 *
 * @internal
 */
function set_up_rest(): void {
	foreach ( get_post_types( array( 'show_in_rest' => true ) ) as $post_type ) {
		add_filter( "rest_prepare_$post_type", __NAMESPACE__ . '\filter_rest_footnotes', 1, 3 );
		add_filter( "rest_prepare_$post_type", __NAMESPACE__ . '\filter_shared_document', 1, 3 );
	}
	add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\refuse_hidden_media', 10, 3 );
	add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\refuse_unlisted_menu', 10, 3 );
	add_filter( 'rest_request_after_callbacks', __NAMESPACE__ . '\keep_fallback_menu_listed', 10, 2 );
	add_action( 'rest_insert_wp_navigation', static fn ( WP_Post $menu ) => unlist_if_asked( $menu->ID ) );
	add_filter( 'oembed_request_post_id', __NAMESPACE__ . '\filter_embedded_post' );
	add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\unmark_editor_preview', 10, 3 );
}

/**
 * Leaves the footnotes of drafts out of a post's meta, except in the `edit` context, from which they are saved again.
 *
 * @internal
 *
 * @param mixed $response The response for one post.
 * @param mixed $post     That post.
 * @param mixed $request  The request.
 */
function filter_rest_footnotes( mixed $response, mixed $post = null, mixed $request = null ): mixed {
	$has_data = $response instanceof WP_HTTP_Response && is_array( $response->data );
	if ( ! $has_data || ! $post instanceof WP_Post || ! is_array( $response->data['meta'] ?? null ) ) {
		return $response;
	}
	$notes = $response->data['meta']['footnotes'] ?? '';
	if ( ! is_string( $notes ) || '' === $notes || ( $request instanceof WP_REST_Request && 'edit' === $request['context'] ) ) {
		return $response;
	}

	$public = shown_markup( $post );
	if ( $public !== $post->post_content ) {
		$response->data['meta']['footnotes'] = shown_footnotes( $post, $notes, $public );
	}

	return $response;
}

/**
 * Keeps the state of real-time collaboration, which is a copy of every block in post meta, to the `edit` context.
 *
 * @internal
 *
 * @param mixed $response The response for one post.
 * @param mixed $post     That post.
 * @param mixed $request  The request.
 */
function filter_shared_document( mixed $response, mixed $post = null, mixed $request = null ): mixed {
	if ( ! $response instanceof WP_HTTP_Response || ! is_array( $response->data ) || ! is_array( $response->data['meta'] ?? null ) ) {
		return $response;
	}
	$is_for_editing = $request instanceof WP_REST_Request && 'edit' === $request['context'];
	// It can hold a draft that the post no longer has, so the post's content is not asked.
	if ( isset( $response->data['meta']['_crdt_document'] ) && ! $is_for_editing ) {
		$response->data['meta']['_crdt_document'] = '';
	}

	return $response;
}

/**
 * Answers a request for a file that only drafts use as core does for a file of an unpublished post.
 *
 * @internal
 *
 * @param mixed                $response An earlier callback's answer.
 * @param array<string, mixed> $handler  The route's handler.
 * @param WP_REST_Request      $request  The request.
 */
function refuse_hidden_media( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	return controller_of( $handler ) instanceof WP_REST_Attachments_Controller && is_hidden_media( $request['id'] )
		? new WP_Error(
			'rest_forbidden',
			__( 'Sorry, you are not allowed to see this file.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		)
		: $response;
}

/**
 * Answers a visitor's request for an unlisted menu as core does for an unpublished one.
 *
 * @internal
 *
 * @param mixed                $response An earlier callback's answer.
 * @param array<string, mixed> $handler  The route's handler.
 * @param WP_REST_Request      $request  The request.
 */
function refuse_unlisted_menu( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$id      = controller_of( $handler ) instanceof WP_REST_Posts_Controller && is_numeric( $request['id'] ) ? (int) $request['id'] : 0;
	$is_menu = $id > 0 && 'wp_navigation' === get_post_type( $id );

	return $is_menu && '1' === get_post_meta( $id, UNLISTED_META, true ) && ! current_user_can( 'edit_posts' )
		? new WP_Error(
			'rest_forbidden',
			__( 'Sorry, you are not allowed to see this menu.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		)
		: $response;
}

/**
 * Offers no embed of a file that only drafts use. The ID 0 would stand for the current post.
 *
 * @internal
 *
 * @param mixed $post_id The post that oEmbed was asked for.
 */
function filter_embedded_post( mixed $post_id ): mixed {
	return is_hidden_media( $post_id ) ? -1 : $post_id;
}

/**
 * Lets the editor show a draft that is rendered on the server. The attributes are the caller's own, so nothing is revealed.
 *
 * @internal
 *
 * @param mixed                $response An earlier callback's answer.
 * @param array<string, mixed> $handler  The route's handler.
 * @param WP_REST_Request      $request  The request.
 */
function unmark_editor_preview( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$attributes = $request['attributes'];
	if ( controller_of( $handler ) instanceof WP_REST_Block_Renderer_Controller && is_array( $attributes ) ) {
		unset( $attributes['isBlockDraft'] );
		$request->set_param( 'attributes', $attributes );
	}

	return $response;
}
