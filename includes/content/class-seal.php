<?php
/**
 * A sealed draft as it was found.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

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
	 * @param string $markup    The draft.
	 * @param string $origin    The site's addresses when it was sealed, from `describe_origin()`.
	 * @param string $signature Empty when it has none.
	 */
	public function __construct(
		public readonly int $start,
		public readonly int $end,
		public readonly string $markup,
		public readonly string $origin,
		public readonly string $signature
	) {}

	/**
	 * Tells whether a site with this key wrote the seal.
	 *
	 * @param string $key The site's key.
	 */
	public function is_signed_with( string $key ): bool {
		return hash_equals( sign( $this->markup, $this->origin, $key ), $this->signature );
	}
}
