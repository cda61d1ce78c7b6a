<?php
/**
 * WordPress's rewrite rules, for PHP's built-in web server.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

$address = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
$file    = $_SERVER['DOCUMENT_ROOT'] . $address;

// The server sends no header that lets a browser keep core's scripts, so each page would fetch and compile them again.
if ( preg_match( '~^/wp-(?:admin|includes)/[\w/-]+(?:\.min)?\.(js|css)$~D', $address, $found ) && is_file( $file ) ) {
	header( 'Content-Type: ' . ( 'js' === $found[1] ? 'text/javascript' : 'text/css' ) );
	header( 'Cache-Control: max-age=3600' );
	readfile( $file );
	exit;
}

if ( file_exists( $file ) ) {
	return false;
}

unset( $address, $file, $found, $_SERVER['PATH_INFO'] );
$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';

require $_SERVER['SCRIPT_FILENAME'];
