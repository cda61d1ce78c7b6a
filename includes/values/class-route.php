<?php
/**
 * A request to one of core’s routes, checked and not carried out.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * Staging a value takes the same schema and the same right as saving it.
 *
 * @internal
 */
final class Route {

	private const SETTINGS = '/wp/v2/settings';

	/**
	 * Holds a request that core has accepted.
	 *
	 * @param int              $post       The post that it would save; 0 for the site.
	 * @param WP_REST_Request  $request    The request, sanitised.
	 * @param object           $controller Its route's controller.
	 * @param list<int|string> $names      The keys that the route takes.
	 */
	private function __construct(
		public readonly int $post,
		public readonly WP_REST_Request $request,
		public readonly object $controller,
		public readonly array $names
	) {}

	/**
	 * Gives the route that saves a source.
	 *
	 * @param int $post A post's ID; 0 for the site.
	 */
	public static function of( int $post ): string {
		return 0 === $post ? self::SETTINGS : rest_get_route_for_post( $post );
	}

	/**
	 * Finds the source that a route saves.
	 *
	 * @param string $route Such as `/wp/v2/pages/12`, or its whole address.
	 * @return int|null A post's ID; 0 for the site; null for any other route.
	 */
	public static function find_post( string $route ): ?int {
		$route = strtolower( '/' . trim( str_replace( rest_url(), '', trim( $route ) ), '/' ) );
		$post  = 1 === preg_match( '~/(\d+)$~D', $route, $found ) ? (int) $found[1] : 0;

		return strtolower( self::of( $post ) ) === $route ? $post : null;
	}

	/**
	 * Has core check a request, and stops it before its callback.
	 *
	 * @param int          $post         A post's ID; 0 for the site.
	 * @param array<mixed> $values       The request's body.
	 * @param bool         $unrestricted Whether no right is checked, as in WP-CLI without `--user`.
	 */
	public static function check( int $post, array $values, bool $unrestricted ): self|WP_Error {
		$request = new WP_REST_Request( 'POST', self::of( $post ) );
		$request->set_body_params( $values );

		$handler = array();
		$stop    = static function ( mixed $response, array $matched, WP_REST_Request $current ) use ( $request, &$handler ): mixed {
			$handler = $current === $request && ! is_wp_error( $response ) ? $matched : $handler;

			return $current === $request && ! is_wp_error( $response ) ? refusal() : $response;
		};

		add_filter( 'rest_request_before_callbacks', $stop, PHP_INT_MAX, 3 );
		$response = rest_do_request( $request );
		remove_filter( 'rest_request_before_callbacks', $stop, PHP_INT_MAX );

		$controller = Storage\controller_of( $handler );
		if ( null === $controller ) {
			return $response->as_error() ?? refusal();
		}

		$may = $unrestricted ? true : $handler['permission_callback']( $request );
		if ( true !== $may ) {
			return is_wp_error( $may ) ? $may : forbidden();
		}

		return new self( $post, $request, $controller, array_keys( $handler['args'] ) );
	}
}
