<?php
/**
 * Writes what the timeline gives for the values of one source, and follows the saves that touch them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Problem;
use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Slot;
use DraftBlocks\Writing;
use WP_Error;
use WP_Post;

use function DraftBlocks\now;
use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

/**
 * Runs the task of a source's values.
 *
 * @internal
 *
 * @param WP_Error|null $error The result so far.
 * @param Task          $task  Any task.
 */
function run_values_task( ?WP_Error $error, Task $task ): ?WP_Error {
	return Task::VALUES === $task->kind ? update_values( $task->subject ) : $error;
}

/**
 * Writes a source's due values. It is safe to repeat, wherever an earlier try has stopped.
 *
 * The record is stored first, with what each value replaces, and again afterwards. A process that finds it changed by then
 * may have written over a later change, and so starts again.
 *
 * @internal
 *
 * @param string $key The source's key.
 */
function update_values( string $key ): ?WP_Error {
	$post  = Values\post_of( $key );
	$began = now();
	for ( $tries = 0; $tries < Writing\MAX_TRIES; $tries++ ) {
		$record = advance_values( $key, static fn (): float => $began );
		$due    = array_filter( $record->slots, static fn ( Slot $slot ): bool => $slot->is_unwritten() );
		if ( array() === $due ) {
			return null;
		}

		$write = static fn () => array_walk( $due, write_slot( ... ) );
		$error = 0 === $post ? $write() : Writing\change_beside_content( Source::post( $post ), $write );
		if ( $error instanceof WP_Error ) {
			return $error;
		}

		array_walk( $due, static fn ( Slot $slot ) => $slot->mark_written( now() ) );
		if ( $record->store() ) {
			return null;
		}
	}

	return Writing\conflict();
}

/**
 * Writes one value, if its field still holds one that the timeline has replaced.
 *
 * @internal
 *
 * @param Slot $slot The value.
 */
function write_slot( Slot $slot ): void {
	$stored = $slot->field->read();
	if ( $slot->has_replaced( $stored, now() ) && ! $slot->field->is_same( $stored, $slot->value ) ) {
		$slot->field->write( $stored, $slot->value );
	}

	array_map( Rendering\list_again( ... ), $slot->field->list_images( $slot->value ) );
}

/**
 * Stores a source's record as it stands now. The values themselves are not written.
 *
 * @internal
 *
 * @param string                 $key     The source's key.
 * @param callable(Field): float $read_at Tells when whoever stored a field's value had read it.
 */
function advance_values( string $key, callable $read_at ): Record {
	$advance = static function ( Record $record ) use ( $key, $read_at ): void {
		$post = Values\post_of( $key );
		if ( 0 !== $post ) {
			Storage\forget_cached( Source::post( $post ) );
			$record->slots = null === Storage\read_post( $post ) ? array() : $record->slots;
		}

		foreach ( $record->slots as $id => $slot ) {
			$record->slots[ $id ] = $slot->at( $slot->field->read(), $read_at( $slot->field ), committed_plan( ... ), now() );
			keep_left_over( $record->slots[ $id ] );
		}
	};

	return Record::change( $key, $advance );
}

/**
 * Keeps the originals that could not be put back as staged values, and reports those of an end.
 *
 * @internal
 *
 * @param Slot $slot A slot that has just been worked out.
 */
function keep_left_over( Slot $slot ): void {
	foreach ( $slot->left_over as list( $release, $original, $is_end ) ) {
		$slot->keep( $original );
		if ( $is_end ) {
			Releases\add_report( $release, $slot->field->id(), Problem::of_value( $slot->field, Problem::CHANGED, false ) );
		}
	}
}

/**
 * Has the record take in what visitors have seen and what is stored, before a save overwrites that.
 *
 * @internal
 *
 * @param int $post The post that is about to be saved; 0 for the site.
 */
function before_value_write( int $post ): void {
	if ( has_values( $post ) ) {
		follow_values( $post, static fn (): float => now() );
	}
}

/**
 * Follows a write. One that brings back a value which the timeline has replaced since its user looked is stale, and is undone.
 *
 * @internal
 *
 * @param int          $post The post that has been saved; 0 for the site.
 * @param WP_Post|null $read The post as the save read it.
 */
function after_value_write( int $post, ?WP_Post $read = null ): void {
	if ( ! has_values( $post ) ) {
		return;
	}

	$read_at = static fn ( Field $field ): float
		=> null !== $read && $field->is_written_back( $read ) ? 0 : last_seen( values_seen_key( $post ) ) ?? now();

	follow_values( $post, $read_at );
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
		if ( array() !== array_filter( $record->slots, static fn ( Slot $slot ): bool => $slot->is_unwritten() ) ) {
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
 * Removes the values of a post that is deleted for good, as core removes its revisions.
 *
 * @internal
 *
 * @param int $post The post's ID.
 */
function forget_values( int $post ): void {
	$record = Record::read( Values\source_key( $post ) );
	if ( array() === $record->slots ) {
		return;
	}

	Storage\delete_option_row( Record::PREFIX . $record->key );
	foreach ( array_keys( array_replace( ...array_column( $record->slots, 'staged' ) ) ) as $release ) {
		Releases\revalidate_source( (string) $release, $record->key );
	}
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
