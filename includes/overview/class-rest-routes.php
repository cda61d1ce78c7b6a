<?php
/**
 * The REST routes that list and change drafts. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Listed_Entry;
use DraftBlocks\Drafts\Query;
use DraftBlocks\Timeline\Change;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

/**
 * `/drafts` and `/index`.
 *
 * @internal
 */
final class Rest_Routes {
	private const NAMESPACE = 'draft-blocks/v1';
	private const ONE       = '/drafts/(?P<id>[\w-]+)';

	/**
	 * Registers the routes.
	 */
	public static function register(): void {
		$endpoint = static fn ( string $methods, callable $callback, callable $permission_callback, array $args = array() ): array
			=> compact( 'methods', 'callback', 'permission_callback', 'args' );
		$routes   = array(
			'/drafts'              => array(
				$endpoint( 'GET', self::list_entries( ... ), self::check_list( ... ), Drafts\list_args() ),
				'schema' => Drafts\entry_schema( ... ),
			),
			'/drafts/batch'        => array(
				$endpoint(
					'POST',
					static fn ( WP_REST_Request $request ): array => Drafts\answer_batch( $request['changes'] ),
					self::check_list( ... ),
					array( 'changes' => Drafts\batch_args()['changes'] + array( 'required' => true ) )
				),
				'schema' => Drafts\batch_result_schema( ... ),
			),
			self::ONE              => array(
				$endpoint( 'GET', self::read( ... ), self::check_entry( ... ), Drafts\id_args() ),
				$endpoint( 'PATCH', self::reschedule( ... ), self::check_entry( ... ), Drafts\id_args() + Drafts\timing_args() ),
				$endpoint( 'DELETE', self::discard( ... ), self::check_entry( ... ), Drafts\id_args() ),
				'schema' => Drafts\entry_schema( ... ),
			),
			self::ONE . '/publish' => array(
				$endpoint( 'POST', self::publish( ... ), self::check_entry( ... ), Drafts\id_args() ),
				'schema' => Drafts\entry_schema( ... ),
			),
			'/index'               => array(
				$endpoint( 'GET', static fn (): array => Drafts\index_status(), self::check_list( ... ) ),
				$endpoint( 'POST', self::rebuild( ... ), self::check_rebuild( ... ), Drafts\rebuild_args() ),
				'schema' => Drafts\index_schema( ... ),
			),
		);
		foreach ( $routes as $route => $endpoints ) {
			register_rest_route( self::NAMESPACE, $route, $endpoints );
		}
	}

	/**
	 * Lets in those who can edit anything.
	 */
	private static function check_list(): bool|WP_Error {
		return Drafts\can_list() ? true : new WP_Error(
			'draft_blocks_cannot_list',
			__( 'Sorry, you are not allowed to manage draft blocks.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Lets in those who can edit what holds the draft.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function check_entry( WP_REST_Request $request ): bool|WP_Error {
		$source = Drafts\authorise( self::id( $request ) );
		if ( ! is_wp_error( $source ) ) {
			return true;
		}

		// Others do not even learn which posts exist.
		return Drafts\can_list() ? $source : self::check_list();
	}

	/**
	 * Lets in administrators.
	 */
	private static function check_rebuild(): bool|WP_Error {
		return current_user_can( 'manage_options' ) ? true : new WP_Error(
			'draft_blocks_cannot_rebuild',
			__( 'Sorry, you are not allowed to rebuild the list of draft blocks.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Serves one page.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 */
	private static function list_entries( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$query = new Query(
			search: $request['search'],
			post: $request['post'],
			types: $request['type'],
			states: $request['state'],
			orderby: $request['orderby'],
			order: $request['order'],
			page: $request['page'],
			per_page: $request['per_page'],
			release: $request['release']
		);
		$list  = Drafts\list_drafts( $query );
		if ( is_wp_error( $list ) ) {
			return $list;
		}

		return new WP_REST_Response(
			array_map( static fn ( Listed_Entry $entry ): array => $entry->to_array(), $list['items'] ),
			200,
			array(
				'X-WP-Total'      => (string) $list['total'],
				'X-WP-TotalPages' => (string) (int) ceil( $list['total'] / $query->per_page ),
			)
		);
	}

	/**
	 * Serves one entry.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function read( WP_REST_Request $request ): array|WP_Error {
		$entry = Drafts\get_draft( self::id( $request ) );

		return is_wp_error( $entry ) ? $entry : $entry->to_array();
	}

	/**
	 * Publishes a draft.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function publish( WP_REST_Request $request ): array|WP_Error {
		return Drafts\describe_result( Drafts\publish_draft( self::id( $request ) ), Change::PUBLISHED );
	}

	/**
	 * Discards a draft.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function discard( WP_REST_Request $request ): array|WP_Error {
		return Drafts\describe_result( Drafts\discard_draft( self::id( $request ) ), Change::DISCARDED );
	}

	/**
	 * Changes the dates or the release that the request names.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function reschedule( WP_REST_Request $request ): array|WP_Error {
		$fields = array_intersect_key( $request->get_params(), Drafts\timing_args() );
		if ( array() === $fields ) {
			return new WP_Error(
				'draft_blocks_no_dates',
				__( 'Give publishAt, unpublishAt, revertAt or release. Null removes one.', 'draft-blocks' ),
				array( 'status' => 400 )
			);
		}

		return Drafts\describe_result( Drafts\reschedule_draft( self::id( $request ), $fields ), Change::RESCHEDULED );
	}

	/**
	 * Starts or carries on a rebuild, for about a second.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function rebuild( WP_REST_Request $request ): array|WP_Error {
		return ( true === $request['restart'] ? Drafts\start_rebuild() : null ) ?? Drafts\continue_rebuild( 1 );
	}

	/**
	 * Reads the id from the path. A parameter of that name must not lead a request to another block.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function id( WP_REST_Request $request ): string {
		return (string) ( $request->get_url_params()['id'] ?? '' );
	}
}
