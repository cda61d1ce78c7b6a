<?php
/**
 * What is being changed right now.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

defined( 'ABSPATH' ) || exit;

/**
 * Lets the hooks that run during an update know that it is ours.
 *
 * @internal
 */
final class Current_Change {
	/**
	 * The site and key of each source that is being written: a hook of one update can start another.
	 *
	 * @var list<string>
	 */
	public static array $sources = array();
}
