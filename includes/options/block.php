<?php
/**
 * The Site Option block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Options;

use function DraftBlocks\load;

use const DraftBlocks\PLUGIN_DIR;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the block that the top-level block.json describes.
 *
 * @internal
 */
function register_block(): void {
	register_block_type( PLUGIN_DIR . '/block.json', array( 'render_callback' => __NAMESPACE__ . '\render_site_option' ) );
}

/**
 * Prints an option's value; nothing when it is empty or not allowed.
 *
 * @internal
 *
 * @param array<mixed> $attributes The block's attributes.
 */
function render_site_option( array $attributes ): string {
	load( 'options' );
	$name  = $attributes['option'] ?? null;
	$value = is_string( $name ) ? allowed_value( $name ) : null;
	if ( null === $value || '' === $value ) {
		return '';
	}

	// Shortcodes are expanded after blocks, and a value is only ever text.
	return sprintf( '<p %s>%s</p>', get_block_wrapper_attributes(), str_replace( '[', '&#091;', esc_html( $value ) ) );
}
