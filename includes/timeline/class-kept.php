<?php
/**
 * What releases have replaced in one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * A source's swaps. docs/storage.md describes the stored format.
 *
 * @internal
 */
final class Kept {
	// Swaps that were undone are remembered for stale saves: all the recent ones, and so many of the rest.
	private const RECENT_SECONDS = 30 * DAY_IN_SECONDS;
	private const OLDER_SWAPS    = 200;

	/**
	 * Holds a record.
	 *
	 * @param array<string, Swap>  $swaps  By id, oldest first.
	 * @param array<string, mixed> $active Has the ids of those that have not been undone as its keys.
	 */
	public function __construct( public readonly array $swaps = array(), public readonly array $active = array() ) {}

	/**
	 * Lists the swaps that have not been undone.
	 *
	 * @return array<string, Swap>
	 */
	public function active_swaps(): array {
		return array_intersect_key( $this->swaps, $this->active );
	}

	/**
	 * Tells whether a run has made any of the swaps, undone or not.
	 *
	 * @param Run|null $run The run.
	 */
	public function has_swap_of( ?Run $run ): bool {
		return null !== $run && array() !== array_filter( $this->swaps, $run->has_made( ... ) );
	}

	/**
	 * Gives the blocks that the active swaps would bring back, opened.
	 */
	public function markup(): string {
		return implode( '', array_map( static fn ( Swap $swap ): string => $swap->kept_markup(), $this->active_swaps() ) );
	}

	/**
	 * Gives it without the swaps that were undone long ago.
	 *
	 * @param float $time The present time.
	 */
	public function pruned( float $time ): self {
		$is_old = static fn ( Swap $swap ): bool => $swap->time < $time - self::RECENT_SECONDS;
		$old    = array_filter( array_diff_key( $this->swaps, $this->active ), $is_old );

		return new self( array_diff_key( $this->swaps, array_slice( $old, 0, -self::OLDER_SWAPS ) ), $this->active );
	}
}
