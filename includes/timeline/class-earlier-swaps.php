<?php
/**
 * Matches members that a save has staged again with the swaps that had published them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * The swaps of one run that the content shows no sign of. Each matches one member, so a block that joined later matches none.
 *
 * @internal
 */
final class Earlier_Swaps {
	/**
	 * The same swaps, by what they did and what they did it to.
	 *
	 * @var array<string, array<string, Swap>>
	 */
	private array $by_sign = array();

	/**
	 * Indexes some swaps.
	 *
	 * @param array<string, Swap> $swaps      By id.
	 * @param array<string, Swap> $all        All of the source's swaps.
	 * @param Document            $document   The content.
	 * @param Lookalikes          $lookalikes Its blocks by what they say.
	 */
	public function __construct(
		private array $swaps,
		array $all,
		private readonly Document $document,
		private readonly Lookalikes $lookalikes
	) {
		foreach ( $swaps as $id => $swap ) {
			$this->by_sign[ self::sign( $swap->change, $swap->links['replaces'] ?? null, $swap->fingerprint, $all ) ][ $id ] = $swap;
		}
	}

	/**
	 * Finds a member's swap, which no other member then gets.
	 *
	 * @param Node                $member A member of the swaps' release.
	 * @param array<string, Swap> $all    All of the source's swaps, as they now are.
	 */
	public function claim( Node $member, array $all ): ?Swap {
		$change = change_of( $this->document, $member );
		$sign   = self::sign( $change, $member->fields->replaces, Content\fingerprint( $member->markup() ), $all );
		$found  = array_intersect_key( $this->by_sign[ $sign ] ?? array(), $this->swaps );
		if ( array() === $found ) {
			// The member was edited. A swap whose own member is still to come is not this one's.
			$fits  = fn ( Swap $swap ): bool => $swap->change === $change && ! $this->lookalikes->is_staged( $swap );
			$found = array_filter( $this->swaps, $fits );
		}

		$swap = array_shift( $found );
		unset( $this->swaps[ $swap->id ?? '' ] );

		return $swap;
	}

	/**
	 * Tells a staged change by the place that it is for, whichever release's block stands there, and any other member by what it says.
	 *
	 * @param string              $change      What publishing it does.
	 * @param string|null         $replaces    The `id` that it replaces.
	 * @param string              $fingerprint Its fingerprint.
	 * @param array<string, Swap> $all         All of the source's swaps.
	 */
	private static function sign( string $change, ?string $replaces, string $fingerprint, array $all ): string {
		if ( null === $replaces || REMOVE === $change ) {
			return $change . $fingerprint;
		}

		for ( $steps = count( $all ); $steps > 0 && isset( $all[ $replaces ]->was ); $steps-- ) {
			$replaces = $all[ $replaces ]->was;
		}

		return REPLACE . $replaces;
	}
}
