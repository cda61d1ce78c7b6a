<?php
/**
 * The PHP counterpart of `registerBlockExtension()`.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

/**
 * Gives block types more attributes, loads the plugin's script and styles, and filters what visitors get.
 *
 * Both functions get a block's values by name, and the parsed block. They are called only for a block that has a value
 * other than its default.
 *
 * @param array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>} $declaration From `declaration()`.
 * @param callable|null                                                                     $render Also gets the HTML. Returns HTML attributes to add, or a string to replace it, or null.
 * @param callable|null                                                                     $hide   Returns true to leave the block out, with everything in it.
 */
function register_block_extension( array $declaration, ?callable $render = null, ?callable $hide = null ): void {
	$attributes = $declaration['attributes'];

	// The server needs the attributes too, or it refuses the previews of blocks that it renders for the editor.
	add_filter(
		'register_block_type_args',
		static fn ( array $args, string $name ): array => applies_to( $declaration, $name )
			? array( 'attributes' => merge_definitions( $args['attributes'] ?? array(), $attributes ) ) + $args
			: $args,
		10,
		2
	);
	foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
		if ( applies_to( $declaration, $type->name ) ) {
			$type->attributes = merge_definitions( $type->attributes ?? array(), $attributes );
		}
	}

	// Before core enqueues the scripts of block types at 10, so that the filters are there when those register.
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_script', 1 );
	add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_styles' );

	if ( $render ) {
		add_render_filter( $declaration, $render );
	}
	if ( $hide ) {
		add_hiding_filters( $declaration, $hide );
	}
}

/**
 * Tells whether a block type is extended.
 *
 * @param array{blockTypes?: list<string>} $declaration The extension.
 * @param string|null                      $name        The type's name; null for HTML outside any block.
 */
function applies_to( array $declaration, ?string $name ): bool {
	return null !== $name && in_array( $name, $declaration['blockTypes'] ?? array( $name ), true );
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
