<?php
/**
 * Decides which options may be shown. The REST routes and the block both read through here.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Options;

defined( 'ABSPATH' ) || exit;

const DEFAULT_OPTIONS = array( 'blogname', 'blogdescription', 'home', 'timezone_string', 'date_format', 'time_format' );

/**
 * Lists the names of the options that may be shown.
 *
 * @internal
 *
 * @return list<string>
 */
function allowed_options(): array {
	/**
	 * Filters the options that the Site Option block and its REST routes may show.
	 *
	 * Anyone who can write a post can read these and print them in public, so never add a secret.
	 *
	 * @param mixed $names A list of option names.
	 */
	$names = apply_filters( 'draft_blocks_allowed_options', DEFAULT_OPTIONS );

	return is_array( $names ) ? array_values( array_unique( array_filter( $names, 'is_string' ) ) ) : array();
}

/**
 * Reads an allowed option as text.
 *
 * @internal
 *
 * @param string $name The option's name.
 * @return string|null Null when it is not allowed; empty when it is not set, or holds an array or an object.
 */
function allowed_value( string $name ): ?string {
	if ( ! in_array( $name, allowed_options(), true ) ) {
		return null;
	}
	$value = get_option( $name );
	// A site that has chosen an offset has no zone's name.
	if ( 'timezone_string' === $name && '' === $value ) {
		return 'UTC' . wp_timezone_string();
	}

	return is_scalar( $value ) ? (string) $value : '';
}

/**
 * Names an option for people.
 *
 * @internal
 *
 * @param string $name The option's name.
 */
function option_label( string $name ): string {
	return match ( $name ) {
		'blogname'        => __( 'Site title', 'draft-blocks' ),
		'blogdescription' => __( 'Tagline', 'draft-blocks' ),
		'home'            => __( 'Site address', 'draft-blocks' ),
		'timezone_string' => __( 'Time zone', 'draft-blocks' ),
		'date_format'     => __( 'Date format', 'draft-blocks' ),
		'time_format'     => __( 'Time format', 'draft-blocks' ),
		default           => registered_label( $name ),
	};
}

/**
 * Gets the label or else the description that an option was registered with, or else its name.
 *
 * @internal
 *
 * @param string $name The option's name.
 */
function registered_label( string $name ): string {
	foreach ( array( 'label', 'description' ) as $key ) {
		$text = get_registered_settings()[ $name ][ $key ] ?? '';
		if ( is_string( $text ) && '' !== $text ) {
			return rtrim( $text, '.' );
		}
	}

	return $name;
}
