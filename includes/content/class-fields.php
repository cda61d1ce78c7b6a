<?php
/**
 * What a block carries.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * A block's `isBlockDraft` and `metadata.draftBlocks`, validated.
 *
 * @internal
 */
final class Fields {
	public const UNREADABLE_START  = 'unreadable-start';
	public const UNREADABLE_END    = 'unreadable-end';
	public const END_BEFORE_START  = 'end-before-start';
	public const UNREADABLE_REVERT = 'unreadable-revert';
	public const REVERT_TOO_EARLY  = 'revert-too-early';

	public const PROBLEMS = array(
		self::UNREADABLE_START,
		self::UNREADABLE_END,
		self::END_BEFORE_START,
		self::UNREADABLE_REVERT,
		self::REVERT_TOO_EARLY,
	);

	// The names in `metadata.draftBlocks` of the dates, of all that says when a block is public, and of what makes a draft a staged change.
	public const DATES  = array( 'publishAt', 'unpublishAt', 'revertAt' );
	public const TIMING = array( ...self::DATES, 'removal', 'release' );
	public const LINKS  = array( 'replaces', 'base', 'original' );

	/**
	 * Holds validated fields. A date is null when it is absent or unreadable, and on a member of a release.
	 *
	 * @param bool        $is_draft     Whether the block itself is marked.
	 * @param string|null $id           Its name in the post.
	 * @param string|null $replaces     On a draft: the `id` of the block that it takes the place of.
	 * @param string|null $base         On a draft: that block's `fingerprint()` when the change was drafted.
	 * @param bool        $is_original  On a staged change: whether it is the version that a temporary change has replaced.
	 * @param bool        $is_removal   On a live block: whether its removal is staged.
	 * @param string|null $release      On a draft or a staged removal: the id of the release that publishes it.
	 * @param int|null    $publish_at   On a draft: when it goes live.
	 * @param int|null    $unpublish_at When it becomes a draft again.
	 * @param int|null    $revert_at    When the version that it replaced comes back; on a live block, when it is live again.
	 * @param string|null $ends_with    On a live block: the id of the release that makes it a draft when it ends.
	 * @param string|null $problem      Why the schedule does not run: one of `PROBLEMS`.
	 */
	private function __construct(
		public readonly bool $is_draft,
		public readonly ?string $id,
		public readonly ?string $replaces,
		public readonly ?string $base,
		public readonly bool $is_original,
		public readonly bool $is_removal,
		public readonly ?string $release,
		public readonly ?int $publish_at,
		public readonly ?int $unpublish_at,
		public readonly ?int $revert_at,
		public readonly ?string $ends_with,
		public readonly ?string $problem
	) {}

	/**
	 * Reads a scanned block. Unlike `from_attributes()`, it knows a draft whose JSON is damaged.
	 *
	 * @param Block $block The block.
	 */
	public static function of( Block $block ): self {
		static $plain = array();
		$is_draft     = '' !== $block->json && $block->is_draft();

		// Most blocks carry nothing of ours, and most drafts only their mark.
		return str_contains( $block->json, 'draftBlocks' )
			? self::from_attributes( array( 'isBlockDraft' => $is_draft ) + $block->attributes() )
			: $plain[ (int) $is_draft ] ??= self::from_attributes( array( 'isBlockDraft' => $is_draft ) );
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

		$text       = static fn ( string $name ): ?string => is_string( $raw[ $name ] ?? null ) ? $raw[ $name ] : null;
		$is_removal = ! $is_draft && true === ( $raw['removal'] ?? null );
		$release    = ( $is_draft || $is_removal ) && '' !== $text( 'release' ) ? $text( 'release' ) : null;

		// A release keeps the dates of its members.
		$dates   = null === $release ? $raw : array();
		$start   = read_date( $dates['publishAt'] ?? null );
		$end     = read_date( $dates['unpublishAt'] ?? null );
		$revert  = read_date( $dates['revertAt'] ?? null );
		$change  = $is_draft ? $start : $end;
		$problem = match ( true ) {
			null === $start && isset( $dates['publishAt'] )            => self::UNREADABLE_START,
			null === $end && isset( $dates['unpublishAt'] )            => self::UNREADABLE_END,
			null !== $start && null !== $end && $end <= $start         => self::END_BEFORE_START,
			null === $revert && isset( $dates['revertAt'] )            => self::UNREADABLE_REVERT,
			null !== $change && null !== $revert && $revert <= $change => self::REVERT_TOO_EARLY,
			default                                                    => null,
		};

		return new self(
			is_draft: $is_draft,
			id: $text( 'id' ),
			replaces: $text( 'replaces' ),
			base: $text( 'base' ),
			is_original: null !== $text( 'replaces' ) && true === ( $raw['original'] ?? null ),
			is_removal: $is_removal,
			release: $release,
			publish_at: $start,
			unpublish_at: $end,
			revert_at: $revert,
			ends_with: $text( 'endsWith' ),
			problem: $problem
		);
	}

	/**
	 * Tells when this block is next due to change. A schedule with a problem never runs.
	 */
	public function due_at(): ?int {
		if ( null !== $this->problem ) {
			return null;
		}

		return $this->is_draft ? $this->publish_at : $this->unpublish_at;
	}

	/**
	 * Tells whether the block is a draft or a staged removal, which somebody can publish or discard.
	 */
	public function is_pending(): bool {
		return $this->is_draft || $this->is_removal;
	}

	/**
	 * Tells whether the block is a draft or a staged removal, or is live and has an end, readable or not.
	 */
	public function is_entry(): bool {
		return $this->is_pending() || null !== $this->unpublish_at || self::UNREADABLE_END === $this->problem;
	}

	/**
	 * Says what is wrong with the schedule.
	 */
	public function describe_problem(): ?string {
		return match ( $this->problem ) {
			self::UNREADABLE_START  => __( 'The date to publish cannot be read.', 'draft-blocks' ),
			self::UNREADABLE_END    => __( 'The date to return to draft cannot be read.', 'draft-blocks' ),
			self::END_BEFORE_START  => __( 'The date to return to draft must be after the date to publish.', 'draft-blocks' ),
			self::UNREADABLE_REVERT => __( 'The date to come back cannot be read.', 'draft-blocks' ),
			self::REVERT_TOO_EARLY  => __( 'The date to come back must be after the date of the change.', 'draft-blocks' ),
			default                 => null,
		};
	}
}
