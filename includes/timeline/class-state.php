<?php
/**
 * All that decides what one source shows.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * A source's content with its records. `source_at()` takes one as it is stored, and gives one as it stands at a time.
 *
 * @internal
 */
final class State {
	/**
	 * What the timeline has done to get here, oldest first.
	 *
	 * @var list<Change>
	 */
	public array $changes = array();

	/**
	 * The members that an end could not put back, by their swaps' ids: one of `Rewrite`'s constants, and the swap.
	 *
	 * @var array<string, array{string, Swap}>
	 */
	public array $reports = array();

	/**
	 * How many starts were cancelled, because they had passed and never run.
	 *
	 * @var int
	 */
	public int $cancelled = 0;

	/**
	 * The time after which the blocks' own schedules are left out. The preview of one release sets it.
	 *
	 * @var float
	 */
	public float $schedules_until = INF;

	/**
	 * Describes a source.
	 *
	 * @param string                       $content         Opened content.
	 * @param array<array<mixed>>          $notes           Its footnotes, by their IDs.
	 * @param Kept                         $kept            What releases have replaced in it.
	 * @param array<string, Approval>|null $approvals       By release. Null takes every member for approved, as a preview does.
	 * @param Starts                       $starts          The starts that it has been stored with.
	 * @param Journal                      $journal         What people have asked the server to do to it.
	 * @param array<mixed>                 $history         The schedules that have run in it.
	 * @param bool                         $is_in_use       False in the trash, where only ends of releases apply.
	 * @param bool                         $keeps_revisions Whether a revision will keep text that leaves it.
	 * @param bool                         $is_widget       Whether it is a widget, which shows only one top-level block.
	 */
	public function __construct(
		public string $content,
		public array $notes = array(),
		public Kept $kept = new Kept(),
		public ?array $approvals = array(),
		public Starts $starts = new Starts(),
		public Journal $journal = new Journal(),
		public readonly array $history = array(),
		public readonly bool $is_in_use = true,
		public readonly bool $keeps_revisions = true,
		public readonly bool $is_widget = false
	) {}

	/**
	 * Gives the content, followed by the blocks that releases keep and would bring back.
	 */
	public function all_markup(): string {
		return $this->content . $this->kept->markup();
	}

	/**
	 * Lists the releases that have a say in it.
	 *
	 * @return list<string> Their ids.
	 */
	public function releases(): array {
		$ids = array( ...named_releases( $this->all_markup() ), ...array_column( $this->kept->swaps, 'release' ) );

		return array_values( array_unique( $ids ) );
	}

	/**
	 * Tells whether a replaced block held drafts, or edits made after the change was drafted, that no revision would keep.
	 *
	 * @param Change $change A change that has replaced a block.
	 */
	public function would_lose_text( Change $change ): bool {
		if ( $this->keeps_revisions ) {
			return false;
		}

		$replaced = (string) $change->replaced;
		$base     = $change->was?->base;

		return array() !== Content\find_drafts( $replaced ) || ( null !== $base && ! Content\matches_base( $replaced, $base ) );
	}

	/**
	 * Takes over the changes that were made to its content.
	 *
	 * @param Document $document Its content, changed or not.
	 */
	public function adopt( Document $document ): void {
		if ( array() !== $document->changes ) {
			$this->content = $document->markup();
			array_push( $this->changes, ...$document->changes );
		}
	}
}
