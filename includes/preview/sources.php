<?php
/**
 * Shows posts, templates, parts and widgets as they will be.
 *
 * Each is changed where it is handed to the renderer, and never in the object cache: a visitor could read it there, and a
 * plugin that saved it would publish its drafts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Block_Supports;
use WP_Block_Template;
use WP_Post;

/**
 * Previews a post, on its own page or in a loop.
 *
 * @internal
 *
 * @param string  $content The post's content.
 * @param WP_Post $post    The post.
 */
function show_post( string $content, WP_Post $post ): string {
	return current_preview()?->of_post( $post ) ?? $content;
}

/**
 * Previews the page's block template.
 *
 * @internal
 *
 * @param mixed $template_file Passed through.
 */
function show_template( mixed $template_file ): mixed {
	$preview = current_preview();
	$content = $GLOBALS['_wp_current_template_content'] ?? null;
	$id      = $GLOBALS['_wp_current_template_id'] ?? null;
	if ( null !== $preview && is_string( $content ) && is_string( $id ) ) {
		$post_id = get_block_template( $id )?->wp_id;

		$GLOBALS['_wp_current_template_content'] = $preview->of_design( $content, empty( $post_id ) ? null : Source::post( $post_id ), unsaved_key( 'wp_template', $id ) ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- Core has no filter for it.
	}

	return $template_file;
}

/**
 * Previews a template part that a block is loading from the database.
 *
 * @internal
 *
 * @param mixed $posts The posts that a query found.
 */
function show_stored_part( mixed $posts ): mixed {
	$preview = current_preview();
	$part    = is_array( $posts ) && 1 === count( $posts ) ? reset( $posts ) : null;
	if ( null === $preview || ! $part instanceof WP_Post || 'wp_template_part' !== $part->post_type || ! is_loading_part() ) {
		return $posts;
	}
	// Given a copy, the query fills the object cache from the database.
	$copy               = clone $part;
	$copy->post_content = $preview->of_design( $part->post_content, Source::post( $part->ID ), unsaved_key( 'wp_template_part', get_stylesheet() . "//$part->post_name" ) );

	return array( $copy );
}

/**
 * Previews a template part that a block is loading from the theme.
 *
 * @internal
 *
 * @param mixed $part The part, or null.
 */
function show_file_part( mixed $part ): mixed {
	$preview = current_preview();
	if ( null !== $preview && $part instanceof WP_Block_Template && is_loading_part() ) {
		$part->content = $preview->of_design( (string) $part->content, null, unsaved_key( 'wp_template_part', (string) $part->id ) );
	}

	return $part;
}

/**
 * Tells whether the block being rendered is one that loads a template part. A menu does for its overlay.
 *
 * @internal
 */
function is_loading_part(): bool {
	return in_array( WP_Block_Supports::$block_to_render['blockName'] ?? null, array( 'core/template-part', 'core/navigation' ), true );
}

/**
 * Previews a block widget.
 *
 * @internal
 *
 * @param string $content The widget's content.
 */
function show_widget( string $content ): string {
	$sources = array_filter( Storage\widget_sources(), static fn ( Source $widget ): bool => $widget->stored_content() === $content );

	return current_preview()?->of_design( $content, array_shift( $sources ) ) ?? $content;
}
