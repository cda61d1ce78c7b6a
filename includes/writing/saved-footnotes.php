<?php
/**
 * Keeps footnotes in step with a save that changes the content but does not send them.
 *
 * Limit: if the worker updates a page during the `save_post` hooks of an editor's save, the footnote of replaced text stays
 * in the page's meta.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Drops the notes of deleted drafts, which would show once no draft is left, and brings back the notes of text that
 * the server removed while an editor had it open.
 *
 * @internal
 *
 * @param int          $id     The post.
 * @param WP_Post      $post   As it is now.
 * @param bool         $update Whether it existed.
 * @param WP_Post|null $before As it was.
 */
function align_saved_footnotes( int $id, WP_Post $post, bool $update = false, ?WP_Post $before = null ): void {
	$is_save = null !== $before && 'revision' !== $post->post_type && ! is_changing();
	if ( ! $is_save || ! Content\may_hold_seals( $before->post_content . $post->post_content ) ) {
		return;
	}
	$stored = get_post_meta( $id, 'footnotes', true );
	if ( ! is_string( $stored ) || '' === $stored ) {
		return;
	}

	$notes   = Content\notes_by_id( $stored );
	$was     = Content\marked_notes( Storage\open( $before->post_content ) );
	$is      = Content\marked_notes( Storage\open( $post->post_content ) );
	$drafted = array_diff( $was, Content\marked_notes( Content\remove_drafts( $before->post_content ) ) );
	$kept    = array_diff_key( $notes, array_flip( array_diff( $drafted, $is ) ) )
		+ notes_from_revisions( $id, array_diff( $is, $was, array_keys( $notes ) ) );

	if ( $kept !== $notes ) {
		update_post_meta( $id, 'footnotes', wp_slash( Content\write_notes( Content\pick_notes( $kept, $is ) + $kept ) ) );
	}
}

/**
 * Finds notes in the twenty newest revisions.
 *
 * @internal
 *
 * @param int           $id     The post.
 * @param array<string> $wanted The notes' IDs.
 * @return array<array<mixed>>
 */
function notes_from_revisions( int $id, array $wanted ): array {
	$found = array();
	$query = array(
		'numberposts' => 20,
		'fields'      => 'ids',
	);
	foreach ( array() === $wanted ? array() : array_filter( wp_get_post_revisions( $id, $query ), 'is_int' ) as $revision ) {
		$found += Content\pick_notes( Content\notes_by_id( get_metadata( 'post', $revision, 'footnotes', true ) ), $wanted );
	}

	return $found;
}

/**
 * Drops the notes of replaced text again: core restores a revision's footnotes after its content has been corrected.
 *
 * @internal
 *
 * @param int $id          The post.
 * @param int $revision_id The revision that was restored.
 */
function align_restored_footnotes( int $id, int $revision_id ): void {
	$opened   = static fn ( int $post ): string => Storage\open_if_possible( Source::post( $post )->stored_content() ?? '' );
	$notes_of = static fn ( int $post ): array => Content\marked_notes( $opened( $post ) );

	foreach ( footnote_meta( $id, $notes_of( $revision_id ), $notes_of( $id ) ) as $key => $value ) {
		update_post_meta( $id, $key, wp_slash( $value ) );
	}
}
