<?php
/**
 * Gives adapters the text that releases keep outside a post.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

/**
 * Adds the blocks that releases have replaced in a post, and would bring back.
 *
 * @internal
 *
 * @param string $opened  The post's opened content.
 * @param int    $post_id The post.
 */
function add_kept_markup( string $opened, int $post_id ): string {
	return $opened . Records::read( Source::post( $post_id ) )->kept( $opened )->markup();
}

/**
 * Adds the footnotes of those blocks.
 *
 * @internal
 *
 * @param array<array<mixed>> $notes   A post's notes, by their IDs.
 * @param int                 $post_id The post.
 * @return array<array<mixed>>
 */
function add_kept_footnotes( array $notes, int $post_id ): array {
	$kept = Storage\try_twice( static fn (): Kept => Records::read( Source::post( $post_id ) )->kept( '' ) );
	foreach ( $kept instanceof Kept ? array_reverse( $kept->swaps ) : array() as $swap ) {
		$notes += $swap->notes;
	}

	return $notes;
}
