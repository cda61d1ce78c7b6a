<?php
/**
 * Lets a visitor see what is due even when WP-Cron is late or off.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

// Up to this many due sources are run at once by the request that finds them, for this long at most.
const VISITOR_SOURCES = 10;
const VISITOR_SECONDS = 2;

// How long a request works on a backlog where the server can send the page first.
const AFTER_PAGE_SECONDS = 10;

// Where it cannot, the pause between two steps that a visitor waits for, and the time of the last one.
const STEP_PAUSE_SECONDS = 2;
const LAST_STEP_OPTION   = Storage\RECORD_PREFIX . 'stepped';

/**
 * Runs what is due if that is little. Of a backlog, a request runs what it is about to show.
 *
 * @internal
 */
function run_for_visitor(): void {
	// A request with a body would make the updates as no user, so it makes only those that it needs.
	$places = has_request_body() ? null : Storage\try_twice( static fn (): array => read_due_places( VISITOR_SOURCES + 1 ) );
	if ( is_array( $places ) && count( $places ) <= VISITOR_SOURCES && run_due_sources( VISITOR_SECONDS ) ) {
		// This process may have read a widget or a post before another one changed it.
		Storage\forget_option( 'widget_block' );
		if ( ! wp_using_ext_object_cache() ) {
			wp_cache_flush_group( 'posts' );
		}

		return;
	}

	refresh_before_reading( run_if_due( ... ) );
	work_after_page( static fn ( float $seconds ): bool => ( $seconds > 0 || claim_step() ) && run_due_sources( $seconds ) );
}

/**
 * Tells whether it is time for another step of a backlog, and notes it if so. On a busy site, few visitors wait for one.
 *
 * @internal
 */
function claim_step(): bool {
	if ( abs( time() - (int) Storage\read_option_row( LAST_STEP_OPTION ) ) < STEP_PAUSE_SECONDS ) {
		return false;
	}
	Storage\write_option_row( LAST_STEP_OPTION, (string) time() );

	return true;
}

/**
 * Runs those of some sources that are due.
 *
 * @internal
 *
 * @param list<Source> $sources Any sources.
 */
function run_if_due( array $sources ): void {
	$names = array_map( static fn ( Source $source ): string => Storage\record_name( DUE_RECORD, $source ), $sources );
	$rows  = Storage\select_rows( 'SELECT option_name, option_value FROM %i WHERE ' . Storage\one_of( 'option_name', $names ), Storage\database()->options );
	$json  = array_column( $rows, 'option_value', 'option_name' );
	foreach ( $sources as $index => $source ) {
		if ( ( Storage\decode_record( $json[ $names[ $index ] ] ?? null )['run'] ?? PHP_INT_MAX ) <= time() ) {
			run_source( $source );
		}
	}
}

/**
 * Carries a backlog on once the page is complete, in one request at a time.
 *
 * Where PHP cannot send the page first, the visitor waits for the work. It is then given no time, which means one step,
 * and is left out if this request has already made an update.
 *
 * @internal
 *
 * @param callable(float): mixed $work Does one step, and more for so many seconds.
 */
function work_after_page( callable $work ): void {
	$site = get_current_blog_id();
	$run  = static function () use ( $work ): void {
		$senders = array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'is_callable' );
		if ( array() !== array_map( 'call_user_func', $senders ) ) {
			$work( AFTER_PAGE_SECONDS );
		} elseif ( 0 === did_action( 'draft_blocks_update_noted' ) ) {
			$work( 0 );
		}
	};
	add_action(
		'shutdown',
		static function () use ( $run, $site ): void {
			if ( ! has_request_body() && get_current_blog_id() === $site ) {
				Storage\catch_database_error( static fn () => Storage\unless_locked( 'backlog', $run ) );
			}
		},
		PHP_INT_MAX
	);
}
