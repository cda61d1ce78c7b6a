<?php
/**
 * One thing that was done to one block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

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
	 * @param string      $markup     The block afterwards; as it was, for one that was discarded.
	 * @param int|null    $due_at     The date that caused it; null when a person asked.
	 * @param string|null $replaced   The live block whose place it took.
	 */
	public function __construct(
		public readonly string $action,
		public readonly string $block_name,
		public readonly ?string $id,
		public readonly string $markup,
		public readonly ?int $due_at = null,
		public readonly ?string $replaced = null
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
		return new self( $action, $node->block->name, $node->fields->id, $node->markup(), $due_at, $replaced?->markup() );
	}

	/**
	 * Tells whether the replaced block held anything that the author of the change may not have seen: later edits, or drafts.
	 *
	 * @param string|null $base The live block's fingerprint when the change was drafted.
	 */
	public function replaced_more_than( ?string $base ): bool {
		return null !== $this->replaced
			&& ( null === $base ? array() !== Content\find_drafts( $this->replaced ) : ! Content\matches_base( $this->replaced, $base ) );
	}

	/**
	 * Tells whether text left the content.
	 */
	public function removes_text(): bool {
		return self::DISCARDED === $this->action || null !== $this->replaced;
	}
}
