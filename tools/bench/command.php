<?php
/**
 * Has a WP-CLI command print what it cost as its last line. The site's probe.php has the clocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Bench;

use WP_CLI;

// WP-CLI lifts the limit on memory as it loads WordPress.
WP_CLI::add_hook(
	'after_wp_load',
	static function (): void {
		ini_set( 'memory_limit', '128M' ); // phpcs:ignore WordPress.PHP.IniSet
		register_shutdown_function( start() );
	}
);
