<?php
/**
 * Notices the failures that core’s own functions hide, and turns failures into errors for people.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;
use WP_Post;

// Two, because WordPress skips the next priority when a callback removes itself.
const LAST_PRIORITIES = array( PHP_INT_MAX - 1, PHP_INT_MAX );

/**
 * Counts the hooks that are running, one inside the other. Other plugins' statements come from inside hooks, so they
 * run deeper than those of the core function that we called.
 *
 * @internal
 */
function hook_depth(): int {
	return count( (array) $GLOBALS['wp_current_filter'] );
}

/**
 * Runs code that calls core, and stops it as soon as one of its statements on core's tables has failed.
 *
 * `get_post()` and `get_option()` answer "there is none" for a failure, and `wp_update_post()` carries on after one: it
 * would take a post's categories away because it could not read them. Other plugins' failures are their own affair.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The code.
 * @return T
 * @throws Database_Error When a statement fails.
 */
function with_strict_queries( callable $work ): mixed {
	$db      = database();
	$hooks   = $GLOBALS['wp_current_filter'];
	$depth   = hook_depth() + 1;
	$pending = '';
	// Each statement's result is looked at just before the next one runs.
	$check = static function ( mixed $next = '' ) use ( $db, $depth, &$pending ): mixed {
		$has_failed = '' !== $db->last_error && 1 === preg_match( "/\\b$db->base_prefix(?:\\d+_)?(?:posts|options|users|\\w+meta|term\\w+)\\b/", $pending );
		$pending    = ! $has_failed && is_string( $next ) && hook_depth() === $depth ? substr( $next, 0, 1000 ) : '';
		if ( $has_failed ) {
			$db->last_error = '';
			throw new Database_Error();
		}

		return $next;
	};

	add_filter( 'query', $check, PHP_INT_MIN );
	try {
		$result = $work();
		$check();

		return $result;
	} catch ( Database_Error $error ) {
		// `get_option()` has cached its failure as "there is none".
		wp_cache_delete( 'notoptions', 'options' );
		throw $error;
	} finally {
		remove_filter( 'query', $check, PHP_INT_MIN );
		// An exception leaves the hooks that it passed through marked as running.
		$GLOBALS['wp_current_filter'] = $hooks; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}
}

/**
 * Does some work under `with_strict_queries()`, and gives a failure of the database as an error for people.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T|WP_Error
 */
function catch_database_error( callable $work ): mixed {
	try {
		return with_strict_queries( $work );
	} catch ( Database_Error $error ) {
		return $error->to_error();
	}
}

/**
 * Tells whether a result is a failure of the database, which may well pass.
 *
 * @internal
 *
 * @param mixed $result Any result.
 */
function is_database_error( mixed $result ): bool {
	return $result instanceof WP_Error && Database_Error::CODE === $result->get_error_code();
}

/**
 * Does some work that is safe to repeat, and does it again at once if the database failed. Most failures are single
 * ones, such as a deadlock.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T|WP_Error
 */
function try_twice( callable $work ): mixed {
	$result = catch_database_error( $work );

	return is_database_error( $result ) ? catch_database_error( $work ) : $result;
}

/**
 * Gets a post, as `get_post()` does, but throws if the database fails.
 *
 * @internal
 *
 * @param int $id The post.
 */
function read_post( int $id ): ?WP_Post {
	return $id > 0 ? with_strict_queries( static fn (): ?WP_Post => get_post( $id ) ) : null;
}

/**
 * Makes each of our REST routes answer a failure of the database with an error, in its permission check too.
 *
 * @internal
 *
 * @param array<string, array<mixed>> $routes The endpoints of every route.
 * @return array<string, array<mixed>>
 */
function catch_errors_in_routes( array $routes ): array {
	$guard = static function ( mixed &$value, int|string $key ): void {
		if ( in_array( $key, array( 'callback', 'permission_callback' ), true ) && is_callable( $value ) ) {
			$callback = $value;
			$value    = static fn ( mixed $request ): mixed => catch_database_error( static fn (): mixed => $callback( $request ) );
		}
	};
	foreach ( preg_filter( '~^/draft-blocks/v1/~', '$0', array_keys( $routes ) ) as $route ) {
		foreach ( array_filter( array_keys( $routes[ $route ] ), 'is_int' ) as $index ) {
			array_walk( $routes[ $route ][ $index ], $guard );
		}
	}

	return $routes;
}
