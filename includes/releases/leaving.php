<?php
/**
 * Keeps what releases have replaced when content is exported.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\State;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing\Records;
use stdClass;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Puts what live releases have replaced into an exported post. The file has no place for releases.
 *
 * @internal
 *
 * @param mixed $content The stored content of the post in the export's loop.
 */
function add_kept_text_to_export( mixed $content ): mixed {
	$post = get_post();
	if ( ! is_string( $content ) || null === $post || $post->post_content !== $content ) {
		return $content;
	}
	// One query for a whole export, so that a post that has lost its member is covered too.
	$sources = wp_cache_get( 'kept_sources', 'draft_blocks_export' );
	if ( ! is_array( $sources ) ) {
		wp_cache_add_non_persistent_groups( 'draft_blocks_export' );
		$sources = array_flip( Records::list_changed_by( null ) );
		wp_cache_set( 'kept_sources', $sources, 'draft_blocks_export' );
	}
	if ( ! isset( $sources[ "post-$post->ID" ] ) && ! str_contains( $content, Swap::ID_PREFIX ) ) {
		return $content;
	}

	$state = exported_state( $post->ID, Storage\open( $content ) );
	add_notes_to_export( $post->ID, Content\pick_notes( $state->notes, Content\marked_notes( $state->content ) ) );

	return $state->content;
}

/**
 * Does the same for a stored template or part in an exported theme.
 *
 * @internal
 *
 * @param string $opened Its content.
 * @param int    $id     Its post.
 */
function add_kept_text_to_template( string $opened, int $id ): string {
	return exported_state( $id, $opened )->content;
}

/**
 * Gives a post as it goes into a file.
 *
 * @internal
 *
 * @param int    $id     The post.
 * @param string $opened Its content.
 */
function exported_state( int $id, string $opened ): State {
	return Timeline\without_releases( Records::read( Source::post( $id ) )->state( $opened ), Release::find_plan( ... ), now() );
}

/**
 * Adds footnotes to the meta that an export is about to print for a post. Core's only hook there is given the row.
 *
 * @internal
 *
 * @param int                 $id    The post.
 * @param array<array<mixed>> $notes The notes that releases have kept, by their IDs.
 */
function add_notes_to_export( int $id, array $notes ): void {
	$add = static function ( mixed $skip, mixed $key, mixed $meta ) use ( $id, $notes ): mixed {
		if ( ! $meta instanceof stdClass || (int) $meta->post_id !== $id ) {
			return $skip;
		}
		if ( 'footnotes' === $key ) {
			$all = Content\write_notes( Content\notes_by_id( Storage\read_footnotes( $id ) ) + $notes );
			Storage\print_exported_meta( Storage\ALL_NOTES_META, Storage\all_notes_row( $all, $meta->meta_value ) );
		}

		return Storage\ALL_NOTES_META === $key ? true : $skip;
	};
	if ( array() !== $notes ) {
		add_filter( 'wxr_export_skip_postmeta', $add, 10, 3 );
	}
}

/**
 * Exports as a draft a whole post that its release is going to take offline. The other site would keep it up for good.
 *
 * @internal
 *
 * @param mixed $content The content of the post in the export's loop, which is printed before its status. Passed through.
 */
function export_ending_post_as_draft( mixed $content ): mixed {
	$ending = wp_cache_get( 'ending_posts', 'draft_blocks_export' );
	if ( ! is_array( $ending ) ) {
		$has_end = static fn ( Release $release ): bool => null !== $release->revert_at;
		$ending  = array_replace( array(), ...array_column( array_filter( Release::with_status( Release::LIVE ), $has_end ), 'statuses' ) );
		wp_cache_add_non_persistent_groups( 'draft_blocks_export' );
		wp_cache_set( 'ending_posts', $ending, 'draft_blocks_export' );
	}

	$post = $GLOBALS['post'] ?? null;
	if ( is_object( $post ) && isset( $post->ID, $post->post_status, $ending[ $post->ID ] ) && 'publish' === $post->post_status ) {
		$post->post_status = 'draft';
	}

	return $content;
}
