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
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Timeline\State;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing\Records;
use stdClass;

use function DraftBlocks\now;

/**
 * Puts what live releases have replaced into an exported post, as staged changes. The file has no place for releases.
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

	$state = without_releases( Source::post( $post->ID ), Storage\open( $content ) );
	add_notes_to_export( $post->ID, Content\pick_notes( $state->notes, Content\marked_notes( $state->content ) ) );

	return $state->content;
}

/**
 * Does the same for a template or a part in an exported theme.
 *
 * @internal
 *
 * @param string $opened  Its opened content.
 * @param int    $post_id Its post; 0 for a theme's file.
 */
function add_kept_text_to_theme( string $opened, int $post_id ): string {
	return 0 === $post_id ? $opened : without_releases( Source::post( $post_id ), $opened )->content;
}

/**
 * Gives a source as it can stand on another site: with both versions of each live member, and their ends as its own dates.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param string $opened Its opened content.
 */
function without_releases( Source $source, string $opened ): State {
	$state = Records::read( $source )->state( $opened );
	$ends  = array();
	foreach ( $state->releases() as $id ) {
		$ends[ $id ] = Release::find( $id )?->plan()->latest_run( now() )?->end;
	}

	$rewrite = new Rewrite( $state, now(), now() );
	$rewrite->leave( array_map( 'intval', array_filter( $ends ) ) );
	$rewrite->finish();

	return $state;
}

/**
 * Adds hidden footnotes to the meta that an export is about to print for a post. Core has no hook that adds a row.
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
			$row = '<wp:postmeta><wp:meta_key>%s</wp:meta_key><wp:meta_value>%s</wp:meta_value></wp:postmeta>';
			// phpcs:ignore WordPress.Security.EscapeOutput -- `esc_xml()` would decode the entities in a note.
			printf( $row, Storage\ALL_NOTES_META, htmlspecialchars( Storage\all_notes_row( $all, $meta->meta_value ), ENT_XML1 ) );
		}

		return Storage\ALL_NOTES_META === $key ? true : $skip;
	};
	if ( array() !== $notes ) {
		add_filter( 'wxr_export_skip_postmeta', $add, 10, 3 );
	}
}
