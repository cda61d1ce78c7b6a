<?php
/**
 * Gives values as the REST API, WP-CLI and abilities do. All text is plain, and must be escaped where it is shown.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Values;
use DraftBlocks\Values\Field;
use DraftBlocks\Values\Record;
use DraftBlocks\Values\Route;
use DraftBlocks\Values\Slot;
use WP_Error;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a release's values, as far as a user may save them.
 *
 * @internal
 *
 * @param Release           $release The release.
 * @param int|null          $user_id The user; null for all values.
 * @param list<string>|null $keys    Only those of these sources.
 * @return list<array<string, mixed>>
 */
function describe_values( Release $release, ?int $user_id, ?array $keys = null ): array {
	$values = array();
	foreach ( each_value( $release->id, $keys ) as $slot ) {
		if ( null === $user_id || $slot->field->is_allowed( $user_id ) ) {
			$values[] = describe_value( $slot, $release->id, $release );
		}
	}

	return $values;
}

/**
 * Gives the values that any release holds for one source, and those that are left of deleted releases.
 *
 * @internal
 *
 * @param int      $post    A post's ID; 0 for the site.
 * @param int|null $user_id The user; null for all values.
 * @return list<array<string, mixed>>
 */
function describe_source_values( int $post, ?int $user_id ): array {
	$values = array();
	foreach ( Record::read( Values\source_key( $post ) )->slots as $slot ) {
		$ids = null === $user_id || $slot->field->is_allowed( $user_id ) ? array_map( 'strval', array_keys( $slot->staged ) ) : array();
		foreach ( $ids as $id ) {
			$values[] = describe_value( $slot, $id, Release::find( $id ) );
		}
	}

	return $values;
}

/**
 * Says what a request to one of core's routes would stage, and what a release could not hold.
 *
 * @internal
 *
 * @param string       $route  Core's route.
 * @param array<mixed> $values Its body.
 * @return array{values: list<array<string, mixed>>, refused: list<array<string, string>>}|WP_Error
 */
function compare_values( string $route, array $values ): array|WP_Error {
	$proposal = Values\propose( $route, $values, false );
	if ( is_wp_error( $proposal ) ) {
		return $proposal;
	}

	$result = array_fill_keys( array( 'values', 'refused' ), array() );
	foreach ( $proposal['values'] as list( $field, $value ) ) {
		if ( ! $field->is_same( $value, $field->read() ) ) {
			$result['values'][] = describe_change_of_value( $field, $field->read(), $value );
		}
	}
	foreach ( $proposal['refused'] as $name => list( $label, $error ) ) {
		$result['refused'][] = compact( 'label' ) + array( 'name' => (string) $name ) + array( 'message' => $error->get_error_message() );
	}

	return $result;
}

/**
 * Gives one staged value, beside what it replaces.
 *
 * @internal
 *
 * @param Slot         $slot    Its slot.
 * @param string       $id      Its release's id.
 * @param Release|null $release That release; null when there is none.
 * @return array<string, mixed>
 */
function describe_value( Slot $slot, string $id, ?Release $release ): array {
	$plan_of = static fn ( string $other ): ?Plan => $other === $release?->id ? $release->plan() : Release::find_plan( $other );
	$present = $slot->at( $slot->field->read(), now(), $plan_of, now() );
	$swap    = $present->swap_of( $id );
	$live    = null === $swap ? $present->value : $swap['replaced'];

	return array(
		'release'     => $id,
		'releaseName' => $release?->name,
		'isLive'      => null !== $swap,
	) + describe_change_of_value( $slot->field, $live, $slot->staged[ $id ]['value'] );
}

/**
 * Gives a value beside another.
 *
 * @internal
 *
 * @param Field $field Its field.
 * @param mixed $live  What it replaces.
 * @param mixed $value The value.
 * @return array<string, mixed>
 */
function describe_change_of_value( Field $field, mixed $live, mixed $value ): array {
	list( $before, $after ) = array( $field->look( $live ), $field->look( $value ) );

	return array(
		'id'          => $field->id(),
		'release'     => null,
		'releaseName' => null,
		'route'       => Route::of( $field->post ),
		'source'      => $field->key(),
		'title'       => title_of( $field->key() ),
		'editUrl'     => edit_url_of( $field->key() ),
		'path'        => $field->rest_path(),
		'label'       => $field->label(),
		'type'        => ( null === $after['text'] ? $before : $after )['type'],
		'value'       => $field->to_rest( $value ),
		'live'        => $field->to_rest( $live ),
		'before'      => $before['text'],
		'after'       => $after['text'],
		'beforeMedia' => $before['media'],
		'afterMedia'  => $after['media'],
		'isLive'      => false,
	);
}

/**
 * Names a source of blocks or of values.
 *
 * @internal
 *
 * @param string $key Its key.
 */
function title_of( string $key ): string {
	return match ( true ) {
		Values\SITE === $key => __( 'Site', 'draft-blocks' ),
		is_styles( $key )    => __( 'Styles', 'draft-blocks' ),
		default              => Drafts\source_title( source_of( $key ) ),
	};
}

/**
 * Gives the address of the editor for a source of blocks or of values.
 *
 * @internal
 *
 * @param string $key Its key.
 */
function edit_url_of( string $key ): ?string {
	return match ( true ) {
		Values\SITE === $key => admin_url( wp_is_block_theme() ? 'site-editor.php?canvas=edit' : 'options-general.php' ),
		is_styles( $key )    => admin_url( 'site-editor.php?p=%2Fstyles' ),
		default              => Drafts\edit_url( source_of( $key ) ),
	};
}

/**
 * Tells the post that holds a theme's Styles from other sources.
 *
 * @internal
 *
 * @param string $key A source's key.
 */
function is_styles( string $key ): bool {
	return 'wp_global_styles' === source_of( $key )->stored_post()?->post_type;
}
