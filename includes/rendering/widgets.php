<?php
/**
 * Hides drafts in block widgets, and the wrappers that they would leave empty.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Storage;
use WP_Widget_Block;

/**
 * Gives a block widget its public content, or skips it when it has only drafts.
 *
 * @internal
 *
 * @param mixed $instance The widget's settings.
 * @param mixed $widget   The widget's type.
 */
function filter_widget( mixed $instance, mixed $widget = null ): mixed {
	if ( ! $widget instanceof WP_Widget_Block ) {
		return $instance;
	}

	return has_only_drafts( Storage\widget_content( $instance ) ) ? false : Storage\map_widget_content( $instance, __NAMESPACE__ . '\shown_widget' );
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
	$ids = wp_get_sidebars_widgets()[ $sidebar ] ?? array();
	foreach ( $ids as $id ) {
		$widget = wp_parse_widget_id( $id );
		if ( 'block' !== $widget['id_base'] || ! has_only_drafts( Storage\Source::widget( (int) ( $widget['number'] ?? 0 ) )->stored_content() ?? '' ) ) {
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
	 * Lets a preview show a widget as it will be. Drafts that are left in the result are cut out.
	 *
	 * @internal
	 *
	 * @param string $markup The widget's content.
	 */
	return public_markup( apply_filters( 'draft_blocks_shown_widget', $markup ) );
}
