<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use WP_Query;
use WP_REST_Request;
use WP_REST_Response;

/** Requests that run inside the test's own process, as the current user. */
trait Requests {
	/** Calls a REST route. `$params` is the query of a GET or DELETE, and otherwise a JSON body. */
	protected function rest( string $method, string $route, array $params = array() ): WP_REST_Response {
		[ $path, $query_string ] = explode( '?', $route, 2 ) + array( 1 => '' );
		parse_str( $query_string, $query );
		$request = new WP_REST_Request( $method, $path );
		if ( in_array( $method, array( 'GET', 'HEAD', 'DELETE' ), true ) ) {
			$query = $params + $query;
		} elseif ( $params ) {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( $params ) );
		}
		$request->set_query_params( $query );
		return apply_filters( 'rest_post_dispatch', rest_do_request( $request ), rest_get_server(), $request );
	}

	/** Parses a front-end address and runs its main query. It stops short of `template_redirect`. */
	protected function go_to( string $url ): void {
		global $wp, $wp_query, $wp_the_query;
		$query = (string) wp_parse_url( $url, PHP_URL_QUERY );
		parse_str( $query, $_GET );
		$_GET                    = wp_slash( $_GET );
		$_POST                   = array();
		$_REQUEST                = $_GET;
		$_SERVER['QUERY_STRING'] = $query;
		$_SERVER['REQUEST_URI']  = ( wp_parse_url( $url, PHP_URL_PATH ) ?? '/' ) . ( '' === $query ? '' : "?$query" );

		foreach ( array( 'post', 'id', 'authordata', 'page', 'pages', 'multipage', 'more', 'numpages', 'current_screen' ) as $name ) {
			unset( $GLOBALS[ $name ] );
		}
		$wp_the_query = new WP_Query();
		$wp_query     = $wp_the_query;
		// Core trips over the rule that an earlier request matched.
		$wp->matched_rule = '';
		$wp->main();
	}
}
