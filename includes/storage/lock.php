<?php
/**
 * Lets processes take turns at a source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use mysqli;

defined( 'ABSPATH' ) || exit;

// How long a process waits for its turn before it goes on without one.
const LOCK_WAIT_SECONDS = 3;

// Without a lock, work that is older than this is taken to have died.
const PRESUMED_DEAD_SECONDS = 30;

/**
 * Runs something under the database's named lock for a source, which ends with the connection if the process is killed.
 *
 * No write depends on the lock: each is conditional. The lock saves duplicate work, and proves that whoever left work
 * unfinished is dead. SQLite has no such lock.
 *
 * @internal
 *
 * @template T
 * @param Source            $source The source.
 * @param callable(bool): T $run    Is told whether the lock is held.
 * @return T
 */
function with_lock( Source $source, callable $run ): mixed {
	$name    = lock_name( $source->key() );
	$is_held = true === take_lock( $name, LOCK_WAIT_SECONDS );
	try {
		return $run( $is_held );
	} finally {
		if ( $is_held ) {
			release_lock( $name );
		}
	}
}

/**
 * Runs some work unless another process is at it. Where the database has no locks, it always runs.
 *
 * @internal
 *
 * @param string               $subject Names the work.
 * @param int                  $seconds How long to wait for the other process.
 * @param callable(bool): void $run     Is told whether the lock is held.
 */
function unless_locked( string $subject, int $seconds, callable $run ): void {
	$is_held = take_lock( lock_name( $subject ), $seconds );
	try {
		if ( false !== $is_held ) {
			$run( true === $is_held );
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
	$answer = database()->__get( 'dbh' ) instanceof mysqli
		? catch_database_error( static fn (): array => select_column( 'SELECT GET_LOCK( %s, %d )', $name, $seconds ) )
		: null;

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
