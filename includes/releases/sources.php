<?php
/**
 * Finds the posts and widgets that hold a release’s members.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Kept;

// So many posts are loaded in one query, and let go before the next.
const POSTS_PER_LOAD = 100;

// These show on many pages.
const SHARED_TYPES = array( 'wp_template', 'wp_template_part', 'wp_block', 'wp_navigation' );

/**
 * Reads a key that this plugin stored.
 *
 * @internal
 *
 * @param string $key Such as `post-12`.
 */
function source_of( string $key ): Source {
	return Source::from_key( $key ) ?? Source::post( 0 );
}

/**
 * Gives the keys of some posts.
 *
 * @internal
 *
 * @param array<int|string|null> $ids Their IDs.
 * @return list<string>
 */
function post_keys( array $ids ): array {
	return array_map( static fn ( int|string|null $id ): string => "post-$id", array_values( $ids ) );
}

/**
 * Gives the IDs of the posts among some sources.
 *
 * @internal
 *
 * @param array<string> $keys The sources' keys.
 * @return list<int>
 */
function post_ids( array $keys ): array {
	return array_map( 'intval', array_values( preg_filter( '/^post-/', '', $keys ) ) );
}

/**
 * Counts a release's marks in each source. Those inside a block that another release has replaced count as one.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return array<string, int> By the source's key.
 */
function count_marks( string $id ): array {
	$marks = count_marks_in_content( $id );
	foreach ( Kept::list_covering( $id ) as $key ) {
		$marks[ $key ] = 1 + ( $marks[ $key ] ?? 0 );
	}

	return $marks;
}

/**
 * Counts a release's marks in each source's content, apart from the trash. The index serves only when it is complete.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return array<string, int> By the source's key.
 */
function count_marks_in_content( string $id ): array {
	$sql  = 'SELECT kind, source_id, COUNT(*) AS marks FROM %i WHERE release_id = %s GROUP BY source_id, kind ORDER BY source_id';
	$rows = Drafts\index_status()['complete'] ? Storage\catch_database_error( static fn (): array => Storage\select_rows( $sql, Drafts\table(), $id ) ) : null;
	if ( is_array( $rows ) ) {
		return array_combine( array_map( Drafts\source_key( ... ), $rows ), array_map( 'intval', array_column( $rows, 'marks' ) ) );
	}

	$counts = array();
	$count  = static function ( array $sources ) use ( $id, &$counts ): void {
		// Most of what may hold a draft is revisions.
		$posts = select_posts( 'ID', array_column( $sources, 'id' ), "post_type <> 'revision'" );
		$keys  = array_intersect( array_map( static fn ( Source $source ): string => $source->key(), $sources ), post_keys( array_column( $posts, 'ID' ) ) );
		foreach ( array( ...array_filter( $sources, static fn ( Source $source ): bool => Source::WIDGET === $source->kind ), ...load_sources( $keys ) ) as $source ) {
			$content = Storage\open( Subject::of( $source )->content ?? '' );
			if ( str_contains( $content, $id ) ) {
				$counts[ $source->key() ] = count( array( ...Timeline\each_member( new Document( $content ), $id ) ) );
			}
		}
	};
	Storage\run_batches( 0, INF, $count );

	return array_filter( $counts );
}

/**
 * Lists the sources of a release's members: those that are marked, those that it has changed, and its whole posts.
 *
 * @internal
 *
 * @param Release            $release The release.
 * @param array<string, int> $marks   From `count_marks()`.
 * @return list<string> Their keys.
 */
function list_member_sources( Release $release, array $marks ): array {
	$changed = 0 === $release->live_since ? array() : Kept::list_sources( $release->id );

	return array_values( array_unique( array( ...post_keys( $release->posts ), ...$changed, ...array_keys( $marks ) ) ) );
}

/**
 * Yields sources with their posts loaded. Memory stays flat however many there are.
 *
 * @internal
 *
 * @param array<string> $keys The sources' keys.
 * @return iterable<int, Source>
 */
function load_sources( array $keys ): iterable {
	foreach ( array_chunk( $keys, POSTS_PER_LOAD ) as $index => $chunk ) {
		if ( $index > 0 ) {
			free_memory();
		}
		_prime_post_caches( post_ids( $chunk ), false, false );
		foreach ( $chunk as $key ) {
			yield source_of( $key );
		}
	}
}

/**
 * Lets go of the posts that this process has loaded. A shared cache keeps them.
 *
 * @internal
 */
function free_memory(): void {
	if ( wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}

/**
 * Reads some columns of some posts, past the object cache.
 *
 * @internal
 *
 * @param string     $columns   SQL.
 * @param array<int> $ids       The posts.
 * @param string     $condition Further SQL, which may end in `GROUP BY`.
 * @return list<array<string, string|null>>
 */
function select_posts( string $columns, array $ids, string $condition = '1 = 1' ): array {
	return array() === $ids ? array() : Storage\select_rows( "SELECT $columns FROM %i WHERE " . Storage\one_of( 'ID', $ids ) . " AND $condition", Storage\database()->posts );
}

/**
 * Reads the statuses of some posts.
 *
 * @internal
 *
 * @param array<int> $ids The posts.
 * @return array<int, string> By ID. One that is gone is left out.
 */
function read_statuses( array $ids ): array {
	$statuses = array();
	foreach ( select_posts( 'ID, post_status', $ids ) as $row ) {
		$statuses[ (int) $row['ID'] ] = (string) $row['post_status'];
	}

	return $statuses;
}

/**
 * Puts widgets, templates, parts, patterns and menus first, as every visitor needs them.
 *
 * @internal
 *
 * @param list<string> $keys The sources' keys.
 * @return list<string>
 */
function shared_first( array $keys ): array {
	$shared = post_keys( array_column( select_posts( 'ID', post_ids( $keys ), Storage\one_of( 'post_type', SHARED_TYPES ) ), 'ID' ) );

	return array_values( array_unique( array( ...preg_filter( '/^widget-/', '$0', $keys ), ...$shared, ...$keys ) ) );
}
