<?php
/**
 * The REST routes of releases. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

use function DraftBlocks\Drafts\field;

defined( 'ABSPATH' ) || exit;

/**
 * `/releases`. What a user may do to one release depends on its members, so the functions that these call check that.
 *
 * @internal
 */
final class Rest_Routes {
	public const NAMESPACE = 'draft-blocks/v1';
	public const ONE       = '/releases/(?P<id>[\w-]+)';

	/**
	 * Registers the routes.
	 */
	public static function register(): void {
		$acting  = static fn ( string $action ): callable => static fn ( WP_REST_Request $request ): array|WP_Error
			=> run_action( self::id( $request ), $action, true === $request['dryRun'] );
		$filters = array(
			'post'     => field( 'integer', __( 'Only the release that this post belongs to as a whole.', 'draft-blocks' ), minimum: 1 ),
			'context'  => field(
				'string',
				__( 'With “embed”, only what is known without a look at any content.', 'draft-blocks' ),
				default: 'view',
				enum: array( 'view', 'edit', 'embed' )
			),
			'page'     => field( 'integer', __( 'The page of the list.', 'draft-blocks' ), default: 1, minimum: 1 ),
			'per_page' => field(
				'integer',
				__( 'The most releases on a page. Without it, all are listed.', 'draft-blocks' ),
				minimum: 1,
				maximum: 100
			),
		);
		$paging  = array(
			'page'     => field( 'integer', __( 'The page of the list.', 'draft-blocks' ), default: 1, minimum: 1 ),
			'per_page' => field(
				'integer',
				__( 'The most posts and widgets to list.', 'draft-blocks' ),
				default: 100,
				minimum: 1,
				maximum: 100
			),
		);
		$routes  = array(
			'/releases'            => array(
				self::endpoint( 'GET', self::list_releases( ... ), $filters ),
				self::endpoint( 'POST', self::create( ... ), create_args() ),
			),
			self::ONE              => array(
				self::endpoint( 'GET', self::read( ... ), id_args() + $paging ),
				self::endpoint( 'PATCH', self::edit( ... ), id_args() + edit_args() ),
				self::endpoint( 'DELETE', self::delete( ... ), id_args() ),
			),
			self::ONE . '/approve' => array( self::endpoint( 'POST', self::approve( ... ), id_args() ) ),
			self::ONE . '/publish' => array( self::endpoint( 'POST', $acting( PUBLISH ), id_args() + dry_run_args() ) ),
			self::ONE . '/revert'  => array( self::endpoint( 'POST', $acting( REVERT ), id_args() + dry_run_args() ) ),
		);
		foreach ( $routes as $route => $endpoints ) {
			register_rest_route( self::NAMESPACE, $route, $endpoints + array( 'schema' => release_schema( ... ) ) );
		}
	}

	/**
	 * Lets in those who can edit anything.
	 */
	public static function check_list(): bool|WP_Error {
		return Drafts\can_list() ? true : new WP_Error(
			'draft_blocks_cannot_list',
			__( 'Sorry, you are not allowed to manage draft blocks.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Serves the releases, or one page of them.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function list_releases( WP_REST_Request $request ): WP_REST_Response {
		$per_page = $request['per_page'] ?? PHP_INT_MAX;
		$releases = null === $request['post']
			? Release::all( array(), $per_page, (int) min( PHP_INT_MAX >> 1, ( $request['page'] - 1 ) * $per_page ) )
			: array_filter( array( find_release_of_post( $request['post'] ) ) );
		$total    = null === $request['post'] ? Release::count() : count( $releases );
		$headers  = array(
			'X-WP-Total'      => (string) $total,
			'X-WP-TotalPages' => (string) (int) ceil( $total / $per_page ),
		);

		$describe = 'embed' === $request['context'] ? summarise_release( ... ) : describe_release( ... );

		return new WP_REST_Response( array_map( $describe, $releases ), 200, $headers );
	}

	/**
	 * Makes a release.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 */
	private static function create( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$release = create_release( array_intersect_key( $request->get_params(), create_args() ) );
		if ( is_wp_error( $release ) ) {
			return $release;
		}

		$address = rest_url( self::NAMESPACE . "/releases/$release->id" );

		return new WP_REST_Response( describe_release( $release ), 201, array( 'Location' => $address ) );
	}

	/**
	 * Serves one release, with its pages.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function read( WP_REST_Request $request ): array|WP_Error {
		$release = Release::find( self::id( $request ) );
		if ( null === $release ) {
			return not_found();
		}

		$details = describe_release( $release, false, find_problems( $release ) )
			+ describe_pages( $release, $request['page'], $request['per_page'] );

		/**
		 * Lets the review add its answers.
		 *
		 * @internal
		 *
		 * @param array<string, mixed> $details The response.
		 * @param Release              $release The release.
		 */
		return apply_filters( 'draft_blocks_release_details', $details, $release );
	}

	/**
	 * Changes what the request names.
	 *
	 * @param WP_REST_Request $request The request, validated.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function edit( WP_REST_Request $request ): array|WP_Error {
		$release = edit_release( self::id( $request ), array_intersect_key( $request->get_params(), edit_args() ) );

		return is_wp_error( $release ) ? $release : describe_release( $release );
	}

	/**
	 * Deletes a release.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function delete( WP_REST_Request $request ): array|WP_Error {
		return delete_and_describe( self::id( $request ) );
	}

	/**
	 * Reads the id from the path. A parameter of that name must not lead a request to another release.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	public static function id( WP_REST_Request $request ): string {
		return (string) ( $request->get_url_params()['id'] ?? '' );
	}

	/**
	 * Approves a release as it stands.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function approve( WP_REST_Request $request ): array|WP_Error {
		$release = approve_release( self::id( $request ) );

		return is_wp_error( $release ) ? $release : describe_release( $release );
	}

	/**
	 * Describes an endpoint for those who can edit anything.
	 *
	 * @param string                      $methods  Its methods.
	 * @param callable                    $callback Serves it.
	 * @param array<string, array<mixed>> $args     Its parameters.
	 * @return array<string, mixed>
	 */
	public static function endpoint( string $methods, callable $callback, array $args ): array {
		return compact( 'methods', 'callback', 'args' ) + array( 'permission_callback' => self::check_list( ... ) );
	}
}
