<?php
/**
 * Hands the settings to the features that they govern, through the public filters of those features.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the block types that were switched off.
 *
 * @internal
 *
 * @param mixed $names Block names.
 * @return list<string>
 */
function add_excluded_block_types( mixed $names ): array {
	return array( ...text_list( $names ), ...read_settings()['excluded_block_types'] );
}

/**
 * Gives the chosen lifetime of a share link.
 *
 * @internal
 *
 * @param mixed $seconds The lifetime so far.
 */
function set_share_link_lifetime( mixed $seconds ): mixed {
	$days = read_settings()['share_link_days'];

	return DEFAULT_DAYS === $days ? $seconds : $days * DAY_IN_SECONDS;
}

/**
 * Adds the options that were chosen for the Site Option block.
 *
 * @internal
 *
 * @param mixed $names Option names.
 * @return list<string>
 */
function add_allowed_options( mixed $names ): array {
	// This runs for visitors. The option is autoloaded once it exists; asking for it before then would cost a query.
	$chosen = isset( wp_load_alloptions()[ OPTION ] ) ? read_settings()['allowed_options'] : array();

	return array( ...text_list( $names ), ...array_filter( $chosen, static fn ( string $name ): bool => ! sounds_secret( $name ) ) );
}

/**
 * Tells whether a name or label suggests a credential or a personal address. It errs on the side of yes.
 *
 * @internal
 *
 * @param string $text An option's name, or what describes it.
 */
function sounds_secret( string $text ): bool {
	$words       = 'key|secret|token|pass|pwd|salt|nonce|auth(?!or(?!i))|credential|licen[cs]e|private|signature|cert|hash'
		. '|webhook|dsn|smtp|login|mail|connector';
	$whole_words = 'api|pin|pw';

	return 0 !== preg_match( "/$words|(?<![a-z])($whole_words)(?![a-z])/i", $text );
}
