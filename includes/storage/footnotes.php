<?php
/**
 * Keeps the footnotes of drafts out of the `footnotes` meta, which core prints when the plugin is off.
 *
 * While a post or a revision has such notes, `footnotes` holds the public ones, and `ALL_NOTES_META` the whole list.
 *
 * - `read_footnotes( $id )` gives the whole list, as core's JSON. It writes nothing.
 * - `write_footnotes( $id, $notes )` stores a whole list, without sanitising or hooks. It goes by the content in the
 *   database, so call it after the content is written.
 *
 * `get_post_meta()` and `update_post_meta()` do the same through the filters below, once hooks.php is loaded. Only SQL sees
 * the two rows.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// Holds `all`, the whole list, and `public`, what `footnotes` was set to beside it. As JSON, it outlives SQL's `REPLACE()`.
const ALL_NOTES_META = '_draft_blocks_footnotes';

/**
 * Reads all the footnotes of a post or a revision.
 *
 * @internal
 *
 * @param int $post_id The post.
 * @return string JSON; empty when there are none.
 */
function read_footnotes( int $post_id ): string {
	// Asked for with no key, the meta is not filtered.
	$public = (string) ( get_post_meta( $post_id )['footnotes'][0] ?? '' );
	$stored = get_post_meta( $post_id, ALL_NOTES_META, true );
	$kept   = is_string( $stored ) ? json_decode( $stored, true ) : null;
	if ( ! is_array( $kept ) || ! is_string( $kept['all'] ?? null ) ) {
		return $public;
	}
	if ( ( $kept['public'] ?? null ) === $public ) {
		return $kept['all'];
	}

	// The public notes were edited while the plugin was off.
	$now     = Content\notes_by_id( $public );
	$deleted = array_diff_key( Content\notes_by_id( $kept['public'] ?? null ), $now );

	return Content\write_notes( array_replace( array_diff_key( Content\notes_by_id( $kept['all'] ), $deleted ), $now ) );
}

/**
 * Stores all the footnotes of a post or a revision.
 *
 * @internal
 *
 * @param int    $post_id The post.
 * @param string $notes   JSON, already sanitised.
 */
function write_footnotes( int $post_id, string $notes ): void {
	$public = public_footnotes( $post_id, $notes );
	// In both cases a process that dies between the two writes has lost no note.
	if ( $public === $notes ) {
		write_meta_row( $post_id, 'footnotes', $notes );
		write_meta_row( $post_id, ALL_NOTES_META, null );
	} else {
		write_meta_row( $post_id, ALL_NOTES_META, all_notes_row( $notes, $public ) );
		write_meta_row( $post_id, 'footnotes', $public );
	}
}

/**
 * Writes the value of `ALL_NOTES_META`.
 *
 * @internal
 *
 * @param string $all   The whole list.
 * @param string $shown The value of `footnotes` beside it.
 */
function all_notes_row( string $all, string $shown ): string {
	return (string) wp_json_encode( compact( 'all' ) + array( 'public' => $shown ), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
}

/**
 * Picks the notes that a post's live text refers to.
 *
 * @internal
 *
 * @param int    $post_id The post.
 * @param string $notes   All its notes.
 * @return string The same bytes when none is left out.
 */
function public_footnotes( int $post_id, string $notes ): string {
	// Core writes meta before it clears the post's cache.
	$content = select_column( 'SELECT post_content FROM %i WHERE ID = %d', database()->posts, $post_id )[0] ?? '';
	$public  = Content\may_hide( $content ) ? Content\notes_for( $notes, Content\remove_drafts( $content ) ) : $notes;

	return count( Content\notes_by_id( $public ) ) < count( Content\notes_by_id( $notes ) ) ? $public : $notes;
}

/**
 * Divides a post's notes afresh, after its content or its notes have changed. If that fails, rendering still hides them.
 *
 * @internal
 *
 * @param int $post_id The post.
 */
function split_footnotes( int $post_id ): void {
	$notes = read_footnotes( $post_id );
	if ( array() === Content\notes_by_id( $notes ) ) {
		return;
	}
	$split = static function () use ( $post_id, $notes ): void {
		if ( metadata_exists( 'post', $post_id, ALL_NOTES_META ) || public_footnotes( $post_id, $notes ) !== $notes ) {
			write_footnotes( $post_id, $notes );
		}
	};
	catch_database_error( $split );
}

/**
 * Answers `get_post_meta()` with the whole list, which editors, revisions and copies need.
 *
 * @internal
 *
 * @param mixed $value   An earlier callback's answer.
 * @param int   $post_id The post.
 */
function filter_footnotes_read( mixed $value, int $post_id ): mixed {
	// If the meta cannot be read, core tries for itself, where its caller can notice the failure.
	$is_divided = null === $value && true === try_twice( static fn (): bool => has_cached_meta( $post_id, ALL_NOTES_META ) );

	return $is_divided ? array( read_footnotes( $post_id ) ) : $value;
}

/**
 * Takes over `update_post_meta()` for a list that is divided. Core would compare the new list with the public part alone.
 *
 * A failure of the database throws. `wp_update_post()` would ignore a `false`, and go on with the old notes.
 *
 * @internal
 *
 * @param mixed $result  An earlier callback's answer.
 * @param int   $post_id The post.
 * @param mixed $notes   The new list, sanitised.
 */
function filter_footnotes_update( mixed $result, int $post_id, mixed $notes ): mixed {
	if ( null !== $result || ! is_string( $notes ) || ! has_cached_meta( $post_id, ALL_NOTES_META ) ) {
		return $result;
	}
	write_footnotes( $post_id, $notes );

	return true;
}

/**
 * Deletes the whole list with its public part.
 *
 * @internal
 *
 * @param int $post_id The post.
 */
function delete_draft_footnotes( int $post_id ): void {
	delete_metadata( 'post', $post_id, ALL_NOTES_META );
}
