<?php
/**
 * The site's signing key, from which the key that encrypts its seals is derived, and its spare copy.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const KEY_OPTION = 'draft_blocks_key';

// With a key's ID after it, an option that holds a spare copy. There is one for each key that the site has had.
const SPARE_KEY_PREFIX = 'draft_blocks_key_';

/**
 * Gets the key that signs this site's seals, and takes the newest spare, or makes one, when there is none.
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
		add_option_row( KEY_OPTION, newest_spare_key() ?? bin2hex( random_bytes( 32 ) ) );
		// Another process may have been first.
		$key = $read();
		if ( '' === $key ) {
			throw new Database_Error();
		}
		keep_spare_key( $key );
	}
	wp_cache_delete_multiple( array( 'notoptions', 'alloptions' ), 'options' );
	wp_cache_set( KEY_OPTION, $key, 'options' );

	return $key;
}

/**
 * Reads the spare copy that this site made last. One that someone has added, to open another site's seals, is autoloaded.
 *
 * @internal
 */
function newest_spare_key(): ?string {
	$db  = database();
	$sql = "SELECT option_value FROM %i WHERE option_name LIKE %s AND option_value <> ''
		ORDER BY autoload = 'off' DESC, option_id DESC LIMIT 1";

	return select_column( $sql, $db->options, $db->esc_like( SPARE_KEY_PREFIX ) . '%' )[0] ?? null;
}

/**
 * Makes sure that a key has its spare copy. Widgets and the text that releases keep have no post meta to hold one.
 *
 * @internal
 *
 * @param string $key The signing key.
 */
function keep_spare_key( string $key ): void {
	$name = SPARE_KEY_PREFIX . Content\key_id( Content\cipher_key( $key ) );
	if ( false === get_option( $name ) ) {
		add_option_row( $name, $key );
		forget_option( $name );
	}
}

/**
 * Reads the key ahead of a save, and sees to its spare. It is cached from then on, so the hooks that follow can open seals.
 *
 * @internal
 *
 * @return WP_Error|null Why it cannot be read.
 */
function check_key(): ?WP_Error {
	$result = catch_database_error( static fn () => keep_spare_key( signing_key() ) );

	return is_wp_error( $result ) ? $result : null;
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
