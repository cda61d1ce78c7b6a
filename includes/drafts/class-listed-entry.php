<?php
/**
 * One line of the overview.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;

defined( 'ABSPATH' ) || exit;

/**
 * A draft, a staged removal or a live block that has an end, and where it is.
 *
 * @internal
 */
final class Listed_Entry {
	public const EXCERPT_LENGTH = 160;

	/**
	 * Where it is.
	 *
	 * @var Source
	 */
	public readonly Source $source;

	/**
	 * Describes an entry.
	 *
	 * @param Source_Labels $labels       Those of its source.
	 * @param string        $reference    Its name there.
	 * @param int           $ordinal      How many entries stand before it there.
	 * @param string        $type         The post's type, or `widget`.
	 * @param string        $status       The post's status.
	 * @param int|null      $modified     When the post was last changed; null for a widget.
	 * @param string        $block_name   Such as `core/paragraph`.
	 * @param string        $excerpt      Plain text.
	 * @param string        $state        One of `Timeline\Entry`'s states.
	 * @param bool          $inside_draft Whether a draft around it hides it whatever its own state.
	 * @param string|null   $live_status  For a staged change, one of `Timeline\Entry`'s `LIVE_` constants.
	 * @param string|null   $problem      Why its schedule does not run: one of `Content\Fields`'s constants.
	 * @param int|null      $publish_at   When it goes live.
	 * @param int|null      $unpublish_at When it returns to draft.
	 * @param int|null      $revert_at    When the version that it replaces comes back, or it is live again.
	 * @param string|null   $release      The id of the release that publishes it.
	 * @param bool          $is_original  Whether it is the version that a temporary change has replaced.
	 */
	private function __construct(
		private readonly Source_Labels $labels,
		public readonly string $reference,
		public readonly int $ordinal,
		public readonly string $type,
		public readonly string $status,
		public readonly ?int $modified,
		public readonly string $block_name,
		public readonly string $excerpt,
		public readonly string $state,
		public readonly bool $inside_draft,
		public readonly ?string $live_status,
		public readonly ?string $problem,
		public readonly ?int $publish_at,
		public readonly ?int $unpublish_at,
		public readonly ?int $revert_at,
		public readonly ?string $release,
		public readonly bool $is_original
	) {
		$this->source = $labels->source;
	}

	/**
	 * Reads a row of the index.
	 *
	 * @param Source_Labels                  $labels Those of its source.
	 * @param array<string, int|string|null> $row    By column.
	 */
	public static function from_row( Source_Labels $labels, array $row ): self {
		$text  = static fn ( string $column ): ?string => isset( $row[ $column ] ) ? (string) $row[ $column ] : null;
		$time  = static fn ( string $column ): ?int => isset( $row[ $column ] ) ? (int) $row[ $column ] : null;
		$words = (string) $row['words'];

		return new self(
			$labels,
			(string) $row['reference'],
			(int) $row['ordinal'],
			(string) $row['type'],
			(string) $row['status'],
			0 === $time( 'modified' ) ? null : $time( 'modified' ),
			(string) $row['block_name'],
			mb_strlen( $words ) > self::EXCERPT_LENGTH ? rtrim( mb_substr( $words, 0, self::EXCERPT_LENGTH - 1 ) ) . '…' : $words,
			(string) $row['state'],
			(bool) $row['inside_draft'],
			$text( 'live_status' ),
			$text( 'problem' ),
			$time( 'publish_at' ),
			$time( 'unpublish_at' ),
			$time( 'revert_at' ),
			$text( 'release_id' ),
			(bool) $row['original']
		);
	}

	/**
	 * Gives its opaque, URL-safe name. It goes stale when the block is edited.
	 */
	public function id(): string {
		return "{$this->source->key()}-{$this->reference}";
	}

	/**
	 * Gives it as the REST API does. All text is plain, and must be escaped where it is shown.
	 *
	 * @return array<string, mixed>
	 */
	public function to_array(): array {
		$date = static fn ( ?int $time ): ?string => null === $time ? null : Content\write_date( $time );

		return array(
			'id'          => $this->id(),
			'excerpt'     => $this->excerpt,
			'blockName'   => $this->block_name,
			'blockTitle'  => block_title( $this->block_name ),
			'state'       => $this->state,
			'publishAt'   => $date( $this->publish_at ),
			'unpublishAt' => $date( $this->unpublish_at ),
			'revertAt'    => $date( $this->revert_at ),
			'release'     => $this->release,
			'original'    => $this->is_original,
			'problem'     => $this->problem,
			'liveStatus'  => $this->live_status,
			'insideDraft' => $this->inside_draft,
			'position'    => $this->ordinal,
			'post'        => Source::POST === $this->source->kind ? $this->source->id : null,
			'widget'      => Source::WIDGET === $this->source->kind ? "block-{$this->source->id}" : null,
			'type'        => $this->type,
			'typeLabel'   => type_label( $this->type ),
			'title'       => $this->labels->title,
			'status'      => $this->status,
			'modified'    => $date( $this->modified ),
			'editUrl'     => entry_url( $this->labels->edit_url, $this->ordinal ),
			'previewUrl'  => $this->labels->preview_url,
		);
	}
}
