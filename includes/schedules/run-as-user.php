<?php
/**
 * Makes a due update in isolation from the request that happens to run it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use Closure;
use DraftBlocks\Storage;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Current_Change;
use RuntimeException;
use Throwable;
use WP;
use WP_Error;
use WP_Query;

// What `$_SERVER` says about the request, as opposed to the server.
const REQUEST_VARIABLES = '/^(HTTP_|CONTENT_|REDIRECT_|REMOTE_|PHP_AUTH_|ORIG_)|^((REQUEST|SCRIPT|DOCUMENT|UNENCODED)_UR[IL]|QUERY_STRING|PATH_INFO|PATH_TRANSLATED|PHP_SELF|argv)$/';

/**
 * Runs an update as the person who scheduled it, whoever's request this is.
 *
 * Other plugins' `save_post` callbacks check that person's rights, so they must find nothing that the visitor sent, and
 * must not end or write into the visitor's page. A request's body cannot be put aside, so with one, it runs as no user.
 *
 * @internal
 *
 * @template T
 * @param int           $user_id The person; 0 for no user.
 * @param callable(): T $run     The work.
 * @return T|WP_Error An error if it throws or calls `wp_die()`.
 */
function run_as_user( int $user_id, callable $run ): mixed {
	$visitor    = get_current_user_id();
	$unattended = Current_Change::$is_unattended;
	$user_id    = has_request_body() && $user_id !== $visitor ? 0 : $user_id;
	$restore    = put_request_aside();
	$die_hooks  = array_map( static fn ( string $kind ): string => "wp_die_{$kind}handler", array( '', 'ajax_', 'json_', 'jsonp_', 'xmlrpc_', 'xml_' ) );
	$throw      = static fn (): callable => static function ( mixed $message ): never {
		$text = $message instanceof WP_Error ? $message->get_error_message() : $message;
		throw new RuntimeException( esc_html( wp_strip_all_tags( is_scalar( $text ) ? (string) $text : '' ) ) );
	};
	array_map( static fn ( string $hook ): bool => add_filter( $hook, $throw, PHP_INT_MAX ), $die_hooks );
	$buffers = ob_get_level();
	ob_start();
	Current_Change::$is_unattended = true;
	wp_set_current_user( $user_id );

	try {
		return Storage\catch_database_error( $run );
	} catch ( Throwable $thrown ) {
		return Writing\interrupted( $thrown );
	} finally {
		while ( ob_get_level() > $buffers && ob_end_clean() ) {
			continue;
		}
		array_map( static fn ( string $hook ): bool => remove_filter( $hook, $throw, PHP_INT_MAX ), $die_hooks );
		$restore();
		Current_Change::$is_unattended = $unattended;
		wp_set_current_user( $visitor );
	}
}

/**
 * Tells whether the request sent a body, which any plugin can read from `php://input`.
 *
 * @internal
 */
function has_request_body(): bool {
	return ! empty( $_SERVER['CONTENT_LENGTH'] ) || isset( $_SERVER['HTTP_TRANSFER_ENCODING'] );
}

/**
 * Replaces the request's input, headers and query with those of a plain request for the home page.
 *
 * @internal
 *
 * @return Closure(): void Puts the real ones back.
 */
function put_request_aside(): Closure {
	// phpcs:disable WordPress.Security.NonceVerification, WordPress.WP.GlobalVariablesOverride -- The input is put aside, not used.
	$input   = array( $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES, $_SERVER );
	$globals = array( $GLOBALS['wp'] ?? null, $GLOBALS['wp_query'] ?? null, $GLOBALS['wp_the_query'] ?? null, $GLOBALS['post'] ?? null );
	$home    = (array) wp_parse_url( (string) get_option( 'home' ) );
	$server  = array(
		'REQUEST_METHOD' => 'GET',
		'REQUEST_URI'    => trailingslashit( (string) ( $home['path'] ?? '' ) ),
		'QUERY_STRING'   => '',
		'PHP_SELF'       => '/index.php',
		'HTTP_HOST'      => ( $home['host'] ?? '' ) . ( isset( $home['port'] ) ? ":{$home['port']}" : '' ),
		'SERVER_NAME'    => $home['host'] ?? '',
		'REMOTE_ADDR'    => '127.0.0.1',
	) + array_filter( $_SERVER, static fn ( int|string $name ): bool => 0 === preg_match( REQUEST_VARIABLES, (string) $name ), ARRAY_FILTER_USE_KEY );
	$query   = new WP_Query();

	list( $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES, $_SERVER )                            = array( array(), array(), array(), array(), array(), $server );
	list( $GLOBALS['wp'], $GLOBALS['wp_query'], $GLOBALS['wp_the_query'], $GLOBALS['post'] ) = array( new WP(), $query, $query, null );

	return static function () use ( $input, $globals ): void {
		list( $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES, $_SERVER )                            = $input;
		list( $GLOBALS['wp'], $GLOBALS['wp_query'], $GLOBALS['wp_the_query'], $GLOBALS['post'] ) = $globals;
	};
	// phpcs:enable
}
