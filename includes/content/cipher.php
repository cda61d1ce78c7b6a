<?php
/**
 * Encrypts and signs drafts.
 *
 * A site has one secret, which signs. The key that encrypts is derived from it and does not give it away, so a copy of that
 * key can travel with a post: it opens the post's seals, and vouches for nothing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// OpenSSL, because Playground has no sodium extension and core's polyfill takes three seconds for a megabyte.
const CIPHER      = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES   = 16;

/**
 * Signs a draft together with its origin.
 *
 * @internal
 *
 * @param string $markup The draft.
 * @param string $origin From `describe_origin()`.
 * @param string $key    The site's signing key.
 */
function sign( string $markup, string $origin, string $key ): string {
	$context = hash_init( 'sha256', HASH_HMAC, $key );
	hash_update( $context, strlen( $origin ) . ":$origin" );
	hash_update( $context, $markup );

	return substr( hash_final( $context ), 0, 32 );
}

/**
 * Derives the key that encrypts, as hex digits.
 *
 * @internal
 *
 * @param string $signing_key A site's signing key.
 */
function cipher_key( string $signing_key ): string {
	return hash_hmac( 'sha256', 'seal cipher', $signing_key );
}

/**
 * Gives the public name by which a seal asks for its key.
 *
 * @internal
 *
 * @param string $cipher_key From `cipher_key()`.
 */
function key_id( string $cipher_key ): string {
	return substr( hash( 'sha256', $cipher_key ), 0, 12 );
}

/**
 * Encrypts a text, to the same bytes each time.
 *
 * @internal
 *
 * @param string $text       Any bytes.
 * @param string $digest     A keyed hash of them. The nonce is made from it, so two texts never share one.
 * @param string $cipher_key From `cipher_key()`.
 * @return string The nonce, the tag and the ciphertext.
 * @throws \RuntimeException When OpenSSL does not have the cipher.
 */
function encrypt( string $text, string $digest, string $cipher_key ): string {
	$nonce      = substr( hash( 'sha256', $digest, true ), 0, NONCE_BYTES );
	$ciphertext = openssl_encrypt( $text, CIPHER, (string) hex2bin( $cipher_key ), OPENSSL_RAW_DATA, $nonce, $tag );
	if ( false === $ciphertext ) {
		throw new \RuntimeException( 'OpenSSL could not encrypt a draft.' );
	}

	return $nonce . $tag . $ciphertext;
}

/**
 * Undoes `encrypt()`.
 *
 * @internal
 *
 * @param string $data       What it gave.
 * @param string $cipher_key From `cipher_key()`.
 * @return string|null Null when the data has been changed, or the key is another.
 */
function decrypt( string $data, string $cipher_key ): ?string {
	if ( strlen( $data ) <= NONCE_BYTES + TAG_BYTES ) {
		return null;
	}
	$nonce = substr( $data, 0, NONCE_BYTES );
	$tag   = substr( $data, NONCE_BYTES, TAG_BYTES );
	$key   = (string) hex2bin( $cipher_key );
	$text  = openssl_decrypt( substr( $data, NONCE_BYTES + TAG_BYTES ), CIPHER, $key, OPENSSL_RAW_DATA, $nonce, $tag );

	return false === $text ? null : $text;
}
