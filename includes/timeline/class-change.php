<?php
/**
 * One thing that was done to one block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * A record for those who are told about a change.
 *
 * @internal
 */
final class Change {
	public const PUBLISHED   = 'published';
	public const UNPUBLISHED = 'unpublished';
	public const DISCARDED   = 'discarded';
	public const RESCHEDULED = 'rescheduled';

	/**
	 * Describes a change.
	 *
	 * @param string      $action     One of this class's constants.
	 * @param string      $block_name Such as `core/paragraph`.
	 * @param string|null $id         The block's `id` afterwards.
	 * @param string      $markup     The block afterwards; for a discarded one, as it was.
	 * @param int|null    $due_at     The time that was due; null when a person asked.
	 * @param string|null $replaced   The live block whose place it took.
	 * @param Fields|null $was        The block's fields as it was read.
	 */
	public function __construct(
		public readonly string $action,
		public readonly string $block_name,
		public readonly ?string $id,
		public readonly string $markup,
		public readonly ?int $due_at = null,
		public readonly ?string $replaced = null,
		public readonly ?Fields $was = null
	) {}

	/**
	 * Describes what has just happened to a block.
	 *
	 * @param string    $action   One of this class's constants.
	 * @param Node      $node     The block.
	 * @param int|null  $due_at   The date that caused it.
	 * @param Node|null $replaced The live block whose place it took.
	 */
	public static function of( string $action, Node $node, ?int $due_at = null, ?Node $replaced = null ): self {
		$was = Fields::of( $node->block );

		return new self( $action, $node->block->name, $node->fields->id, $node->markup(), $due_at, $replaced?->markup(), $was );
	}

	/**
	 * Gives the same change, of a block that had other fields than it was read with.
	 *
	 * @param Fields $was Those fields.
	 */
	public function made_from( Fields $was ): self {
		return new self( $this->action, $this->block_name, $this->id, $this->markup, $this->due_at, $this->replaced, $was );
	}

	/**
	 * Tells whether text left the content.
	 */
	public function removes_text(): bool {
		return self::DISCARDED === $this->action || null !== $this->replaced;
	}
}
