<?php
/**
 * Loads an adapter, on a hook that fires on every site, only if its plugin is active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

defined( 'ABSPATH' ) || exit;

/**
 * Styles a preview for the block libraries that make their CSS from stored content, where drafts are sealed.
 *
 * @internal
 */
function style_preview(): void {
	if ( function_exists( 'generateblocks_get_dynamic_css' ) ) {
		GenerateBlocks::style_preview();
	}
	if ( class_exists( 'UAGB_Post_Assets' ) ) {
		Spectra::style_preview();
	}
}

/**
 * Keeps the fields of draft blocks from ACF and Secure Custom Fields during a save.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content, with its seals opened.
 */
function protect_acf_data( mixed $slashed ): mixed {
	return function_exists( 'acf_block_uses_post_meta' ) ? Acf::mask_data( $slashed ) : $slashed;
}
