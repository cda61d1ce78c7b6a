<?php
/**
 * The PHP counterpart of `registerBlockExtension()`.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

use WP_Block_Type_Registry;
use WP_HTML_Tag_Processor;

/**
 * Gives block types more attributes, loads the plugin's script and styles, and filters what visitors get.
 *
 * `$render` is called only for a block that has a valid value, with the values by name, the parsed block and its HTML.
 * It returns HTML attributes to add to the block's element, or a string to replace the HTML, or null to change nothing.
 *
 * @param array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>} $declaration From `declaration()`.
 * @param callable|null                                                                     $render      See above.
 */
function register_block_extension( array $declaration, ?callable $render = null ): void {
	$attributes = $declaration['attributes'];
	$applies_to = static fn ( ?string $name ): bool => null !== $name && in_array( $name, $declaration['blockTypes'] ?? array( $name ), true );

	// The server needs the attributes too, or it refuses the previews of blocks that it renders for the editor.
	add_filter(
		'register_block_type_args',
		static fn ( array $args, string $name ): array => $applies_to( $name )
			? array( 'attributes' => merge_definitions( $args['attributes'] ?? array(), $attributes ) ) + $args
			: $args,
		10,
		2
	);
	foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
		if ( $applies_to( $type->name ) ) {
			$type->attributes = merge_definitions( $type->attributes ?? array(), $attributes );
		}
	}

	// Before core enqueues the scripts of block types at 10, so that the filters are there when those register.
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_script', 1 );
	add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_styles' );

	if ( null === $render ) {
		return;
	}
	add_filter(
		'render_block',
		static function ( ?string $html, array $block ) use ( $applies_to, $attributes, $render ): ?string {
			// A block that renders nothing, or that another plugin hides, stays empty.
			if ( ! $applies_to( $block['blockName'] ?? null ) || '' === trim( $html ?? '' ) ) {
				return $html;
			}
			$values = valid_values( $attributes, (array) ( $block['attrs'] ?? array() ) );
			$result = $values ? $render( $values, $block, $html ) : null;

			return is_array( $result ) ? add_html_attributes( (string) $html, $result ) : $result ?? $html;
		},
		10,
		2
	);
}

/**
 * Adds an extension's attributes to a block type's. What the type already defines stays.
 *
 * @param array<string, array<string, mixed>> $theirs The block type's definitions.
 * @param array<string, array<string, mixed>> $ours   The extension's.
 * @return array<string, array<string, mixed>>
 */
function merge_definitions( array $theirs, array $ours ): array {
	foreach ( $ours as $name => $definition ) {
		$theirs[ $name ] = ( $theirs[ $name ] ?? array() ) + $definition;
	}

	return $theirs;
}

/**
 * Reads a block's values as the editor does: a missing or invalid one gives way to the default, or is left out.
 * Anyone who writes a post can put any value in a block's comment.
 *
 * @param array<string, array<string, mixed>> $definitions The extension's attributes.
 * @param array<string, mixed>                $stored      The attributes in the block's comment.
 * @return array<string, mixed>
 */
function valid_values( array $definitions, array $stored ): array {
	$values = array();
	foreach ( $definitions as $name => $definition ) {
		$value    = $stored[ $name ] ?? null;
		$has_type = match ( $definition['type'] ) {
			'string'  => is_string( $value ),
			'boolean' => is_bool( $value ),
			'integer' => is_int( $value ),
			'number'  => is_int( $value ) || is_float( $value ),
			'array'   => is_array( $value ) && array_is_list( $value ),
			// PHP decodes `{}` and `[]` to the same empty array.
			'object'  => is_array( $value ) && ( array() === $value || ! array_is_list( $value ) ),
			default   => false,
		};
		if ( $has_type && in_array( $value, $definition['enum'] ?? array( $value ), true ) ) {
			$values[ $name ] = $value;
		} elseif ( isset( $definition['default'] ) ) {
			$values[ $name ] = $definition['default'];
		}
	}

	return $values;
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
