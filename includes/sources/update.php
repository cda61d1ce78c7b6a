<?php
/**
 * Writes what the timeline gives for one source. Every due change, and every correction of a stale save, is made here.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Members;
use DraftBlocks\Releases\Problem;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\State;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// With a post's ID, the transient that carries the notice of cancelled starts to whoever saves or opens the post next.
const NOTICE_TRANSIENT = 'draft_blocks_restored_';

/**
 * Runs the task of a source.
 *
 * @internal
 *
 * @param WP_Error|null $error Passed through.
 * @param Task          $task  Any task.
 */
function run_task( ?WP_Error $error, Task $task ): ?WP_Error {
	$source = Task::SOURCE === $task->kind ? $task->source() : null;
	$result = null === $source ? $error : update_source( $source );

	return $result instanceof WP_Error ? $result : null;
}

/**
 * Has a source brought up to date for the current user, who is about to work on it.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function update_if_overdue( Source $source ): void {
	if ( Queue\is_overdue() && ! Queue\is_working() ) {
		Queue\run_group( queue_update( $source ), 0 );
	}
}

/**
 * Queues a source to be brought up to date at once, in the current user's name.
 *
 * @internal
 *
 * @param Source $source The source.
 * @return string The task's group, which it has to itself.
 */
function queue_update( Source $source ): string {
	$group = bin2hex( random_bytes( 4 ) );
	Queue\add_tasks( array( new Task( Task::SOURCE, $source->key(), (int) now(), $group, get_current_user_id() ) ) );

	return $group;
}

/**
 * Gives a source as it stands now, by the releases as they are stored.
 *
 * @internal
 *
 * @param State $state The source as it is stored.
 */
function present_state( State $state ): State {
	return Timeline\source_at( $state, committed_plan( ... ), now() );
}

/**
 * Makes all of a source's due changes in one update. It is safe to repeat, wherever an earlier try has stopped.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param bool   $dry_run Whether to work them out and write nothing.
 */
function update_source( Source $source, bool $dry_run = false ): Outcome|WP_Error {
	$records = null;
	$state   = null;
	$edit    = static function ( string $content ) use ( $source, $dry_run, &$records, &$state ): Outcome|WP_Error {
		$records = Records::read( $source );
		$before  = $records->state( $content );
		$state   = $dry_run
			? Timeline\source_at( $before, Release::find_plan( ... ), now() )
			: present_state( $before );

		$is_ready = $dry_run || prepare_update( $records, $before, $state );

		return $is_ready ? new Outcome( $state->content, $state->changes ) : Writing\conflict();
	};

	$result = Writing\change_source( $source, $edit, $dry_run );
	if ( is_wp_error( $result ) && 'draft_blocks_not_found' === $result->get_error_code() ) {
		if ( ! $dry_run ) {
			forget_kept( $source );
		}

		return new Outcome( '' );
	}
	if ( ! $dry_run && ! is_wp_error( $result ) && null !== $records && null !== $state ) {
		finish_update( $records, $state );
	}

	return $result;
}

/**
 * Writes what must be stored before the content changes, so that nothing is lost if the process dies in between.
 *
 * @internal
 *
 * @param Records $records The source's records.
 * @param State   $before  The source as it is stored.
 * @param State   $after   The source as it is to be.
 * @return bool False when another process has changed the records meanwhile.
 */
function prepare_update( Records $records, State $before, State $after ): bool {
	$source = $records->source;
	foreach ( $after->reports as $id => list( $reason, $swap ) ) {
		Releases\add_report( $swap->release, "{$source->key()} $id", Problem::of_swap( $source, $reason, $swap ) );
	}
	if ( $after->content === $before->content ) {
		return true;
	}

	$content = Writing\content_to_store( $after->content, $before->content );
	$post    = $source->stored_post();
	if ( null !== $post ) {
		restore_notes( $post->ID, $before->notes, Content\pick_notes( $after->notes, Content\marked_notes( $content ) ) );

		// The timeline's own change takes nothing from what was approved.
		$hashes = static fn ( Release $release ): array => ( new Members( $release->id, $before, $post ) )->hashes();
		$carry  = static fn ( Release $release, Approval $approval ): array => $approval->covers( $hashes( $release ) )
			? Timeline\text_hash( 'content', $content )
			: array();
		Releases\extend_approval( $post, $carry );
	}

	return $records->write_kept( $after->kept, $before->kept, $content );
}

/**
 * Brings the records into line with content that has been written.
 *
 * @internal
 *
 * @param Records $records The source's records.
 * @param State   $state   The source as it now is.
 */
function finish_update( Records $records, State $state ): void {
	$records->write_kept( $state->kept->pruned( now() ) );

	$journal = $records->journal();
	$journal->settle( $state->content );
	$records->write_journal( $journal );

	if ( $state->cancelled > 0 && Source::POST === $records->source->kind ) {
		set_transient( NOTICE_TRANSIENT . $records->source->id, $state->cancelled, WEEK_IN_SECONDS );
	}
}

/**
 * Puts the footnotes of text that is coming back into the post's meta. The update then sorts them.
 *
 * @internal
 *
 * @param int                 $id     The post.
 * @param array<array<mixed>> $stored Its notes, by their IDs.
 * @param array<array<mixed>> $needed Those that its new content refers to.
 */
function restore_notes( int $id, array $stored, array $needed ): void {
	if ( array() !== array_diff_key( $needed, $stored ) ) {
		Storage\write_footnotes( $id, Content\write_notes( Content\notes_by_id( Storage\read_footnotes( $id ) ) + $needed ) );
	}
}

/**
 * Removes what releases have kept of a post or widget that is deleted for good, as core removes a post's revisions.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function forget_kept( Source $source ): void {
	$kept = Records::read( $source )->kept( '' );
	foreach ( array_unique( array_column( $kept->active_swaps(), 'release' ) ) as $id ) {
		Releases\add_report( $id, $source->key(), new Problem( $source->key(), Problem::DELETED, null, null, false ) );
	}
	if ( array() !== $kept->swaps ) {
		Storage\delete_option_row( Records::KEPT_PREFIX . $source->key() );
	}
}

/**
 * Gives a release's plan for a write. A start is stored before anything is written for it, in case the release turns out to be held.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @throws Storage\Database_Error When it cannot be stored.
 */
function committed_plan( string $id ): ?Plan {
	$release = Release::find( $id, true );
	$release = null !== $release && $release->due_at() <= now() ? Releases\commit( $id ) : $release;

	return $release instanceof WP_Error ? throw new Storage\Database_Error() : $release?->plan();
}
