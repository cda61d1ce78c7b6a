<?php
/**
 * Loads an adapter, on a hook that fires on every site, only if its plugin is active.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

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

/**
 * Adds the home page of each of Polylang's languages, which may have a domain each.
 *
 * @internal
 *
 * @param list<string> $addresses The site's home pages.
 * @return list<string>
 */
function add_language_domains( array $addresses ): array {
	if ( ! function_exists( 'pll_languages_list' ) || ! function_exists( 'pll_home_url' ) ) {
		return $addresses;
	}
	// A language's home page may be a static page, deeper than the root that its other pages share.
	$root = (string) wp_parse_url( (string) get_option( 'home' ), PHP_URL_PATH );
	foreach ( pll_languages_list() as $language ) {
		$addresses[] = preg_replace( '~^(https?://[^/?#]+).*~', '$1', (string) pll_home_url( $language ) ) . $root;
	}

	return $addresses;
}
