<?php
/**
 * The REST route of a release’s changes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Timeline;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

use function DraftBlocks\Drafts\field;

defined( 'ABSPATH' ) || exit;

const PER_PAGE = 50;

/**
 * Registers `GET /releases/{id}/changes`.
 *
 * @internal
 */
function register_changes_route(): void {
	$endpoint = array(
		'methods'             => 'GET',
		'callback'            => serve_changes( ... ),
		'permission_callback' => Releases\Rest_Routes::check_list( ... ),
		'args'                => changes_args(),
	);
	$options  = array( $endpoint ) + array( 'schema' => change_schema( ... ) );

	register_rest_route( 'draft-blocks/v1', '/releases/(?P<id>[\w-]+)/changes', $options );
}

/**
 * Serves one page of the list.
 *
 * @internal
 *
 * @param WP_REST_Request $request The request, validated.
 */
function serve_changes( WP_REST_Request $request ): WP_REST_Response|WP_Error {
	$release = Release::find( (string) $request->get_url_params()['id'] );
	if ( null === $release ) {
		return Releases\not_found();
	}

	$list    = list_changes( $release, $request['page'], $request['per_page'] );
	$headers = array(
		'X-WP-Total'      => (string) $list['total'],
		'X-WP-TotalPages' => (string) (int) ceil( $list['total'] / $request['per_page'] ),
	);

	return new WP_REST_Response( $list['items'], 200, $headers );
}

/**
 * Describes the parameters of the list.
 *
 * @internal
 *
 * @return array<string, array<mixed>>
 */
function changes_args(): array {
	return Releases\id_args() + array(
		'page'     => field( 'integer', __( 'The page of the list.', 'draft-blocks' ), default: 1, minimum: 1 ),
		'per_page' => field( 'integer', __( 'The most changes on a page.', 'draft-blocks' ), default: PER_PAGE, minimum: 1, maximum: 100 ),
	);
}

/**
 * Describes one row of the list.
 *
 * @internal
 *
 * @return array<string, mixed>
 */
function change_schema(): array {
	$optional = array( 'string', 'null' );
	$object   = array( 'type' => 'object' );
	$changes  = array( Timeline\ADD, Timeline\REPLACE, Timeline\REMOVE, WHOLE_POST, OFFLINE, VALUE );
	$types    = array( 'text', 'image', 'color', 'other' );
	$fields   = array(
		'id'          => field( 'string', __( 'Names the row.', 'draft-blocks' ) ),
		'source'      => field( 'string', __( 'Where the change is, such as “post-12”, “widget-3” or “site”.', 'draft-blocks' ) ),
		'title'       => field( 'string', __( 'The name of that place.', 'draft-blocks' ) ),
		'typeLabel'   => field( 'string', __( 'What kind of place that is.', 'draft-blocks' ) ),
		'change'      => field( 'string', __( 'What the release does.', 'draft-blocks' ), enum: $changes ),
		'label'       => field( 'string', __( 'The name of the block or value.', 'draft-blocks' ) ),
		'context'     => field( $optional, __( 'The nearest heading or label.', 'draft-blocks' ) ),
		'before'      => field( $optional, __( 'What visitors get without the release, as plain text.', 'draft-blocks' ) ),
		'after'       => field( $optional, __( 'What visitors get with the release, as plain text.', 'draft-blocks' ) ),
		'type'        => field( 'string', __( 'How to show the change.', 'draft-blocks' ), enum: $types ),
		'beforeMedia' => field( $optional, __( 'The old thumbnail’s address, or the old CSS color.', 'draft-blocks' ) ),
		'afterMedia'  => field( $optional, __( 'The new thumbnail’s address, or the new CSS color.', 'draft-blocks' ) ),
		'isLive'      => field( 'boolean', __( 'Whether the release has published it.', 'draft-blocks' ) ),
		'url'         => field( $optional, __( 'A page of the site on which it can be seen.', 'draft-blocks' ) ),
		'editUrl'     => field( $optional, __( 'Where to edit it.', 'draft-blocks' ) ),
		'draft'       => field( $optional, __( 'A block’s id in the list of drafts.', 'draft-blocks' ) ),
		'edited'      => field( 'boolean', __( 'Whether its place has changed since the release was approved.', 'draft-blocks' ) ),
		'notes'       => field( 'array', __( 'What would keep visitors from seeing it.', 'draft-blocks' ), items: $object ),
	);

	return Drafts\object_schema( 'draft-blocks-change', $fields );
}
