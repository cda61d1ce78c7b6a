<?php
/**
 * What the settings page offers.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings_Page;

use DraftBlocks\Options;
use DraftBlocks\Settings;
use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the block types that the server knows, and those that were switched off before their plugin was.
 *
 * @internal
 *
 * @return array<string, string> Titles by name, in the order of the titles.
 */
function block_type_choices(): array {
	$excluded = Settings\read_settings()['excluded_block_types'];
	$titles   = array_combine( $excluded, $excluded );
	foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
		$titles[ $type->name ] = '' === $type->title ? $type->name : $type->title;
	}
	unset( $titles[ \DraftBlocks\Content\SEAL_BLOCK ] );
	natcasesort( $titles );

	return $titles;
}

/**
 * Lists the options that may be added for the Site Option block: single values that are registered for the REST API,
 * and that nothing marks as a secret. Being registered is not enough, as core registers API keys too.
 *
 * @internal
 *
 * @return array<string, string> Labels by name.
 */
function option_choices(): array {
	// Core and many plugins register their settings only when the REST API starts.
	rest_get_server();

	$choices = array();
	foreach ( get_registered_settings() as $name => $setting ) {
		if ( ! in_array( $name, Options\DEFAULT_OPTIONS, true ) && is_showable( (string) $name, (array) $setting ) ) {
			$choices[ (string) $name ] = Options\option_label( (string) $name );
		}
	}
	natcasesort( $choices );

	return $choices;
}

/**
 * Judges one registered setting.
 *
 * @internal
 *
 * @param string       $name    The option's name.
 * @param array<mixed> $setting What it was registered with.
 */
function is_showable( string $name, array $setting ): bool {
	$rest       = $setting['show_in_rest'] ?? false;
	$is_in_rest = is_array( $rest ) || true === $rest;
	if ( ! $is_in_rest || ! in_array( $setting['type'] ?? null, array( 'string', 'integer', 'number' ), true ) ) {
		return false;
	}

	// Values only: a schema's keys are not descriptions of the option.
	$texts = array( $name );
	$about = array( $setting['group'] ?? '', $setting['label'] ?? '', $setting['description'] ?? '', $rest );
	array_walk_recursive(
		$about,
		static function ( mixed $value ) use ( &$texts ): void {
			$texts[] = is_string( $value ) ? $value : '';
		}
	);

	return ! Settings\sounds_secret( implode( ' ', $texts ) );
}
