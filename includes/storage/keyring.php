<?php
/**
 * Finds the key that a seal asks for, and keeps a copy of it with each post, so that it goes wherever the post's meta goes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use DraftBlocks\Content\Seal;
use Generator;

defined( 'ABSPATH' ) || exit;

// With a key's ID after it, the protected post meta that holds that cipher key.
const KEY_META_PREFIX = '_draft_blocks_key_';

/**
 * Yields the seals that are whole and can be decrypted, decrypted. Their signatures have not been checked.
 *
 * @internal
 *
 * @param string $content Block markup.
 * @return Generator<int, Seal>
 */
function readable_seals( string $content ): Generator {
	$keys = array();
	foreach ( Content\scan_seals( $content ) as $seal ) {
		if ( '' !== $seal->key_id ) {
			$keys[ $seal->key_id ] ??= find_cipher_key( $seal->key_id ) ?? '';

			$seal = '' === $keys[ $seal->key_id ] ? null : $seal->decrypt( $keys[ $seal->key_id ] );
		}
		if ( null !== $seal ) {
			yield $seal;
		}
	}
}

/**
 * Joins the markup of all drafts, sealed or not. It has not been sanitised, and is only for searching and comparing.
 *
 * @internal
 *
 * @param string $content Block markup.
 */
function draft_markup( string $content ): string {
	$markup = '';
	foreach ( readable_seals( $content ) as $seal ) {
		$markup .= $seal->markup;
	}
	foreach ( Content\find_drafts( $content ) as $draft ) {
		$markup .= $draft->markup( $content );
	}

	return $markup;
}

/**
 * Finds a cipher key: the site's own, one of a spare signing key, or one that came with a post.
 *
 * @internal
 *
 * @param string $id The key's ID.
 */
function find_cipher_key( string $id ): ?string {
	$own = Content\cipher_key( signing_key() );
	if ( Content\key_id( $own ) === $id ) {
		return $own;
	}

	$copies = select_column( 'SELECT DISTINCT meta_value FROM %i WHERE meta_key = %s', database()->postmeta, KEY_META_PREFIX . $id );
	$spare  = Content\cipher_key( trim( read_option_row( SPARE_KEY_PREFIX . $id ) ?? '' ) );
	foreach ( array( $spare, ...$copies ) as $key ) {
		if ( Content\key_id( $key ) === $id && 1 === preg_match( '/^[0-9a-f]{64}$/D', $key ) ) {
			return $key;
		}
	}

	return null;
}

/**
 * Lists the keys that some content's seals ask for and that this site does not have.
 *
 * @internal
 *
 * @param string $content Block markup.
 * @return list<string> Their IDs.
 */
function missing_keys( string $content ): array {
	$is_missing = static fn ( string $id ): bool => null === find_cipher_key( $id );

	return array_values( array_filter( Content\key_ids_in( $content ), $is_missing ) );
}

/**
 * Says how to get back the drafts whose keys are missing.
 *
 * @internal
 *
 * @param string $content Block markup.
 * @return string Plain text; empty when no key is missing.
 */
function missing_key_advice( string $content ): string {
	$options = array_map( static fn ( string $id ): string => SPARE_KEY_PREFIX . $id, missing_keys( $content ) );

	return array() === $options ? '' : sprintf(
		/* translators: %s: the name of an option in the database. */
		__(
			'This site lacks the key to a draft. To open it, add the option %s from a backup, or from the site where the draft was written.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
		implode( ', ', $options )
	);
}

/**
 * Gives a post a copy of each key that its seals ask for. Copies are never removed, as its revisions may need them.
 *
 * @internal
 *
 * @param int $post_id A post that has just been written.
 */
function keep_keys_with_post( int $post_id ): void {
	$post = get_post( $post_id );
	if ( null === $post || 'revision' === $post->post_type ) {
		return;
	}
	foreach ( array_filter( array_map( find_cipher_key( ... ), Content\key_ids_in( $post->post_content ) ) ) as $key ) {
		keep_key_with_post( $post_id, $key );
	}
}

/**
 * Gives a post a copy of one key, unless it has it.
 *
 * @internal
 *
 * @param int    $post_id The post.
 * @param string $key     A cipher key.
 */
function keep_key_with_post( int $post_id, string $key ): void {
	$name = KEY_META_PREFIX . Content\key_id( $key );
	// Not `add_post_meta()`: `notice_arriving_key()` would take this copy for a new key.
	if ( $post_id > 0 && ! metadata_exists( 'post', $post_id, $name ) ) {
		write_meta_row( $post_id, $name, $key );
	}
}

/**
 * Takes over a post's seals when their key arrives, which lists and schedules its drafts. A copy gets its meta after its content.
 *
 * @internal
 *
 * @param int $post_id The post that has been given a key.
 */
function notice_arriving_key( int $post_id ): void {
	if ( ! is_unsealed() ) {
		catch_database_error( static fn () => seal_in_place( Source::post( $post_id ) ) );
	}
}

/**
 * Tells the editor the ID of the site's key, so that it can tell a missing key from a damaged seal.
 *
 * @internal
 *
 * @param array<string, mixed> $config The editor's config.
 * @return array<string, mixed>
 */
function add_editor_config( array $config ): array {
	$key = catch_database_error( signing_key( ... ) );

	return is_wp_error( $key ) ? $config : $config + array( 'keyId' => Content\key_id( Content\cipher_key( $key ) ) );
}
