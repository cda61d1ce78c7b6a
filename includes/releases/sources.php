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
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;

defined( 'ABSPATH' ) || exit;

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
 * @param array<string|null> $keys The sources' keys.
 * @return list<int>
 */
function post_ids( array $keys ): array {
	return array_map( 'intval', array_values( preg_filter( '/^post-/', '', array_filter( $keys ) ) ) );
}

/**
 * Counts a release's marks in each source, apart from the trash. The index serves only when it is complete.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return array<string, int> By the source's key.
 */
function count_marks( string $id ): array {
	$sql  = 'SELECT kind, source_id, COUNT(*) AS marks FROM %i WHERE release_id = %s GROUP BY source_id, kind ORDER BY source_id';
	$rows = Drafts\index_status()['complete'] ? Storage\catch_database_error( static fn (): array => Drafts\run_sql( $sql, $id ) ) : null;
	if ( is_array( $rows ) ) {
		return array_combine( array_map( Drafts\source_key( ... ), $rows ), array_map( 'intval', array_column( $rows, 'marks' ) ) );
	}

	$counts = array();
	foreach ( find_naming( $id ) as $source => $content ) {
		$counts[ $source->key() ] = count( array( ...Timeline\each_member( new Document( $content ), $id ) ) );
	}

	return array_filter( $counts );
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
	return Storage\load_sources( array_map( source_of( ... ), $keys ) );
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
	$where = Storage\one_of( 'ID', $ids ) . " AND $condition";

	return array() === $ids ? array() : Storage\select_rows( "SELECT $columns FROM %i WHERE $where", Storage\database()->posts );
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
 * Lists the sources that name a release, in their content or in what another release keeps of them.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return list<string> Their keys.
 */
function find_member_sources( string $id ): array {
	$marks = Drafts\index_status()['complete'] ? count_marks( $id ) : null;
	$keys  = array();
	foreach ( find_naming( $id ) as $source => $content ) {
		$keys[] = $source->key();
		if ( null !== $marks && ! isset( $marks[ $source->key() ] ) ) {
			Drafts\index_source( $source );
		}
	}

	// The index also knows those whose seals have been damaged since.
	$known = array( ...array_keys( $marks ?? array() ), ...Records::list_covering( $id ), ...Writing\list_approved_sources( $id ) );

	return array_values( array_unique( array( ...$keys, ...$known ) ) );
}

/**
 * Goes through all content for the sources that hold a release's id.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return iterable<Source, string> Each with its opened content.
 */
function find_naming( string $id ): iterable {
	for ( $position = 0; Storage\BATCHES_DONE !== $position; $position = $batch['position'] ) {
		$batch = Storage\next_batch( $position, false );
		foreach ( Storage\load_sources( $batch['sources'] ) as $source ) {
			$content = Storage\open( Subject::of( $source )->content ?? '' );
			if ( str_contains( $content, $id ) ) {
				yield $source => $content;
			}
		}
	}
}

/**
 * Lists the sources of a release's members as the index knows them: its whole posts, those that it has changed, and those that are marked.
 *
 * @internal
 *
 * @param Release $release The release.
 * @return list<string> Their keys.
 */
function list_member_sources( Release $release ): array {
	$changed = array() === $release->runs ? array() : Records::list_changed_by( $release->id );
	$marked  = array( ...array_keys( count_marks( $release->id ) ), ...Records::list_covering( $release->id ) );

	return array_values( array_unique( array( ...post_keys( $release->posts ), ...$changed, ...$marked ) ) );
}

/**
 * Picks the widgets, templates, parts, patterns and menus, which show on many pages.
 *
 * @internal
 *
 * @param list<string> $keys The sources' keys.
 * @return list<string>
 */
function find_shared( array $keys ): array {
	$posts = select_posts( 'ID', post_ids( $keys ), Storage\one_of( 'post_type', SHARED_TYPES ) );

	return array( ...preg_filter( '/^widget-/', '$0', $keys ), ...post_keys( array_column( $posts, 'ID' ) ) );
}
