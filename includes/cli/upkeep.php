<?php
/**
 * `wp draft-blocks run-due` and `reindex`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Drafts;
use DraftBlocks\Schedules;
use DraftBlocks\Timeline\Change;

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

	$rows = array();
	$made = 0;
	foreach ( Schedules\run_due( flag( $options, 'dry-run' ) ) as $id => $outcome ) {
		if ( is_wp_error( $outcome ) ) {
			$rows[] = row( $id, 'failed', $outcome->get_error_message() );
			continue;
		}
		$made += count( $outcome->changes );
		array_push( $rows, ...array_map( static fn ( Change $change ): array => row( $id, $change->action, $change->block_name ), $outcome->changes ) );
	}

	$releases = run_due_releases( flag( $options, 'dry-run' ) );

	report( array( ...$rows, ...$releases ), "Due changes: $made." . ( array() === $releases ? '' : sprintf( ' Due releases: %d.', count( $releases ) ) ), $options );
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

	conclude( sprintf( 'The index is %s: %d of %d posts looked at.', $status['complete'] ? 'complete' : 'unfinished', $status['done'], $status['total'] ), 0, $options );
}

/**
 * Brings the index and the agenda into line with the content.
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

	// What is on the agenda may have lost its schedule, and then no search finds it.
	array_map( Schedules\book_source( ... ), array_column( Schedules\agenda(), 'source' ) );
	for_each_source( 'Finding schedules', Schedules\book_source( ... ) );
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
