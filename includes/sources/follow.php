<?php
/**
 * Follows a source’s content once it is stored, however it got there: its tasks, its starts and its releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Members;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Starts;
use DraftBlocks\Timeline\State;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;
use DraftBlocks\Writing\Snapshot;
use WP_Post;

use function DraftBlocks\now;
use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

/**
 * Follows content that the scan has found or that the timeline has written: nobody's save.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param int    $user_id In whose name its schedules run, unless an earlier save had them; 0 for nobody's.
 * @return array{Records, State} Its records and its state, for whatever else follows it.
 */
function follow_content( Source $source, int $user_id = 0 ): array {
	$content = Storage\open( $source->stored_content() ?? '' );
	$records = Records::read( $source );
	$state   = $records->state( $content );
	$markup  = $state->all_markup();
	$time    = (int) now();

	$times = array_filter( Timeline\named_times( $markup ), static fn ( int $named ): bool => $named > $time );
	$first = Timeline\first_due( $content );
	$task  = static fn ( int $due ): Task => new Task( Task::SOURCE, $source->key(), $due, user: $user_id );
	$times = null !== $first && $first <= $time ? array( $first, ...$times ) : $times;
	Queue\add_tasks( $state->is_in_use ? array_map( $task, $times ) : array() );

	$state->starts = $state->starts->after_save( $markup, $time );
	$records->write_starts( $state->starts );

	return array( $records, $state );
}

/**
 * Follows a save by the current user.
 *
 * @internal
 *
 * @param Source       $source  The source.
 * @param string       $before  Its stored content as the saver's request read it.
 * @param WP_Post|null $read    For a post, all of it as that request read it.
 * @param bool         $is_save False for a write past core. Its schedules run in nobody's name.
 * @return string|null If the save was stale, the group of the task that corrects it.
 */
function follow_save( Source $source, string $before, ?WP_Post $read, bool $is_save = true ): ?string {
	renew_moment();
	list( $records, $state ) = follow_content( $source, $is_save ? get_current_user_id() : 0 );

	note_unseen( $records, $state, $read );
	follow_members( $records, $state, $before, $read );

	$present  = present_state( $state );
	$is_stale = static fn ( Change $change ): bool => null === $change->due_at || Timeline\is_repeat( $change, $state->history );
	if ( $present->content === $state->content ) {
		$state->journal->settle( $state->content );
		$records->write_journal( $state->journal );
		mark_seen( array( $source->key() => true ) );

		return null;
	}

	// A change that has merely come due is the worker's, in the name of whoever scheduled it.
	return array() === array_filter( $present->changes, $is_stale ) && $present->kept === $state->kept ? null : queue_update( $source );
}

/**
 * Lets a save vouch for the members that it has changed, and validates them again.
 *
 * @internal
 *
 * @param Records      $records The source's records.
 * @param State        $state   The source as it is stored. It gets the new approvals.
 * @param string       $before  Its stored content as the saver's request read it.
 * @param WP_Post|null $read    For a post, all of it as that request read it.
 */
function follow_members( Records $records, State $state, string $before, ?WP_Post $read ): void {
	$source = $records->source;
	$post   = $source->stored_post();
	$owning = null === $post ? null : Releases\find_release_of_post( $post->ID );
	$was    = $records->state( Storage\open( $before ) );
	$named  = Timeline\named_releases( $was->all_markup() . $state->all_markup() );
	$ids    = array( ...$named, ...array_column( $state->kept->active_swaps(), 'release' ) );

	foreach ( array_unique( array( ...$ids, ...( null === $owning ? array() : array( $owning->id ) ) ) ) as $id ) {
		$release = Release::find( $id );
		if ( null === $release ) {
			continue;
		}

		if ( null !== $post && isset( $release->statuses[ $post->ID ] ) ) {
			Releases\follow_status( $release, $post, ( $read ?? $post )->post_status !== $post->post_status );
		}
		if ( $release->is_dated() || Release::LIVE === $release->status ) {
			$after = Members::read( $release, $source );
			Releases\vouch_for_save( $release, $source, new Members( $id, $was, null === $after->whole ? null : $read ), $after );
		}
		if ( Release::LIVE !== $release->status ) {
			Releases\revalidate_source( $id, $source->key() );
		} elseif ( str_contains( $state->content, Timeline\ENDS_WITH ) ) {
			// The approvals are the list of what its end changes.
			Storage\add_option_row( Writing\approval_name( $id, $source->key() ), Writing\encode_approval( new Approval() ) );
		}
	}

	if ( array() !== $ids && ! Writing\is_working_copy( $post ) ) {
		$state->approvals = Writing\read_approvals( $source, $state->releases() );
	}
}

