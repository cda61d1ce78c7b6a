<?php
/**
 * Reads and writes the plugin's own post meta, which needs no sanitising and no hooks, and where a failure must be noticed.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Sets the one value of a post's meta key.
 *
 * @internal
 *
 * @param int         $post_id A post or a revision.
 * @param string      $key     The meta key.
 * @param string|null $value   The value as it is stored; null removes it.
 */
function write_meta_row( int $post_id, string $key, ?string $value ): void {
	$table = database()->postmeta;
	if ( null === $value ) {
		execute( 'DELETE FROM %i WHERE post_id = %d AND meta_key = %s', $table, $post_id, $key );
	} elseif ( array() === select_column( 'SELECT meta_id FROM %i WHERE post_id = %d AND meta_key = %s', $table, $post_id, $key ) ) {
		execute( 'INSERT INTO %i (post_id, meta_key, meta_value) VALUES (%d, %s, %s)', $table, $post_id, $key, $value );
	} else {
		execute( 'UPDATE %i SET meta_value = %s WHERE post_id = %d AND meta_key = %s', $table, $value, $post_id, $key );
	}
	wp_cache_delete( $post_id, 'post_meta' );
}

/**
 * Tells whether a post has a meta key. Core would cache a failed read as "no meta".
 *
 * @internal
 *
 * @param int    $post_id A post or a revision.
 * @param string $key     The meta key.
 * @throws Database_Error When the meta cannot be read.
 */
function has_cached_meta( int $post_id, string $key ): bool {
	try {
		return check_reads( static fn (): bool => metadata_exists( 'post', $post_id, $key ) );
	} catch ( Database_Error $error ) {
		wp_cache_delete( $post_id, 'post_meta' );
		throw $error;
	}
}
