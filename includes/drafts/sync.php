<?php
/**
 * Keeps the index current as content is saved, trashed and deleted.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Content;
use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Post;

use function DraftBlocks\Storage\one_of;

defined( 'ABSPATH' ) || exit;

/**
 * Indexes one source as it is now. With no table there is nothing to do: the rebuild that makes one will find it.
 *
 * @internal
 *
 * @param Source $source Any source, even one that is gone.
 * @param bool   $force  Whether to distrust the rows that are there.
 */
function index_source( Source $source, bool $force = false ): void {
	if ( is_installed() ) {
		with_index( static fn () => write_rows( $source, Subject::of( $source ), $force ) );
	}
}

/**
 * Keeps the text that a search goes by, after any write of a post.
 *
 * @internal
 *
 * @param mixed $id   Its ID.
 * @param mixed $post The post, perhaps as it was before.
 */
function index_text( mixed $id, mixed $post = null ): void {
	if ( $post instanceof WP_Post && Subject::is_indexed_type( $post->post_type ) && is_installed() ) {
		with_index( static fn () => Rendering\write_texts( array( (int) $id ) ) );
	}
}

/**
 * Takes a deleted post out.
 *
 * @internal
 *
 * @param int   $id   The post.
 * @param mixed $post The post as it was.
 */
function forget_post( int $id, mixed $post = null ): void {
	$forget = static function () use ( $id, $post ): void {
		Rendering\delete_texts( $id, $id );
		if ( ! $post instanceof WP_Post || Subject::is_indexed_type( $post->post_type ) ) {
			write_rows( Source::post( $id ), null );
		}
	};
	if ( is_installed() ) {
		with_index( $forget );
	}
}

/**
 * Indexes all block widgets, which are stored together.
 *
 * @internal
 */
function index_widgets(): void {
	if ( is_installed() ) {
		with_index( write_widget_rows( ... ) );
	}
}

/**
 * Brings the rows of all block widgets in line with their content.
 *
 * @internal
 *
 * @param bool $force Whether to distrust the rows that are there.
 */
function write_widget_rows( bool $force = false ): void {
	$kept = array();
	foreach ( Storage\widget_sources() as $source ) {
		$subject = Subject::of( $source );
		if ( $source->id > 0 && Content\may_hold_entries( $subject->content ?? '' ) ) {
			write_rows( $source, $subject, $force );
			$kept[] = $source->id;
		}
	}
	// Widgets have no date, and naming it lets the statement use `recent`.
	run_sql( 'DELETE FROM %i WHERE modified = 0 AND kind = %s AND NOT (' . one_of( 'source_id', $kept ) . ')', Source::WIDGET );
}

/**
 * Gives a deleted user's rows to the user who inherits their posts. Core moves them without a save.
 *
 * @internal
 *
 * @param mixed $user_id The user who goes.
 * @param mixed $heir_id The user who gets the posts, if any.
 */
function reassign_author( mixed $user_id, mixed $heir_id ): void {
	if ( is_numeric( $user_id ) && is_numeric( $heir_id ) && $heir_id > 0 && is_installed() ) {
		with_index( static fn (): array => run_sql( 'UPDATE %i SET author = %d WHERE author = %d', (int) $heir_id, (int) $user_id ) );
	}
}

/**
 * Does the same when a user leaves one site of a network. Core has switched to that site.
 *
 * @internal
 *
 * @param mixed $user_id The user who goes.
 * @param mixed $site_id The site.
 * @param mixed $heir_id The user who gets the posts, if any.
 */
function reassign_site_author( mixed $user_id, mixed $site_id, mixed $heir_id = null ): void {
	reassign_author( $user_id, $heir_id );
}

/**
 * Tells whether the index was made from a source as it now stands, so that its last save has been followed.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function is_indexed( Source $source ): bool {
	$stored = is_installed() ? with_index( static fn (): ?array => read_hashes( $source ) ) : null;

	return is_array( $stored ) && Subject::of( $source )?->hash() === $stored['source_hash'];
}
