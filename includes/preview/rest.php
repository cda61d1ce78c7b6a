<?php
/**
 * The REST routes for share links and for previewing unsaved content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

/**
 * Lets in those who may edit the post. The answer is the same for a post that does not exist.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function check_may_edit( WP_REST_Request $request ): bool|WP_Error {
	return Storage\Source::post( post_id( $request ) )->is_editable()
		? true
		: refusal( 'draft_blocks_cannot_edit', __( 'Sorry, you are not allowed to edit this post.', 'draft-blocks' ) );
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

	return null !== $post && may_share_post( get_current_user_id(), $post )
		? true
		: refusal( 'draft_blocks_cannot_share', __( 'Only someone who may publish this post can share its drafts.', 'draft-blocks' ) );
}

/**
 * Lets in those who may share a release. Someone who has lost that right can still list and revoke the links that they made.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function check_may_share_release( WP_REST_Request $request ): bool|WP_Error {
	$refusal = refusal(
		'draft_blocks_cannot_share',
		__( 'Only someone who may edit and publish everything in this release can share it.', 'draft-blocks' )
	);
	$release = Drafts\can_list() ? find_subject( $request ) : $refusal;
	if ( ! $release instanceof Release ) {
		return $release instanceof WP_Error ? $release : $refusal;
	}
	$is_allowed = 'POST' === $request->get_method()
		? Releases\may_manage( $release ) && may_share_something( get_current_user_id() )
		: Releases\may_manage( $release ) || array() !== list_managed_links( $release );

	return $is_allowed ? true : $refusal;
}

/**
 * Finds the post or release that the route's path names.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function find_subject( WP_REST_Request $request ): WP_Post|Release|WP_Error {
	$release = $request->get_url_params()['release'] ?? null;

	return null === $release
		? Storage\read_post( post_id( $request ) )
			?? refusal( 'draft_blocks_cannot_edit', __( 'Sorry, you are not allowed to edit this post.', 'draft-blocks' ) )
		: Release::find( $release ) ?? Releases\not_found();
}

/**
 * Lists the links to a post or release that the current user, who was let in, may see and revoke.
 *
 * @internal
 *
 * @param WP_Post|Release $subject The post or release.
 * @return list<Share_Link>
 */
function list_managed_links( WP_Post|Release $subject ): array {
	$manages_all = $subject instanceof WP_Post || Releases\may_manage( $subject );
	$is_managed  = static fn ( Share_Link $link ): bool => $manages_all || get_current_user_id() === $link->user_id;

	return array_values( array_filter( Share_Link::of( $subject ), $is_managed ) );
}

/**
 * Lists a post's or release's links, without their addresses.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return list<array<string, string>>|WP_Error
 */
function list_links( WP_REST_Request $request ): array|WP_Error {
	$subject = find_subject( $request );

	return $subject instanceof WP_Error ? $subject : array_map( describe_link( ... ), list_managed_links( $subject ) );
}

/**
 * Makes a link. This response is the only place where its address appears.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function create_link( WP_REST_Request $request ): WP_REST_Response|WP_Error {
	$subject = find_subject( $request );
	if ( $subject instanceof WP_Error ) {
		return $subject;
	}
	$obstacle = $subject instanceof WP_Post ? find_obstacle( $subject ) : null;
	if ( null !== $obstacle ) {
		return new WP_Error( 'draft_blocks_not_shareable', $obstacle, array( 'status' => 400 ) );
	}
	list( $link, $token ) = Share_Link::create( $subject, trim( (string) $request['name'] ) );

	$url = add_query_arg( SHARE_ARG, $token, $subject instanceof WP_Post ? get_permalink( $subject ) : home_url( '/' ) );

	return new WP_REST_Response( describe_link( $link ) + compact( 'url' ), 201 );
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
	$subject = find_subject( $request );
	foreach ( $subject instanceof WP_Error ? array() : list_managed_links( $subject ) as $link ) {
		if ( $link->id() === $request->get_url_params()['id'] ) {
			$link->revoke();

			return describe_link( $link );
		}
	}

	return new WP_Error(
		'draft_blocks_link_not_found',
		__( 'This link has already expired or been revoked.', 'draft-blocks' ),
		array( 'status' => 404 )
	);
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

	$too_large = Storage\check_limits( $request['content'] );
	if ( null !== $too_large ) {
		return $too_large;
	}
	$arguments[ UNSAVED_ARG ] = keep_unsaved( unsaved_key( $request['type'], $request['id'] ), $request['content'] );

	return array( 'url' => add_query_arg( $arguments, home_url( '/' ) ) );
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
		'name'          => $link->name,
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
