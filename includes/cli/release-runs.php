<?php
/**
 * `wp draft-blocks release publish`, `revert` and `delete`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Releases\Task;
use WP_CLI;

/**
 * Publishes all of a release now, or none of it if any member has a problem.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_publish_command( array $args, array $options ): void {
	run_release( find_release( $args ), Releases\PUBLISH, $options );
}

/**
 * Takes a live release back. Its members are staged again, with any edits made since.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_revert_command( array $args, array $options ): void {
	run_release( find_release( $args ), Releases\REVERT, $options );
}

/**
 * Deletes a release. Its members stay as they are, and what a live one has replaced becomes staged changes.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--yes]
 * : Do not ask first.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_delete_command( array $args, array $options ): void {
	$release = find_release( $args );
	WP_CLI::confirm( printable( "Delete the release \"$release->name\"?" . ( Release::LIVE === $release->status ? ' It stays live, and can no longer be reverted.' : '' ) ), $options );
	or_fail( Releases\delete_release( $release->id, is_unrestricted(), 0 ) );

	conclude( 'Deleted the release.', finish_run( $release->id ), $options );
}

/**
 * Publishes or reverts a release, to its last page.
 *
 * @internal
 *
 * @param Release                    $release The release.
 * @param string                     $action  `Releases\PUBLISH` or `Releases\REVERT`.
 * @param array<string, string|bool> $options The command's options.
 */
function run_release( Release $release, string $action, array $options ): void {
	$verdict = Releases\try_release( $release, $action, is_unrestricted() );
	if ( is_wp_error( $verdict ) ) {
		fail( $verdict );
	}
	warn_of_problems( $verdict->problems );
	$summary = vsprintf( 'Blocks added: %d, replaced: %d, removed: %d. Whole posts: %d. Pages: %d.', $verdict->changes );
	// What a revert cannot put back does not stop it.
	$obstacles = Releases\PUBLISH === $action ? count( $verdict->problems ) : 0;
	if ( $obstacles > 0 || flag( $options, 'dry-run' ) ) {
		conclude( $obstacles > 0 ? 'The release cannot go ahead as a whole.' : $summary, $obstacles, $options );
		return;
	}

	$release = or_fail( Releases\PUBLISH === $action ? Releases\publish_release( $release->id, is_unrestricted(), 0 ) : Releases\revert_release( $release->id, is_unrestricted(), 0 ) );
	conclude( "The release is $release->status. $summary", finish_run( $release->id ), $options );
}

/**
 * Writes a committed release's pages, with a progress bar.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return int How many could not be written. Later requests try them again.
 */
function finish_run( string $id ): int {
	$release = Release::find( $id, true );
	if ( null === $release?->run ) {
		return 0;
	}
	$task_list = Task::list_of( $release );
	$total     = $release->run['total'];
	$step      = static function () use ( $task_list, $total ): ?int {
		Releases\work( 1 );

		return array() === Task::first( $task_list, 1, Task::is_ready() ) ? null : $total - Task::count( $task_list );
	};
	with_progress( 'Updating pages', $total, $step );
	// The last step may have run out of time before it closed the run.
	Releases\work( 0 );

	$left = Task::first( $task_list );
	foreach ( $left as $task ) {
		WP_CLI::warning( printable( "{$task->source->key()}: $task->error" ) );
	}

	return count( $left );
}

/**
 * Starts and ends the releases that are due, for `wp draft-blocks run-due`.
 *
 * @internal
 *
 * @param bool $dry_run Whether to only list them.
 * @return list<array{id: string, result: string, message: string}>
 */
function run_due_releases( bool $dry_run ): array {
	$due = array_column( array( ...Releases\list_running(), ...Releases\list_due() ), 'name', 'id' );
	if ( ! $dry_run ) {
		Releases\run_due( INF, true );
	}

	$rows = array();
	foreach ( $due as $id => $name ) {
		$release = Release::find( (string) $id );
		$rows[]  = match ( true ) {
			$dry_run                            => row( "release-$id", 'due', $name ),
			null !== $release?->run             => row( "release-$id", 'failed', "Some pages of \"$name\" could not be updated." ),
			Release::HELD === $release?->status => row( "release-$id", 'failed', "\"$name\" is held. `wp draft-blocks release publish $id --dry-run` says why." ),
			default                             => row( "release-$id", $release->status ?? Release::DELETED, $name ),
		};
	}

	return $rows;
}
