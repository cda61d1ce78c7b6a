<?php
/**
 * Works out what content becomes in a preview.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Releases\Release;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Timeline\Swap;

/**
 * What happens between now and the moment that is shown, played through in memory by the code that will do it for real.
 *
 * @internal
 */
final class Scenario {
	/**
	 * The starts and ends of releases until then, in order: the time, whether it is a start, and the release.
	 *
	 * @var list<array{int, bool, Release}>
	 */
	public readonly array $events;

	/**
	 * Describes a timeline.
	 *
	 * @param int|null     $time    The Unix time to show; null to show the drafts as published, whatever their dates.
	 * @param Release|null $release The only thing that happens; null for every draft, schedule and release.
	 */
	public function __construct( public readonly ?int $time, public readonly ?Release $release = null ) {
		$events = array();
		foreach ( null === $release ? ( null === $time ? array() : array_reverse( Release::all() ) ) : array( $release ) as $one ) {
			// A release that is previewed by itself needs no start, and is then taken to start now.
			$start = self::start_of( $one ) ?? ( null === $release || Release::LIVE === $one->status ? null : time() );
			$end   = self::end_of( $one );
			if ( null !== $start && $start <= ( $time ?? PHP_INT_MAX ) ) {
				$events[] = array( $start, true, $one );
			}
			if ( null !== $end && $end <= ( $time ?? 0 ) ) {
				$events[] = array( $end, false, $one );
			}
		}
		usort( $events, static fn ( array $a, array $b ): int => $a[0] <=> $b[0] );
		$this->events = $events;
	}

	/**
	 * Tells when a release is going to start.
	 *
	 * @param Release $release The release.
	 */
	public static function start_of( Release $release ): ?int {
		return Release::SCHEDULED === $release->status ? $release->publish_at : null;
	}

	/**
	 * Tells when a release is going to end. The dates of a run that is over do not count.
	 *
	 * @param Release $release The release.
	 */
	public static function end_of( Release $release ): ?int {
		return Release::REVERTED !== $release->status && $release->revert_at > time() ? $release->revert_at : null;
	}

	/**
	 * Gives content as it will be.
	 *
	 * @param string      $content    Opened content.
	 * @param Source|null $source     Where it is stored; null for a theme's file.
	 * @param bool        $with_marks Whether to mark the blocks that change.
	 */
	public function apply( string $content, ?Source $source, bool $with_marks ): string {
		$has_swaps = null !== $source && array() !== $this->events && str_contains( $content, Swap::ID_PREFIX );
		$kept      = $has_swaps ? Kept::read( $source, $content ) : new Kept();
		$content   = $with_marks ? mark_present_state( $content ) : $content;

		foreach ( $this->events as list( $time, $is_start, $release ) ) {
			if ( array() === $kept->swaps && ! str_contains( $content, $release->id ) ) {
				continue;
			}
			$rewrite = new Rewrite( $this->run_schedules( $content, $time ), $kept );
			if ( $is_start ) {
				$rewrite->publish( $release->id, $time );
			} else {
				$rewrite->take_back( static fn ( string $id ): bool => $id !== $release->id );
			}
			if ( $with_marks ) {
				mark_restored_blocks( $rewrite->document );
			}
			list( $content, $kept ) = array( Outcome::of( $rewrite->document )->content, $rewrite->kept() );
		}

		return null === ( $this->time ?? $this->release ) ? Timeline\publish_all( $content, time() )->content : $this->run_schedules( $content, $this->time ?? 0 );
	}

	/**
	 * Carries out the blocks' own schedules, unless only a release is shown.
	 *
	 * @param string $content Opened content.
	 * @param int    $time    Until when.
	 */
	private function run_schedules( string $content, int $time ): string {
		return null === $this->release ? Timeline\apply_due( $content, $time )->content : $content;
	}
}
