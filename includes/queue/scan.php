<?php
/**
 * The one scan of all stored content, which seals it, indexes it and queues its schedules. Any process can carry it on.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// How far it has come. It is autoloaded.
const SCAN_OPTION = 'draft_blocks_scan';

// For how long one task scans before other tasks have their turn.
const SCAN_SECONDS = 3;

/**
 * Tells how far the scan has come. `done` and `total` count rows of the posts table.
 *
 * @internal
 *
 * @return array{position: int, done: int, total: int}
 */
function scan_status(): array {
	list( $position, $done, $total ) = Storage\decode_record( wp_load_alloptions()[ SCAN_OPTION ] ?? null ) + array( 0, 0, 0 );

	return compact( 'position', 'done', 'total' );
}

/**
 * Tells whether all content has been looked at.
 *
 * @internal
 */
function is_scan_complete(): bool {
	return Storage\BATCHES_DONE === scan_status()['position'];
}

/**
 * Starts the scan from the first post.
 *
 * @internal
 */
function start_scan(): void {
	save_scan( 0, 0, (int) Storage\select_column( 'SELECT COUNT(*) FROM %i', Storage\database()->posts )[0] );
	queue_scan();
}

/**
 * Has the worker carry an unfinished scan on.
 *
 * @internal
 */
function queue_scan(): void {
	if ( ! is_scan_complete() && array() === list_waiting( (int) now(), 1, of_kind( Task::SCAN ) ) ) {
		add_tasks( array( new Task( Task::SCAN, 'all', (int) now(), Task::UPKEEP ) ) );
	}
}

/**
 * Scans one batch, and more until the time is up. After a failure of the database, the batch is scanned again.
 *
 * @internal
 *
 * @param float $seconds After this long, no further batch is begun.
 */
function continue_scan( float $seconds ): void {
	$scan = static function ( array $sources, int $before, int $after ): void {
		$last = Storage\BATCHES_DONE === $after ? PHP_INT_MAX : $after;

		/**
		 * Fires for each batch of the scan. `do_action()` would unwrap a list of one source.
		 *
		 * @internal
		 *
		 * @param list<Source> $sources Those that may hold drafts or schedules, revisions included.
		 * @param int          $before  The ID after which the batch begins. The first batch has the widgets too.
		 * @param int          $last    The last ID in its range.
		 */
		Storage\check_reads( static fn () => do_action_ref_array( 'draft_blocks_scan_batch', array( $sources, $before, $last ) ) );

		$rows   = Storage\select_column( "SELECT COUNT(*) FROM %i WHERE ID > $before AND ID <= $last", Storage\database()->posts )[0];
		$status = scan_status();
		save_scan( $after, $status['done'] + (int) $rows, $status['total'] );
	};

	if ( Storage\BATCHES_DONE === Storage\run_batches( scan_status()['position'], $seconds, $scan ) ) {
		Storage\delete_options( Storage\name_starts_with( WAITING_PREFIX ) . ' AND ' . of_kind( Task::SCAN ) );
		update_summary();
	}
}

/**
 * Runs the scan's task.
 *
 * @internal
 *
 * @param WP_Error|null $error Passed through.
 * @param Task          $task  Any task.
 */
function run_scan_task( ?WP_Error $error, Task $task ): ?WP_Error {
	if ( Task::SCAN === $task->kind ) {
		continue_scan( SCAN_SECONDS );
		queue_scan();
	}

	return $error;
}

/**
 * Records how far the scan has come.
 *
 * @internal
 *
 * @param int $position As for `Storage\run_batches()`.
 * @param int $done     The rows that have been looked at.
 * @param int $total    The rows that there were at its start.
 */
function save_scan( int $position, int $done, int $total ): void {
	Storage\write_option_row( SCAN_OPTION, (string) wp_json_encode( array( $position, $done, $total ) ), true );
}
