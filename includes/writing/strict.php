<?php
/**
 * Stops core in the middle of an update once the database has failed.
 *
 * Patches core: throws from the `query` filter, and resets `$wp_current_filter`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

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
 * `wp_update_post()` carries on after a failure: it would take a post's categories away because it could not read them.
 * Core has no hook to stop it, so this throws from the `query` filter. Nothing but the writer may do that.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The code.
 * @return T
 * @throws Storage\Database_Error When a statement fails.
 */
function with_strict_queries( callable $work ): mixed {
	$db      = Storage\database();
	$hooks   = $GLOBALS['wp_current_filter'];
	$errors  = count( $GLOBALS['EZSQL_ERROR'] ?? array() );
	$depth   = hook_depth() + 1;
	$pending = '';

	// Each statement's result is looked at just before the next one runs.
	$check = static function ( mixed $next = '' ) use ( $db, $depth, &$pending ): mixed {
		$has_failed = '' !== $db->last_error && 1 === preg_match( Storage\CORE_TABLES, $pending );
		$pending    = ! $has_failed && is_string( $next ) && hook_depth() === $depth ? substr( $next, 0, 1000 ) : '';
		if ( $has_failed ) {
			$db->last_error = '';
			throw hook_depth() > $depth ? new Interruption() : new Storage\Database_Error();
		}

		return $next;
	};

	add_filter( 'query', $check, PHP_INT_MIN );
	try {
		$result = $work();
		$check();

		return $result;
	} catch ( Interruption ) {
		throw new Storage\Database_Error();
	} finally {
		remove_filter( 'query', $check, PHP_INT_MIN );
		// A failure inside another plugin's callback does not count against the update.
		Storage\claim_failures( $errors );
		// An exception leaves the hooks that it passed through marked as running.
		$GLOBALS['wp_current_filter'] = $hooks; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}
}
