<?php
/**
 * The REST routes for share links and for previewing unsaved content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Lets in those who may edit the post. The answer is the same for a post that does not exist.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function check_may_edit( WP_REST_Request $request ): bool|WP_Error {
	return Storage\Source::post( post_id( $request ) )->is_editable() ? true : refusal( 'draft_blocks_cannot_edit', __( 'Sorry, you are not allowed to edit this post.', 'draft-blocks' ) );
}

/**
 * Lets in those who may share the post.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function check_may_share( WP_REST_Request $request ): bool|WP_Error {
	$post = post_id( $request ) > 0 ? get_post( post_id( $request ) ) : null;

	return null !== $post && Share_Link::is_allowed( get_current_user_id(), $post ) ? true : refusal( 'draft_blocks_cannot_share', __( 'Only someone who may publish this post can share its drafts.', 'draft-blocks' ) );
}

/**
 * Lists a post's links, without their addresses.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return list<array<string, string>>
 */
function list_links( WP_REST_Request $request ): array {
	return array_map( __NAMESPACE__ . '\describe_link', Share_Link::of_post( post_id( $request ) ) );
}

/**
 * Makes a link. This response is the only place where its address appears.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function create_link( WP_REST_Request $request ): WP_REST_Response|WP_Error {
	$post = get_post( post_id( $request ) );
	if ( null === $post || ! Share_Link::suits( $post ) ) {
		return new WP_Error( 'draft_blocks_not_shareable', __( 'Only a saved post that has a page of its own, and is not private, can be shared.', 'draft-blocks' ), array( 'status' => 400 ) );
	}
	$made = Share_Link::create( $post );
	if ( null === $made ) {
		return new WP_Error( 'draft_blocks_link_not_saved', __( 'The link could not be saved.', 'draft-blocks' ), array( 'status' => 500 ) );
	}

	return new WP_REST_Response( describe_link( $made[0] ) + array( 'url' => add_query_arg( SHARE_ARG, $made[1], get_permalink( $post ) ) ), 201 );
}

/**
 * Ends a link.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array<string, string>|WP_Error
 */
function revoke_link( WP_REST_Request $request ): array|WP_Error {
	foreach ( Share_Link::of_post( post_id( $request ) ) as $link ) {
		if ( $link->id() === $request->get_url_params()['id'] ) {
			return $link->revoke() ? describe_link( $link ) : new WP_Error( 'draft_blocks_link_not_revoked', __( 'The link could not be revoked.', 'draft-blocks' ), array( 'status' => 500 ) );
		}
	}

	return new WP_Error( 'draft_blocks_link_not_found', __( 'This link has already expired or been revoked.', 'draft-blocks' ), array( 'status' => 404 ) );
}

/**
 * Lets in those who may edit what they want to preview.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function check_may_preview( WP_REST_Request $request ): bool|WP_Error {
	$may_edit = in_array( $request['type'], array( 'wp_template', 'wp_template_part' ), true )
		? current_user_can( 'edit_theme_options' )
		: Storage\Source::post( (int) $request['id'] )->is_editable();

	return $may_edit ? true : refusal( 'draft_blocks_cannot_edit', __( 'Sorry, you are not allowed to edit this post.', 'draft-blocks' ) );
}

/**
 * Keeps unsaved content, and gives the address of the home page with it.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array{url: string}|WP_Error
 */
function create_preview( WP_REST_Request $request ): array|WP_Error {
	$arguments = array( PREVIEW_ARG => '1' );

	return Storage\check_limits( $request['content'] ) ?? array(
		'url' => add_query_arg( $arguments + array( UNSAVED_ARG => keep_unsaved( unsaved_key( $request['type'], $request['id'] ), $request['content'] ) ), home_url( '/' ) ),
	);
}

/**
 * Gives a link's public fields.
 *
 * @internal
 *
 * @param Share_Link $link The link.
 * @return array<string, string>
 */
function describe_link( Share_Link $link ): array {
	return array(
		'id'            => $link->id(),
		'author'        => get_the_author_meta( 'display_name', $link->user_id ),
		'expires'       => Content\write_date( $link->expires ),
		'expires_label' => format_time( $link->expires ),
	);
}

/**
 * Reads the post from the route's path, which a parameter of the same name must not override.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function post_id( WP_REST_Request $request ): int {
	return (int) $request->get_url_params()['post'];
}

/**
 * Refuses a request for want of a capability.
 *
 * @internal
 *
 * @param string $code    The error's code.
 * @param string $message The reason.
 */
function refusal( string $code, string $message ): WP_Error {
	return new WP_Error( $code, $message, array( 'status' => rest_authorization_required_code() ) );
}
