<?php
/**
 * Reads the one option that holds the settings.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Settings;

defined( 'ABSPATH' ) || exit;

const OPTION           = 'draft_blocks_settings';
const LEVELS           = array( 'off', 'advisory', 'required' );
const DEFAULT_LEVEL    = 'advisory';
const DEFAULT_DAYS     = 7;
const MAX_DAYS         = 365;
const MAX_EDITOR_ITEMS = 100;

// Many sites use none of these fields, so every post of theirs would get three warnings.
const OFF_BY_DEFAULT = array( 'draft-blocks/excerpt', 'draft-blocks/featured-image', 'draft-blocks/category' );

/**
 * Reads the settings. Whatever is missing or malformed has its default.
 *
 * @internal
 *
 * @return array{levels: array<string, array<string, string>>, excluded_block_types: list<string>, share_link_days: int, allowed_options: list<string>, editor_items: array<string, string>}
 */
function read_settings(): array {
	$stored = get_option( OPTION );
	$stored = is_array( $stored ) ? $stored : array();
	$levels = array();
	foreach ( (array) ( $stored['levels'] ?? array() ) as $post_type => $by_check ) {
		$levels[ (string) $post_type ] = array_intersect( text_map( $by_check ), LEVELS );
	}

	return array(
		'levels'               => $levels,
		'excluded_block_types' => text_list( $stored['excluded_block_types'] ?? null ),
		'share_link_days'      => read_days( $stored['share_link_days'] ?? null ) ?? DEFAULT_DAYS,
		'allowed_options'      => text_list( $stored['allowed_options'] ?? null ),
		'editor_items'         => text_map( $stored['editor_items'] ?? null ),
	);
}

/**
 * Gets how strict a check is. The settings page stores every level that it shows, so a site that has saved it keeps
 * its levels when a default changes.
 *
 * @internal
 *
 * @param string $post_type The post type.
 * @param string $name      The check's name.
 * @return string One of `LEVELS`.
 */
function check_level( string $post_type, string $name ): string {
	return read_settings()['levels'][ $post_type ][ $name ] ?? ( in_array( $name, OFF_BY_DEFAULT, true ) ? 'off' : DEFAULT_LEVEL );
}

/**
 * Tells, without gathering the checks, whether any may be required.
 *
 * @internal
 *
 * @param string $post_type The post type.
 */
function has_required_checks( string $post_type ): bool {
	return in_array( 'required', read_settings()['levels'][ $post_type ] ?? array(), true );
}

/**
 * Notes checklist items that exist only in the editor.
 *
 * @internal
 *
 * @param array<mixed> $items Labels by name.
 */
function add_editor_items( array $items ): void {
	$settings                 = read_settings();
	$settings['editor_items'] = array_slice( array_merge( $settings['editor_items'], text_map( $items ) ), -MAX_EDITOR_ITEMS );
	update_option( OPTION, $settings, true );
}

/**
 * Narrows a share link's lifetime.
 *
 * @internal
 *
 * @param mixed $days As stored or submitted.
 * @return int|null Null unless it is a whole number in range.
 */
function read_days( mixed $days ): ?int {
	$days = is_string( $days ) && ctype_digit( $days ) ? (int) $days : $days;

	return is_int( $days ) && $days >= 1 && $days <= MAX_DAYS ? $days : null;
}

/**
 * Narrows a list of names.
 *
 * @internal
 *
 * @param mixed $value As stored or submitted.
 * @return list<string>
 */
function text_list( mixed $value ): array {
	return is_array( $value ) ? array_values( array_unique( array_filter( $value, 'is_string' ) ) ) : array();
}

/**
 * Narrows texts that are kept by name.
 *
 * @internal
 *
 * @param mixed $value As stored or submitted.
 * @return array<string, string>
 */
function text_map( mixed $value ): array {
	return is_array( $value ) ? array_filter( array_filter( $value, 'is_string' ), 'is_string', ARRAY_FILTER_USE_KEY ) : array();
}
