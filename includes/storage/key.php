<?php
/**
 * The keys that sign seals.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

const KEY_OPTION = 'draft_blocks_key';

/**
 * Gets the key that signs this site's seals, and makes one when there is none.
 *
 * It is an option and not a salt, so that it travels with the database and outlives a change of salts. It is only ever
 * inserted: `update_option()` and `add_option()` would both replace a key that they had failed to read.
 *
 * @internal
 *
 * @throws Database_Error When it cannot be read.
 */
function signing_key(): string {
	$key = get_option( KEY_OPTION );
	if ( is_string( $key ) && '' !== $key ) {
		return $key;
	}

	// `get_option()` gives the same answer for a failed query as for a missing option, and caches it.
	$options = database()->options;
	$read    = static fn (): string => select_column( 'SELECT option_value FROM %i WHERE option_name = %s', $options, KEY_OPTION )[0] ?? '';
	$key     = $read();
	if ( '' === $key ) {
		execute( "DELETE FROM %i WHERE option_name = %s AND option_value = ''", $options, KEY_OPTION );
		execute( "INSERT IGNORE INTO %i (option_name, option_value, autoload) VALUES (%s, %s, 'off')", $options, KEY_OPTION, bin2hex( random_bytes( 32 ) ) );
		// Another process may have been first.
		$key = $read();
	}
	if ( '' === $key ) {
		throw new Database_Error();
	}
	wp_cache_delete_multiple( array( 'notoptions', 'alloptions' ), 'options' );
	wp_cache_set( KEY_OPTION, $key, 'options' );

	return $key;
}

/**
 * Reads the key ahead of a save. It is cached from then on, so the hooks that follow the write can open seals.
 *
 * @internal
 *
 * @return WP_Error|null Why it cannot be read.
 */
function check_key(): ?WP_Error {
	$key = catch_database_error( signing_key( ... ) );

	return is_wp_error( $key ) ? $key : null;
}

/**
 * Gets a key that only this process knows, for seals that are opened again before anything is stored.
 *
 * @internal
 */
function passing_key(): string {
	static $key = null;
	if ( ! is_string( $key ) ) {
		$key = bin2hex( random_bytes( 32 ) );
	}

	return $key;
}
