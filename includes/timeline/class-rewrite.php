<?php
/**
 * One start or end of a release in one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes or takes back members in a document, and keeps its swaps in step.
 *
 * @internal
 */
final class Rewrite {
	// What becomes of a swap: it stands, it is undone, or its member stays live for good.
	public const LIVE  = 'live';
	public const OVER  = 'over';
	public const FINAL = 'final';

	// Why a member was not put back as it was.
	public const MISSING    = 'missing';
	public const HIDDEN     = 'hidden';
	public const UNREADABLE = 'unreadable';

	// A report names a block by this much of its text.
	private const WORDS_LENGTH = 80;

	/**
	 * The content as it now stands.
	 *
	 * @var Document
	 */
	public readonly Document $document;

	/**
	 * Its blocks by what they say.
	 *
	 * @var Lookalikes
	 */
	private readonly Lookalikes $lookalikes;

	/**
	 * The post's footnotes and those that releases have kept, by their IDs.
	 *
	 * @var array<array<mixed>>
	 */
	private array $notes;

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
	private array $missing;

	/**
	 * What the next swap's id is made from.
	 *
	 * @var string
	 */
	private string $last_id;

	/**
	 * Reads a source.
	 *
	 * @param State $state The source. `finish()` changes it.
	 * @param float $at    The time of the start or end.
	 * @param float $time  The moment that is being worked out.
	 */
	public function __construct( private readonly State $state, private readonly float $at, private readonly float $time ) {
		$this->document   = new Document( $state->content );
		$this->lookalikes = new Lookalikes( $this->document );
		$this->swaps      = $state->kept->swaps;
		$this->notes      = $state->notes;
		$this->last_id    = md5( $state->content );

		foreach ( array_reverse( $this->swaps ) as $id => $swap ) {
			$this->notes += $swap->notes;
			if ( ! isset( $this->present[ $id ] ) && ( array() !== find_by_id( $this->document, $id ) || $this->restore_id( $swap ) ) ) {
				$this->mark_present( $id );
			}
		}
		$this->missing = array_diff_key( $state->kept->active_swaps(), $this->present );
	}

	/**
	 * Hands the result back to the source.
	 */
	public function finish(): void {
		$active = array_keys( array_intersect_key( $this->swaps, $this->present + $this->missing ) );

		$this->state->content = $this->document->markup();
		$this->state->notes   = $this->notes;
		$this->state->kept    = new Kept( $this->swaps, array_fill_keys( $active, true ) );
		array_push( $this->state->changes, ...$this->document->changes );
	}

	/**
	 * Publishes a release's approved members, also those inside a block that another release has replaced for now.
	 *
	 * Where the run has been through this source before, only the members that it published then are published again.
	 *
	 * @param Run $run The release's run.
	 */
	public function publish( Run $run ): void {
		$release = $run->release;
		$own     = array_filter( $this->swaps, $run->has_made( ... ) );
		$active  = array_intersect_key( $own, $this->present + $this->missing );
		$absent  = array_diff_key( array() === $active ? $own : $active, $this->present );
		if ( array() !== $own && array() === $absent ) {
			return;
		}

		$earlier = array() === $own ? null : new Earlier_Swaps( $absent, $this->swaps, $this->document, $this->lookalikes );
		$on_page = array( ...each_member( $this->document, $release ) );
		$covers  = static fn ( Swap $swap ): bool => in_array( $release, $swap->covered_releases(), true );
		$lifted  = $this->lift( $covers, static fn (): string => self::LIVE );
		if ( array() !== $lifted ) {
			// A removal that was on the page has passed to the block that came back, and must pass back first.
			foreach ( $on_page as $node ) {
				$on_page[] = $node->fields->release === $release ? $node : find_live_block( $this->document, $node ) ?? $node;
			}
			$this->publish_members( $release, $run->number, $earlier, array_values( $on_page ) );
			$this->replay( $lifted );
		}
		$this->publish_members( $release, $run->number, $earlier );
	}

	/**
	 * Publishes again, for good, the members of a release that was deleted while it was live.
	 *
	 * @param non-empty-array<string, Swap> $swaps The swaps that it had made.
	 */
	public function publish_for_good( array $swaps ): void {
		$release = reset( $swaps )->release;
		$earlier = new Earlier_Swaps( $swaps, $this->swaps, $this->document, $this->lookalikes );
		foreach ( each_member( $this->document, $release ) as $member ) {
			$swap = $earlier->claim( $member, $this->swaps );
			if ( null !== $swap ) {
				$this->swap( $member, $swap->run, $swap );
			}
		}
		$this->take_back( static fn ( Swap $swap ): string => $swap->release === $release ? self::FINAL : self::LIVE );
	}

