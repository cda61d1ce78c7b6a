<?php
/**
 * Names and addresses for the places where drafts are. All text is plain.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use WP_Block_Type_Registry;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Names a block type. One that only the browser knows goes by its name.
 *
 * @internal
 *
 * @param string $name Such as `core/paragraph`.
 */
function block_title( string $name ): string {
	$title = WP_Block_Type_Registry::get_instance()->get_registered( $name )->title ?? '';

	return '' === $title ? $name : $title;
}

/**
 * Names a kind of place.
 *
 * @internal
 *
 * @param string $type A post type, or `widget`.
 */
function type_label( string $type ): string {
	return get_post_type_object( $type )->labels->singular_name ?? ( Source::WIDGET === $type ? __( 'Widget', 'draft-blocks' ) : $type );
}

/**
 * Gives a post's title, or the name of a widget's area.
 *
 * @internal
 *
 * @param Source $source Any source.
 */
function source_title( Source $source ): string {
	if ( Source::WIDGET === $source->kind ) {
		$area  = wp_get_sidebar( wp_find_widgets_sidebar( "block-$source->id" ) ?? '' );
		$title = $area['name'] ?? __( 'Inactive widgets', 'draft-blocks' );
	} else {
		$title = get_post( $source->id )->post_title ?? '';
	}
	$title = Timeline\plain_text( $title );

	return '' === $title ? __( '(no title)', 'draft-blocks' ) : $title;
}

/**
 * Gives the address of a source's editor.
 *
 * @internal
 *
 * @param Source $source Any source.
 * @return string|null Null where the user, or the active theme, has no editor for it.
 */
function edit_url( Source $source ): ?string {
	if ( Source::WIDGET === $source->kind ) {
		$url = current_theme_supports( 'widgets' ) ? admin_url( "widgets.php?draft-widget=block-$source->id" ) : null;
	} else {
		$post       = get_post( $source->id );
		$has_editor = null !== $post && 'trash' !== $post->post_status && ! is_of_other_theme( $post );
		$url        = $has_editor && may_edit( $source ) ? get_edit_post_link( $post, 'raw' ) : null;
	}

	return '' === $url ? null : $url;
}

/**
 * Gives the address that opens the editor with one entry selected. src/features/select-from-link/ reads it.
 *
 * @internal
 *
 * @param string|null $url     From `edit_url()`.
 * @param int|null    $ordinal How many entries stand before it; null for a block that is no entry.
 */
function entry_url( ?string $url, ?int $ordinal ): ?string {
	// Not `add_query_arg()`, which would encode the site editor's path anew.
	return null === $url || null === $ordinal ? $url : $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . "draft-block=$ordinal";
}

/**
 * Gives the address of a preview with drafts: the post's own page, or the home page for what is shared between pages.
 *
 * @internal
 *
 * @param Source $source Any source.
 * @return string|null Null where visitors cannot see such content.
 */
function preview_url( Source $source ): ?string {
	$post = Source::POST === $source->kind ? get_post( $source->id ) : null;
	if ( null === $post || in_array( $post->post_type, array( 'wp_template', 'wp_template_part', 'wp_block', 'wp_navigation' ), true ) ) {
		$url = null !== $post && is_of_other_theme( $post ) ? false : home_url( '/' );
	} else {
		$url = is_post_type_viewable( $post->post_type ) ? get_permalink( $post ) : false;
	}

	return false === $url ? null : add_query_arg( 'draft-blocks-preview', '1', $url );
}

/**
 * Tells whether a post is a template or part of a theme that is not active. Core's link would open its namesake.
 *
 * @internal
 *
 * @param WP_Post $post Any post.
 */
function is_of_other_theme( WP_Post $post ): bool {
	$belongs_to_theme = in_array( $post->post_type, array( 'wp_template', 'wp_template_part' ), true );

	return $belongs_to_theme && ! has_term( get_stylesheet(), 'wp_theme', $post );
}
