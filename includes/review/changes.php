<?php
/**
 * Lists what a release changes, a page at a time. All text is plain, and must be escaped where it is shown.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Values;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

/**
 * Lists one page of a release's changes, source by source. Only the sources on that page are read.
 *
 * For a share link, it leaves out whatever the public would not get with the release, and all that is only for editors.
 *
 * @internal
 *
 * @param Release  $release   The release.
 * @param int      $page      From 1.
 * @param int      $per_page  From 1.
 * @param int|null $shared_by For a share link, the user who made it. Otherwise the list has what the current user may edit.
 * @return array{items: list<array<string, mixed>>, total: int} `change_schema()` describes an item.
 */
function list_changes( Release $release, int $page, int $per_page, ?int $shared_by = null ): array {
	$counts = pick_allowed( $release, count_changes( $release ), $shared_by );
	$total  = array_sum( $counts );
	$first  = (int) min( $total, ( $page - 1 ) * $per_page );
	$slices = slice_counts( $counts, $first, (int) min( $total, $first + $per_page ) );

	$items = array();
	foreach ( load_keys( array_keys( $slices ) ) as $key ) {
		array_push( $items, ...describe_source( $release, $key, $shared_by, ...$slices[ $key ] ) );
	}

	// The counts include the odd row that this reader does not get. A list of one page can do better.
	$total = 0 === $first && $total <= $per_page ? count( $items ) : $total;

	return compact( 'items', 'total' );
}

/**
 * Yields the keys of some sources, each once its post is loaded. The site's values have a key, but no post.
 *
 * @internal
 *
 * @param list<string> $keys The keys.
 * @return iterable<string>
 */
function load_keys( array $keys ): iterable {
	foreach ( Releases\load_sources( $keys ) as $source ) {
		yield 0 === $source->id ? Values\SITE : $source->key();
	}
}

/**
 * Counts a release's changes in each source, without a look at any content.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return array<string, int> By the source's key.
 */
function count_changes( Release $release ): array {
	$counts = Releases\count_marks( $release->id );
	$whole  = array_fill_keys( Releases\post_keys( $release->posts ), 1 );
	foreach ( array( Records::count_swaps( $release->id ), Values\Record::count_by_source( $release->id ), $whole ) as $more ) {
		foreach ( $more as $key => $count ) {
			$counts[ $key ] = ( $counts[ $key ] ?? 0 ) + $count;
		}
	}

	return $counts;
}

/**
 * Finds the changes of each source that a page of the list has.
 *
 * A source's last slice has no length. So where a count is too low, the page gets longer and no change goes unlisted.
 *
 * @internal
 *
 * @param array<string, int> $counts By the source's key, in order.
 * @param int                $first  How many changes come before the page.
 * @param int                $end    How many come before the next.
 * @return array<string, array{int, int|null}> An offset and a length, by the source's key.
 */
function slice_counts( array $counts, int $first, int $end ): array {
	$slices = array();
	$passed = 0;
	foreach ( $counts as $key => $count ) {
		if ( $passed >= $end ) {
			break;
		}
		if ( $passed + $count > $first ) {
			$offset         = max( 0, $first - $passed );
			$slices[ $key ] = array( $offset, $passed + $count > $end ? $end - $passed - $offset : null );
		}
		$passed += $count;
	}

	return $slices;
}

/**
 * Keeps the sources that the reader may see, and puts those that show on many pages first.
 *
 * @internal
 *
 * @param Release            $release   The release.
 * @param array<string, int> $counts    From `count_changes()`.
 * @param int|null           $shared_by As for `list_changes()`.
 * @return array<string, int>
 */
function pick_allowed( Release $release, array $counts, ?int $shared_by ): array {
	$cases = find_cases( $release, array_keys( $counts ), $shared_by ?? get_current_user_id() );
	$order = array_diff_key( $counts, $cases ) + array_replace( array_fill_keys( array_keys( $cases ), 0 ), $counts );

	// One source answers for its whole case, unless a plugin has rules of its own.
	$cases   = Drafts\has_custom_rules() ? array() : $cases;
	$asked   = array( ...array_keys( array_diff_key( $counts, $cases ) ), ...array_values( array_flip( $cases ) ) );
	$allowed = array();
	foreach ( load_keys( $asked ) as $key ) {
		$allowed[ $cases[ $key ] ?? $key ] = may_see( $release, $key, $shared_by );
	}

	return array_filter( $order, static fn ( string $key ): bool => $allowed[ $cases[ $key ] ?? $key ], ARRAY_FILTER_USE_KEY );
}

/**
 * Sorts the ordinary posts among some sources into the cases that `may_see()` tells apart.
 *
 * @internal
 *
 * @param Release      $release The release.
 * @param list<string> $keys    The sources' keys.
 * @param int          $user_id The reader, or the maker of the link.
 * @return array<string, string> The name of a case by the source's key, in the order of the IDs.
 */
function find_cases( Release $release, array $keys, int $user_id ): array {
	$policy    = (int) get_option( 'wp_page_for_privacy_policy' );
	$is_shared = Storage\one_of( 'post_type', array( ...Releases\SHARED_TYPES, 'wp_global_styles' ) );
	$is_whole  = Storage\one_of( 'ID', $release->posts );
	$columns   = "ID, post_type, post_status, post_author = $user_id AS own, post_password = '' AS open, $is_whole AS whole";
	// Core goes by a trashed post's earlier status, which is in its meta.
	$ordinary = "NOT $is_shared AND post_status <> 'trash' AND ID <> $policy";

	$cases = array();
	foreach ( Releases\select_posts( $columns, Releases\post_ids( $keys ), "$ordinary ORDER BY ID" ) as $row ) {
		$cases[ 'post-' . array_shift( $row ) ] = implode( ' ', $row );
	}

	return $cases;
}

/**
 * Tells whether the reader may see a source's changes.
 *
 * @internal
 *
 * @param Release  $release   The release.
 * @param string   $key       The source's key.
 * @param int|null $shared_by As for `list_changes()`.
 */
function may_see( Release $release, string $key, ?int $shared_by ): bool {
	if ( Values\SITE === $key ) {
		return array() !== describe_value_rows( $release, $key, $shared_by );
	}

	$source = Releases\source_of( $key );
	if ( null === $shared_by ) {
		return Releases\is_unattended_cli() || Releases\may_publish( $source, false, get_current_user_id() );
	}

	$post      = $source->stored_post();
	$is_closed = null !== $post && ( '' !== $post->post_password || Drafts\is_of_other_theme( $post ) );

	// A link puts text before the public, so it takes the right to publish.
	return ! $is_closed && Releases\is_public_with( $release, $source ) && Releases\may_publish( $source, true, $shared_by );
}
