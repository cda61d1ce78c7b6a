<?php
/**
 * A sealed draft as it was found.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * What the pieces of one seal hold, decoded but not yet trusted.
 *
 * @internal
 */
final class Seal {
	/**
	 * Describes a seal.
	 *
	 * @param int    $start     Offset of its first piece.
	 * @param int    $end       Offset after its last piece.
	 * @param string $markup    The draft; while there is a key ID, its ciphertext.
	 * @param string $origin    The site's addresses when it was sealed, from `describe_origin()`.
	 * @param string $signature Empty when it has none.
	 * @param string $key_id    The key that it is encrypted with. Empty when it is not, or no longer.
	 */
	public function __construct(
		public readonly int $start,
		public readonly int $end,
		public readonly string $markup,
		public readonly string $origin,
		public readonly string $signature,
		public readonly string $key_id = ''
	) {}

	/**
	 * Gives this seal with its draft readable.
	 *
	 * @param string $cipher_key The key that it asks for.
	 * @return self|null Null when it is damaged.
	 */
	public function decrypt( string $cipher_key ): ?self {
		$text = decrypt( $this->markup, $cipher_key );
		if ( null === $text || 1 !== preg_match( '/^(\d{1,5}):/', $text, $prefix ) ) {
			return null;
		}
		$origin = substr( $text, strlen( $prefix[0] ), (int) $prefix[1] );

		return new self( $this->start, $this->end, substr( $text, strlen( $prefix[0] . $origin ) ), $origin, $this->signature );
	}

	/**
	 * Tells whether a site with this key wrote the seal.
	 *
	 * @param string $key The site's key.
	 */
	public function is_signed_with( string $key ): bool {
		return hash_equals( sign( $this->markup, $this->origin, $key ), $this->signature );
	}
}
