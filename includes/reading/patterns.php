<?php
/**
 * Shows patterns as they stand at the request's moment. Core loads their content with no filter.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Content;
use DraftBlocks\Rendering;
use WP_Block;
use WP_Block_Patterns_Registry;
use WP_Block_Type_Registry;
use WP_Post;

use function DraftBlocks\lazy;

defined( 'ABSPATH' ) || exit;

/**
 * Puts `render_pattern()` in front of the callbacks of the two pattern blocks.
 *
 * @internal
 */
function wrap_pattern_blocks(): void {
	foreach ( array( 'core/block', 'core/pattern' ) as $name ) {
		$block_type = WP_Block_Type_Registry::get_instance()->get_registered( $name );
		$render     = $block_type?->render_callback;
		if ( null !== $block_type && is_callable( $render ) ) {
			$block_type->render_callback = static fn ( mixed $attributes, mixed $content, mixed $block ): mixed
				=> ( $block instanceof WP_Block ? render_pattern( $block ) : null ) ?? $render( $attributes, $content, $block );
		}
	}
}

/**
 * Renders a pattern of either kind.
 *
 * @internal
 *
 * @param WP_Block $block The block that refers to it.
 * @return string|null Null leaves it to core.
 */
function render_pattern( WP_Block $block ): ?string {
	$slug = $block->attributes['slug'] ?? null;
	if ( 'core/pattern' === $block->name ) {
		return is_string( $slug ) ? render_theme_pattern( $slug ) : null;
	}

	$id      = $block->attributes['ref'] ?? null;
	$pattern = is_numeric( $id ) && $id >= 1 ? get_post( (int) $id ) : null;
	$content = 'wp_block' === $pattern?->post_type && '' === $pattern->post_password ? synced_markup( $pattern ) : null;
	if ( null === $pattern || null === $content ) {
		return null;
	}

	return unless_inside_itself( "synced:$pattern->ID", static fn (): string => render_synced_pattern( $block, $pattern, $content ) );
}

/**
 * Gives a synced pattern's public markup, if it is published and core would show something else. Cutting drafts out of
 * the text costs far less than taking them out of the parsed blocks, at each use.
 *
 * @internal
 *
 * @param WP_Post $pattern The pattern.
 */
function synced_markup( WP_Post $pattern ): ?string {
	$stored       = $pattern->post_content;
	$is_published = 'publish' === $pattern->post_status;
	$changed      = ! $is_published || may_differ( $stored, $pattern ) ? lazy( 'Reading\changed_markup' )( $pattern ) : null;

	return $changed ?? ( $is_published && Content\may_hide( $stored ) ? Rendering\cut_drafts( $stored ) : null );
}

/**
 * Renders a synced pattern in the steps that core takes, so that its overrides apply.
 *
 * @internal
 *
 * @param WP_Block $block   The block that refers to it.
 * @param WP_Post  $pattern The pattern.
 * @param string   $content Its public markup.
 */
function render_synced_pattern( WP_Block $block, WP_Post $pattern, string $content ): string {
	$content = $GLOBALS['wp_embed']->autoembed( $GLOBALS['wp_embed']->run_shortcode( $content ) );
	$blocks  = parse_blocks( apply_block_hooks_to_content_from_post_object( $content, $pattern ) );

	$block->parsed_block['innerBlocks']  = $blocks;
	$block->parsed_block['innerContent'] = array_fill( 0, count( $blocks ), null );
	$block->refresh_context_dependents();

	return $block->render( array( 'dynamic' => false ) );
}

/**
 * Renders a pattern that a theme or plugin registered, in the steps that core takes. It does so also when nothing is due:
 * the registry parses a pattern each time it is asked, and core's callback would ask again.
 *
 * @internal
 *
 * @param string $slug Its name.
 * @return string|null Null when there is no such pattern.
 */
function render_theme_pattern( string $slug ): ?string {
	$stored = WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? null;
	if ( ! is_string( $stored ) ) {
		return null;
	}
	$content = may_differ( $stored ) ? lazy( 'Reading\design_markup' )( $stored ) : $stored;

	return unless_inside_itself( "theme:$slug", static fn (): string => $GLOBALS['wp_embed']->autoembed( do_blocks( $content ) ) );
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
