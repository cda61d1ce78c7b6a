<?php
/**
 * Runs an extension's render function.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * Lets a function change the HTML of each block that has a valid value.
 *
 * @param array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>} $declaration The extension.
 * @param callable                                                                          $render See `register_block_extension()`.
 */
function add_render_filter( array $declaration, callable $render ): void {
	$filter = static function ( ?string $html, array $block ) use ( $declaration, $render ): ?string {
		$values = valid_values( $declaration['attributes'], stored_values( $declaration, $block ) );
		// A block that renders nothing, or that another plugin hides, stays empty.
		if ( ! $values || '' === trim( $html ?? '' ) ) {
			return $html;
		}
		$result = $render( $values + default_values( $declaration['attributes'] ), $block, $html );

		return is_array( $result ) ? add_html_attributes( (string) $html, $result ) : $result ?? $html;
	};
	add_filter( 'render_block', $filter, 10, 2 );
}

/**
 * Sets attributes on a block's first element, and escapes their values. `class` and `style` add to what it has.
 *
 * @param string                         $html       The rendered block.
 * @param array<string, string|int|bool> $attributes Values by name. True gives an attribute with no value, and false removes it.
 */
function add_html_attributes( string $html, array $attributes ): string {
	$tags = new WP_HTML_Tag_Processor( $html );
	// Some blocks print their styles or scripts ahead of their element.
	do {
		if ( ! $tags->next_tag() ) {
			return $html;
		}
	} while ( in_array( $tags->get_tag(), array( 'STYLE', 'SCRIPT', 'LINK' ), true ) );

	foreach ( $attributes as $name => $value ) {
		$current = $tags->get_attribute( $name );
		if ( is_bool( $value ) ) {
			$tags->set_attribute( $name, $value );
		} elseif ( 'class' === $name ) {
			foreach ( (array) preg_split( '/\s+/', (string) $value, -1, PREG_SPLIT_NO_EMPTY ) as $class_name ) {
				$tags->add_class( (string) $class_name );
			}
		} elseif ( 'style' === $name && is_string( $current ) ) {
			$tags->set_attribute( $name, rtrim( $current, '; ' ) . ";$value" );
		} else {
			$tags->set_attribute( $name, (string) $value );
		}
	}

	return $tags->get_updated_html();
}
