<?php
/**
 * The ways in which the worker is started: by WP-Cron, by a request that finds overdue work, and by an open admin screen.
 *
 * Patches core: empties the request's input in the worker, and picks the socket transport to wake it. PHP's `filter_input()`
 * and `getallheaders()` cannot be emptied, and still give the request.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// When a request last woke the worker. Until one arrives, the time of the first that has not follows, after a space.
const WOKEN_OPTION = Storage\RECORD_PREFIX . 'woken';

// When the work was due for which a request last purged page caches in the worker's place.
const PURGED_OPTION = Storage\RECORD_PREFIX . 'purged';

// How long the next request to wake it must wait, and after how long one is taken to be lost.
const WAKE_INTERVAL = 3;
const LOST_SECONDS  = 10;

const AJAX_ACTION = 'draft_blocks_work';

/**
 * Runs the worker in a request that exists for nothing else: WP-Cron's, or one that was sent to wake it.
 *
 * Anyone can send such a request, and other plugins' callbacks run in it with a scheduler's rights. So they must find no
 * input. A body cannot be taken away from them, and a request that has one does no work.
 *
 * @internal
 */
function work_in_this_request(): void {
	if ( ! empty( $_SERVER['CONTENT_LENGTH'] ) || isset( $_SERVER['HTTP_TRANSFER_ENCODING'] ) ) {
		return;
	}

	// phpcs:ignore WordPress.Security.NonceVerification -- The input is dropped, not used.
	list( $_GET, $_POST, $_REQUEST, $_COOKIE, $_FILES ) = array_fill( 0, 5, array() );

	$sent    = preg_filter( '/^(?:HTTP_(?!HOST$)|QUERY_STRING|PATH_INFO|PHP_AUTH_)/', '$0', array_keys( $_SERVER ) );
	$_SERVER = array_fill_keys( array( 'REQUEST_URI', 'PHP_SELF' ), '/wp-cron.php' ) + array_diff_key( $_SERVER, array_flip( $sent ) );

	wp_raise_memory_limit( 'cron' );
	if ( run_worker( WORKER_SECONDS ) > 0 && read_summary()['run'] <= now() ) {
		wake_worker( worker_address() );
	}
}

/**
 * Does WP-Cron's work.
 *
 * @internal
 */
function run_event(): void {
	// Booked first, so that cron comes back if this process is killed or the database fails.
	wp_schedule_single_event( time() + MINUTE_IN_SECONDS, CRON_EVENT );
	work_in_this_request();
}

/**
 * Answers a request that was sent to wake the worker. It ends before core's events, and so needs neither them nor their lock.
 *
 * @internal
 */
function answer_waking(): never {
	$confirm = static function (): void {
		$woken = Storage\read_option_row( WOKEN_OPTION );
		if ( null !== unanswered_since( $woken ) ) {
			Storage\swap_option_row( WOKEN_OPTION, $woken, (string) (int) $woken );
		}
	};

	Storage\catch_database_error( $confirm );
	if ( read_summary()['run'] <= now() ) {
		work_in_this_request();
	}
	exit;
}

/**
 * Takes the turn to wake the worker. Of all requests in a few seconds, one gets it.
 *
 * @internal
 */
function claim_waking(): bool {
	$time  = (int) now();
	$last  = Storage\read_option_row( WOKEN_OPTION );
	$since = unanswered_since( $last ) ?? $time;

	return abs( $time - (int) $last ) >= WAKE_INTERVAL && Storage\swap_option_row( WOKEN_OPTION, $last, "$time $since" );
}

/**
 * Gives the time since which no request to wake the worker has arrived; null if the last one did.
 *
 * @internal
 *
 * @param string|null $woken What is stored.
 */
function unanswered_since( ?string $woken ): ?int {
	$since = explode( ' ', (string) $woken )[1] ?? null;

	return null === $since ? null : (int) $since;
}

/**
 * Sends a request to the worker's address. Nothing tells whether it has arrived.
 *
 * @internal
 *
 * @param string $address That of the current site, or of another in the network.
 */
function wake_worker( string $address ): void {
	wp_remote_get(
		$address,
		array(
			'blocking'  => false,
			'timeout'   => 1,
			/** This filter is documented in wp-includes/class-wp-http-streams.php */
			'sslverify' => apply_filters( 'https_local_ssl_verify', false ), // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals
		)
	);
}

