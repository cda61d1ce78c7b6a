<?php
/**
 * Brings the drafts in a REST request safely to the save.
 *
 * Patches core: changes the request while core's controller prepares the post.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use stdClass;
use WP_REST_Autosaves_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Templates_Controller;
use WP_REST_Widgets_Controller;

defined( 'ABSPATH' ) || exit;

const HUGE_BYTES = 8 * 1024 * 1024;

/**
 * Hooks into the routes of core that read and write content.
 *
 * @internal
 */
function set_up_rest(): void {
	// After core's block hooks, which parse and serialise the content in both directions.
	foreach ( get_post_types() as $post_type ) {
		add_filter( "rest_pre_insert_$post_type", __NAMESPACE__ . '\open_prepared_post', 11 );
		add_filter( "rest_prepare_$post_type", __NAMESPACE__ . '\prepare_post_response', 11, 2 );
	}
	add_filter( 'rest_block_hooks_post_types', __NAMESPACE__ . '\skip_idle_block_hooks', 10, 3 );
	add_filter( 'rest_prepare_widget', __NAMESPACE__ . '\prepare_widget_response', 1, 2 );
	add_filter( 'get_block_template', __NAMESPACE__ . '\seal_found_templates' );
	add_filter( 'get_block_templates', __NAMESPACE__ . '\seal_found_templates' );
	add_filter( 'rest_pre_dispatch', __NAMESPACE__ . '\accept_guarded_request', PHP_INT_MIN, 3 );
	add_filter( 'rest_dispatch_request', __NAMESPACE__ . '\begin_request', 10, 4 );
	add_filter( 'rest_request_after_callbacks', __NAMESPACE__ . '\finish_response', 1, 2 );
}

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

	$controller = controller_of( $handler );
	// This controller raises notices when a new widget is refused later.
	if ( $controller instanceof WP_REST_Widgets_Controller ) {
		return $result ?? check_markup( widget_content( $request['instance']['raw'] ?? null ) );
	}
	$is_autosave = $controller instanceof WP_REST_Autosaves_Controller;
	$saves_posts = $is_autosave || $controller instanceof WP_REST_Posts_Controller || $controller instanceof WP_REST_Templates_Controller;
	$submitted   = $request['content'];
	$content     = is_array( $submitted ) ? ( $submitted['raw'] ?? null ) : $submitted;
	$is_write    = in_array( $request->get_method(), array( 'POST', 'PUT', 'PATCH' ), true );
	if ( null !== $result || ! $saves_posts || ! is_string( $content ) || ! $is_write ) {
		return $result;
	}

	$stored  = is_numeric( $request['id'] ) ? Source::post( (int) $request['id'] )->stored_content() : null;
	$problem = check_limits( $content ) ?? check_markup( $content, $stored ?? '' );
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
		$post->post_content = Content\share_hooked_blocks( open_if_possible( $post->post_content ) );
	}

	return $post;
}

/**
 * Keeps core from parsing huge sealed content for block hooks on a site that has none. Parsed, short drafts take a third
 * more memory in their seals than outside them. WordPress 6.8 does not have this filter.
 *
 * @internal
 *
 * @param mixed $post_types The types whose content core parses.
 * @param mixed $post_type  The type of this post.
 * @param mixed $post       The post that is about to be saved or sent.
 */
function skip_idle_block_hooks( mixed $post_types, mixed $post_type = null, mixed $post = null ): mixed {
	$content = is_object( $post ) ? ( $post->post_content ?? null ) : null;
	$is_huge = is_string( $content ) && strlen( $content ) > HUGE_BYTES && Content\may_hold_seals( $content );

	return $is_huge && array() === get_hooked_blocks() && ! has_filter( 'hooked_block_types' ) ? array() : $post_types;
}
