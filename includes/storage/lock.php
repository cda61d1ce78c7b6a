<?php
/**
 * Lets processes take turns at a source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use mysqli;

// How long a process waits for its turn before it goes on without one.
const LOCK_WAIT_SECONDS = 3;

const TURN_RECORD = 'turn';

// Without a lock, work that is older than this is taken to have died.
const PRESUMED_DEAD_SECONDS = 30;

/**
 * Runs something under the database's named lock for a source, which ends with the connection if the process is killed.
 *
 * No write depends on the lock: each is conditional. The lock saves duplicate work, and proves that whoever left work
 * unfinished is dead. SQLite has no such lock, so processes take turns there with no such proof.
 *
 * @internal
 *
 * @template T
 *
 * @param Source            $source What to lock.
 * @param callable(bool): T $run    Is told whether the lock is held.
 * @return T
 */
function with_lock( Source $source, callable $run ): mixed {
	static $entered = array();

	$db   = database();
	$name = 'draft_blocks_' . md5( "{$db->__get( 'dbname' )} {$db->options} {$source->key()}" );
	if ( isset( $entered[ $name ] ) ) {
		return $run( $entered[ $name ] );
	}

	// phpcs:disable WordPress.DB -- Core has no lock that ends with the process.
	$has_locks = $db->__get( 'dbh' ) instanceof mysqli;
	$is_held   = $has_locks && '1' === $db->get_var( $db->prepare( 'SELECT GET_LOCK( %s, %d )', $name, LOCK_WAIT_SECONDS ) );
	if ( ! $has_locks ) {
		wait_for_turn( $source );
	}

	$entered[ $name ] = $is_held;
	try {
		return $run( $is_held );
	} finally {
		unset( $entered[ $name ] );
		if ( $is_held ) {
			$db->get_var( $db->prepare( 'SELECT RELEASE_LOCK( %s )', $name ) );
		} elseif ( ! $has_locks ) {
			write_record( TURN_RECORD, $source, array() );
		}
	}
	// phpcs:enable WordPress.DB
}

/**
 * Waits until this process has added a source's turn record. One that a killed process left only costs the wait.
 *
 * @internal
 *
 * @param Source $source What to wait for.
 */
function wait_for_turn( Source $source ): void {
	$stop_at = microtime( true ) + LOCK_WAIT_SECONDS;
	while ( ! add_record( TURN_RECORD, $source ) && microtime( true ) < $stop_at ) {
		usleep( 50000 );
	}
}
