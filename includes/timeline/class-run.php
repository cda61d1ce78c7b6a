<?php
/**
 * One period in which a release is live.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * A release's start and end, past or to come.
 *
 * @internal
 */
final class Run {
	/**
	 * Describes a run.
	 *
	 * @param string     $release The release's id.
	 * @param int        $number  Tells it from the release's other runs.
	 * @param float      $start   When it begins. A person's request has a fraction of a second, which orders it among other requests.
	 * @param float|null $end     When it is over; null while it has no end.
	 */
	public function __construct(
		public readonly string $release,
		public readonly int $number,
		public readonly float $start,
		public readonly ?float $end
	) {}

	/**
	 * Tells whether a swap is one of its own.
	 *
	 * @param Swap $swap Any swap.
	 */
	public function has_made( Swap $swap ): bool {
		return $swap->release === $this->release && $swap->run === $this->number;
	}

	/**
	 * Tells whether it is over at some time.
	 *
	 * @param float $time The time.
	 */
	public function has_ended( float $time ): bool {
		return null !== $this->end && $this->end <= $time;
	}
}
