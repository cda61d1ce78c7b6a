<?php
/**
 * Names and describes the paths of Styles for people.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

// These say where a value is in the document, and nothing about it.
const SILENT_STYLE_KEYS = array( 'styles', 'settings', 'elements', 'blocks', 'variations', 'palette', 'theme', 'default', 'custom' );

/**
 * Names a path, such as "Button › Color › Background".
 *
 * @internal
 *
 * @param list<string> $path The path.
 * @param mixed        $live What is there now. A preset goes by its name.
 */
function style_label( array $path, mixed $live ): string {
	$names = array(
		'background' => __( 'Background', 'draft-blocks' ),
		'border'     => __( 'Border', 'draft-blocks' ),
		'button'     => __( 'Button', 'draft-blocks' ),
		'color'      => __( 'Color', 'draft-blocks' ),
		'css'        => __( 'Additional CSS', 'draft-blocks' ),
		'fontFamily' => __( 'Font', 'draft-blocks' ),
		'fontSize'   => __( 'Size', 'draft-blocks' ),
		'heading'    => __( 'Headings', 'draft-blocks' ),
		'layout'     => __( 'Layout', 'draft-blocks' ),
		'link'       => __( 'Link', 'draft-blocks' ),
		'spacing'    => __( 'Spacing', 'draft-blocks' ),
		'text'       => __( 'Text', 'draft-blocks' ),
		'typography' => __( 'Typography', 'draft-blocks' ),
	);
	if ( is_string( $live['name'] ?? null ) ) {
		$names[ (string) end( $path ) ] = $live['name'];
	}

	$name = static fn ( string $key ): string => $names[ $key ]
		?? WP_Block_Type_Registry::get_instance()->get_registered( $key )->title
		?? ucfirst( strtr( _wp_to_kebab_case( $key ), '-', ' ' ) );

	return implode( ' › ', array_map( $name, array_diff( $path, SILENT_STYLE_KEYS ) ) );
}

/**
 * Describes a value. A reference to a colour of the palette is given by that colour's name.
 *
 * @internal
 *
 * @param list<string> $path  Its path.
 * @param mixed        $value The value.
 * @return array{type: string, text: string|null, media: string|null}
 */
function style_look( array $path, mixed $value ): array {
	$value = is_array( $value ) ? $value['color'] ?? $value['gradient'] ?? $value['size'] ?? $value['fontFamily'] ?? $value : $value;
	if ( ! in_array( 'color', $path, true ) || ! is_string( $value ?? '' ) ) {
		return array( 'type' => 'other' ) + text_look( $value );
	}

	$palettes = (array) wp_get_global_settings( array( 'color', 'palette' ) );
	$colors   = array_column( array_merge( ...array_values( array_filter( $palettes, 'is_array' ) ) ), null, 'slug' );
	$preset   = $colors[ preg_replace( '/^var\(--wp--preset--color--(.+)\)$/D', '$1', (string) $value ) ] ?? array();
	$color    = (string) ( $preset['color'] ?? $value );

	// A swatch is put into a style attribute.
	$is_plain = 1 === preg_match( '/^[#\w(),.%\s-]+$/D', $color ) && false === stripos( $color, 'url' );

	return look( 'color', (string) ( $preset['name'] ?? $value ), $is_plain ? $color : null );
}
