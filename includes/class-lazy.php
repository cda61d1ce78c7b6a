<?php
/**
 * The callbacks that `lazy()` names.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;

defined( 'ABSPATH' ) || exit;

/**
 * Stands in for a function until its hook fires. Unlike a closure, it can be named to `remove_filter()`.
 *
 * @internal
 */
final class Lazy {
	/**
	 * Loads a function and calls it.
	 *
	 * @param string      $name Such as `Storage\seal_row`.
	 * @param list<mixed> $args The hook's arguments.
	 */
	public static function __callStatic( string $name, array $args ): mixed {
		load_folder_of( $name );

		// Called through PHP, as WordPress would, so that an ID that a plugin passes as a string is accepted.
		return call_user_func_array( "DraftBlocks\\$name", $args ); // @phpstan-ignore argument.type (tools/lint-layers.ts checks the name.)
	}
}
