<?php
/**
 * Styles Spectra's blocks in a preview with drafts.
 *
 * Spectra makes a page's CSS and JavaScript from stored content, and keeps the result for visitors. A preview leaves that
 * alone, and has Spectra make a second set from the blocks that were rendered, wherever they came from.
 *
 * Tried with the markup of Spectra 2.19.18, and not in its editor.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use UAGB_Post_Assets;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for Spectra.
 *
 * @internal
 */
final class Spectra {
	/**
	 * Notes each Spectra block that the preview renders, and prints their assets in the footer.
	 */
	public static function style_preview(): void {
		$markup = '';

		$note_block = static function ( mixed $block ) use ( &$markup ): mixed {
			if ( is_array( $block ) && is_string( $block['blockName'] ?? null ) && str_starts_with( $block['blockName'], 'uagb/' ) ) {
				$markup .= get_comment_delimited_block_content( $block['blockName'], (array) ( $block['attrs'] ?? array() ), '' );
			}

			return $block;
		};

		$print_assets = static function () use ( &$markup ): void {
			if ( '' !== $markup ) {
				self::print_assets( $markup );
			}
		};

		add_filter( 'render_block_data', $note_block, PHP_INT_MAX );
		// Before core prints the footer's scripts and styles, at 20.
		add_action( 'wp_footer', $print_assets );

		// Its table of contents would keep the previewed template's headings for visitors.
		$skip_headings = static fn ( mixed $is_done, mixed $id, mixed $key ): mixed => '_uagb_toc_options' === $key ? false : $is_done;
		add_filter( 'update_post_metadata', $skip_headings, 10, 3 );
	}

	/**
	 * Has Spectra make and print the assets of some blocks, and store nothing.
	 *
	 * @param string $markup The blocks.
	 */
	private static function print_assets( string $markup ): void {
		// phpcs:disable WordPress.Security.NonceVerification -- Spectra writes no file and no post meta only if it finds this argument.
		$arguments       = $_GET;
		$_GET['preview'] = 'true';
		try {
			$assets = new UAGB_Post_Assets( 0 );
		} finally {
			$_GET = $arguments;
		}
		// phpcs:enable WordPress.Security.NonceVerification

		$assets->common_function_for_assets_preparation( $markup );
		$assets->enqueue_scripts();
		// That hooked the CSS to `wp_head`, which is over.
		$assets->print_stylesheet();
	}
}
