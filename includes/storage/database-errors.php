<?php
/**
 * Notices the failures that core’s own functions hide, and turns failures into errors for people.
 *
 * Patches core: reads `$EZSQL_ERROR`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use Throwable;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// Matches a statement on one of core's tables. Other plugins' failures on their own tables are their own affair.
const CORE_TABLES = '/_(?:posts|options|users|\w*meta|terms|term_\w+)\b/';

/**
 * Does some work under `check_reads()`, and gives a failure of the database as an error for people.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T|WP_Error
 */
function catch_database_error( callable $work ): mixed {
	try {
		return check_reads( $work );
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
	return $id > 0 ? check_reads( static fn (): ?WP_Post => get_post( $id ) ) : null;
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
	$guard = static fn ( mixed $callback ): callable
		=> static fn ( mixed $request ): mixed => catch_database_error( static fn (): mixed => $callback( $request ) );

	// Core asks for the routes again for each post of a list, and for each request that the editor preloads.
	foreach ( preg_filter( '~^/draft-blocks/v1/~', '$0', array_keys( $routes ) ) as $route ) {
		foreach ( $routes[ $route ] as $index => $endpoint ) {
			if ( is_int( $index ) && isset( $endpoint['callback'], $endpoint['permission_callback'] ) ) {
				$endpoint['callback']            = $guard( $endpoint['callback'] );
				$endpoint['permission_callback'] = $guard( $endpoint['permission_callback'] );
				$routes[ $route ][ $index ]      = $endpoint;
			}
		}
	}

	return $routes;
}

/**
 * Runs code that reads through core, and throws afterwards if one of those reads failed.
 *
 * `get_post()`, `get_option()` and `user_can()` answer "there is none" for a failure. Only `wpdb`'s list of errors tells.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The code.
 * @return T
 * @throws Database_Error When a statement has failed.
 */
function check_reads( callable $work ): mixed {
	$earlier = count( $GLOBALS['EZSQL_ERROR'] ?? array() );
	try {
		$result = $work();
	} finally {
		$has_failed = claim_failures( $earlier );
	}

	return $has_failed ? throw new Database_Error() : $result;
}

/**
 * Tells whether a statement on core's tables has failed that nobody has dealt with yet, and takes that over.
 *
 * @internal
 *
 * @param int $earlier How many errors `wpdb` had listed before.
 */
function claim_failures( int $earlier ): bool {
	$has_failed = false;
	foreach ( array_slice( $GLOBALS['EZSQL_ERROR'] ?? array(), $earlier, null, true ) as $index => $error ) {
		$is_claimed = isset( $error['draft_blocks'] );
		$has_failed = $has_failed || ( ! $is_claimed && 1 === preg_match( CORE_TABLES, substr( (string) $error['query'], 0, 1000 ) ) );

		$GLOBALS['EZSQL_ERROR'][ $index ]['draft_blocks'] = true; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}
	if ( $has_failed ) {
		// Core has cached its failure as "there is none".
		wp_cache_delete( 'notoptions', 'options' );
		free_memory();
	}

	return $has_failed;
}

/**
 * Lets a failure of the database go on up, so that it is not taken for an answer.
 *
 * @internal
 *
 * @template T
 * @param T $result Any result.
 * @return T
 * @throws Database_Error If it is one.
 */
function throw_database_error( mixed $result ): mixed {
	return is_database_error( $result ) ? throw new Database_Error() : $result;
}

/**
 * Gives what was thrown during an update as an error for people: a failure of the database, or of another plugin's callback.
 *
 * @internal
 *
 * @param Throwable $thrown What was thrown.
 */
function describe_thrown( Throwable $thrown ): WP_Error {
	if ( $thrown instanceof Database_Error ) {
		return $thrown->to_error();
	}

	/* translators: %s: the message of a PHP error. */
	$message = sprintf( __( 'An error interrupted the update: %s', 'draft-blocks' ), $thrown->getMessage() );

	return new WP_Error( 'draft_blocks_interrupted', $message, array( 'status' => 500 ) );
}
