<?php
/**
 * Reads a block's values. Anyone who writes a post can put anything in a block's comment, so each one is checked.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

/**
 * Picks the extension's attributes from a block's comment, unchecked.
 *
 * @param array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>} $declaration The extension.
 * @param array<string, mixed>                                                              $block A parsed block.
 * @return array<string, mixed> Those that are there and differ from their default.
 */
function stored_values( array $declaration, array $block ): array {
	if ( ! applies_to( $declaration, $block['blockName'] ?? null ) ) {
		return array();
	}
	$definitions = $declaration['attributes'];

	return array_filter(
		array_intersect_key( (array) ( $block['attrs'] ?? array() ), $definitions ),
		static fn ( mixed $value, string $name ): bool
			=> ! in_array( $value, array( null, $definitions[ $name ]['default'] ?? null ), true ),
		ARRAY_FILTER_USE_BOTH
	);
}

/**
 * Leaves out the values that do not match their definitions.
 *
 * @param array<string, array<string, mixed>> $definitions The extension's attributes.
 * @param array<string, mixed>                $stored      From `stored_values()`.
 * @return array<string, mixed>
 */
function valid_values( array $definitions, array $stored ): array {
	$values = array();
	foreach ( $stored as $name => $value ) {
		$definition = $definitions[ $name ];
		if ( has_type( $value, $definition['type'] ) && true === rest_validate_value_from_schema( $value, $definition ) ) {
			// Core's validator takes "1" for an item that is an integer, and this makes it one.
			$values[ $name ] = is_array( $value ) ? rest_sanitize_value_from_schema( $value, $definition ) : $value;
		}
	}

	return array_filter( $values, static fn ( mixed $value ): bool => ! is_wp_error( $value ) );
}

/**
 * Checks an attribute's type as strictly as the editor does, which drops a value of another type.
 *
 * @param mixed  $value The value.
 * @param string $type  The declared type.
 */
function has_type( mixed $value, string $type ): bool {
	return match ( $type ) {
		'string'  => is_string( $value ),
		'boolean' => is_bool( $value ),
		'integer' => is_int( $value ),
		'number'  => is_int( $value ) || is_float( $value ),
		'array'   => is_array( $value ) && array_is_list( $value ),
		// PHP decodes `{}` and `[]` to the same empty array.
		'object'  => is_array( $value ) && ( array() === $value || ! array_is_list( $value ) ),
		default   => false,
	};
}

/**
 * Gives the defaults of the attributes that have one.
 *
 * @param array<string, array<string, mixed>> $definitions The extension's attributes.
 * @return array<string, mixed>
 */
function default_values( array $definitions ): array {
	$with_default = array_filter( $definitions, static fn ( array $definition ): bool => isset( $definition['default'] ) );

	return array_map( static fn ( array $definition ): mixed => $definition['default'], $with_default );
}
