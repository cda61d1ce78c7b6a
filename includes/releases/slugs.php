<?php
/**
 * Chooses the slugs that whole posts get at their release’s start.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Chooses the slugs that some posts will get, so that their start needs no query for each.
 *
 * @internal
 *
 * @param array<int> $ids The posts.
 * @return array<int, string> By ID. That of a post which is gone is empty.
 */
function reserve_slugs( array $ids ): array {
	$slugs = array_fill_keys( $ids, '' );
	$taken = array();
	$next  = array();
	foreach ( select_posts( 'ID, post_name, post_title, post_type, post_parent', $ids, '1 = 1 ORDER BY ID' ) as $row ) {
		$id     = (int) $row['ID'];
		$wanted = wanted_slug( (string) $row['post_name'], (string) $row['post_title'], $id );
		$place  = "{$row['post_type']} {$row['post_parent']}";

		// Posts with one title go on from the last number, where core would try every number again for each.
		do {
			$number    = $next[ "$place $wanted" ] ?? 1;
			$candidate = 1 === $number ? $wanted : "$wanted-$number";
			$slug      = wp_unique_post_slug( $candidate, $id, 'publish', (string) $row['post_type'], (int) $row['post_parent'] );

			$next[ "$place $wanted" ] = $number + 1;

			$is_taken  = isset( $taken[ "$place $slug" ] ) || ( $number > 1 && str_starts_with( $slug, "$candidate-" ) );
			$may_retry = $number <= count( $ids ) + 100;
		} while ( $is_taken && $may_retry );

		$taken[ "$place $slug" ] = true;
		$slugs[ $id ]            = $slug;
	}

	return $slugs;
}

/**
 * Gives the slug that a post gets unless another post has it. A draft may have none yet.
 *
 * @internal
 *
 * @param string $slug  Its own.
 * @param string $title Its title.
 * @param int    $id    Its ID.
 */
function wanted_slug( string $slug, string $title, int $id ): string {
	return '' === $slug ? sanitize_title( $title, (string) $id ) : $slug;
}

/**
 * Gives the slugs that were reserved for some posts, and new ones if another post has taken any since.
 *
 * @internal
 *
 * @param Release   $release The release.
 * @param list<int> $ids     Some of its whole posts.
 * @return array<int, string> By ID.
 */
function find_free_slugs( Release $release, array $ids ): array {
	$slugs  = array_filter( array_intersect_key( $release->slugs, array_flip( $ids ) ) );
	$others = Storage\one_of( 'post_name', $slugs ) . ' AND NOT ' . Storage\one_of( 'ID', $ids );
	$taken  = Storage\select_column( "SELECT ID FROM %i WHERE $others LIMIT 1", Storage\database()->posts );

	return count( $slugs ) === count( $ids ) && array() === $taken ? $slugs : reserve_slugs( $ids );
}
