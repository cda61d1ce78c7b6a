<?php
/**
 * Turns a request for one of core’s routes into values.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use WP_Error;

defined( 'ABSPATH' ) || exit;

const REFUSED = 'draft_blocks_value_refused';

/**
 * Checks and sanitises what a request would save.
 *
 * @internal
 *
 * @param string       $route        Core's route.
 * @param array<mixed> $values       Its body.
 * @param bool         $unrestricted Whether no right is checked.
 * @return array{values: list<array{Field, mixed}>, refused: array<string, array{string, WP_Error}>}|WP_Error What is refused is by name, with its label.
 */
function propose( string $route, array $values, bool $unrestricted ): array|WP_Error {
	$post = Route::find_post( $route );
	if ( null === $post ) {
		$message = __( 'Give the route of a post, of the site’s settings or of its styles, such as /wp/v2/pages/12.', 'draft-blocks' );

		return new WP_Error( 'draft_blocks_invalid_route', $message, array( 'status' => 400 ) );
	}

	// Any other key could lead the request elsewhere, or fail it for a reason that is beside the point.
	$kinds   = array_intersect_key( kinds_of( $post ), $values );
	$checked = Route::check( $post, array_intersect_key( $values, $kinds ), $unrestricted );
	if ( is_wp_error( $checked ) ) {
		return $checked;
	}

	$kinds  = array_intersect_key( $kinds, array_flip( $checked->names ) );
	$result = array_fill_keys( array( 'values', 'refused' ), array() );
	foreach ( array_keys( array_diff_key( $values, $kinds ) ) as $name ) {
		$result['refused'][ (string) $name ] = array( label_other( (string) $name ), refusal() );
	}

	$slots = Record::read( source_key( $post ) )->slots;
	foreach ( $kinds as $name => $kind ) {
		// Null resets a setting. The route of a post ignores it.
		$proposed = 0 !== $post && null === $values[ $name ] ? array() : $kind::propose( $checked, $name );
		if ( is_wp_error( $proposed ) ) {
			return $proposed;
		}

		foreach ( $proposed as list( $field, $value ) ) {
			$may = $unrestricted || $field->is_allowed( get_current_user_id() );
			// The value that is stored is a change only where a release would put another in its place.
			$is_held = $may && ! empty( $slots[ $field->id() ]->staged );
			if ( ! is_wp_error( $value ) && ! $is_held && $field->is_same( $value, $field->read() ) ) {
				continue;
			}

			$value = is_wp_error( $value ) || $may ? $value : forbidden();
			if ( is_wp_error( $value ) ) {
				$result['refused'][ implode( '.', $field->rest_path() ) ] = array( $field->label(), $value );
			} else {
				$result['values'][] = array( $field, $value );
			}
		}
	}

	return $result;
}

/**
 * Names what a request was refused for.
 *
 * @internal
 *
 * @param non-empty-array<string, array{string, WP_Error}> $refused From `propose()`.
 */
function refuse_by_name( array $refused ): WP_Error {
	$first = reset( $refused )[1];
	$names = array_map( 'strval', array_keys( $refused ) );

	return new WP_Error(
		$first->get_error_code(),
		/* translators: 1: the names of some fields, such as "slug, date". 2: why the first cannot be staged. */
		sprintf( __( 'Nothing was staged, because of: %1$s. %2$s', 'draft-blocks' ), implode( ', ', $names ), $first->get_error_message() ),
		compact( 'names' ) + (array) $first->get_error_data()
	);
}

/**
 * Says that a release cannot hold a value.
 *
 * @internal
 *
 * @param string|null $message Why, if there is more to say.
 */
function refusal( ?string $message = null ): WP_Error {
	return new WP_Error( REFUSED, $message ?? __( 'A release cannot hold this.', 'draft-blocks' ), array( 'status' => 400 ) );
}

/**
 * Says that the user may not save a value.
 *
 * @internal
 */
function forbidden(): WP_Error {
	$message = __( 'Sorry, you are not allowed to change this.', 'draft-blocks' );

	return new WP_Error( 'draft_blocks_cannot_edit', $message, array( 'status' => rest_authorization_required_code() ) );
}

/**
 * Names the usual fields that a release cannot hold.
 *
 * @internal
 *
 * @param string $name The key in core's route.
 */
function label_other( string $name ): string {
	return match ( $name ) {
		'title'          => __( 'Title', 'draft-blocks' ),
		'slug'           => __( 'Slug', 'draft-blocks' ),
		'date'           => __( 'Date', 'draft-blocks' ),
		'author'         => __( 'Author', 'draft-blocks' ),
		'parent'         => __( 'Parent', 'draft-blocks' ),
		'categories'     => __( 'Categories', 'draft-blocks' ),
		'tags'           => __( 'Tags', 'draft-blocks' ),
		'comment_status' => __( 'Discussion', 'draft-blocks' ),
		default          => $name,
	};
}
