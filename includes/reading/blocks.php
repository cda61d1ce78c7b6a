<?php
/**
 * Renders synced patterns, menus and Latest Posts as this request shows them. Core loads these with no filter.
 *
 * Patches core: repeats the steps in which core renders these blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Rendering;
use WP_Block_List;
use WP_Block_Supports;
use WP_Block_Type_Registry;
use WP_Navigation_Fallback;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the items of the menu that the Navigation block being rendered has loaded.
 *
 * @internal
 *
 * @param mixed $items The stored menu's top-level blocks.
 */
function shown_menu( mixed $items ): mixed {
	$block      = WP_Block_Supports::$block_to_render;
	$attributes = (array) ( $block['attrs'] ?? array() );
	if ( 'core/navigation' !== ( $block['blockName'] ?? null ) ) {
		return $items;
	}

	$id      = $attributes['navigationMenuId'] ?? $attributes['ref'] ?? null;
	$id    ??= empty( $block['innerBlocks'] ) ? WP_Navigation_Fallback::get_fallback()?->ID : null;
	$menu    = is_numeric( $id ) && $id >= 1 ? get_post( (int) $id ) : null;
	$content = 'wp_navigation' === $menu?->post_type ? changed_markup( $menu ) : null;
	if ( null === $menu || null === $content ) {
		return $items;
	}

	$blocks   = parse_blocks( apply_block_hooks_to_content_from_post_object( $content, $menu ) );
	$context  = WP_Block_Type_Registry::get_instance()->get_registered( 'core/navigation' )?->prepare_attributes_for_render( $attributes );
	$is_block = static fn ( array $item ): bool => null !== $item['blockName'];

	return new WP_Block_List( array_values( array_filter( $blocks, $is_block ) ), $context ?? $attributes );
}

/**
 * Gives the public markup of a pattern or menu, if it is published at this moment and core would show something else.
 *
 * @internal
 *
 * @param WP_Post $post The pattern or menu.
 */
function changed_markup( WP_Post $post ): ?string {
	$content      = 'publish' === get_post_status( $post ) ? post_markup( $post ) : null;
	$is_as_stored = $content === $post->post_content && 'publish' === $post->post_status;

	return null === $content || $is_as_stored ? null : Rendering\public_markup( $content );
}

/**
 * Renders the full posts in a Latest Posts block again, where they are shown otherwise than they are stored.
 *
 * @internal
 *
 * @param mixed $html The rendered block.
 */
function show_latest_posts( mixed $html ): mixed {
	$item = '~(<a class="wp-block-latest-posts__post-title" href="([^"]*)">(?:(?!<li>).)*?'
		. '<div class="wp-block-latest-posts__post-full-content">).*?'
		. '(</div></li>\n(?=<li>(?:<div class="wp-block-latest-posts__|<a class="wp-block-latest-posts__)|</ul>$))~s';

	$render = static function ( array $found ): string {
		$id      = url_to_postid( html_entity_decode( $found[2] ) );
		$post    = $id > 0 ? get_post( $id ) : null;
		$content = null === $post || post_password_required( $post ) ? null : changed_markup( $post );

		return null === $content
			? $found[0]
			: $found[1] . unless_inside_itself( "latest:$id", static fn (): string => do_blocks( $content ) ) . $found[3];
	};

	return is_string( $html ) ? preg_replace_callback( $item, $render, $html ) ?? $html : $html;
}
