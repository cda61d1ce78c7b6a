<?php
/**
 * Writes what the timeline gives for the values of one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Problem;
use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Slot;
use DraftBlocks\Writing;
use WP_Error;

use function DraftBlocks\now;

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
		$due    = $record->list_unwritten();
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
