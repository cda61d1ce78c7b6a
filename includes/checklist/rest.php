<?php
/**
 * The routes behind the checklist in the editor. The first two store nothing; they are POST because content is long.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Settings;
use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the routes.
 *
 * @internal
 */
function register_routes(): void {
	$text     = array( 'type' => 'string' );
	$number   = array( 'type' => 'integer' );
	$required = $text + array( 'required' => true );
	$post     = array(
		'id'             => $number,
		'title'          => $text,
		'excerpt'        => $text,
		'content'        => $text,
		'date'           => array( 'type' => array( 'string', 'null' ) ),
		'featured_media' => $number,
		'meta'           => array( 'type' => 'object' ),
	);
	$blocks   = array(
		'blocks'        => $required,
		'content_after' => $required,
		'time'          => $number,
	);
	$results  = array(
		'type'  => 'array',
		'items' => array(
			'type'       => 'object',
			'properties' => array_fill_keys( array( 'name', 'status', 'message', 'find' ), $text ) + array( 'draft' => $number ),
		),
	);
	$texts    = array(
		'type'  => 'array',
		'items' => $text,
	);
	$labels   = array(
		'type'                 => 'object',
		'required'             => true,
		'maxProperties'        => Settings\MAX_EDITOR_ITEMS,
		'additionalProperties' => $text + array( 'maxLength' => 200 ),
	);

	register_route( '(?P<id>\d+)', run_php_checks( ... ), may_check( ... ), $post, array( 'results' => $results ) );
	register_route( '(?P<id>\d+)/blocks', check_blocks( ... ), may_check( ... ), $post + $blocks, array( 'errors' => $texts ) );
	$may_manage = static fn (): bool => current_user_can( 'manage_options' );
	register_route( 'items', remember_items( ... ), $may_manage, array( 'items' => $labels ), array( 'names' => $texts ) );
}

/**
 * Registers one route.
 *
 * @internal
 *
 * @param string               $path       What follows `/checklist/`.
 * @param callable             $callback   Answers it.
 * @param callable             $permission Says who may ask.
 * @param array<string, mixed> $args       The schemas of its arguments.
 * @param array<string, mixed> $answer     The schemas of its answer's fields.
 */
function register_route( string $path, callable $callback, callable $permission, array $args, array $answer ): void {
	register_rest_route(
		'draft-blocks/v1',
		"/checklist/$path",
		array(
			array(
				'methods'             => 'POST',
				'callback'            => $callback,
				'permission_callback' => $permission,
				'args'                => $args,
			),
			'schema' => static fn (): array => array(
				'$schema'    => 'http://json-schema.org/draft-04/schema#',
				'title'      => 'draft-blocks-checklist-' . array_key_first( $answer ),
				'type'       => 'object',
				'properties' => $answer,
			),
		)
	);
}

/**
 * Lets in those who may edit the post. The refusal is the same for a post that does not exist.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 */
function may_check( WP_REST_Request $request ): bool|WP_Error {
	return is_int( $request['id'] ) && Storage\Source::post( $request['id'] )->is_editable() ? true : new WP_Error(
		'draft_blocks_cannot_check',
		__( 'Sorry, you are not allowed to check this post.', 'draft-blocks' ),
		array( 'status' => rest_authorization_required_code() )
	);
}

/**
 * Notes items that exist only in JavaScript, so that the settings page can offer a level for them.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request.
 * @return array{names: list<string>} All that are known.
 */
function remember_items( WP_REST_Request $request ): array {
	$is_item = static fn ( int|string $name ): bool => is_item_name( (string) $name );
	$items   = array_filter( (array) $request['items'], $is_item, ARRAY_FILTER_USE_KEY );
	Settings\add_editor_items( $items );

	return array( 'names' => array_keys( Settings\read_settings()['editor_items'] ) );
}

/**
 * Puts the names of the failed checks back into a refusal's `data`. Core's post routes cover them with a status.
 *
 * @internal
 *
 * @param mixed $response What a route answered.
 */
function restore_error_data( mixed $response ): mixed {
	if ( $response instanceof WP_Error && INCOMPLETE === $response->get_error_code() ) {
		return new WP_Error( INCOMPLETE, $response->get_error_message(), $response->get_all_error_data()[0] ?? '' );
	}

	return $response;
}
