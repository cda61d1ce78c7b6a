<?php
/**
 * Makes the next request in a folder without a web server, for instructions.ts to count.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

$file    = getenv( 'BENCH_REQUESTS' ) . '/' . scandir( (string) getenv( 'BENCH_REQUESTS' ) )[2];
$request = json_decode( (string) file_get_contents( $file ), true );
unlink( $file );

parse_str( $request['cookies'], $_COOKIE );
parse_str( $request['server']['QUERY_STRING'], $_GET );
$_SERVER = $request['server'] + $_SERVER;

require $_SERVER['DOCUMENT_ROOT'] . $_SERVER['PHP_SELF'];
