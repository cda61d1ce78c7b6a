<?php
/**
 * The Site Option block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Options;

use WP_Block_Type_Registry;

use function DraftBlocks\load;

use const DraftBlocks\PLUGIN_DIR;

defined( 'ABSPATH' ) || exit;

const BLOCK = 'draft-blocks/site-option';

/**
 * Registers the block that the top-level block.json describes. Given that file's path, core would load our translations
 * on every page, for a title that no visitor sees.
 *
 * @internal
 */
function register_block(): void {
	// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	$metadata = json_decode( (string) file_get_contents( PLUGIN_DIR . '/block.json' ), true );

	register_block_type(
		BLOCK,
		array(
			'api_version'           => $metadata['apiVersion'],
			'title'                 => $metadata['title'],
			'category'              => $metadata['category'],
			'attributes'            => $metadata['attributes'],
			'supports'              => $metadata['supports'],
			'example'               => $metadata['example'],
			'editor_script_handles' => array( $metadata['editorScript'] ),
			'render_callback'       => __NAMESPACE__ . '\render_site_option',
		)
	);
}

/**
 * Gives the block its texts, in a request that may show them.
 *
 * @internal
 */
function translate_block(): void {
	$block_type = WP_Block_Type_Registry::get_instance()->get_registered( BLOCK );
	if ( null !== $block_type ) {
		$description = _x( 'Show one of the site’s settings, such as its title or tagline.', 'block description', 'draft-blocks' );

		$block_type->title       = _x( 'Site Option', 'block title', 'draft-blocks' );
		$block_type->description = $description;
		$block_type->keywords    = array( _x( 'setting', 'block keyword', 'draft-blocks' ) );
	}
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
