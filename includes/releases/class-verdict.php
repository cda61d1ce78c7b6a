<?php
/**
 * What judging a release has found.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Timeline;

/**
 * What stops a release, and what it would change in the sources that were looked at.
 *
 * @internal
 */
final class Verdict {
	/**
	 * What stops it.
	 *
	 * @var list<Problem>
	 */
	public array $problems = array();

	/**
	 * The number of blocks for each kind of change, and of whole posts and of pages.
	 *
	 * @var array<string, int>
	 */
	public array $changes = array(
		Timeline\ADD     => 0,
		Timeline\REPLACE => 0,
		Timeline\REMOVE  => 0,
		'posts'         => 0,
		'pages'         => 0,
	);

	/**
	 * Counts one source.
	 *
	 * @param array<string> $changes  What is done to each of its members.
	 * @param bool          $is_whole Whether the post's status changes.
	 */
	public function count( array $changes, bool $is_whole ): void {
		foreach ( $changes as $change ) {
			++$this->changes[ $change ];
		}
		$this->changes['posts'] += (int) $is_whole;
		$this->changes['pages'] += (int) ( $is_whole || array() !== $changes );
	}
}
