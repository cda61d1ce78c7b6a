<?php
/**
 * Updates the agenda after every save, trashing and deletion.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use WP_Post;

/**
 * Updates the agenda for a post that was saved, imported, trashed or restored.
 *
 * @internal
 *
 * @param int $id The post.
 */
function book_saved_post( int $id ): void {
	$post   = get_post( $id );
	$source = Source::post( $id );
	if ( 'revision' === $post?->post_type || Writing\is_changing( $source ) ) {
		return;
	}

	$may_be_booked = static fn (): bool => null !== next_due() && array() !== Storage\read_record( DUE_RECORD, $source );
	// A post that was just saved and cannot be read is a failure of the database.
	if ( null === $post || Content\may_hold_entries( $post->post_content ) || false !== Storage\catch_database_error( $may_be_booked ) ) {
		book_saved_source( $source );
	}
}

/**
 * Updates the agenda for the block widgets that were added, changed or removed.
 *
 * @internal
 *
 * @param mixed $before The option's old value, or its name when it is new.
 * @param mixed $after  Its new value.
 */
function book_saved_widgets( mixed $before, mixed $after ): void {
	$before = is_array( $before ) ? $before : array();
	$after  = is_array( $after ) ? $after : array();
	foreach ( array_filter( array_keys( $before + $after ), 'is_int' ) as $number ) {
		$source = Source::widget( $number );
		$old    = Storage\widget_content( $before[ $number ] ?? null );
		$new    = Storage\widget_content( $after[ $number ] ?? null );
		if ( ! isset( $after[ $number ] ) ) {
			forget_source( $source );
		} elseif ( $old !== $new && Content\may_hold_entries( $old . $new ) && ! Writing\is_changing( $source ) ) {
			book_saved_source( $source );
			rerun_undone_schedules( $source );
		}
	}
}

/**
 * Books a source that the current user has saved. A failure does not disturb the save, which is already stored: all
 * content is searched again in the background, and an administrator is told.
 *
 * @internal
 *
 * @param Source $source What was saved.
 */
function book_saved_source( Source $source ): void {
	$user_id = get_current_user_id();
	$error   = Storage\catch_database_error( static fn () => book_source( $source, $user_id ) );
	if ( is_wp_error( $error ) ) {
		$error = Storage\catch_database_error(
			static function () use ( $source, $user_id ): void {
				book_source( $source, $user_id );
				book_next_due_time();
			}
		);
	}
	if ( is_wp_error( $error ) ) {
		rescan()->restart();
		mail_failure( new Failure( $source, $error->get_error_message(), 1, time() ) );
	}
}

/**
 * Books a source that the server is updating. A failure stops the update.
 *
 * @internal
 *
 * @param Source $source What is being changed.
 */
function book_changed_source( Source $source ): void {
	book_source( $source, get_current_user_id() );
}

/**
 * Forgets a deleted post.
 *
 * @internal
 *
 * @param int     $id   The post.
 * @param WP_Post $post The post as it was.
 */
function forget_post( int $id, WP_Post $post ): void {
	if ( 'revision' !== $post->post_type ) {
		forget_source( Source::post( $id ) );
	}
}

/**
 * Forgets a source that no longer exists.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function forget_source( Source $source ): void {
	// After a failure the records stay until their time, when the source is found to be gone.
	Storage\catch_database_error(
		static function () use ( $source ): void {
			if ( null !== next_due() ) {
				book_source( $source );
			}
			Storage\delete_records( $source );
		}
	);
}

/**
 * Runs a post's undone schedules again, once its save is complete with revision and meta.
 *
 * @internal
 *
 * @param int     $id   The post.
 * @param WP_Post $post The post as it was saved.
 */
function rerun_undone_schedules_in_post( int $id, WP_Post $post ): void {
	if ( 'revision' !== $post->post_type && Content\may_hold_entries( $post->post_content ) ) {
		rerun_undone_schedules( Source::post( $id ) );
	}
}

/**
 * Carries a schedule out again at once when a save, from an editor that was left open, has brought it back.
 *
 * The save itself is stored as it came, so its revision holds everything that was written.
 *
 * @internal
 *
 * @param Source $source What was saved.
 */
function rerun_undone_schedules( Source $source ): void {
	$is_due  = ( next_due() ?? PHP_INT_MAX ) <= time() && ! Writing\is_changing( $source );
	$history = $is_due ? Storage\catch_database_error( static fn (): array => Storage\read_record( Writing\HISTORY_RECORD, $source ) ) : array();
	// After a failure the next request runs it, as it is due.
	if ( array() === $history || is_wp_error( $history ) ) {
		return;
	}
	$outcome = apply_due_changes( $source, true );
	foreach ( $outcome instanceof Timeline\Outcome ? $outcome->changes : array() as $change ) {
		if ( Writing\is_repeat( $change, $history ) ) {
			run_source( $source );
			return;
		}
	}
}

/**
 * Drops the notes of replaced text again: core restores a revision's footnotes after `rerun_undone_schedules()` has run.
 *
 * @internal
 *
 * @param int $id          The post.
 * @param int $revision_id The revision that was restored.
 */
function align_restored_footnotes( int $id, int $revision_id ): void {
	$notes_of = static fn ( int $post ): array => Content\marked_notes( Storage\open( Source::post( $post )->stored_content() ?? '' ) );
	foreach ( Writing\footnote_meta( $id, $notes_of( $revision_id ), $notes_of( $id ) ) as $key => $value ) {
		update_post_meta( $id, $key, wp_slash( $value ) );
	}
}