	/**
	 * Ends every swap that does not stand.
	 *
	 * Where a live release has since changed the same block, that change is undone first and made again afterwards. It then
	 * holds the older version, which therefore comes back last.
	 *
	 * @param callable(Swap): string $fate_of Gives `LIVE`, `OVER` or `FINAL`.
	 */
	public function take_back( callable $fate_of ): void {
		$ends   = static fn ( Swap $swap ): bool => self::LIVE !== $fate_of( $swap );
		$marked = array_column( array_column( $this->document->nodes, 'fields' ), 'release' );

		$this->replay( $this->lift( $ends, $fate_of ), $marked );
		foreach ( array_filter( $this->missing, $ends ) as $swap ) {
			$this->give_up( $swap, self::FINAL === $fate_of( $swap ) );
		}
	}

	/**
	 * Records that the content has been through a swap, and so through those whose blocks it keeps.
	 *
	 * @param string $id The swap's id.
	 */
	private function mark_present( string $id ): void {
		if ( isset( $this->swaps[ $id ] ) && ! isset( $this->present[ $id ] ) ) {
			$this->present[ $id ] = true;
			array_map( $this->mark_present( ... ), $this->swaps[ $id ]->covered_ids() );
		}
	}

	/**
	 * Gives a published member its `id` back, if it has lost that.
	 *
	 * @param Swap $swap Its swap.
	 * @return bool Whether it was found.
	 */
	private function restore_id( Swap $swap ): bool {
		$node = isset( $this->state->kept->active[ $swap->id ] ) ? $this->lookalikes->find_unnamed( $swap ) : null;
		if ( null !== $node ) {
			rename_block( $this->document, $node, $swap->id );
		}

		return null !== $node;
	}

	/**
	 * Undoes some swaps and those that were made on top of them, newest first.
	 *
	 * @param callable(Swap): bool   $picks   Picks the swaps.
	 * @param callable(Swap): string $fate_of As for `take_back()`.
	 * @return list<array{Swap, Node, Content\Fields}> Those that stand, oldest first, each with its member and that member's fields.
	 */
	private function lift( callable $picks, callable $fate_of ): array {
		$undone = array();
		foreach ( Swap::stack( array_intersect_key( $this->swaps, $this->present ) ) as $id => $swap ) {
			if ( $picks( $swap ) || array() !== array_intersect_key( array_flip( $swap->ids_beneath() ), $undone ) ) {
				$undone[ $id ] = $swap;
			}
		}

		$lifted = array();
		foreach ( array_reverse( $undone ) as $swap ) {
			$fate = $fate_of( $swap );
			$node = $this->claim_block( $swap, self::FINAL === $fate );
			if ( null === $node ) {
				continue;
			}
			if ( self::LIVE === $fate ) {
				array_unshift( $lifted, array( $swap, $node, $node->fields ) );
				$successor = restage_member( $this->document, $swap, $node );
			} else {
				$successor = $this->end( $swap, $node, self::FINAL === $fate );
			}
			$lifted = pass_on_removals( $lifted, $node, $successor );
		}

		return $lifted;
	}

	/**
	 * Makes the swaps again that were only undone to reach those beneath them. Visitors see no change.
	 *
	 * With the swap beneath it gone, a release may no longer cover its own other members. Those are published too, unless
	 * the content already had marks of that release, which came too late.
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

			$is_staged = $node->fields->release === $swap->release && ( REMOVE === $swap->change ) === $node->fields->is_removal;
			if ( $is_staged && $this->document->root->contains( $node ) ) {
				$lifted = pass_on_removals( $lifted, find_live_block( $this->document, $node ), $node );
				// With a new id: until the content is written, the record must still hold what the old swap replaced.
				$this->swap( $node, $swap->run, null );
				$node->write( array_filter( timing_of( $fields ) ), $fields->is_draft );
			}
			if ( $last[ $swap->release ] === $index && null !== $marked && ! in_array( $swap->release, $marked, true ) ) {
				$this->publish_members( $swap->release, $swap->run, null );
			}
		}
	}

	/**
	 * Publishes a release's approved members, and lists that among the document's changes.
	 *
	 * @param string             $release The release's id.
	 * @param int                $run     The number of its run.
	 * @param Earlier_Swaps|null $earlier If given, only the members that match one of these are published.
	 * @param list<Node>         $except  Members to leave for now.
	 */
	private function publish_members( string $release, int $run, ?Earlier_Swaps $earlier, array $except = array() ): void {
		$except    = array_flip( array_map( 'spl_object_id', $except ) );
		$approvals = $this->state->approvals;

		foreach ( each_member( $this->document, $release ) as $node ) {
			$is_approved = null === $approvals || true === ( $approvals[ $release ] ?? null )?->covers( member_hashes( $node ) );
			if ( isset( $except[ spl_object_id( $node ) ] ) || ! $is_approved ) {
				continue;
			}

			$claimed = $earlier?->claim( $node, $this->swaps );
			if ( null === $earlier || null !== $claimed ) {
				$swap   = $this->swap( $node, $run, $claimed );
				$action = REMOVE === $swap->change ? Change::UNPUBLISHED : Change::PUBLISHED;

				$replaced = $swap->originals()[0] ?? null;

				$this->document->changes[] = new Change( $action, $swap->block, $swap->id, $node->markup(), (int) $this->at, $replaced );
			}
		}
	}

