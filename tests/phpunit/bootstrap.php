<?php
/**
 * Loads the WordPress that `npm run test:php` has installed, with the plugin active.
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

if ( ! getenv( 'WP_SITE_DIR' ) ) {
	fwrite( STDERR, "These tests need a WordPress. Run them with `npm run test:php`.\n" );
	exit( 1 );
}

spl_autoload_register(
	static function ( string $name ): void {
		$file = __DIR__ . '/support/' . substr( $name, strlen( __NAMESPACE__ ) + 1 ) . '.php';
		if ( str_starts_with( $name, __NAMESPACE__ . '\\' ) && is_file( $file ) ) {
			require_once $file;
		}
	}
);

require __DIR__ . '/support/load-wordpress.php';

// PHPUnit makes this file's variables global, and core has left an empty list of shortcodes among them.
unset( $shortcode_tags );

// Tests call internal functions. Another process, as from `run_php()`, has only what a real request loads.
array_map( 'DraftBlocks\load', array_keys( \DraftBlocks\FOLDERS ) );

// This process stands for requests of every kind.
\DraftBlocks\add_admin_hooks();

// Otherwise one REST autosave defines DOING_AUTOSAVE, and no later test gets a revision.
define( 'WP_RUN_CORE_TESTS', true );

// Up front, because it adds hooks once, and hooks are restored after each test.
require_once ABSPATH . 'wp-admin/includes/admin.php';

foreach ( glob( __DIR__ . '/support/*.php' ) as $support_file ) {
	require_once $support_file;
}

Database::remember();
