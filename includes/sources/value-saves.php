<?php
/**
 * Follows the saves that touch a release's values, and undoes those that are stale.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\Record;
use DraftBlocks\Writing;
use WP_Post;

use function DraftBlocks\now;
use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

/**
 * Has the record take in what visitors have seen and what is stored, before a write replaces that.
 *
 * @internal
 *
 * @param int $post The post that is about to be written; 0 for the site.
 */
function before_value_write( int $post ): void {
	if ( is_lone_write( $post ) ) {
		follow_values( $post, static fn (): float => now() );
	}
}

/**
 * Follows a write. One that brings back a value which the timeline has replaced since its user looked is stale, and is undone.
 *
 * @internal
 *
 * @param int $post The post that has been written; 0 for the site.
 */
function after_value_write( int $post ): void {
	if ( is_lone_write( $post ) ) {
		follow_values( $post, static fn ( Field $field ): float => $field->date_save( last_seen_value( $field ), null ) );
	}
}

/**
 * Tells whether a write is followed by itself. Those in a save of the post are followed together, as a half-written save is no edit.
 *
 * @internal
 *
 * @param int $post A post's ID; 0 for the site.
 */
function is_lone_write( int $post ): bool {
	return ! isset( Saves::$read_values[ Saves::name( $post ) ] ) && has_values( $post );
}

/**
 * Begins to follow a save of a post.
 *
 * @internal
 *
 * @param WP_Post $read The post as the save has read it.
 */
function begin_value_save( WP_Post $read ): void {
	if ( has_values( $read->ID ) ) {
		before_value_write( $read->ID );
		Saves::$read_values[ Saves::name( $read->ID ) ] = $read;
	}
}

/**
 * Follows that save once its row is written, and again once it is complete.
 *
 * If its blocks are from before a start or an end, as in a restored revision, then so are its values.
 *
 * @internal
 *
 * @param mixed $id Any post's ID.
 */
function follow_value_save( mixed $id ): void {
	$name = Saves::name( (int) $id );
	$read = Saves::$read_values[ $name ] ?? null;
	if ( null === $read || ! has_values( $read->ID ) ) {
		return;
	}
	if ( 'wp_after_insert_post' === current_action() ) {
		unset( Saves::$read_values[ $name ] );
	}

	$seen = static fn ( Field $field ): float => isset( Saves::$stale[ $name ] ) ? 0 : last_seen_value( $field );
	follow_values( $read->ID, static fn ( Field $field ): float => $field->date_save( $seen( $field ), $read ) );
}

/**
 * Tells when the current user last read a value in order to edit it.
 *
 * Reads are recorded only once its source has a record. So an editor with a login session and no read opened their screen before
 * that. Any other client may never have read it, and is taken at its word.
 *
 * @internal
 *
 * @param Field $field The value's field.
 */
function last_seen_value( Field $field ): float {
	return last_seen( values_seen_key( $field->post ) )
		?? ( '' !== wp_get_session_token() && $field->is_allowed( get_current_user_id() ) ? 0 : now() );
}

/**
 * Brings a record up to date in the middle of somebody's request, and leaves any writing to the worker.
 *
 * @internal
 *
 * @param int                    $post    A post's ID; 0 for the site.
 * @param callable(Field): float $read_at Tells when whoever stored a field's value had read it.
 */
function follow_values( int $post, callable $read_at ): void {
	$follow = static function () use ( $post, $read_at ): void {
		$record = advance_values( Values\source_key( $post ), $read_at );
		if ( array() !== $record->list_unwritten() ) {
			Queue\add_tasks( array( new Task( Task::VALUES, $record->key, (int) now() ) ) );
			Queue\wake_if_needed();
		}
	};

	Storage\try_twice( $follow );
	renew_moment();
}

/**
 * Tells whether a write, other than the worker's own, can touch a release's values.
 *
 * @internal
 *
 * @param int $post A post's ID; 0 for the site.
 */
function has_values( int $post ): bool {
	if ( 0 === $post ) {
		return ! Queue\is_working();
	}

	return ! Writing\is_changing( Source::post( $post ) ) && metadata_exists( 'post', $post, Record::MARKER );
}

/**
 * Records that the current user has read a source's values in order to edit them.
 *
 * @internal
 *
 * @param int $post A post's ID; 0 for the site.
 */
function mark_values_seen( int $post ): void {
	$mark = static function () use ( $post ): void {
		if ( array() !== Record::read( Values\source_key( $post ) )->slots ) {
			mark_seen( array( values_seen_key( $post ) => true ) );
		}
	};

	if ( is_user_logged_in() && has_values( $post ) ) {
		// They may have been shown a value that is not in the record yet.
		if ( Queue\is_overdue() ) {
			before_value_write( $post );
		}
		Storage\catch_database_error( $mark );
	}
}

/**
 * Names a source's values among what users have seen.
 *
 * @internal
 *
 * @param int $post A post's ID; 0 for the site.
 */
function values_seen_key( int $post ): string {
	return 'values_' . Values\source_key( $post );
}

/**
 * Does that for the site's values.
 *
 * @internal
 */
function mark_site_seen(): void {
	mark_values_seen( 0 );
}

/**
 * Does that for a row of the list of posts, which Quick Edit saves from.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 */
function mark_row_seen( WP_Post $post ): void {
	mark_values_seen( $post->ID );
}

/**
 * Makes a post pending if a release has taken it offline, and somebody who may not publish it saves it.
 * The end would otherwise publish what they wrote.
 *
 * @internal
 *
 * @param mixed $data   The row that is about to be written.
 * @param mixed $fields The post as it was submitted.
 */
function hold_offline_post( mixed $data, mixed $fields = null ): mixed {
	$post = is_array( $fields ) ? (int) ( $fields['ID'] ?? 0 ) : 0;
	if ( 0 === $post || 'draft' !== ( $data['post_status'] ?? null ) || ! is_user_logged_in() || ! has_values( $post ) ) {
		return $data;
	}

	$field   = new Offline( $post, array( 'status' ) );
	$is_held = static fn (): bool => ! $field->is_allowed( get_current_user_id() )
		&& array() !== Record::read( $field->key() )->slot_of( $field )->swaps;

	return false === Storage\try_twice( $is_held ) ? $data : array( 'post_status' => 'pending' ) + $data;
}

/**
 * Does what comes before a write, for one of the site's options.
 *
 * @internal
 *
 * @param mixed $value Passed through.
 */
function before_option_write( mixed $value ): mixed {
	before_value_write( 0 );

	return $value;
}

/**
 * Follows a write to one of the site's options.
 *
 * @internal
 */
function after_option_write(): void {
	after_value_write( 0 );
}
