<?php
/**
 * Adds, finds and removes tasks, which are rows of the options table, and keeps the summary and the cron event in step.
 *
 * A save only ever adds tasks. One that is no longer needed costs the worker one look, and no race can lose one.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

const WAITING_PREFIX = Storage\RECORD_PREFIX . 'task_';
const BEGUN_PREFIX   = Storage\RECORD_PREFIX . 'begun_';

const CRON_EVENT = 'draft_blocks_run_due';

// So often is the summary written again when other processes keep changing the queue.
const MAX_SUMMARY_WRITES = 5;

/**
 * Adds tasks. Of two that are the same but for their user, the first counts.
 *
 * @internal
 *
 * @param array<Task> $tasks The tasks.
 */
function add_tasks( array $tasks ): void {
	$rows = array();
	foreach ( $tasks as $task ) {
		$rows[ $task->name() ] ??= $task->value();
	}
	if ( array() !== $rows ) {
		Storage\add_option_rows( $rows );
		update_summary();
	}
}

/**
 * Removes a task that is not needed after all.
 *
 * @internal
 *
 * @param Task $task The task.
 */
function remove_task( Task $task ): void {
	Storage\delete_option_row( $task->name() );
	update_summary();
}

/**
 * Lists the tasks that wait, earliest first.
 *
 * @internal
 *
 * @param int    $until     The latest time.
 * @param int    $limit     The most to list.
 * @param string $condition SQL, from `in_group()` or `of_kind()`.
 * @return list<Task>
 */
function list_waiting( int $until, int $limit, string $condition = '1 = 1' ): array {
	return select_tasks( waits_until( $until ) . " AND $condition ORDER BY option_name LIMIT $limit" );
}

/**
 * Lists the tasks that have been begun and not finished, the next to be tried first.
 *
 * @internal
 *
 * @param int    $limit     The most to list.
 * @param string $condition SQL, from `in_group()` or `of_kind()`.
 * @return list<Task>
 */
function list_begun( int $limit, string $condition = '1 = 1' ): array {
	return select_tasks( Storage\name_starts_with( BEGUN_PREFIX ) . " AND $condition ORDER BY option_value LIMIT $limit" );
}

/**
 * Lists the tasks that have been begun, and those whose time has come.
 *
 * @internal
 *
 * @param int    $until     The latest time.
 * @param int    $limit     The most to list of each.
 * @param string $condition SQL, from `in_group()` or `of_kind()`.
 * @return list<Task>
 */
function list_due( int $until, int $limit, string $condition = '1 = 1' ): array {
	return array( ...list_begun( $limit, $condition ), ...list_waiting( $until, $limit, $condition ) );
}

/**
 * Counts the tasks that `list_due()` would list.
 *
 * @internal
 *
 * @param int    $until     The latest time.
 * @param string $condition SQL, from `in_group()` or `of_kind()`.
 */
function count_due( int $until, string $condition ): int {
	$where = '( ( ' . waits_until( $until ) . ' ) OR ' . Storage\name_starts_with( BEGUN_PREFIX ) . " ) AND $condition";

	return (int) Storage\select_column( "SELECT COUNT(*) FROM %i WHERE $where", Storage\database()->options )[0];
}

/**
 * Writes the condition that a task is in a group.
 *
 * @internal
 *
 * @param string $group The group.
 */
function in_group( string $group ): string {
	return Storage\contains_any( 'option_name', array( "_{$group}_" ) );
}

/**
 * Writes the condition that a task is of a kind.
 *
 * @internal
 *
 * @param string $kind The kind.
 */
function of_kind( string $kind ): string {
	return in_group( $kind );
}

/**
 * Stores when the next task is due, and keeps one WP-Cron event at that time. The worker does so once, when it stops.
 *
 * It needs no lock: each process looks again after it has written, so the last one leaves it right.
 *
 * @internal
 */
function update_summary(): void {
	if ( is_working() && is_overdue() ) {
		return;
	}

	$writes = 0;
	do {
		$times    = work_out_summary();
		$summary  = implode( ' ', $times );
		$is_right = Storage\read_option_row( SUMMARY_OPTION ) === $summary;
		if ( ! $is_right ) {
			Storage\write_option_row( SUMMARY_OPTION, $summary, true );
		}
	} while ( ! $is_right && ++$writes < MAX_SUMMARY_WRITES );

	// A persistent object cache can hold an old copy of the autoloaded options, and of the events among them.
	if ( read_summary() !== $times ) {
		Storage\forget_option( SUMMARY_OPTION );
	}
	$event = NEVER === $times['run'] ? false : max( 1, $times['run'] );
	if ( wp_next_scheduled( CRON_EVENT ) !== $event ) {
		wp_clear_scheduled_hook( CRON_EVENT );
		if ( false !== $event ) {
			wp_schedule_single_event( $event, CRON_EVENT );
		}
	}
}

/**
 * Works the summary out from the tasks.
 *
 * @internal
 *
 * @return array{due: int, run: int}
 */
function work_out_summary(): array {
	$waiting = list_waiting( NEVER, 1 )[0] ?? null;
	$begun   = list_begun( 1 )[0] ?? null;
	$run     = min( $waiting->time ?? NEVER, $begun->time ?? NEVER );

	$is_seen = 'NOT ' . in_group( Task::UPKEEP );
	$waiting = Task::UPKEEP === $waiting?->group ? list_waiting( NEVER, 1, $is_seen )[0] ?? null : $waiting;
	$begun   = Task::UPKEEP === $begun?->group ? list_begun( 1, $is_seen )[0] ?? null : $begun;

	return array( 'due' => min( $waiting->time ?? NEVER, $begun->due ?? NEVER ) ) + compact( 'run' );
}

/**
 * Reads tasks.
 *
 * @internal
 *
 * @param string $condition SQL, with an order and a limit.
 * @return list<Task>
 */
function select_tasks( string $condition ): array {
	$rows = Storage\select_options( $condition );

	return array_map( Task::from_row( ... ), array_keys( $rows ), $rows );
}

/**
 * Writes the condition that a task waits, for a time no later than one that is given.
 *
 * @internal
 *
 * @param int $until That time.
 */
function waits_until( int $until ): string {
	$next = sprintf( '%s%012d', WAITING_PREFIX, min( NEVER, $until + 1 ) );

	return Storage\name_starts_with( WAITING_PREFIX ) . ' AND option_name < ' . Storage\quote( $next );
}
