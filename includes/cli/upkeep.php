<?php
/**
 * `wp draft-blocks run-due` and `reindex`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Drafts;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Sources;
use DraftBlocks\Timeline\Change;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Carries out the schedules and releases that are due, also those that are waiting after a failure.
 *
 * ## OPTIONS
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * [--format=<format>]
 * : Print one row for each change, in place of the messages.
 * ---
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function run_due_command( array $args, array $options ): void {
	require_administrator();

	$dry_run  = flag( $options, 'dry-run' );
	$tasks    = Queue\list_due( (int) now(), PHP_INT_MAX );
	$groups   = array_unique( array_column( $tasks, 'group' ) );
	$releases = array_filter( array_map( static fn ( string $id ): ?Release => Release::find( $id, true ), $groups ) );
	$releases = array_filter( $releases, static fn ( Release $release ): bool => null !== $release->job || $release->due_at() <= now() );
	$is_own   = static fn ( Task $task ): bool
		=> Task::SOURCE === $task->kind && ! in_array( $task->group, array_column( $releases, 'id' ), true );
	$keys     = array_values( array_unique( array_column( array_filter( $tasks, $is_own ), 'subject' ) ) );

	$rows = $dry_run ? list_due_changes( $keys ) : make_due_changes( $keys );
	$made = count( array_diff( array_column( $rows, 'result' ), array( 'failed' ) ) );
	foreach ( $releases as $release ) {
		$rows[] = $dry_run ? row( "release-$release->id", 'due', $release->name ) : describe_due_release( $release );
	}

	report( $rows, "Due changes: $made." . ( array() === $releases ? '' : sprintf( ' Due releases: %d.', count( $releases ) ) ), $options );
}

/**
 * Builds the index of drafts and the list of schedules again from the content.
 *
 * ## OPTIONS
 *
 * [--resume]
 * : Carry an unfinished rebuild on, in place of starting at the first post.
 *
 * [--dry-run]
 * : Only tell how far the index has come.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function reindex_command( array $args, array $options ): void {
	require_administrator();

	if ( ! flag( $options, 'dry-run' ) ) {
		reindex( flag( $options, 'resume' ) );
	}
	$status = Drafts\index_status();
	$state  = $status['complete'] ? 'complete' : 'unfinished';

	conclude( sprintf( 'The index is %s: %d of %d posts looked at.', $state, $status['done'], $status['total'] ), 0, $options );
}

/**
 * Runs the scan to its end.
 *
 * @internal
 *
 * @param bool $resume Whether to keep the progress of an earlier rebuild.
 */
function reindex( bool $resume = false ): void {
	$error = $resume && Drafts\index_status()['installed'] ? null : Drafts\start_rebuild();
	if ( null !== $error ) {
		fail( $error );
	}
	with_progress( 'Indexing drafts', Drafts\index_status()['total'], static fn (): ?int => advance_index() );
}

/**
 * Does one batch of the index's rebuild.
 *
 * @internal
 *
 * @return int|null How many posts have been looked at; null when the index is complete.
 */
function advance_index(): ?int {
	$status = Drafts\continue_rebuild();
	if ( is_wp_error( $status ) ) {
		fail( $status );
	}

	return $status['complete'] ? null : $status['done'];
}

/**
 * Works out the due changes of some sources.
 *
 * @internal
 *
 * @param list<string> $keys The sources' keys.
 * @return list<array{id: string, result: string, message: string}>
 */
function list_due_changes( array $keys ): array {
	$rows = array();
	foreach ( Releases\load_sources( $keys ) as $source ) {
		$key     = $source->key();
		$outcome = Sources\update_source( $source, true );
		$changed = static fn ( Change $change ): array => row( $key, $change->action, $change->block_name );
		if ( is_wp_error( $outcome ) ) {
			$rows[] = row( $key, 'failed', $outcome->get_error_message() );
		} else {
			array_push( $rows, ...array_map( $changed, $outcome->changes ) );
		}
	}

	return $rows;
}

/**
 * Runs the worker until nothing is due.
 *
 * @internal
 *
 * @param list<string> $keys The keys of the sources to report on.
 * @return list<array{id: string, result: string, message: string}>
 */
function make_due_changes( array $keys ): array {
	$rows     = array();
	$reported = array_flip( $keys );
	$listen   = static function ( string $kind, int $id, array $changes ) use ( $reported, &$rows ): void {
		foreach ( isset( $reported[ "$kind-$id" ] ) ? $changes : array() as $change ) {
			$rows[] = row( "$kind-$id", $change['action'], $change['block_name'] );
		}
	};
	add_action( 'draft_blocks_content_changed', $listen, 10, 3 );

	Queue\run_as_cron();
	Queue\retry_failures();
	Queue\run_worker( INF, Queue\WORKER_SECONDS );

	foreach ( Queue\list_failures( PHP_INT_MAX ) as $task ) {
		if ( isset( $reported[ $task->subject ] ) ) {
			$rows[] = row( $task->subject, 'failed', $task->error );
		}
	}

	return $rows;
}

/**
 * Says what has become of a release that was due.
 *
 * @internal
 *
 * @param Release $due The release as it was before.
 * @return array{id: string, result: string, message: string}
 */
function describe_due_release( Release $due ): array {
	$release = Release::find( $due->id );
	$key     = "release-$due->id";

	return match ( true ) {
		Release::HELD === $release?->status => row(
			$key,
			'failed',
			"\"$due->name\" is held. `wp draft-blocks release publish $due->id --dry-run` says why."
		),
		null !== $release?->job             => row( $key, 'failed', "Some pages of \"$due->name\" could not be updated." ),
		default                             => row( $key, $release->status ?? Release::DELETED, $due->name ),
	};
}
