<?php
/**
 * The hooks through which every save of a post reaches follow.php.
 *
 * A post is followed when core clears its cache. That comes straight after the write and before any save hook, so a callback
 * that dies cannot hide the save, and plugins that write by SQL do it too.
 *
 * Patches core: relies on `clean_post_cache` being the first hook after the write.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Members;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Writing;
use WP_Error;
use WP_Post;

use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

/**
 * Remembers what a save has read, just before core writes it.
 *
 * @internal
 *
 * @param mixed $data   The row. Passed through.
 * @param mixed $fields The post as it was submitted.
 */
function before_save( mixed $data, mixed $fields = null ): mixed {
	$id = is_array( $fields ) ? (int) ( $fields['ID'] ?? 0 ) : 0;
	if ( ! is_array( $data ) || Writing\is_own_update( $fields ) || 'revision' === ( $data['post_type'] ?? null ) ) {
		return $data;
	}

	$read = $id > 0 ? get_post( $id ) : null;
	// The classic editor and Quick Edit always send a status. One that the form was opened with is no choice of the saver's.
	if ( null !== $read && isset( $fields['original_post_status'] ) && $fields['original_post_status'] === $data['post_status'] ) {
		$read              = clone $read;
		$read->post_status = $data['post_status'];
	}

	if ( null !== $read ) {
		begin_value_save( $read );
	}
	if ( ! Subject::is_indexed_type( (string) ( $data['post_type'] ?? '' ) ) ) {
		return $data;
	}
	Saves::$read[ Saves::name( $id ) ] = $read;
	if ( $id > 0 && ! Writing\is_changing( Source::post( $id ) ) ) {
		Storage\try_twice( static fn () => keep_shown_swaps( Source::post( $id ) ) );
	}

	return $data;
}

/**
 * Follows a post whose row may have changed.
 *
 * @internal
 *
 * @param mixed $id     Its ID.
 * @param mixed $cached The post as this request had it before.
 */
function after_write( mixed $id, mixed $cached = null ): void {
	$source = Source::post( (int) $id );
	if ( ! $cached instanceof WP_Post || ! Subject::is_indexed_type( $cached->post_type ) ) {
		return;
	}

	// With no save of its own under way, this is the new post if one is being inserted.
	$name    = Saves::name( array_key_exists( Saves::name( $source->id ), Saves::$read ) ? $source->id : 0 );
	$is_save = array_key_exists( $name, Saves::$read );
	$read    = $is_save ? Saves::$read[ $name ] : $cached;
	if ( ! $is_save && Writing\is_changing( $source ) ) {
		// `after_update()` follows the rest.
		Drafts\index_source( $source );

		return;
	}
	unset( Saves::$read[ $name ] );

	$follow = static function () use ( $source, $read, $is_save ): void {
		$post = Storage\read_post( $source->id );
		if ( null === $post || ! needs_following( $post, $read, $is_save ) ) {
			return;
		}

		Drafts\index_source( $source );
		$stale = follow_save( $source, $read->post_content ?? '', $read, $is_save );
		if ( null !== $stale && $is_save && ! Writing\is_changing( $source ) ) {
			Saves::$stale[ Saves::name( $source->id ) ] = $stale;
		}
	};
	follow_or_scan( $follow );
}

/**
 * Tells whether a write can bear on the timeline. Most are to posts that have no drafts, and comments clear a post's cache too.
 *
 * @internal
 *
 * @param WP_Post      $post    The post as it is stored.
 * @param WP_Post|null $read    The post as this request had it before; null for a new one.
 * @param bool         $is_save Whether it went through `wp_insert_post()`.
 */
function needs_following( WP_Post $post, ?WP_Post $read, bool $is_save ): bool {
	// `wp_publish_post()` changes a status with no save.
	$is_changed = $is_save || $read?->post_status !== $post->post_status;
	if ( Content\may_hold_entries( $post->post_content ) || Content\may_hold_entries( $read->post_content ?? '' ) ) {
		return $is_changed || $read?->post_content !== $post->post_content || ! Drafts\is_indexed( Source::post( $post->ID ) );
	}

	return $is_changed && null !== $read && null !== Releases\find_release_of_post( $post->ID );
}

/**
 * Corrects a stale save at once, now that it is complete with its meta and revision. That revision holds all that was written.
 *
 * @internal
 *
 * @param int   $id   The post.
 * @param mixed $post The saver's copy of it, from which the REST API makes its answer.
 */
function after_save( int $id, mixed $post = null ): void {
	revalidate_whole_post( $id );

	$group = Saves::$stale[ Saves::name( $id ) ] ?? null;
	unset( Saves::$stale[ Saves::name( $id ) ] );
	if ( null === $group ) {
		return;
	}

	Queue\run_group( $group, 0 );
	$stored = get_post( $id );
	if ( $post instanceof WP_Post && null !== $stored ) {
		$post->post_content = $stored->post_content;
	}
}

