<?php
/**
 * Does one task of a committed release, and notes how that went.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Schedules;
use DraftBlocks\Storage;
use DraftBlocks\Writing;
use WP_Error;

// One failure or death may be chance. After this many, a task waits for a minute, then twice as long each time, up to an hour.
const QUICK_TRIES = 3;

/**
 * Does one task. While another process is at it, this waits for the result.
 *
 * @internal
 *
 * @param Task $listed The task as it was listed.
 * @param bool $force  Whether to try even while it is waiting after a failure.
 * @return bool Whether it is done.
 */
function do_task( Task $listed, bool $force = false ): bool {
	$run = static function () use ( $listed, $force ): bool {
		$task = Task::named( array( $listed->name ) )[0] ?? null;
		if ( null === $task || ( ! $force && $task->after > time() ) ) {
			return null === $task;
		}
		$release = Release::find( $task->release_id(), true );
		// A revert has overtaken its run.
		if ( '' !== $task->release_id() && ( null === $release?->run || ! str_starts_with( $task->name, Task::list_of( $release ) ) ) ) {
			return Storage\delete_option_row( $task->name );
		}

		// Noted first, because a fatal error leaves no chance to note it, and would take every request with it.
		$has_died    = $task->tries >= QUICK_TRIES && '' === $task->error;
		$task->after = ++$task->tries < QUICK_TRIES ? 0 : time() + min( HOUR_IN_SECONDS, MINUTE_IN_SECONDS << min( 6, $task->tries - QUICK_TRIES ) );
		$task->error = $has_died ? ( new Problem( null, Problem::FAILED ) )->describe() : $task->error;
		$task->save();
		if ( $task->tries > QUICK_TRIES && null !== $release ) {
			mail_about_failure( $release, $task );
		}

		$error = Storage\try_twice( static fn (): ?WP_Error => carry_out( $task, $release ) );
		if ( null === $error ) {
			Storage\delete_option_row( $task->name );
		} else {
			$task->error = $error->get_error_message();
			$task->save();
		}

		return null === $error;
	};

	return true === Storage\try_twice( static fn (): bool => Storage\with_lock( $listed->source, $run ) );
}

/**
 * Makes a task's change, in the name of whoever asked for it while they may edit the source.
 *
 * @internal
 *
 * @param Task         $task    The task.
 * @param Release|null $release Its release; null for a repair.
 */
function carry_out( Task $task, ?Release $release ): ?WP_Error {
	$source  = $task->source;
	$user_id = $release->run['user'] ?? (int) $task->detail;
	$as_user = static fn ( callable $change ): ?WP_Error => Schedules\run_as_user( may_publish( $source, false, $user_id ) ? $user_id : 0, $change );

	if ( null === $release || Task::BLOCKS === $task->kind ) {
		// Another plugin's callback that fails, or ends PHP, must not leave this page behind the rest of the release.
		$write_ahead = static fn (): ?WP_Error => $as_user( static fn (): ?WP_Error => update_blocks( $source, $release, true ) );
		if ( $task->tries >= QUICK_TRIES ) {
			$write_ahead();
		}
		$error = $as_user( static fn (): ?WP_Error => update_blocks( $source, $release ) );
		if ( null !== $error && ! Storage\is_database_error( $error ) ) {
			$write_ahead();
		}

		return $error;
	}
	// A process that was killed before its commit can leave a task that is no part of this run.
	if ( Release::DELETED === $release->status || ! in_array( $source->id, $release->posts, true ) ) {
		return null;
	}

	return Task::HOOKS === $task->kind
		? $as_user( static fn () => run_status_hooks( $source->id, $release, $task->detail ) )
		: Schedules\run_as_user( 0, static fn (): ?WP_Error => change_status( $source->id, $release ) ? null : Writing\conflict() );
}
