<?php
/**
 * Puts values into a release and takes them out, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Rendering;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Route;
use DraftBlocks\Values\Slot;
use Generator;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Stages what a request to one of core's routes would save. Either all of it is staged, or none.
 *
 * @internal
 *
 * @param string       $id           The release.
 * @param string       $route        Core's route.
 * @param array<mixed> $values       Its body.
 * @param bool         $unrestricted Whether no right is checked.
 * @return list<array<string, mixed>>|WP_Error The values that were staged.
 */
function stage_values( string $id, string $route, array $values, bool $unrestricted = false ): array|WP_Error {
	$proposal = Values\propose( $route, $values, $unrestricted );
	if ( is_wp_error( $proposal ) || array() !== $proposal['refused'] ) {
		return is_wp_error( $proposal ) ? $proposal : Values\refuse_by_name( $proposal['refused'] );
	}

	$key   = Values\source_key( (int) Route::find_post( $route ) );
	$stage = static function ( Release $release, Record $record ) use ( $proposal ): void {
		foreach ( $proposal['values'] as list( $field, $value ) ) {
			$slot = $record->slot_of( $field );

			$slot->staged[ $release->id ] = compact( 'value' ) + array( 'approved' => vouch_for_value( $release, $slot, $value ) );
		}
	};

	$release = change_values( $id, $key, $stage );
	if ( is_wp_error( $release ) ) {
		return $release;
	}

	$ids = array();
	foreach ( $proposal['values'] as list( $field, $value ) ) {
		$ids[] = $field->id();
		Rendering\unlist_staged( $field->list_images( $value ), $field->post );
	}
	$slots = array_intersect_key( Record::read( $key )->staged_in( $id ), array_flip( $ids ) );

	return array_values( array_map( static fn ( Slot $slot ): array => describe_value( $slot, $id, $release ), $slots ) );
}

/**
 * Takes a value out of a release, or discards one whose release has been deleted.
 *
 * @internal
 *
 * @param string $id           The release.
 * @param string $value_id     The value.
 * @param bool   $unrestricted Whether no right is checked.
 * @return array{deleted: true, previous: array<string, mixed>}|WP_Error
 */
function drop_value( string $id, string $value_id, bool $unrestricted = false ): array|WP_Error {
	$key  = (string) preg_replace( '/-[0-9a-f]+$/D', '', $value_id );
	$slot = Record::read( $key )->staged_in( $id )[ $value_id ] ?? null;
	if ( null === $slot ) {
		$message = __( 'There is no such value in this release. It may have been taken out.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_value_not_found', $message, array( 'status' => 404 ) );
	}
	if ( ! $unrestricted && ! $slot->field->is_allowed( get_current_user_id() ) ) {
		return Values\forbidden();
	}

	$release  = Release::find( $id );
	$previous = describe_value( $slot, $id, $release );
	$drop     = static function ( Record $record ) use ( $id, $slot ): void {
		unset( $record->slot_of( $slot->field )->staged[ $id ] );
	};

	$result = null === $release
		? Record::change( $key, $drop )
		: change_values( $id, $key, static fn ( Release $stored, Record $record ) => $drop( $record ) );

	return is_wp_error( $result ) ? $result : array( 'deleted' => true ) + compact( 'previous' );
}

/**
 * Changes the values that a release holds for one source, unless it is live, and validates that source again.
 *
 * @internal
 *
 * @param string                          $id     The release.
 * @param string                          $key    The source's key.
 * @param callable(Release, Record): void $change Changes the record. It may be called several times.
 */
function change_values( string $id, string $key, callable $change ): Release|WP_Error {
	$release = change_release( $id, static fn ( Release $stored ): ?WP_Error => Release::LIVE === $stored->status ? already_live() : null );
	if ( is_wp_error( $release ) ) {
		return $release;
	}

	Record::change( $key, static fn ( Record $record ) => $change( $release, $record ) );
	revalidate_source( $id, $key );

	// It may have started in between, and the worker may have looked already.
	if ( Release::LIVE === Release::find( $id )?->status ) {
		Queue\add_tasks( array( new Task( Task::VALUES, $key, (int) now() ) ) );
	}

	return $release;
}

/**
 * Gives a value's approval once the current user has staged it. The rules are those for a block that they have saved.
 *
 * @internal
 *
 * @param Release $release Its release.
 * @param Slot    $slot    Its slot, as it was.
 * @param mixed   $value   The value.
 * @return string|null Null while it waits.
 */
function vouch_for_value( Release $release, Slot $slot, mixed $value ): ?string {
	$approved = $slot->staged[ $release->id ]['approved'] ?? null;
	$may_add  = is_manager( $release ) && ( 0 === $release->owner || may_approve_value( $slot->field, $release->owner ) );
	$may      = is_unattended_cli() || may_approve_value( $slot->field, get_current_user_id() );

	return $release->is_dated() && $may && ( null !== $approved || $may_add ) ? Slot::hash( $value ) : $approved;
}

/**
 * Tells whether a user may let a value go live.
 *
 * @internal
 *
 * @param Field $field   Its field.
 * @param int   $user_id The user.
 */
function may_approve_value( Field $field, int $user_id ): bool {
	return $field->is_allowed( $user_id ) && ( 0 === $field->post || may_approve( Source::post( $field->post ), $user_id ) );
}

/**
 * Yields the slots in which a release has a value.
 *
 * @internal
 *
 * @param string            $id   The release.
 * @param list<string>|null $keys Only those of these sources.
 * @return Generator<Slot>
 */
function each_value( string $id, ?array $keys = null ): Generator {
	foreach ( Record::of_release( $id, $keys ) as $record ) {
		yield from $record->staged_in( $id );
	}
}
