<?php
/**
 * Follows every save, trash and delete.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Publishing;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Post;

/**
 * Follows a post that was saved, imported, trashed or restored.
 *
 * @internal
 *
 * @param int $id The post.
 */
function book_saved_post( int $id ): void {
	$post   = get_post( $id );
	$source = Source::post( $id );
	if ( null === $post || 'revision' === $post->post_type || Publishing\is_changing( $source ) ) {
		return;
	}
	if ( Content\may_hold_entries( $post->post_content ) || ( null !== next_due() && array() !== Storage\read_record( DUE_RECORD, $source ) ) ) {
		book_source( $source );
	}
}

/**
 * Follows the block widgets that were added, changed or removed.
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
		} elseif ( $old !== $new && Content\may_hold_entries( $old . $new ) && ! Publishing\is_changing( $source ) ) {
			book_source( $source );
			rerun_undone_schedules( $source );
		}
	}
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
	if ( null !== next_due() ) {
		book_source( $source );
	}
	Storage\delete_records( $source );
}

/**
 * Looks at a post once its save is complete, revision and meta included.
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
	$history = ( next_due() ?? PHP_INT_MAX ) > time() || Publishing\is_changing( $source ) ? array() : Storage\read_record( Publishing\HISTORY_RECORD, $source );
	$outcome = array() === $history ? null : apply_due_changes( $source, true );
	foreach ( $outcome instanceof Publishing\Outcome ? $outcome->changes : array() as $change ) {
		if ( Publishing\is_repeat( $change, $history ) ) {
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
	foreach ( Publishing\footnote_meta( $id, $notes_of( $revision_id ), $notes_of( $id ) ) as $key => $value ) {
		update_post_meta( $id, $key, wp_slash( $value ) );
	}
}
