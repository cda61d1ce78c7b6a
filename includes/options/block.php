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

/**
 * Registers the block for a visitor, unless a block template makes the page.
 *
 * Core goes through every registered block many times for each page, which costs more than all else that this plugin
 * does for a visitor. A block template is rendered before the styles are gathered, so it can wait until the block is met.
 *
 * @internal
 */
function register_block_for_classic_page(): void {
	if ( empty( $GLOBALS['_wp_current_template_content'] ) ) {
		register_block();
	}
}

/**
 * Registers the block that the top-level block.json describes, once.
 *
 * @internal
 */
function register_block(): void {
	if ( ! \WP_Block_Type_Registry::get_instance()->is_registered( 'draft-blocks/site-option' ) ) {
		register_block_type( PLUGIN_DIR . '/block.json', array( 'render_callback' => __NAMESPACE__ . '\render_site_option' ) );
	}
}

/**
 * Registers the block and renders it again, when core has met it before it was registered.
 *
 * @internal
 *
 * @param mixed $html     What core rendered.
 * @param mixed $parsed   The parsed block.
 * @param mixed $instance The block.
 */
function render_unregistered_block( mixed $html, mixed $parsed = null, mixed $instance = null ): mixed {
	if ( ! $instance instanceof \WP_Block || null !== $instance->block_type ) {
		return $html;
	}
	register_block();
	$again = new \WP_Block( $instance->parsed_block );

	return null === $again->block_type ? $html : $again->render();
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
