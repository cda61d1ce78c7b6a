<?php
/**
 * Turns what the form sent into settings.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings_Page;

use DraftBlocks\Checklist;
use DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

/**
 * Merges submitted settings into the stored ones. What the form did not show, such as the levels of a plugin that is
 * switched off, stays. WordPress may pass the result through here a second time.
 *
 * @internal
 *
 * @param mixed $input The form's fields, or settings in their stored shape.
 * @return array<string, mixed>
 */
function sanitize_settings( mixed $input ): array {
	$settings = Settings\read_settings();
	$input    = is_array( $input ) ? $input : array();

	// Only the stored shape has this key, and that is complete: merging would bring back what was just forgotten.
	if ( isset( $input['editor_items'] ) ) {
		$items                    = Settings\text_map( $input['editor_items'] );
		$settings['levels']       = array();
		$settings['editor_items'] = array_filter( $items, Checklist\is_item_name( ... ), ARRAY_FILTER_USE_KEY );
	}

	foreach ( (array) ( $input['levels'] ?? array() ) as $post_type => $by_check ) {
		$chosen = array_intersect( Settings\text_map( $by_check ), Settings\LEVELS );

		$settings['levels'][ sanitize_key( (string) $post_type ) ] = array_merge( $settings['levels'][ $post_type ] ?? array(), $chosen );
	}

	// The form has a box for each type that offers drafts; the exceptions are stored, so that new types offer them too.
	if ( is_string( $input['listed_block_types'] ?? null ) ) {
		$offered                       = Settings\text_list( $input['offered_block_types'] ?? null );
		$input['excluded_block_types'] = array_diff( explode( ',', $input['listed_block_types'] ), $offered );
	}
	if ( isset( $input['excluded_block_types'] ) ) {
		$is_name = static fn ( string $name ): bool => 1 === preg_match( '#^[a-z0-9_-]+/[a-z0-9_-]+$#D', $name );

		$settings['excluded_block_types'] = array_values( array_filter( Settings\text_list( $input['excluded_block_types'] ), $is_name ) );
	}

	if ( isset( $input['share_link_days'] ) ) {
		$days = Settings\read_days( $input['share_link_days'] );
		if ( null === $days ) {
			/* translators: %d: a number of days. */
			$message = __(
				'The lifetime of share links was not changed: it must be a whole number of days from 1 to %d. Everything else was saved.',
				'draft-blocks'
			);
			add_settings_error( Settings\OPTION, 'draft_blocks_share_link_days', esc_html( sprintf( $message, Settings\MAX_DAYS ) ) );
		}
		$settings['share_link_days'] = $days ?? $settings['share_link_days'];
	}

	if ( isset( $input['allowed_options'] ) ) {
		$ticked                      = Settings\text_list( $input['allowed_options'] );
		$settings['allowed_options'] = array_values( array_intersect( $ticked, array_keys( option_choices() ) ) );
	}

	$forgotten                = array_flip( Settings\text_list( $input['forget'] ?? null ) );
	$without_forgotten        = static fn ( array $by_name ): array => array_diff_key( $by_name, $forgotten );
	$settings['editor_items'] = array_diff_key( $settings['editor_items'], $forgotten );
	$settings['levels']       = array_map( $without_forgotten, $settings['levels'] );

	return $settings;
}
