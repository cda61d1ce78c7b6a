<?php
/**
 * The saves that are under way in this request.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Carries what a later hook of a save needs from an earlier one. Each is named by its site and its post's ID, 0 for a new post.
 *
 * @internal
 */
final class Saves {
	/**
	 * The post as each save read it; null for a new one.
	 *
	 * @var array<string, WP_Post|null>
	 */
	public static array $read = array();

	/**
	 * The same for the posts that have values, which can be of any type, until the save is complete with its meta.
	 *
	 * @var array<string, WP_Post>
	 */
	public static array $read_values = array();

	/**
	 * For each save that was stale, the group of the task that corrects it.
	 *
	 * @var array<string, string>
	 */
	public static array $stale = array();

	/**
	 * Names a save.
	 *
	 * @param int $id The post's ID.
	 */
	public static function name( int $id ): string {
		return get_current_blog_id() . " $id";
	}
}
