<?php
/**
 * What may go live in one source when a release starts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * Hashes of all that someone with the right to publish it has seen. See hashes.php.
 *
 * @internal
 */
final class Approval {
	/**
	 * Holds an approval.
	 *
	 * @param array<string, mixed> $hashes    Has the hashes as its keys.
	 * @param int                  $members   How many member blocks it is for. With fewer approved ones, the release would be half a release.
	 * @param bool                 $is_edited Whether a save has changed the members since somebody approved the whole release.
	 */
	public function __construct(
		public readonly array $hashes = array(),
		public readonly int $members = 0,
		public readonly bool $is_edited = false
	) {}

	/**
	 * Tells whether all of something has been approved.
	 *
	 * @param array<string, mixed> $hashes Has its hashes as keys.
	 */
	public function covers( array $hashes ): bool {
		return array() === array_diff_key( $hashes, $this->hashes );
	}
}
