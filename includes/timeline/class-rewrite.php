<?php
/**
 * Brings one source’s content into line with its releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

/**
 * Publishes and takes back members in a document, and keeps its swaps in step. It writes nothing, and is safe to repeat.
 *
 * @internal
 */
final class Rewrite {
	// Why a member was not put back as it was.
	public const MISSING    = 'missing';
	public const HIDDEN     = 'hidden';
	public const UNREADABLE = 'unreadable';

	/**
	 * The content as it now stands.
	 *
	 * @var Document
	 */
	public readonly Document $document;

	/**
	 * The post's footnotes and those that releases have kept, by their IDs.
	 *
	 * @var array<array<mixed>>
	 */
	public readonly array $notes;

	/**
	 * For each swap that was not undone as it should be, one of this class's constants.
	 *
	 * @var array<string, string>
	 */
	public array $reports = array();

	/**
	 * All swaps, oldest first.
	 *
	 * @var array<string, Swap>
	 */
	private array $swaps;

	/**
	 * The ids of those that the content has been through, as keys.
	 *
	 * @var array<string, true>
	 */
	private array $present = array();

	/**
	 * Those that were never undone, but of which the content shows no sign.
	 *
	 * @var array<string, Swap>
	 */
	private array $missing = array();

	/**
	 * Reads content.
	 *
	 * @param string              $content   Opened content.
	 * @param Kept                $kept      Its swaps.
	 * @param array<array<mixed>> $notes     Its footnotes, by their IDs.
	 * @param bool                $is_widget Whether it is a widget's.
	 */
	public function __construct( string $content, Kept $kept, array $notes = array(), private readonly bool $is_widget = false ) {
		$this->document = new Document( $content );
		$this->swaps    = $kept->swaps;

		foreach ( array_reverse( $kept->swaps ) as $id => $swap ) {
			$notes += $swap->notes;
			$above  = fn (): array => array_filter( array_intersect_key( $kept->swaps, $this->present ), static fn ( Swap $upper ): bool => $upper->covers( $id ) );
			if ( array() !== find_by_id( $this->document, $id ) || array() !== $above() || ( in_array( $id, $kept->active, true ) && restore_id( $this->document, $swap ) ) ) {
				$this->present[ $id ] = true;
			}
		}
		$this->missing = array_diff_key( $kept->active_swaps(), $this->present );
		$this->notes   = $notes;
	}

	/**
	 * Gives the swaps as they now stand.
	 */
	public function kept(): Kept {
		return new Kept( $this->swaps, array_keys( array_intersect_key( $this->swaps, $this->present + $this->missing ) ) );
	}

	/**
	 * Tells whether the content, as it now stands, has members of a release that are not published.
	 *
	 * @param string $release The release's id.
	 */
	public function has_members( string $release ): bool {
		return array() !== array( ...each_member( $this->document, $release ) );
	}

	/**
	 * Publishes a release's members, also those inside a block that another release has replaced for now.
	 *
	 * @param string $release The release's id.
	 * @param int    $time    When it went live.
	 */
	public function publish( string $release, int $time ): void {
		$on_page = array( ...each_member( $this->document, $release ) );
		$lifted  = $this->lift( static fn ( Swap $swap ): bool => in_array( $release, $swap->covered_releases(), true ), static fn (): bool => true );
		if ( array() !== $lifted ) {
			// A removal that was on the page has passed to the block that came back, and must pass back first.
			array_push( $on_page, ...array_map( fn ( Node $node ): ?Node => find_live_block( $this->document, $node ), array_filter( $on_page, static fn ( Node $node ): bool => $node->fields->release !== $release ) ) );
			$this->publish_some( $release, $time, static fn ( Node $node ): bool => ! in_array( $node, $on_page, true ) );
			$this->replay( $lifted );
		}
		$this->publish_some( $release, $time, static fn (): bool => true );
	}

	/**
	 * Publishes again the members that a save, from an editor that was left open, has staged again.
	 *
	 * @param string $release The release's id.
	 * @param int    $time    When it went live.
	 */
	public function repeat( string $release, int $time ): void {
		$this->publish_some( $release, $time, fn ( Node $node ): bool => null !== find_earlier_swap( $this->document, $node, $this->missing ) );
	}

