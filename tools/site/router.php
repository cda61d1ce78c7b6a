<?php
/**
 * WordPress's rewrite rules, for PHP's built-in web server.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

if ( file_exists( $_SERVER['DOCUMENT_ROOT'] . rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] ) ) ) {
	return false;
}

unset( $_SERVER['PATH_INFO'] );
$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';

require $_SERVER['SCRIPT_FILENAME'];
