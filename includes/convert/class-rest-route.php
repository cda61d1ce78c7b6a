<?php
/**
 * The REST route that converts drafts to hidden blocks. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Request;

use function DraftBlocks\Drafts\field;
use function DraftBlocks\Drafts\object_schema;

defined( 'ABSPATH' ) || exit;

/**
 * `POST /convert`.
 *
 * @internal
 */
final class Rest_Route {
	/**
	 * Registers the route.
	 */
	public static function register(): void {
		$endpoint = array(
			'methods'             => 'POST',
			'callback'            => self::convert( ... ),
			'permission_callback' => self::check( ... ),
			'args'                => array(
				'position'      => field(
					'integer',
					__( 'Where to go on: 0, or what the last answer gave.', 'draft-blocks' ),
					default: 0,
					minimum: 0
				),
				'dryRun'        => field( 'boolean', __( 'Whether to report and change nothing.', 'draft-blocks' ), required: true ),
				'dropSchedules' => field(
					'boolean',
					__( 'Whether to convert scheduled drafts too, which lose their dates.', 'draft-blocks' ),
					default: false
				),
			),
		);
		register_rest_route( 'draft-blocks/v1', '/convert', array( $endpoint ) + array( 'schema' => self::schema( ... ) ) );
	}

	/**
	 * Lets in administrators.
	 */
	private static function check(): bool|WP_Error {
		return current_user_can( 'manage_options' ) ? true : new WP_Error(
			'draft_blocks_cannot_convert',
			__( 'Sorry, you are not allowed to convert the site’s draft blocks.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Works through one batch.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function convert( WP_REST_Request $request ): array|WP_Error {
		$batch = convert_batch( $request['position'], $request['dryRun'], $request['dropSchedules'], false );

		return is_wp_error( $batch ) ? $batch : array(
			'kept'         => array_map( 'get_object_vars', $batch['kept'] ),
			'lastPosition' => Storage\last_position(),
		) + $batch;
	}

	/**
	 * Describes the answer.
	 *
	 * @return array<string, mixed>
	 */
	private static function schema(): array {
		$kept = array(
			'type'       => 'object',
			'properties' => array_fill_keys(
				array( 'source', 'title', 'reason', 'message', 'block', 'excerpt' ),
				array( 'type' => 'string' )
			),
		);

		return object_schema(
			'draft-blocks-conversion',
			array(
				'converted'    => field( 'integer', __( 'How many drafts this batch converted, or would convert.', 'draft-blocks' ) ),
				'kept'         => field( 'array', __( 'What it left as it was, and why, as plain text.', 'draft-blocks' ), items: $kept ),
				'position'     => field( array( 'integer', 'null' ), __( 'Where to go on; null at the end.', 'draft-blocks' ) ),
				'lastPosition' => field( 'integer', __( 'The highest position, for showing progress.', 'draft-blocks' ) ),
			)
		);
	}
}