/**
 * Does that at the end of a visit. cURL waits for the answer for up to a second, even when it is told not to, and a visitor
 * must not wait with it. A bare socket does not wait, but a proxy may drop its request, so it is the second choice.
 *
 * @internal
 *
 * @param string $address The worker's address.
 */
function wake_after_page( string $address ): void {
	$use_socket = static function ( string $url, array $headers, mixed $data, string $method, array &$options ): void {
		$options['transport'] = \WpOrg\Requests\Transport\Fsockopen::class;
	};
	if ( function_exists( 'fastcgi_finish_request' ) ) {
		fastcgi_finish_request();
	} else {
		add_action( 'requests-requests.before_request', $use_socket, 10, 5 );
	}

	wake_worker( $address );
	remove_action( 'requests-requests.before_request', $use_socket );
}

/**
 * Gives the worker's address. wp-cron.php is past every page cache, and tells other plugins that nobody is watching.
 *
 * @internal
 */
function worker_address(): string {
	return site_url( 'wp-cron.php?' . WORKER_ARG );
}

/**
 * Has an admin screen call the worker if work is still overdue a few seconds after its time, as it is where loopbacks fail.
 *
 * @internal
 */
function print_waking_script(): void {
	$delay = read_summary()['run'] - now() + WAKE_INTERVAL;
	if ( $delay < DAY_IN_SECONDS && current_user_can( 'edit_posts' ) ) {
		$settings = wp_json_encode( array( admin_url( 'admin-ajax.php?action=' . AJAX_ACTION, 'relative' ), max( 1, $delay ) ) );
		$script   = <<<'JS'
			( [ url, first ] ) => {
				const wait = ( seconds ) => seconds && setTimeout( call, seconds * 1000 );
				const call = () => fetch( url ).then( ( { headers } ) => wait( Number( headers.get( 'Retry-After' ) ) ), () => {} );
				wait( first );
			}
			JS;
		wp_print_inline_script_tag( "( $script )( $settings );" );
	}
}

/**
 * Answers that call, and says when to call again. It needs no nonce: it takes no input, and only does what is due anyway.
 *
 * @internal
 */
function answer_admin_screen(): never {
	if ( read_summary()['run'] <= now() ) {
		run_as_cron();
		work_in_this_request();
	}

	$delay = read_summary()['run'] - now();
	header( 'Retry-After: ' . ( $delay < DAY_IN_SECONDS ? (int) max( 0, $delay ) + WAKE_INTERVAL : 0 ) );
	exit;
}

/**
 * Tells other plugins that this process works unattended. Some caches purge only then, and most test the constant.
 *
 * @internal
 */
function run_as_cron(): void {
	if ( ! defined( 'DOING_CRON' ) ) {
		define( 'DOING_CRON', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- It is core's.
	}
}

/**
 * Has the current site's worker woken once this request's answer is complete, if it has work. WP-CLI starts nothing unasked.
 *
 * @internal
 */
function wake_if_needed(): void {
	if ( read_summary()['run'] > now() || is_working() || wp_doing_cron() || defined( 'WP_CLI' ) ) {
		return;
	}

	$address = worker_address();
	if ( true !== Storage\catch_database_error( claim_waking( ... ) ) ) {
		return;
	}
	add_action( 'shutdown', static fn () => wake_after_page( $address ), PHP_INT_MAX );

	if ( true === Storage\catch_database_error( claim_purge( ... ) ) ) {
		/**
		 * Fires when a change is overdue and the worker cannot be woken. Page caches would keep the pages from before it.
		 *
		 * @internal
		 */
		do_action( 'draft_blocks_worker_unreachable' );
	}
}

/**
 * Takes the turn to purge page caches in the worker's place. Once is enough, as no page is cached while work is overdue.
 *
 * @internal
 */
function claim_purge(): bool {
	if ( ! is_overdue() || ! is_waking_lost() ) {
		return false;
	}

	$due  = (string) read_summary()['due'];
	$last = Storage\read_option_row( PURGED_OPTION );

	return $last !== $due && Storage\swap_option_row( PURGED_OPTION, $last, $due );
}

/**
 * Tells whether requests to wake the worker do not arrive. A failed one looks like any other to its sender.
 *
 * @internal
 */
function is_waking_lost(): bool {
	return ( unanswered_since( Storage\read_option_row( WOKEN_OPTION ) ) ?? INF ) < now() - LOST_SECONDS;
}