	/**
	 * Takes back the members of every release that is not live, and leaves those of deleted ones live for good.
	 *
	 * Where a live release has since changed the same block, that change is undone first and made again afterwards. It then
	 * holds the older version, which therefore comes back last.
	 *
	 * @param callable(string): (bool|null) $is_live Gets a release's id. Null stands for a release that was deleted.
	 */
	public function take_back( callable $is_live ): void {
		$is_over = static fn ( Swap $swap ): bool => true !== $is_live( $swap->release );
		$marked  = array_column( array_column( $this->document->root->descendants(), 'fields' ), 'release' );
		$this->replay( $this->lift( $is_over, $is_live ), $marked );
		array_map( $this->give_up( ... ), array_filter( $this->missing, $is_over ) );
	}

	/**
	 * Undoes some swaps and those that were made on top of them, newest first.
	 *
	 * @param callable(Swap): bool          $picks   Picks the swaps.
	 * @param callable(string): (bool|null) $is_live As for `take_back()`.
	 * @return list<array{Swap, Node, Content\Fields}> Those of live releases, oldest first, each with its member and that member's fields.
	 */
	private function lift( callable $picks, callable $is_live ): array {
		$undone = array();
		foreach ( array_intersect_key( $this->swaps, $this->present ) as $id => $swap ) {
			$is_above = static fn ( string $lower ): bool => $swap->covers( $lower ) || ( $swap->links['replaces'] ?? null ) === $lower;
			if ( $picks( $swap ) || array() !== array_filter( array_keys( $undone ), $is_above ) ) {
				$undone[ $id ] = $swap;
			}
		}

		$lifted = array();
		foreach ( array_reverse( $undone ) as $swap ) {
			$node = $this->claim_block( $swap );
			if ( null === $node ) {
				continue;
			}
			if ( true === $is_live( $swap->release ) ) {
				array_unshift( $lifted, array( $swap, $node, $node->fields ) );
				$successor = restage_member( $this->document, $swap, $node );
			} else {
				$successor = $this->end( $swap, $node, null === $is_live( $swap->release ) );
			}
			$lifted = pass_on_removals( $lifted, $node, $successor );
		}

		return $lifted;
	}

	/**
	 * Makes the swaps again that were only undone to reach those beneath them. Visitors see no change.
	 *
	 * With the swap beneath it gone, a release may no longer cover its own other members. Those are published too, unless
	 * the content already had marks of that release, which came too late and were never judged.
	 *
	 * @param list<array{Swap, Node, Content\Fields}> $lifted From `lift()`.
	 * @param array<string|null>|null                 $marked The releases that had marks before; null if no swap has gone.
	 */
	private function replay( array $lifted, ?array $marked = null ): void {
		// Inner blocks first, while the block around them is still in the content.
		usort( $lifted, static fn ( array $a, array $b ): int => depth_of( $b[1] ) <=> depth_of( $a[1] ) );
		$last = array_flip( array_column( array_column( $lifted, 0 ), 'release' ) );
		foreach ( array_keys( $lifted ) as $index ) {
			list( $swap, $node, $fields ) = $lifted[ $index ];
			if ( $node->fields->release === $swap->release && ( REMOVE === $swap->change ) === $node->fields->is_removal && $this->document->root->contains( $node ) ) {
				$lifted = pass_on_removals( $lifted, find_live_block( $this->document, $node ), $node );
				$this->swap( $node, null );
				$node->write( array_filter( timing_of( $fields ) ), $fields->is_draft );
			}
			if ( $last[ $swap->release ] === $index && null !== $marked && ! in_array( $swap->release, $marked, true ) ) {
				$this->publish_some( $swap->release, time(), static fn (): bool => true );
			}
		}
	}