	/**
	 * Publishes one member, and records the swap.
	 *
	 * @param Node      $member  A draft or a staged removal.
	 * @param int       $run     The number of its release's run.
	 * @param Swap|null $earlier The swap that is made again, if any.
	 */
	private function swap( Node $member, int $run, ?Swap $earlier ): Swap {
		$before   = $member->fields;
		$change   = change_of( $this->document, $member );
		$has_twin = $this->lookalikes->has_twin( $member );
		$removed  = publish_member( $this->document, $member, (int) $this->at );
		$was      = $member->fields->id;
		$kept     = array_map( static fn ( Node $node ): string => $node->markup(), $removed );
		$sealed   = array_map( static fn ( string $markup ): string => Storage\seal( $markup ), $kept );

		// Every process that works out the same change gives it the same id.
		$this->last_id = Swap::ID_PREFIX . substr( hash( 'sha256', "$this->last_id $before->release $run" ), 0, 12 );
		// Open editors may have the earlier swap's id, so that must go on meaning the same change on top of the same others.
		$beneath = array( (string) $was, ...swap_ids_in( implode( '', $kept ) ), (string) $before->replaces );
		$id      = $earlier?->change === $change && $earlier->ids_beneath() === $beneath ? $earlier->id : $this->last_id;
		rename_block( $this->document, $member, $id );

		$swap = new Swap(
			id: $id,
			release: (string) $before->release,
			change: $change,
			block: $member->block->name,
			was: $was,
			links: wp_array_slice_assoc( get_object_vars( $before ), array( 'id', 'replaces', 'base' ) ),
			fingerprint: Content\fingerprint( $member->markup() ),
			has_twin: $has_twin,
			replaced: $sealed[0] ?? null,
			notes: Content\pick_notes( $this->notes, Content\marked_notes( implode( '', $kept ) ) ),
			time: $this->time,
			run: $run,
			waiting: array_slice( $sealed, 1 ),
			words: bin2hex( mb_substr( words_of( $member->markup() ), 0, self::WORDS_LENGTH ) )
		);

		unset( $this->missing[ $earlier->id ?? $id ] );
		$this->swaps[ $id ]   = $swap;
		$this->present[ $id ] = true;

		return $swap;
	}

	/**
	 * Takes a member back, or leaves it live for good.
	 *
	 * @param Swap $swap     Its swap.
	 * @param Node $node     Its block.
	 * @param bool $is_final Whether it stays live.
	 * @return Node The block that now stands in its place.
	 */
	private function end( Swap $swap, Node $node, bool $is_final ): Node {
		if ( $is_final ) {
			hand_over_originals( $this->document, $swap, $node );
			$this->document->changes[] = Change::of( Change::RESCHEDULED, $node );

			return $node;
		}

		$was_hidden = $node->fields->is_draft;
		$successor  = restage_with_copies( $this->document, $swap, $node );
		// Somebody has hidden the block since. One that has only reached its own end is left to its own schedule.
		if ( $was_hidden && $successor !== $node && ( $successor->fields->unpublish_at ?? INF ) > $this->at ) {
			$successor->write( array(), true );
			$this->state->reports[ $swap->id ] = array( self::HIDDEN, $swap );
		}
		$this->document->changes[] = Change::of( $successor->fields->is_draft ? Change::UNPUBLISHED : Change::PUBLISHED, $successor );

		return $successor;
	}

	/**
	 * Finds the block of a swap that is about to be undone, and records that the swap is over.
	 *
	 * @param Swap $swap     The swap.
	 * @param bool $is_final Whether its member stays live.
	 * @return Node|null Null when it cannot be undone.
	 */
	private function claim_block( Swap $swap, bool $is_final ): ?Node {
		$nodes = find_by_id( $this->document, $swap->id );
		if ( array() === $nodes || in_array( null, $swap->originals(), true ) ) {
			$this->state->reports[ $swap->id ] = array( self::UNREADABLE, $swap );

			return null;
		}

		// A copy that kept the id would be taken for the member once more.
		foreach ( array_slice( $nodes, 1 ) as $copy ) {
			$copy->write( cleared( array( 'id' ) ) );
		}
		unset( $this->present[ $swap->id ] );
		$this->swaps[ $swap->id ] = $swap->closed( $this->time, $is_final );

		return $nodes[0];
	}

	/**
	 * Ends a swap whose block is not in the content, and keeps what it replaced.
	 *
	 * @param Swap $swap     The swap.
	 * @param bool $is_final Whether its release was deleted while it was live.
	 */
	private function give_up( Swap $swap, bool $is_final ): void {
		if ( ! is_restaged( $this->document, $swap ) && ! $this->lookalikes->is_staged( $swap ) ) {
			rescue_originals( $this->document, $swap, $this->state->is_widget );
			$this->state->reports[ $swap->id ] = array( self::MISSING, $swap );
		}
		unset( $this->missing[ $swap->id ] );
		$this->swaps[ $swap->id ] = $swap->closed( $this->time, $is_final );
	}
}
