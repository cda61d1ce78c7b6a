<?php
/**
 * What one request has purged.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

defined( 'ABSPATH' ) || exit;

/**
 * Counts a request's purges on one site, so that a thousand updates do not empty the cache a thousand times.
 *
 * @internal
 */
final class Purges {
	/**
	 * The count for each site of the network, by its ID.
	 *
	 * @var array<int, self>
	 */
	public static array $sites = array();

	/**
	 * How many posts have changed.
	 *
	 * @var int
	 */
	public int $posts = 0;

	/**
	 * Whether every page has been purged once.
	 *
	 * @var bool
	 */
	public bool $is_site_purged = false;

	/**
	 * Whether every page must be purged again when the request ends.
	 *
	 * @var bool
	 */
	public bool $is_site_waiting = false;

	/**
	 * Gives the count for the current site.
	 */
	public static function of_current_site(): self {
		self::$sites[ get_current_blog_id() ] ??= new self();

		return self::$sites[ get_current_blog_id() ];
	}
}
