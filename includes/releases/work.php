<?php
/**
 * Does the tasks of committed releases. Any process can do any task, and each is safe to repeat.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Schedules;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

const TASKS_PER_READ = 50;

/**
 * Lists the releases whose pages are still being written.
 *
 * @internal
 *
 * @return list<Release> Those that went live first come first.
 */
function list_running(): array {
	$running = array_filter( array_reverse( Release::all( true ) ), static fn ( Release $release ): bool => null !== $release->run );
	usort( $running, static fn ( Release $a, Release $b ): int => $a->order <=> $b->order );

	return $running;
}

/**
 * Names the lists whose tasks count.
 *
 * @internal
 *
 * @param list<Release> $running From `list_running()`.
 * @return list<string>
 */
function task_lists( array $running ): array {
	return array( Task::REPAIRS, ...array_map( Task::list_of( ... ), $running ) );
}

/**
 * Changes the status of every whole post that is still waiting, which no page can be shown without.
 *
 * @internal
 *
 * @param list<Release> $running From `list_running()`.
 */
function change_all_statuses( array $running ): void {
	foreach ( $running as $release ) {
		if ( array() !== $release->posts ) {
			array_map( do_task( ... ), Task::first( Task::list_of( $release ) . Task::STATUS, PHP_INT_MAX, Task::is_ready() ) );
			// Another process may have done some since this one read them.
			wp_cache_delete_multiple( wp_using_ext_object_cache() ? array() : $release->posts, 'posts' );
		}
	}
}

/**
 * Does one task, and more until the time is up. Then it closes the runs that have none left.
 *
 * @internal
 *
 * @param float $seconds After this long, no further task is begun, but for the statuses of whole posts.
 * @param bool  $force   Whether to try those that are waiting after a failure too.
 */
function work( float $seconds, bool $force = false ): void {
	$stop_at = microtime( true ) + $seconds;
	$running = list_running();
	change_all_statuses( $running );

	$done = 0;
	foreach ( task_lists( $running ) as $task_list ) {
		$failed = array();
		do {
			$tasks = Task::first( $task_list, TASKS_PER_READ, ( $force ? '1 = 1' : Task::is_ready() ) . ' AND NOT (' . Storage\one_of( 'option_name', $failed ) . ')' );
			foreach ( $tasks as $task ) {
				if ( $done > 0 && microtime( true ) >= $stop_at ) {
					break 3;
				}
				if ( ! do_task( $task, $force ) ) {
					$failed[] = $task->name;
				}
				++$done;
				if ( 0 === $done % TASKS_PER_READ ) {
					free_memory();
				}
			}
		} while ( TASKS_PER_READ === count( $tasks ) ); // phpcs:ignore Squiz.PHP.DisallowSizeFunctionsInLoops -- It is another list each time.
	}

	array_map( close_run( ... ), $running );
	book_next_due_time();
}

/**
 * Does the tasks of some sources, which a request is about to show.
 *
 * @internal
 *
 * @param list<string> $task_lists From `task_lists()`.
 * @param list<Source> $sources    Any sources.
 * @return bool Whether there were any.
 */
function work_on_sources( array $task_lists, array $sources ): bool {
	$names = array();
	foreach ( $sources as $source ) {
		array_push( $names, ...preg_filter( '/$/', Task::BLOCKS . "_{$source->key()}", $task_lists ) );
	}

	return array() !== array_map( do_task( ... ), Task::named( $names ) );
}

/**
 * Brings a source back into line at once. If that fails, later requests try again.
 *
 * @internal
 *
 * @param Source $source What the current user has saved.
 */
function repair( Source $source ): void {
	$name = Task::BLOCKS . "_{$source->key()}";
	wake_by( 0 );
	Task::add( Task::REPAIRS, array( $name => (string) get_current_user_id() ) );
	foreach ( Task::named( array( Task::REPAIRS . $name ) ) as $task ) {
		do_task( $task, true );
	}
	book_next_due_time();
}

/**
 * Closes a run that has no task left. Only the process that does so tells other plugins.
 *
 * @internal
 *
 * @param Release $running A release that had a run when it was read.
 */
function close_run( Release $running ): void {
	if ( array() !== Task::first( Task::list_of( $running ), 1 ) ) {
		return;
	}
	Task::clear( $running );

	if ( Release::DELETED === $running->status ) {
		delete_doubts( $running->id );
		Storage\delete_records( "release-$running->id" );
		Storage\delete_option_row( Release::PREFIX . $running->id );

		return;
	}

	$is_mine = false;
	$close   = static function ( Release $release ) use ( $running, &$is_mine ): ?WP_Error {
		$is_mine      = null !== $release->run && Task::list_of( $release ) === Task::list_of( $running );
		$release->run = $is_mine ? null : $release->run;

		return null;
	};
	$closed  = change_release( $running->id, $close );
	if ( ! is_wp_error( $closed ) && $is_mine ) {
		$status = PUBLISH === ( $running->run['action'] ?? null ) ? Release::LIVE : Release::REVERTED;

		/**
		 * Fires once for a whole release, when it has gone live or been reverted and its last page has been written.
		 *
		 * @param string $id     The release's id.
		 * @param string $status `live` or `reverted`.
		 */
		Schedules\run_as_user( 0, static fn () => do_action( 'draft_blocks_release_changed', $running->id, $status ) );

		// When a release ends by its date, nobody is there to read the reports.
		if ( Release::REVERTED === $status && array() !== $closed->reports && ( $closed->revert_at ?? PHP_INT_MAX ) <= time() ) {
			mail_about_reports( $closed );
		}
	}
}
