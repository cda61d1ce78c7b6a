<?php
/**
 * Puts a block’s attributes into words, with the names that Compare gives them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Timeline;
use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

// What the editor sets by itself along with an image or a link, or copies from an older block's HTML.
const UNSPOKEN = '/^(anchor|id|kind|type|media(Id|Link|Type)|backgroundType|linkDestination|isDark|isUserOverlayColor'
	. '|style\.background\.backgroundImage\.(id|source|title))(\.|$)/';

// The attributes that mean something else in one type of block.
const OTHER_MEANINGS = array(
	'core/paragraph align' => 'textAlign',
	'core/cover url'       => 'style.background.backgroundImage.url',
);

/**
 * Lists a block's settings. One that has its default value is left out, as the editor leaves it out of the markup.
 *
 * @internal
 *
 * @param string       $block      Such as `core/paragraph`.
 * @param array<mixed> $attributes Its attributes.
 * @return list<Detail>
 */
function read_settings( string $block, array $attributes ): array {
	$schema  = WP_Block_Type_Registry::get_instance()->get_registered( $block )->attributes ?? array();
	$details = array();
	foreach ( array_diff_key( $attributes, array_flip( Timeline\WORDED_ATTRIBUTES ) ) as $name => $attribute ) {
		$leaves = ( $schema[ $name ]['default'] ?? null ) === $attribute ? array() : list_leaves( $attribute, (string) $name );
		foreach ( $leaves as $path => $value ) {
			if ( '' !== $value && 1 !== preg_match( UNSPOKEN, "$path" ) ) {
				$details[] = describe_setting( OTHER_MEANINGS[ "$block $path" ] ?? "$path", $value );
			}
		}
	}

	return $details;
}

/**
 * Flattens an attribute.
 *
 * @internal
 *
 * @param mixed  $value Its value.
 * @param string $path  Its name.
 * @return array<string> Each value as text, by a path such as `style.color.text`.
 */
function list_leaves( mixed $value, string $path ): array {
	if ( is_bool( $value ) ) {
		return array( $path => $value ? __( 'On', 'draft-blocks' ) : __( 'Off', 'draft-blocks' ) );
	}

	$leaves = is_scalar( $value ) ? array( $path => (string) $value ) : array();
	foreach ( is_array( $value ) ? $value : array() as $key => $inner ) {
		$leaves += list_leaves( $inner, "$path.$key" );
	}

	return $leaves;
}

/**
 * Describes one setting. Core stores many in one attribute for a preset and in another for a custom value, and both get one name.
 *
 * @internal
 *
 * @param string $path  Such as `style.color.text`.
 * @param string $value Its value.
 */
function describe_setting( string $path, string $value ): Detail {
	$words    = 1 === preg_match( '/^var:preset\|([^|]+)\|(.+)$/', $value, $preset ) ? humanize( "$preset[1] $preset[2]" ) : $value;
	$is_video = 'video' === wp_ext2type( pathinfo( $value, PATHINFO_EXTENSION ) );
	$named    = static fn ( string $label ): Detail => new Detail( $label, $words );

	return match ( $path ) {
		'url', 'href'                             => Detail::link( $value ),
		'style.background.backgroundImage.url'    => Detail::file( $value, ! $is_video ),
		'textColor', 'style.color.text'           => describe_color( __( 'Text color', 'draft-blocks' ), $value ),
		'backgroundColor',
		'style.color.background'                  => describe_color( __( 'Background color', 'draft-blocks' ), $value ),
		'style.elements.link.color.text'          => describe_color( __( 'Link color', 'draft-blocks' ), $value ),
		'overlayColor', 'customOverlayColor'      => describe_color( __( 'Overlay color', 'draft-blocks' ), $value ),
		'borderColor', 'style.border.color'       => describe_color( __( 'Border color', 'draft-blocks' ), $value ),
		'fontSize'                                => new Detail( __( 'Font size', 'draft-blocks' ), humanize( $value ) ),
		'style.typography.fontSize'               => $named( __( 'Font size', 'draft-blocks' ) ),
		'textAlign', 'style.typography.textAlign' => $named( __( 'Text alignment', 'draft-blocks' ) ),
		'width', 'style.dimensions.width'         => new Detail( __( 'Width', 'draft-blocks' ), $value, key: rtrim( $value, '%' ) ),
		'align'                                   => $named( __( 'Alignment', 'draft-blocks' ) ),
		'level'                                   => $named( __( 'Heading level', 'draft-blocks' ) ),
		'dimRatio'                                => $named( __( 'Overlay opacity', 'draft-blocks' ) ),
		'sizeSlug'                                => $named( __( 'Resolution', 'draft-blocks' ) ),
		'className'                               => $named( __( 'Style and CSS classes', 'draft-blocks' ) ),
		default                                   => $named( humanize( (string) preg_replace( '/^style\.(spacing\.)?/', '', $path ) ) ),
	};
}

/**
 * Describes a color, by its name if it is in a palette.
 *
 * @internal
 *
 * @param string $label What it colors.
 * @param string $value A CSS color, or the slug of a preset.
 */
function describe_color( string $label, string $value ): Detail {
	$slug     = str_replace( 'var:preset|color|', '', $value );
	$palettes = array_filter( (array) wp_get_global_settings( array( 'color', 'palette' ) ), 'is_array' );
	$preset   = array_column( array_merge( ...array_values( $palettes ) ), null, 'slug' )[ $slug ] ?? array();
	$color    = $preset['color'] ?? $value;
	// It ends up in a style attribute.
	$is_color = 1 === preg_match( '/^(?!.*url)[#\w(),.%\/ -]+$/iD', $color );

	return new Detail( $label, $preset['name'] ?? $slug, Detail::COLOR, $is_color ? $color : null );
}

/**
 * Turns `minHeightUnit` or `padding.top` into "Min height unit" or "Padding top".
 *
 * @internal
 *
 * @param string $key The key.
 */
function humanize( string $key ): string {
	return ucfirst( strtolower( trim( (string) preg_replace( '/(?<=[a-z\d])(?=[A-Z])|[-_.]+/', ' ', $key ) ) ) );
}
