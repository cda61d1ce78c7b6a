<?php
/**
 * Whoever answers a release.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases\Release;

defined( 'ABSPATH' ) || exit;

/**
 * A user, or a guest with a share link. The caller has checked that the link works.
 *
 * @internal
 */
final class Answerer {
	/**
	 * Describes them.
	 *
	 * @param int         $user_id   The current user; for a guest, the link's maker.
	 * @param string|null $link_id   A guest's link.
	 * @param string|null $link_name What its maker has called that.
	 */
	public function __construct(
		public readonly int $user_id,
		private readonly ?string $link_id = null,
		public readonly ?string $link_name = null
	) {}

	/**
	 * Tells whether they came by a link.
	 */
	public function is_guest(): bool {
		return null !== $this->link_id;
	}

	/**
	 * Gives a user's name. A guest types theirs.
	 */
	public function user_name(): ?string {
		return $this->is_guest() ? null : wp_specialchars_decode( get_userdata( $this->user_id )->display_name ?? '', ENT_QUOTES );
	}

	/**
	 * Names them in a record.
	 */
	public function key(): string {
		return $this->is_guest() ? "link-$this->link_id" : "user-$this->user_id";
	}

	/**
	 * Counts the changes that they can see.
	 *
	 * @param Release $release The release.
	 */
	public function count_changes( Release $release ): int {
		return list_changes( $release, 1, 1, $this->is_guest() ? $this->user_id : null )['total'];
	}
}