/**
 * Follows an update that the writer has made.
 *
 * @internal
 *
 * @param Source      $source The source.
 * @param string|null $before If the current user asked for it, the stored content that it replaced.
 */
function after_update( Source $source, ?string $before ): void {
	renew_moment();
	list( $records, $state ) = follow_content( $source, null === $before ? 0 : get_current_user_id() );
	if ( null !== $before ) {
		follow_members( $records, $state, $before, $source->stored_post() );
	}
}

/**
 * Follows an autosave.
 *
 * @internal
 *
 * @param mixed $id   Any post that was saved.
 * @param mixed $post That post.
 */
function after_autosave( mixed $id, mixed $post = null ): void {
	if ( $post instanceof WP_Post && false !== wp_is_post_autosave( $post ) && Content\may_hold_entries( $post->post_content ) ) {
		Storage\try_twice( static fn () => follow_copy( $post ) );
	}
}

/**
 * Lets a change to a whole post's footnotes or featured image vouch for itself, just before it is stored.
 *
 * @internal
 *
 * @param mixed  $answer Passed through.
 * @param int    $id     The post.
 * @param string $key    The meta key.
 * @param mixed  $value  Its new value.
 */
function before_meta_change( mixed $answer, int $id, string $key, mixed $value ): mixed {
	$post = get_post( $id );
	if ( null === $post || Writing\is_changing( Source::post( $post->ID ) ) ) {
		return $answer;
	}

	$old   = 'footnotes' === $key ? Storage\read_footnotes( $post->ID ) : get_post_meta( $post->ID, $key, true );
	$value = doing_filter( 'delete_post_metadata' ) ? null : $value;
	$new   = array_diff_key( Members::meta_hashes( $key, $value ), Members::meta_hashes( $key, $old ) );
	$vouch = static fn (): array => Releases\may_vouch( Source::post( $post->ID ) ) ? $new : array();
	if ( array() !== $new ) {
		Storage\try_twice( static fn () => Releases\extend_approval( $post, $vouch ) );
	}

	return $answer;
}

/**
 * Validates a whole post again once its meta has changed, or its save is complete with its meta and terms.
 *
 * @internal
 *
 * @param int $id The post.
 */
function revalidate_whole_post( int $id ): void {
	$revalidate = static function () use ( $id ): void {
		$post    = Storage\read_post( $id );
		$release = null !== $post && Releases\is_unpublished_status( $post->post_status ) ? Releases\find_release_of_post( $id ) : null;
		if ( null !== $release && ! Writing\is_changing( Source::post( $id ) ) ) {
			Releases\revalidate_source( $release->id, "post-$id" );
		}
	};

	Storage\try_twice( $revalidate );
}

/**
 * Forgets a post that is deleted for good.
 *
 * @internal
 *
 * @param int     $id   Its ID.
 * @param WP_Post $post The post as it was.
 */
function after_deletion( int $id, WP_Post $post ): void {
	if ( 'revision' !== $post->post_type ) {
		Storage\try_twice( static fn () => forget_values( $id ) );
	}
	if ( Subject::is_indexed_type( $post->post_type ) ) {
		// After a failure its tasks stay until their time, when the post is found to be gone.
		wp_cache_delete( $id, 'posts' );
		Storage\try_twice( static fn () => forget_source( Source::post( $id ), $post->post_content ) );
	}
}

/**
 * Follows a save that is already stored, and so must not be disturbed. If the database keeps failing, all content is
 * scanned again once it is back, and an administrator is told.
 *
 * @internal
 *
 * @param callable(): void $follow Safe to repeat.
 */
function follow_or_scan( callable $follow ): void {
	$error = Storage\try_twice( $follow );
	if ( $error instanceof WP_Error ) {
		$scan = static fn (): mixed => Storage\catch_database_error( Queue\start_scan( ... ) );
		if ( null !== $scan() ) {
			add_action( 'shutdown', $scan );
		}
		Queue\mail_failure( new Task( Task::SCAN, 'all', 0, error: $error->get_error_message() ) );
	}
	Queue\wake_if_needed();
}

/**
 * Follows a save for which core has not cleared the post's cache.
 *
 * @internal
 *
 * @param mixed $id   The post.
 * @param mixed $post The post, perhaps as it was before.
 */
function after_import( mixed $id, mixed $post = null ): void {
	if ( ! empty( $GLOBALS['_wp_suspend_cache_invalidation'] ) ) {
		wp_cache_delete( (int) $id, 'posts' );
		after_write( $id, $post );
		Drafts\index_text( $id, $post );
	}
}
