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

	$name = lock_name( $source->key() );
	if ( isset( $entered[ $name ] ) ) {
		return $run( $entered[ $name ] );
	}

	$is_held = take_lock( $name, LOCK_WAIT_SECONDS );
	if ( null === $is_held ) {
		wait_for_turn( $source );
	}

	$entered[ $name ] = true === $is_held;
	try {
		return $run( $entered[ $name ] );
	} finally {
		unset( $entered[ $name ] );
		if ( true === $is_held ) {
			release_lock( $name );
		} elseif ( null === $is_held ) {
			catch_database_error( static fn () => write_record( TURN_RECORD, $source, array() ) );
		}
	}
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
	while ( ! add_option_row( record_name( TURN_RECORD, $source ) ) && microtime( true ) < $stop_at ) {
		usleep( 50000 );
	}
}

/**
 * Runs some work unless another process is at it. Where the database has no locks, it always runs.
 *
 * @internal
 *
 * @param string           $subject What the work is about.
 * @param callable(): void $run     The work.
 */
function unless_locked( string $subject, callable $run ): void {
	$is_held = take_lock( lock_name( $subject ), 0 );
	try {
		if ( false !== $is_held ) {
			$run();
		}
	} finally {
		if ( true === $is_held ) {
			release_lock( lock_name( $subject ) );
		}
	}
}

/**
 * Names a lock. All databases on a server share their locks.
 *
 * @internal
 *
 * @param string $subject What is locked on the current site.
 */
function lock_name( string $subject ): string {
	return 'draft_blocks_' . md5( database()->__get( 'dbname' ) . ' ' . database()->options . " $subject" );
}

/**
 * Asks for a named lock.
 *
 * @internal
 *
 * @param string $name    From `lock_name()`.
 * @param int    $seconds How long to wait for it.
 * @return bool|null Whether it is held; null when the database has no locks, or refuses them as some clusters do.
 */
function take_lock( string $name, int $seconds ): ?bool {
	$answer = database()->__get( 'dbh' ) instanceof mysqli ? catch_database_error( static fn (): array => select_column( 'SELECT GET_LOCK( %s, %d )', $name, $seconds ) ) : null;

	return is_array( $answer ) ? array( '1' ) === $answer : null;
}

/**
 * Gives a named lock back. If that fails, it ends with the connection.
 *
 * @internal
 *
 * @param string $name From `lock_name()`.
 */
function release_lock( string $name ): void {
	catch_database_error( static fn (): int => execute( 'SELECT RELEASE_LOCK( %s )', $name ) );
}
