<?php
/**
 * Shows synced patterns, theme patterns and menus as they will be. Core loads these with no filter.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_Block;
use WP_Block_List;
use WP_Block_Patterns_Registry;
use WP_Block_Supports;
use WP_Block_Type_Registry;
use WP_Navigation_Fallback;
use WP_Post;

/**
 * Puts the preview's rendering in front of the two pattern blocks' own.
 *
 * @internal
 */
function wrap_pattern_blocks(): void {
	$previews = array(
		'core/block'   => render_synced_pattern( ... ),
		'core/pattern' => render_theme_pattern( ... ),
	);
	foreach ( $previews as $name => $render_preview ) {
		$block_type = WP_Block_Type_Registry::get_instance()->get_registered( $name );
		$render     = $block_type?->render_callback;
		if ( null === $block_type || ! is_callable( $render ) ) {
			continue;
		}
		$block_type->render_callback = static function ( mixed $attributes, mixed $content, mixed $block ) use ( $render, $render_preview ): mixed {
			$preview = current_preview();

			return ( null !== $preview && $block instanceof WP_Block ? $render_preview( $preview, $block ) : null ) ?? $render( $attributes, $content, $block );
		};
	}
}

/**
 * Renders a synced pattern in the steps that core takes, so that its overrides apply.
 *
 * @internal
 *
 * @param Preview  $preview The preview.
 * @param WP_Block $block   The pattern's block.
 * @return string|null Null when the preview changes nothing in it.
 */
function render_synced_pattern( Preview $preview, WP_Block $block ): ?string {
	$pattern = published_post( $block->attributes['ref'] ?? null, 'wp_block' );
	if ( null === $pattern || '' !== $pattern->post_password ) {
		return null;
	}
	$content = $preview->of_post( $pattern );
	if ( $content === $pattern->post_content && 'publish' === $pattern->post_status ) {
		return null;
	}

	$render = static function () use ( $block, $pattern, $content ): string {
		$content = $GLOBALS['wp_embed']->autoembed( $GLOBALS['wp_embed']->run_shortcode( $content ) );
		$blocks  = parse_blocks( apply_block_hooks_to_content_from_post_object( $content, $pattern ) );

		$block->parsed_block['innerBlocks']  = $blocks;
		$block->parsed_block['innerContent'] = array_fill( 0, count( $blocks ), null );
		$block->refresh_context_dependents();

		return $block->render( array( 'dynamic' => false ) );
	};

	return unless_inside_itself( "synced:$pattern->ID", $render );
}

/**
 * Renders a pattern that a theme or plugin registered.
 *
 * @internal
 *
 * @param Preview  $preview The preview.
 * @param WP_Block $block   The pattern's block.
 * @return string|null Null when the preview changes nothing in it.
 */
function render_theme_pattern( Preview $preview, WP_Block $block ): ?string {
	$slug   = $block->attributes['slug'] ?? null;
	$stored = is_string( $slug ) && $preview->shows_design() ? ( WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? null ) : null;
	if ( ! is_string( $stored ) ) {
		return null;
	}
	$content = $preview->of_design( $stored );

	return $content === $stored ? null : unless_inside_itself( "theme:$slug", static fn (): string => $GLOBALS['wp_embed']->autoembed( do_blocks( $content ) ) );
}

/**
 * Renders a pattern, but not within itself.
 *
 * @internal
 *
 * @param string             $name   Names the pattern.
 * @param callable(): string $render Renders it.
 */
function unless_inside_itself( string $name, callable $render ): string {
	static $rendering = array();
	if ( isset( $rendering[ $name ] ) ) {
		return '';
	}

	$rendering[ $name ] = true;
	try {
		return $render();
	} finally {
		unset( $rendering[ $name ] );
	}
}

/**
 * Previews the menu that the Navigation block being rendered has loaded.
 *
 * @internal
 *
 * @param mixed $items The menu's top-level blocks.
 */
function show_menu( mixed $items ): mixed {
	$preview = current_preview();
	$block   = WP_Block_Supports::$block_to_render;
	if ( null === $preview || 'core/navigation' !== ( $block['blockName'] ?? null ) ) {
		return $items;
	}
	$attributes = (array) ( $block['attrs'] ?? array() );
	$id         = $attributes['navigationMenuId'] ?? $attributes['ref'] ?? ( empty( $block['innerBlocks'] ) ? WP_Navigation_Fallback::get_fallback()?->ID : null );
	$menu       = published_post( $id, 'wp_navigation' );
	$content    = null === $menu ? '' : $preview->of_post( $menu );
	if ( null === $menu || ( $content === $menu->post_content && 'publish' === $menu->post_status ) ) {
		return $items;
	}

	$blocks  = parse_blocks( apply_block_hooks_to_content_from_post_object( $content, $menu ) );
	$context = WP_Block_Type_Registry::get_instance()->get_registered( 'core/navigation' )?->prepare_attributes_for_render( $attributes );

	return new WP_Block_List( array_values( array_filter( $blocks, static fn ( array $item ): bool => null !== $item['blockName'] ) ), $context ?? $attributes );
}

/**
 * Finds the post that a block refers to, if core would show it by then.
 *
 * @internal
 *
 * @param mixed  $id        The block's reference.
 * @param string $post_type The type that it must have.
 */
function published_post( mixed $id, string $post_type ): ?WP_Post {
	$post = is_numeric( $id ) && $id >= 1 ? get_post( (int) $id ) : null;

	return null !== $post && $post_type === $post->post_type && 'publish' === get_post_status( $post ) ? $post : null;
}
