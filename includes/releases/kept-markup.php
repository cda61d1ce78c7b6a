<?php
/**
 * Gives adapters the text that releases keep outside a post.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Swap;

/**
 * Adds the blocks that releases have replaced in a post, and would bring back.
 *
 * @internal
 *
 * @param string $opened  The post's opened content.
 * @param int    $post_id The post.
 */
function add_kept_markup( string $opened, int $post_id ): string {
	$swaps = Kept::read( Source::post( $post_id ), $opened )->active_swaps();

	return $opened . implode( '', array_map( static fn ( Swap $swap ): string => $swap->original() ?? '', $swaps ) );
}
