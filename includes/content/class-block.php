<?php
/**
 * One block in a piece of markup.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * A block and the bytes that it covers. It holds offsets, so it is only meaningful beside the markup that was scanned.
 *
 * @internal
 */
final class Block {
	/**
	 * Describes a block.
	 *
	 * @param string   $name         Block name with its namespace, such as `core/paragraph`.
	 * @param string   $json         The attributes as written; empty when there are none.
	 * @param int      $start        Offset of the opener.
	 * @param int      $opener_end   Offset after the opener.
	 * @param int      $closer_start Offset of the closer; equal to `$end` when there is none.
	 * @param int      $end          Offset after the block's last byte.
	 * @param int      $depth        Number of blocks around it.
	 * @param int|null $parent_index Its parent's index in the list from `scan_blocks()`.
	 */
	public function __construct(
		public readonly string $name,
		public readonly string $json,
		public readonly int $start,
		public readonly int $opener_end,
		public readonly int $closer_start,
		public readonly int $end,
		public readonly int $depth,
		public readonly ?int $parent_index
	) {}

	/**
	 * Decodes the attributes.
	 *
	 * @return array<mixed> Empty when there are none or their JSON is damaged.
	 */
	public function attributes(): array {
		$attributes = '' === $this->json ? null : json_decode( $this->json, true );

		return is_array( $attributes ) ? $attributes : array();
	}

	/**
	 * Tells whether this block itself is marked as a draft.
	 */
	public function is_draft(): bool {
		return marks_draft( $this->json );
	}

	/**
	 * Tells whether this block is a seal, or one piece of a seal.
	 */
	public function is_seal(): bool {
		return SEAL_BLOCK === $this->name;
	}

	/**
	 * Cuts this block, with its delimiters, out of the markup that was scanned.
	 *
	 * @param string $markup The scanned markup.
	 */
	public function markup( string $markup ): string {
		return substr( $markup, $this->start, $this->end - $this->start );
	}
}
