<?php
/**
 * The REST routes of values.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Values\Route;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * `/releases/{id}/values` and `/values`. Each value takes the right that saving it would, which the functions check.
 *
 * @internal
 */
final class Value_Routes {

	/**
	 * Registers the routes.
	 */
	public static function register(): void {
		$values  = Rest_Routes::ONE . '/values';
		$sources = array(
			'route' => Drafts\field(
				'array',
				__( 'Core’s routes, such as /wp/v2/pages/12.', 'draft-blocks' ),
				items: array( 'type' => 'string' )
			),
		);
		$body    = array_map( static fn ( array $arg ): array => $arg + array( 'required' => true ), value_args() );
		$routes  = array(
			$values                     => array(
				Rest_Routes::endpoint( 'GET', self::list_of_release( ... ), id_args() ),
				Rest_Routes::endpoint( 'POST', self::stage( ... ), id_args() + $body ),
			),
			"$values/(?P<value>[\w-]+)" => array( Rest_Routes::endpoint( 'DELETE', self::drop( ... ), id_args() ) ),
			'/values'                   => array( Rest_Routes::endpoint( 'GET', self::list_of_sources( ... ), $sources ) ),
			'/values/compare'           => array( Rest_Routes::endpoint( 'POST', self::compare( ... ), $body ) ),
		);

		foreach ( $routes as $route => $endpoints ) {
			register_rest_route( Rest_Routes::NAMESPACE, $route, $endpoints + array( 'schema' => value_schema( ... ) ) );
		}
	}

	/**
	 * Serves a release's values.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array<string, mixed>>|WP_Error
	 */
	private static function list_of_release( WP_REST_Request $request ): array|WP_Error {
		$release = Release::find( Rest_Routes::id( $request ) );

		return null === $release ? not_found() : describe_values( $release, get_current_user_id() );
	}

	/**
	 * Serves the values of some sources.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array<string, mixed>>
	 */
	private static function list_of_sources( WP_REST_Request $request ): array {
		$posts    = array_unique( array_filter( array_map( Route::find_post( ... ), $request['route'] ?? array() ), 'is_int' ) );
		$describe = static fn ( int $post ): array => describe_source_values( $post, get_current_user_id() );

		return array_merge( ...array_map( $describe, $posts ) );
	}

	/**
	 * Stages values.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return list<array<string, mixed>>|WP_Error
	 */
	private static function stage( WP_REST_Request $request ): array|WP_Error {
		return stage_values( Rest_Routes::id( $request ), $request['route'], $request['values'] );
	}

	/**
	 * Takes a value out.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function drop( WP_REST_Request $request ): array|WP_Error {
		return drop_value( Rest_Routes::id( $request ), $request->get_url_params()['value'] );
	}

	/**
	 * Says what would be staged.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function compare( WP_REST_Request $request ): array|WP_Error {
		return compare_values( $request['route'], $request['values'] );
	}
}
