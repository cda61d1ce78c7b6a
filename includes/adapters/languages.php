<?php
/**
 * Knows the domains that a multilingual site has.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

defined( 'ABSPATH' ) || exit;

/**
 * Lets a preview go on in each of Polylang's languages. `allowed_redirect_hosts` has them too, but also other people's hosts.
 *
 * @internal
 *
 * @param list<string> $homes The addresses under which the site's pages are.
 * @return list<string>
 */
function add_language_homes( array $homes ): array {
	if ( ! function_exists( 'PLL' ) || ! function_exists( 'pll_languages_list' ) ) {
		return $homes;
	}

	// `pll_home_url()` can be the address of a static front page.
	return array( ...$homes, ...array_map( \PLL()->links_model->home_url( ... ), array_values( \pll_languages_list() ) ) );
}
