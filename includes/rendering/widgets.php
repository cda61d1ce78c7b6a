<?php
/**
 * Hides drafts in block widgets, and the wrappers that they would leave empty.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use WP_Widget_Block;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a block widget its public content, or skips it when it has only drafts.
 *
 * @internal
 *
 * @param mixed $instance The widget's settings.
 * @param mixed $widget   The widget's type.
 */
function filter_widget( mixed $instance, mixed $widget = null ): mixed {
	if ( ! $widget instanceof WP_Widget_Block || ! is_array( $instance ) || ! is_string( $instance['content'] ?? null ) ) {
		return $instance;
	}

	return has_only_drafts( $instance['content'] )
		? false
		: array_replace( $instance, array( 'content' => shown_widget( $instance['content'] ) ) );
}

/**
 * Reports a sidebar that has only drafts as empty, so that the theme leaves no column for it.
 *
 * @internal
 *
 * @param mixed $is_active Whether the sidebar has widgets.
 * @param mixed $sidebar   The sidebar's ID.
 */
function filter_active_sidebar( mixed $is_active, mixed $sidebar = null ): mixed {
	// The Customizer offers only the sidebars that its preview prints.
	if ( ! $is_active || ! is_string( $sidebar ) || is_customize_preview() ) {
		return $is_active;
	}
	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- As core's `wp_get_sidebars_widgets()` does, which is private.
	$ids = apply_filters( 'sidebars_widgets', get_option( 'sidebars_widgets', array() ) )[ $sidebar ] ?? array();
	foreach ( $ids as $id ) {
		$widget  = wp_parse_widget_id( $id );
		$content = 'block' === $widget['id_base'] ? ( get_option( 'widget_block' )[ $widget['number'] ?? 0 ]['content'] ?? null ) : null;
		if ( ! is_string( $content ) || ! has_only_drafts( $content ) ) {
			return $is_active;
		}
	}

	return array() === $ids;
}

/**
 * Tells whether a widget has drafts and nothing else.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function has_only_drafts( string $markup ): bool {
	return '' !== $markup && '' === shown_widget( $markup );
}

/**
 * Gives a block widget's markup as this request shows it.
 *
 * @internal
 *
 * @param string $markup The widget's content.
 */
function shown_widget( string $markup ): string {
	/**
	 * Lets a widget be shown as it stands at the request's moment, or in its preview. Drafts that are left in the result are cut out.
	 *
	 * @internal
	 *
	 * @param string $markup The widget's content.
	 */
	return public_markup( apply_filters( 'draft_blocks_shown_widget', $markup ) );
}
