<?php
/**
 * What a block carries.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

/**
 * A block's `isBlockDraft` and `metadata.draftBlocks`, validated.
 *
 * @internal
 */
final class Fields {
	public const UNREADABLE_START = 'unreadable-start';
	public const UNREADABLE_END   = 'unreadable-end';
	public const END_BEFORE_START = 'end-before-start';

	/**
	 * Holds validated fields.
	 *
	 * @param bool        $is_draft     Whether the block itself is marked.
	 * @param string|null $id           Its name in the post.
	 * @param string|null $replaces     On a draft: the `id` of the block that it takes the place of.
	 * @param string|null $base         On a draft: that block's `fingerprint()` when the change was drafted.
	 * @param int|null    $publish_at   On a draft: when it goes live. Null when absent or unreadable.
	 * @param int|null    $unpublish_at When it becomes a draft again. Null when absent or unreadable.
	 * @param string|null $problem      Why the schedule does not run: one of this class's constants.
	 */
	private function __construct(
		public readonly bool $is_draft,
		public readonly ?string $id,
		public readonly ?string $replaces,
		public readonly ?string $base,
		public readonly ?int $publish_at,
		public readonly ?int $unpublish_at,
		public readonly ?string $problem
	) {}

	/**
	 * Reads a scanned block. Unlike `from_attributes()`, it knows a draft whose JSON is damaged.
	 *
	 * @param Block $block The block.
	 */
	public static function of( Block $block ): self {
		static $none = null;
		if ( '' === $block->json || ! ( str_contains( $block->json, 'draftBlocks' ) || may_hold_drafts( $block->json ) ) ) {
			// Most blocks carry nothing of ours.
			return $none ??= self::from_attributes( array() );
		}
		$attributes = str_contains( $block->json, 'draftBlocks' ) ? $block->attributes() : array();

		return self::from_attributes( array( 'isBlockDraft' => $block->is_draft() ) + $attributes );
	}

	/**
	 * Reads attributes. The editor finds the same problems: tests/fixtures/schedule-problems.json.
	 *
	 * @param array<mixed> $attributes A block's attributes.
	 */
	public static function from_attributes( array $attributes ): self {
		$is_draft = has_draft_mark( $attributes );
		$metadata = $attributes['metadata'] ?? null;
		$raw      = is_array( $metadata ) && is_array( $metadata['draftBlocks'] ?? null ) ? $metadata['draftBlocks'] : array();
		if ( ! $is_draft ) {
			unset( $raw['replaces'], $raw['base'], $raw['publishAt'] );
		}

		$text    = static fn ( string $name ): ?string => is_string( $raw[ $name ] ?? null ) ? $raw[ $name ] : null;
		$start   = read_date( $text( 'publishAt' ) );
		$end     = read_date( $text( 'unpublishAt' ) );
		$problem = match ( true ) {
			null === $start && isset( $raw['publishAt'] )      => self::UNREADABLE_START,
			null === $end && isset( $raw['unpublishAt'] )      => self::UNREADABLE_END,
			null !== $start && null !== $end && $end <= $start => self::END_BEFORE_START,
			default                                            => null,
		};

		return new self( $is_draft, $text( 'id' ), $text( 'replaces' ), $text( 'base' ), $start, $end, $problem );
	}

	/**
	 * Tells when the clock next changes this block. A schedule with a problem never runs.
	 */
	public function due_at(): ?int {
		if ( null !== $this->problem ) {
			return null;
		}

		return $this->is_draft ? $this->publish_at : $this->unpublish_at;
	}

	/**
	 * Tells whether the block is a draft, or is live and has an end, readable or not.
	 */
	public function is_entry(): bool {
		return $this->is_draft || null !== $this->unpublish_at || null !== $this->problem;
	}

	/**
	 * Says what is wrong with the schedule.
	 */
	public function describe_problem(): ?string {
		return match ( $this->problem ) {
			self::UNREADABLE_START => __( 'The date to publish cannot be read.', 'draft-blocks' ),
			self::UNREADABLE_END   => __( 'The date to return to draft cannot be read.', 'draft-blocks' ),
			self::END_BEFORE_START => __( 'The date to return to draft must be after the date to publish.', 'draft-blocks' ),
			default                => null,
		};
	}
}
