<?php
/**
 * Loads the test site as a request for its home page would. Also the start of each process of `start_php()`.
 */

declare( strict_types = 1 );

$_SERVER = array(
	'HTTP_HOST'       => 'example.org',
	'SERVER_NAME'     => 'example.org',
	'SERVER_PORT'     => '80',
	'SERVER_PROTOCOL' => 'HTTP/1.1',
	'REMOTE_ADDR'     => '127.0.0.1',
	'REQUEST_METHOD'  => 'GET',
	'REQUEST_URI'     => '/',
	'PHP_SELF'        => '/index.php',
) + $_SERVER;

// As index.php does. The plugin then starts with a visitor's hooks only.
defined( 'WP_USE_THEMES' ) || define( 'WP_USE_THEMES', true );

// Errors go to the terminal, not to the site's log.
$GLOBALS['wp_filter']['enable_wp_debug_mode_checks'][10][] = array(
	'function'      => static fn (): bool => false,
	'accepted_args' => 0,
);
// From the moment that plugins load: some builds of core raise deprecations of their own before it.
$GLOBALS['wp_filter']['mu_plugin_loaded'][10][] = array(
	'function'      => static fn (): int => error_reporting( E_ALL ),
	'accepted_args' => 0,
);
ini_set( 'display_errors', 'stderr' ); // phpcs:ignore WordPress.PHP.IniSet
ini_set( 'log_errors', '0' ); // phpcs:ignore WordPress.PHP.IniSet

// No server answers for this site, so a request that would wake the worker goes nowhere. Tests run the worker themselves.
$GLOBALS['wp_filter']['pre_http_request'][ PHP_INT_MAX ][] = array(
	'function'      => static fn ( $answer )
		=> false === $answer ? new WP_Error( 'http_request_failed', 'Tests make no HTTP requests.' ) : $answer,
	'accepted_args' => 1,
);

require_once __DIR__ . '/Clock.php';
DraftBlocks\Tests\Clock::install();

require getenv( 'WP_SITE_DIR' ) . '/wp-load.php';