	/**
	 * Publishes some of a release's members, and notes that among the document's changes.
	 *
	 * @param string               $release The release's id.
	 * @param int                  $time    When it went live.
	 * @param callable(Node): bool $picks   Picks the members.
	 */
	private function publish_some( string $release, int $time, callable $picks ): void {
		foreach ( each_member( $this->document, $release ) as $node ) {
			if ( $picks( $node ) ) {
				$swap = $this->swap( $node, find_earlier_swap( $this->document, $node, $this->missing ) );

				$this->document->changes[] = new Change( REMOVE === $swap->change ? Change::UNPUBLISHED : Change::PUBLISHED, $swap->block, $swap->id, $node->markup(), $time, $swap->original() );
			}
		}
	}

	/**
	 * Publishes one member, and notes the swap.
	 *
	 * @param Node      $member  The member.
	 * @param Swap|null $earlier The swap that this one repeats.
	 */
	private function swap( Node $member, ?Swap $earlier ): Swap {
		// Two processes that make the same update must write the same record.
		$id   = $earlier->id ?? Swap::ID_PREFIX . substr( hash( 'sha256', implode( ' ', array( $member->fields->release, ...array_keys( $this->present ), $member->block->start, md5( $this->document->content ) ) ) ), 0, 12 );
		$swap = Swap::make( $this->document, $member, $id, $this->notes );

		// One that is made again keeps its place, beneath those that content from an open editor may have on top of it.
		unset( $this->missing[ $id ] );
		$this->swaps[ $id ]   = $swap;
		$this->present[ $id ] = true;

		return $swap;
	}

	/**
	 * Takes a member back for good, or leaves it live for good.
	 *
	 * @param Swap $swap       How it was published.
	 * @param Node $node       The member.
	 * @param bool $stays_live Whether its release was deleted.
	 * @return Node The block that now stands in its place.
	 */
	private function end( Swap $swap, Node $node, bool $stays_live ): Node {
		if ( $stays_live ) {
			hand_over_original( $this->document, $swap, $node );
			$this->document->changes[] = Change::of( Change::RESCHEDULED, $node );

			return $node;
		}

		$was_hidden = $node->fields->is_draft;
		$successor  = restage_member( $this->document, $swap, $node );
		// Somebody has hidden the block since. One that has only reached its own end is left to its own schedule.
		if ( $was_hidden && $successor !== $node && ( $successor->fields->unpublish_at ?? PHP_INT_MAX ) > time() ) {
			$successor->write( array(), true );
			$this->reports[ $swap->id ] = self::HIDDEN;
		}
		$this->document->changes[] = Change::of( $successor->fields->is_draft ? Change::UNPUBLISHED : Change::PUBLISHED, $successor );

		return $successor;
	}

	/**
	 * Finds the block of a swap that is about to be undone, and notes that the swap is over.
	 *
	 * @param Swap $swap The swap.
	 * @return Node|null Null when it cannot be undone.
	 */
	private function claim_block( Swap $swap ): ?Node {
		$nodes = find_by_id( $this->document, $swap->id );
		if ( array() === $nodes || ( null !== $swap->replaced && null === $swap->original() ) ) {
			$this->reports[ $swap->id ] = self::UNREADABLE;

			return null;
		}
		// A copy that kept the id would be taken for the member once more.
		foreach ( array_slice( $nodes, 1 ) as $copy ) {
			$copy->write( cleared( array( 'id' ) ) );
		}
		unset( $this->present[ $swap->id ] );
		$swap->time = time();

		return $nodes[0];
	}

	/**
	 * Ends a swap whose block is gone, and keeps what it replaced.
	 *
	 * @param Swap $swap The swap.
	 */
	private function give_up( Swap $swap ): void {
		$is_staged = is_staged( $this->document, $swap );
		$rescued   = $is_staged ? null : rescue_original( $this->document, $swap, $this->is_widget );
		if ( null !== $rescued ) {
			$this->document->changes[] = Change::of( Change::RESCHEDULED, $rescued );
		}
		if ( ! $is_staged ) {
			$this->reports[ $swap->id ] = self::MISSING;
		}
		unset( $this->missing[ $swap->id ] );
		$swap->time = time();
	}
}
