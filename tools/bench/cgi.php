<?php
/**
 * Makes one visitor's request to the benchmark's site without a web server, for instructions.ts to count.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

$address = (array) parse_url( (string) getenv( 'BENCH_ADDRESS' ) );
$_COOKIE = array( 'bench_plugin' => getenv( 'BENCH_PLUGIN' ) );
$_SERVER = array(
	'DOCUMENT_ROOT'   => getenv( 'BENCH_FOLDER' ),
	'HTTP_HOST'       => "{$address['host']}:{$address['port']}",
	'SERVER_NAME'     => $address['host'],
	'SERVER_PROTOCOL' => 'HTTP/1.1',
	'REQUEST_METHOD'  => 'GET',
	'REQUEST_URI'     => $address['path'],
	'PHP_SELF'        => '/index.php',
	'HTTP_X_BENCH'    => getenv( 'BENCH_RENDERINGS' ) ? 'render' : null,
) + $_SERVER;

require getenv( 'BENCH_FOLDER' ) . '/index.php';
