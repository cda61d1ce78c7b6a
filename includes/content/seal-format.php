<?php
/**
 * Writes and reads the seal format, which docs/storage.md describes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

use Generator;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- Base64 is the stored format.

const SEAL_VERSION = 1;

// Encoded, this is 60,000 bytes. `wp_kses_post()` returns an empty post once a single comment passes about 330 KB.
const PIECE_BYTES = 45000;

/**
 * Signs a draft together with its origin.
 *
 * @internal
 *
 * @param string $markup The draft.
 * @param string $origin From `describe_origin()`.
 * @param string $key    The site's key.
 */
function sign( string $markup, string $origin, string $key ): string {
	$context = hash_init( 'sha256', HASH_HMAC, $key );
	hash_update( $context, strlen( $origin ) . ":$origin" );
	hash_update( $context, $markup );

	return substr( hash_final( $context ), 0, 32 );
}

/**
 * Encodes one draft as one or more comments. The same input gives the same bytes, or each save would make a revision.
 *
 * @internal
 *
 * @param string $markup The draft.
 * @param string $origin From `describe_origin()`.
 * @param string $key    The site's key.
 */
function write_seal( string $markup, string $origin, string $key ): string {
	$signature = sign( $markup, $origin, $key );
	$parts     = (int) ceil( strlen( $markup ) / PIECE_BYTES );

	$seal = '';
	for ( $part = 1; $part <= $parts; $part++ ) {
		$seal .= sprintf(
			'<!-- wp:%s {"v":%d,"data":"%s","sig":"%s"%s%s} /-->',
			SEAL_BLOCK,
			SEAL_VERSION,
			base64_encode( substr( $markup, ( $part - 1 ) * PIECE_BYTES, PIECE_BYTES ) ),
			$signature,
			1 === $part && '' !== $origin ? ',"from":"' . base64_encode( $origin ) . '"' : '',
			$parts > 1 ? ",\"part\":$part,\"parts\":$parts" : ''
		);
	}

	return $seal;
}

/**
 * Decodes every seal that is whole. Any other is left out, and so stays in the markup untouched.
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
			yield new Seal( $first['start'], $piece['end'], $data, $first['origin'], $first['signature'] );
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
 * @return array{start: int, end: int, data: string, origin: string, signature: string, part: int, parts: int}|null
 */
function read_piece( Delimiter $delimiter ): ?array {
	if ( SEAL_BLOCK !== $delimiter->name || Delimiter::VOID !== $delimiter->kind ) {
		return null;
	}
	$fields = json_decode( $delimiter->json, true );
	if ( ! is_array( $fields ) || SEAL_VERSION !== ( $fields['v'] ?? null ) || ! is_string( $fields['data'] ?? null ) ) {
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
