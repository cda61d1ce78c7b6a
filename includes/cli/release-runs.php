<?php
/**
 * `wp draft-blocks release publish`, `revert` and `delete`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Queue;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use WP_CLI;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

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
	$warning = Release::LIVE === $release->status ? ' It stays live, and can no longer be reverted.' : '';
	WP_CLI::confirm( printable( "Delete the release \"$release->name\"?$warning" ), $options );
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
	$result = Releases\try_release( $release, $action, is_unrestricted() );
	if ( is_wp_error( $result ) ) {
		fail( $result );
	}
	warn_of_problems( $result->problems );
	$summary = vsprintf( 'Blocks added: %d, replaced: %d, removed: %d. Whole posts: %d. Values: %d. Pages: %d.', $result->changes );
	// What a revert cannot put back does not stop it.
	$obstacles = Releases\PUBLISH === $action ? count( $result->list_blocking() ) : 0;
	if ( $obstacles > 0 || flag( $options, 'dry-run' ) ) {
		conclude( $obstacles > 0 ? 'The release cannot go ahead as a whole.' : $summary, $obstacles, $options );
		return;
	}

	$release = or_fail(
		Releases\PUBLISH === $action
			? Releases\publish_release( $release->id, is_unrestricted(), 0 )
			: Releases\revert_release( $release->id, is_unrestricted(), 0 )
	);
	conclude( "The release is $release->status. $summary", finish_run( $release->id ), $options );
}

/**
 * Writes the pages of a release that has changed its status, with a progress bar.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return int How many could not be written. The worker tries them again.
 */
function finish_run( string $id ): int {
	Queue\run_as_cron();
	$total = Releases\count_tasks( $id );
	$step  = static function () use ( $id, $total ): ?int {
		Queue\run_group( $id, 1 );

		$is_finished = array() === Queue\list_waiting( (int) now(), 1, Queue\in_group( $id ) );

		return $is_finished ? null : max( 0, $total - Releases\count_tasks( $id ) );
	};
	with_progress( 'Updating pages', $total, $step );

	$failures = Queue\list_failures( PHP_INT_MAX, Queue\in_group( $id ) );
	foreach ( $failures as $task ) {
		WP_CLI::warning( printable( "$task->subject: $task->error" ) );
	}

	return count( $failures );
}

/**
 * Approves a release as it now stands, and changes neither its dates nor its status.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * @internal
 *
 * @param list<string> $args Positional arguments.
 */
function release_approve_command( array $args ): void {
	$release = or_fail( Releases\approve_release( find_release( $args )->id, is_unrestricted() ) );

	warn_of_problems( $release->list_problems() );
	WP_CLI::success( 'Approved the release.' );
}
