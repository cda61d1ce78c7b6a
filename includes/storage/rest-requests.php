<?php
/**
 * Brings the drafts in a REST request safely to the save.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use stdClass;
use WP_REST_Autosaves_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Templates_Controller;

/**
 * Checks submitted content, and seals its drafts until the controller has prepared the post.
 *
 * The controllers parse and serialise content for block hooks. That would rewrite a draft's bytes, and copy a block
 * that is never closed out of its draft.
 *
 * @internal
 *
 * @param mixed                                 $result  An earlier callback's answer.
 * @param WP_REST_Request<array<string, mixed>> $request The request, which has passed its permission check.
 * @param string                                $route   The matched route.
 * @param array<string, mixed>                  $handler Its handler.
 */
function begin_request( mixed $result, WP_REST_Request $request, string $route, array $handler ): mixed {
	Current_Save::$refusal = null;

	$controller  = controller_of( $handler );
	$is_autosave = $controller instanceof WP_REST_Autosaves_Controller;
	$saves_posts = $is_autosave || $controller instanceof WP_REST_Posts_Controller || $controller instanceof WP_REST_Templates_Controller;
	$submitted   = $request['content'];
	$content     = is_array( $submitted ) ? ( $submitted['raw'] ?? null ) : $submitted;
	if ( null !== $result || ! $saves_posts || ! is_string( $content ) || ! in_array( $request->get_method(), array( 'POST', 'PUT', 'PATCH' ), true ) ) {
		return $result;
	}

	$problem = check_limits( $content );
	if ( null !== $problem ) {
		return $problem;
	}
	$sealed = seal( $content, passing_key() );
	if ( $sealed === $content ) {
		return null;
	}
	$request->set_param( 'content', is_array( $submitted ) ? array_merge( $submitted, array( 'raw' => $sealed ) ) : $sealed );

	// This controller does not notice when its update is refused, so sanitising is tried ahead of it.
	if ( $is_autosave ) {
		sanitize_post_field( 'post_content', addslashes( $content ), 0, 'db' );

		return Current_Save::$problem;
	}

	return null;
}

/**
 * Opens what `begin_request()` sealed, so that later callbacks work on ordinary blocks.
 *
 * @internal
 *
 * @param mixed $post The post that is about to be saved, or an error.
 */
function open_prepared_post( mixed $post ): mixed {
	if ( $post instanceof stdClass && is_string( $post->post_content ?? null ) ) {
		$post->post_content = open( $post->post_content );
	}

	return $post;
}
