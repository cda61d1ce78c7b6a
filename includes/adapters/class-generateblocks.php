<?php
/**
 * Styles GenerateBlocks' blocks in a preview with drafts.
 *
 * Tried with GenerateBlocks 2.1.2.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Rendering;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for GenerateBlocks.
 *
 * @internal
 */
final class GenerateBlocks {
	/**
	 * Has GenerateBlocks print the preview's CSS in the page, as it does for core's preview.
	 *
	 * It would otherwise link the post's CSS file, which lacks the drafts, or write the drafts' CSS into that public file.
	 */
	public static function style_preview(): void {
		add_filter( 'generateblocks_css_print_method', static fn (): string => 'inline', PHP_INT_MAX );
		// First, as themes append the content of their own elements.
		add_filter( 'generateblocks_do_content', self::supply_previewed_content( ... ), PHP_INT_MIN );
	}

	/**
	 * Gives GenerateBlocks the post as the preview shows it, to make the CSS from.
	 *
	 * @param mixed $content The content that it has read.
	 */
	private static function supply_previewed_content( mixed $content ): mixed {
		$post = get_post();

		return $post instanceof WP_Post && $content === $post->post_content ? Rendering\shown_markup( $post ) : $content;
	}
}
