<?php
/**
 * Writes and reads the seal format, which docs/storage.md describes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

use Generator;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- Base64 is the stored format.

// The versions of the format.
const PORTABLE_SEAL  = 1;
const ENCRYPTED_SEAL = 2;

const KEY_ID = '[0-9a-f]{12}';

// Encoded, this is 60,000 bytes. `wp_kses_post()` returns an empty post once a single comment passes about 330 KB.
const PIECE_BYTES = 45000;

/**
 * Encrypts one draft, as it is stored. The same input gives the same bytes, or each save would make a revision.
 *
 * @internal
 *
 * @param string      $markup    The draft.
 * @param string      $origin    From `describe_origin()`.
 * @param string      $key       The site's signing key.
 * @param string|null $signature A signature to carry over, in place of this site's.
 */
function write_encrypted_seal( string $markup, string $origin, string $key, ?string $signature = null ): string {
	$digest     = sign( $markup, $origin, $key );
	$cipher_key = cipher_key( $key );
	$data       = encrypt( strlen( $origin ) . ":$origin$markup", $digest, $cipher_key );

	return write_pieces( sprintf( '"v":%d,"key":"%s"', ENCRYPTED_SEAL, key_id( $cipher_key ) ), $data, $signature ?? $digest );
}

/**
 * Encodes one draft so that any site with the plugin can open it, and so can anyone who gets the seal.
 *
 * @internal
 *
 * @param string $markup The draft.
 * @param string $origin From `describe_origin()`.
 * @param string $key    The key to sign with.
 */
function write_seal( string $markup, string $origin, string $key ): string {
	$from = '' === $origin ? '' : ',"from":"' . base64_encode( $origin ) . '"';

	return write_pieces( '"v":' . PORTABLE_SEAL, $markup, sign( $markup, $origin, $key ), $from );
}

/**
 * Writes a seal as one or more comments.
 *
 * @internal
 *
 * @param string $format     The JSON members that each piece starts with.
 * @param string $data       The bytes to hold.
 * @param string $signature  Hex digits.
 * @param string $first_only JSON members for the first piece, each after a comma.
 */
function write_pieces( string $format, string $data, string $signature, string $first_only = '' ): string {
	$parts = (int) ceil( strlen( $data ) / PIECE_BYTES );

	$seal = '';
	for ( $part = 1; $part <= $parts; $part++ ) {
		$seal .= sprintf(
			'<!-- wp:%s {%s,"data":"%s","sig":"%s"%s%s} /-->',
			SEAL_BLOCK,
			$format,
			base64_encode( substr( $data, ( $part - 1 ) * PIECE_BYTES, PIECE_BYTES ) ),
			$signature,
			1 === $part ? $first_only : '',
			$parts > 1 ? ",\"part\":$part,\"parts\":$parts" : ''
		);
	}

	return $seal;
}

/**
 * Lists the keys that the seals in some markup ask for, without scanning.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<string> Their IDs.
 */
function key_ids_in( string $markup ): array {
	preg_match_all( '~' . SEAL_BLOCK . ' \{"v":' . ENCRYPTED_SEAL . ',"key":"(' . KEY_ID . ')"~', $markup, $found );

	return array_values( array_unique( $found[1] ) );
}

/**
 * Finds every seal that is whole, without decrypting it. Any other is left out, and so stays in the markup untouched.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<Seal>
 */
function read_seals( string $markup ): array {
	return iterator_to_array( scan_seals( $markup ), false );
}

/**
 * Does the same one seal at a time, so that those of a very long post are never all in memory.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return Generator<int, Seal>
 */
function scan_seals( string $markup ): Generator {
	$first = null;
	$last  = null;
	$data  = '';

	foreach ( scan_delimiters( $markup ) as $delimiter ) {
		$piece = read_piece( $delimiter );
		if ( null !== $piece && 1 === $piece['part'] ) {
			$first = $piece;
			$data  = '';
		} elseif ( null === $piece || null === $last || ! continues( $markup, $last, $piece ) ) {
			$first = null;
		}
		$last = $piece;
		if ( null === $first || null === $piece ) {
			continue;
		}

		$data .= $piece['data'];
		if ( $piece['part'] === $piece['parts'] ) {
			yield new Seal( $first['start'], $piece['end'], $data, $first['origin'], $first['signature'], $first['key_id'] );
			$first = null;
		}
	}
}

/**
 * Narrows a delimiter to one piece of a seal.
 *
 * @internal
 *
 * @param Delimiter $delimiter Any delimiter.
 * @return array{start: int, end: int, data: string, origin: string, signature: string, key_id: string, part: int, parts: int}|null
 */
function read_piece( Delimiter $delimiter ): ?array {
	if ( SEAL_BLOCK !== $delimiter->name || Delimiter::VOID !== $delimiter->kind ) {
		return null;
	}
	$fields = json_decode( $delimiter->json, true );
	if ( ! is_array( $fields ) || ! is_string( $fields['data'] ?? null ) ) {
		return null;
	}
	$version = $fields['v'] ?? null;
	$key_id  = ENCRYPTED_SEAL === $version && is_string( $fields['key'] ?? null ) ? $fields['key'] : '';
	if ( PORTABLE_SEAL !== $version && 1 !== preg_match( '/^' . KEY_ID . '$/D', $key_id ) ) {
		return null;
	}
	$data  = base64_decode( $fields['data'], true );
	$part  = $fields['part'] ?? 1;
	$parts = $fields['parts'] ?? 1;
	if ( false === $data || ! is_int( $part ) || ! is_int( $parts ) ) {
		return null;
	}

	return array(
		'start'     => $delimiter->start,
		'end'       => $delimiter->end,
		'data'      => $data,
		'origin'    => is_string( $fields['from'] ?? null ) ? (string) base64_decode( $fields['from'], true ) : '',
		'signature' => is_string( $fields['sig'] ?? null ) ? $fields['sig'] : '',
		'key_id'    => $key_id,
		'part'      => $part,
		'parts'     => $parts,
	);
}

/**
 * Tells whether a piece is the next one of the same seal. An editor without the plugin puts blank lines between them.
 *
 * @internal
 *
 * @param string                                                      $markup   Block markup.
 * @param array{end: int, signature: string, part: int, parts: int}   $previous A piece.
 * @param array{start: int, signature: string, part: int, parts: int} $piece    The piece after it.
 */
function continues( string $markup, array $previous, array $piece ): bool {
	return $piece['part'] === $previous['part'] + 1
		&& $piece['parts'] === $previous['parts']
		&& $piece['signature'] === $previous['signature']
		&& strspn( $markup, WHITE_SPACE, $previous['end'] ) === $piece['start'] - $previous['end'];
}
