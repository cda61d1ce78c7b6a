<?php
/**
 * A release, as far as the timeline knows it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * When a release has been live, and when it will be.
 *
 * @internal
 */
final class Plan {
	/**
	 * Describes a plan.
	 *
	 * @param array<int, Run> $runs       By their numbers, oldest first.
	 * @param bool            $is_deleted Whether the release is being deleted. If its last run has no end, that run lasts for good.
	 */
	public function __construct( public readonly array $runs, public readonly bool $is_deleted = false ) {}

	/**
	 * Gives the last run that has begun by some time.
	 *
	 * @param float $time The time.
	 */
	public function latest_run( float $time ): ?Run {
		$begun = array_filter( $this->runs, static fn ( Run $run ): bool => $run->start <= $time );

		return array_pop( $begun );
	}

	/**
	 * Tells whether visitors see the release at some time.
	 *
	 * @param float $time The time.
	 */
	public function is_live( float $time ): bool {
		return false === $this->latest_run( $time )?->has_ended( $time );
	}
}
