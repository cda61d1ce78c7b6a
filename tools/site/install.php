<?php
/**
 * One step of installing a test site. Each needs a request of its own, as it would in a browser.
 *
 * Usage: php install.php site|network|plugin|visit FOLDER URL
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

[ , $step, $folder, $address ] = $argv;

$_SERVER['HTTP_HOST']   = substr( $address, strlen( 'http://' ) );
$_SERVER['REQUEST_URI'] = '/';

if ( 'site' === $step || 'network' === $step ) {
	define( 'WP_INSTALLING', true );
	define( 'WP_SITEURL', $address );
}

// The site's settings send errors to its log, where a failed installation would go unseen.
register_shutdown_function(
	static function () use ( $folder ): void {
		readfile( "$folder/wp-content/debug.log" );
	}
);

require "$folder/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/upgrade.php';

// A `wp_die()` would otherwise exit with 0.
add_filter(
	'wp_die_handler',
	static fn ()
		=> static fn ( $message ) => throw new RuntimeException( is_wp_error( $message ) ? $message->get_error_message() : $message )
);

$result = null;
if ( defined( 'WP_INSTALLING' ) ) {
	add_filter( 'pre_http_request', static fn () => new WP_Error( 'installing', 'The site is not up yet.' ) );
	wp_install( 'Test Site', 'admin', 'admin@example.org', true, '', 'password' );
	update_option( 'permalink_structure', '/%postname%/' );
	update_option( 'show_avatars', '0' );
}
if ( 'network' === $step ) {
	foreach ( $wpdb->tables( 'ms_global' ) as $table => $prefixed ) {
		$wpdb->$table = $prefixed;
	}
	install_network();
	$result = populate_network( 1, $_SERVER['HTTP_HOST'], 'admin@example.org', 'Test Network' );
}
if ( 'plugin' === $step ) {
	wp_set_current_user( 1 );
	$result = activate_plugin( 'draft-blocks/plugin.php', '', is_multisite() );
}
if ( 'visit' === $step ) {
	flush_rewrite_rules( false );
}
if ( is_wp_error( $result ) ) {
	wp_die( $result );
}
