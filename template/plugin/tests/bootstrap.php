<?php
/**
 * Loads an installed WordPress with this plugin: the one in WP_SITE_DIR, or the one whose plugins folder this is in.
 */

declare( strict_types = 1 );

$site_folder = getenv( 'WP_SITE_DIR' ) ? getenv( 'WP_SITE_DIR' ) : dirname( __DIR__, 4 );
if ( ! is_file( "$site_folder/wp-load.php" ) ) {
	fwrite( STDERR, "These tests need a WordPress. Set WP_SITE_DIR to the folder of a development site.\n" );
	exit( 1 );
}

// WordPress takes up hooks that are set before it loads. The site may have loaded the plugin already.
$GLOBALS['wp_filter']['plugins_loaded'][0][] = array(
	'function'      => static fn () => defined( 'My_Extension\PLUGIN_FILE' ) || require dirname( __DIR__ ) . '/plugin.php',
	'accepted_args' => 0,
);

$_SERVER['HTTP_HOST'] ??= 'localhost';

require "$site_folder/wp-load.php";

if ( ! My_Extension\is_built() ) {
	fwrite( STDERR, "Run `npm run build` first.\n" );
	exit( 1 );
}
