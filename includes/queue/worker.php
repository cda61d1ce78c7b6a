<?php
/**
 * The one worker, which runs the tasks that are due.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use RuntimeException;
use Throwable;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// For how long the worker begins new tasks in one request.
const WORKER_SECONDS = 20;

// One death of PHP, or one failure of the database, may be chance. After this many tries, a task backs off.
const QUICK_TRIES = 2;

/**
 * Runs all due tasks, each in its user's name, unless another worker is at it. The request must have no input.
 *
 * @internal
 *
 * @param float $seconds After this long, no further task is begun.
 * @param int   $wait    How many seconds to wait for another worker.
 * @return int How many tasks were run.
 */
function run_worker( float $seconds, int $wait = 0 ): int {
	$count = 0;
	$user  = get_current_user_id();
	$work  = static function ( bool $has_lock ) use ( $seconds, &$count ): void {
		$count = run_tasks( $seconds, null, $has_lock );
	};

	try {
		Storage\unless_locked( 'worker', $wait, $work );
	} finally {
		wp_set_current_user( $user );
	}

	return $count;
}

/**
 * Runs the due tasks of one group for the person who has asked for them, as that person.
 *
 * @internal
 *
 * @param string $group   The group.
 * @param float  $seconds After this long, no further task is begun.
 */
function run_group( string $group, float $seconds ): void {
	run_tasks( $seconds, $group, false );
}

/**
 * Tells whether a task is being run.
 *
 * @internal
 */
function is_working(): bool {
	return doing_filter( 'draft_blocks_run_task' );
}

/**
 * Runs the first task that is due, and more until the time is up. A failure of the database leaves the rest for later.
 *
 * @internal
 *
 * @param float       $seconds  After this long, no further task is begun.
 * @param string|null $group    Only this group's, as the current user; null for all, as their own users.
 * @param bool        $has_lock Whether no other worker can be running, so that whoever left a task unfinished is dead.
 * @return int How many tasks were run.
 */
function run_tasks( float $seconds, ?string $group, bool $has_lock ): int {
	$stop_at   = microtime( true ) + $seconds;
	$condition = null === $group ? '1 = 1' : in_group( $group );
	$count     = 0;

	$run = static function () use ( $stop_at, $group, $condition, $has_lock, &$count ): void {
		do {
			$begun = list_begun( 1, $condition )[0] ?? null;
			$task  = null !== $begun && $begun->time <= now() ? $begun : list_waiting( (int) now(), 1, $condition )[0] ?? null;
			if ( null === $task || ! claim_task( $task, $has_lock ) ) {
				continue;
			}
			if ( null === $group ) {
				wp_set_current_user( find_user( $task ) );
			}
			run_task( $task );
			++$count;
			Storage\limit_memory();
		} while ( null !== $task && microtime( true ) < $stop_at );
	};

	Storage\try_twice( $run );
	Storage\try_twice( update_summary( ... ) );

	return $count;
}

/**
 * Marks a task as begun. That comes first, because a fatal error leaves no chance to record anything.
 *
 * @internal
 *
 * @param Task $task     The task.
 * @param bool $has_lock As for `run_tasks()`.
 * @return bool False when another process was first.
 */
function claim_task( Task $task, bool $has_lock ): bool {
	if ( $task->tries >= QUICK_TRIES ) {
		report_failure( $task );
	}

	$waiting     = 0 === $task->tries ? $task->name() : null;
	$task->due ??= $task->time;
	++$task->tries;
	if ( $task->tries < QUICK_TRIES ) {
		$task->time = (int) now() + ( $has_lock ? 0 : Storage\PRESUMED_DEAD_SECONDS );
	} else {
		back_off( $task, __( 'PHP stopped during the update. Its error log may say why.', 'draft-blocks' ) );
	}

	// The new row is added before the old one goes. A crash then leaves a duplicate, which is harmless.
	Storage\write_option_row( $task->name(), $task->value() );

	return null === $waiting || Storage\delete_option_row( $waiting );
}

/**
 * Runs a task that has been claimed, and records how that went.
 *
 * @internal
 *
 * @param Task $task The task.
 */
function run_task( Task $task ): void {
	$error = call_handler( $task );
	if ( Storage\is_database_error( $error ) ) {
		$error = call_handler( $task );
	}

	if ( null === $error ) {
		Storage\delete_option_row( $task->name() );
		clear_failures();

		return;
	}

	back_off( $task, $error->get_error_message() );
	Storage\write_option_row( $task->name(), $task->value() );
	report_failure( $task );

	$source = $task->source();
	if ( null !== $source ) {
		/**
		 * Fires each time that a source's due changes could not be made. They are tried again later.
		 *
		 * @param string   $kind  `post` or `widget`.
		 * @param int      $id    The post's ID or the widget's number.
		 * @param WP_Error $error The reason.
		 */
		do_action( 'draft_blocks_schedule_failed', $source->kind, $source->id, $error );
	}
}

/**
 * Hands a task to the layer that knows its kind. What other plugins print, throw or `wp_die()` meanwhile stops at this task.
 *
 * @internal
 *
 * @param Task $task The task.
 */
function call_handler( Task $task ): ?WP_Error {
	$die_hooks = preg_filter( '/^.*$/', 'wp_die_$0handler', array( '', 'ajax_', 'json_', 'jsonp_', 'xmlrpc_', 'xml_' ) );
	$throw     = static fn (): callable => static function ( mixed $message ): never {
		$text = $message instanceof WP_Error ? $message->get_error_message() : $message;
		throw new RuntimeException( esc_html( wp_strip_all_tags( is_scalar( $text ) ? (string) $text : '' ) ) );
	};
	$hooks     = $GLOBALS['wp_current_filter'];
	$buffers   = ob_get_level();

	array_map( static fn ( string $hook ): bool => add_filter( $hook, $throw, PHP_INT_MAX ), $die_hooks );
	ob_start();
	try {
		/**
		 * Runs a task. Each callback acts on its own kind, and passes on the others.
		 *
		 * @internal
		 *
		 * @param WP_Error|null $error Why it has failed.
		 * @param Task          $task  The task.
		 */
		return Storage\check_reads( static fn (): ?WP_Error => apply_filters( 'draft_blocks_run_task', null, $task ) );
	} catch ( Throwable $thrown ) {
		return Storage\describe_thrown( $thrown );
	} finally {
		while ( ob_get_level() > $buffers && ob_end_clean() ) {
			continue;
		}
		array_map( static fn ( string $hook ): bool => remove_filter( $hook, $throw, PHP_INT_MAX ), $die_hooks );
		// An exception leaves the hooks that it passed through marked as running.
		$GLOBALS['wp_current_filter'] = $hooks; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}
}

/**
 * Gives the user as whom a task is run. Some plugins renew their styles on `save_post` only for one who may edit the post.
 *
 * @internal
 *
 * @param Task $task The task.
 * @return int 0 for nobody.
 */
function find_user( Task $task ): int {
	$source = $task->source();
	$right  = Source::POST === $source?->kind ? array( 'edit_post', $source->id ) : array( 'edit_theme_options' );
	$exists = null !== $source && ( Source::WIDGET === $source->kind || post_type_exists( (string) get_post_type( $source->id ) ) );

	return $task->user > 0 && $exists && user_can( $task->user, ...$right ) ? $task->user : 0;
}