/**
 * Keeps what a start has replaced, if visitors have seen that start and the worker has not written it yet.
 *
 * A save is about to overwrite the content that it was worked out from, and may hold the start or a member that came too late.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function keep_shown_swaps( Source $source ): void {
	$stored = Queue\is_overdue() ? Snapshot::take( $source )?->content : null;
	if ( null === $stored || ! Content\may_hold_entries( $stored ) ) {
		return;
	}

	$records = Records::read( $source );
	$state   = $records->state( Storage\open( $stored ) );
	$present = present_state( $state )->kept;
	if ( array() !== array_diff_key( $present->swaps, $state->kept->swaps ) ) {
		$records->write_kept( new Kept( $state->kept->swaps + $present->swaps, $state->kept->active + $present->active ) );
	}
}

/**
 * Records the starts of an autosave or a revision that never ran, so that restoring it launches none.
 *
 * @internal
 *
 * @param WP_Post $copy The autosave or revision.
 */
function follow_copy( WP_Post $copy ): void {
	$found = Starts::find( Storage\open( $copy->post_content ) );
	if ( array() === $found ) {
		return;
	}

	$source  = Source::post( $copy->post_parent );
	$records = Records::read( $source );
	$state   = $records->state( Storage\open( $source->stored_content() ?? '' ) );
	$is_new  = static fn ( Node $node ): bool => ! Timeline\has_run( $node, $state->history );
	$unrun   = static fn ( array $nodes ): array => array_filter( $nodes, $is_new );

	$own = array_diff_key( $found, Starts::find( $state->all_markup() ) );
	$records->write_starts( $state->starts->with_copy( array_map( $unrun, $own ) ) );
}

/**
 * Follows a batch of the scan.
 *
 * @internal
 *
 * @param list<Source> $sources Those that may hold entries.
 */
function follow_scanned_batch( array $sources ): void {
	foreach ( $sources as $source ) {
		$post = $source->stored_post();
		if ( 'revision' === $post?->post_type ) {
			follow_copy( $post );
		} elseif ( null !== Subject::of( $source ) ) {
			follow_found( $source );
		}
	}
}

/**
 * Follows content that was changed behind the plugin's back.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function follow_found( Source $source ): void {
	$state = follow_content( $source )[1];
	if ( array() !== $state->releases() && present_state( $state )->content !== $state->content ) {
		Queue\add_tasks( array( new Task( Task::SOURCE, $source->key(), (int) now() ) ) );
	}
}

/**
 * Forgets a source that no longer exists.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param string $stored Its last content.
 */
function forget_source( Source $source, string $stored ): void {
	$owning = Source::POST === $source->kind ? Releases\find_release_of_post( $source->id ) : null;

	forget_kept( $source );
	foreach ( array_filter( array( ...Timeline\named_releases( Storage\open( $stored ) ), $owning?->id ) ) as $id ) {
		Releases\revalidate_source( $id, $source->key() );
	}
	Storage\delete_records( $source );
	if ( Content\may_hold_entries( $stored ) ) {
		Queue\update_summary();
	}
}
