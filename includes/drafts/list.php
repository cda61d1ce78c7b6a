<?php
/**
 * Reads the index.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use WP_Error;

use function DraftBlocks\Storage\one_of;

defined( 'ABSPATH' ) || exit;

const MAX_REPAIRS = 3;

// Content up to this size is scanned sooner than the database is asked.
const SHORT_BYTES = 10000;

/**
 * Lists one page of drafts and schedules. While `index_status()` is not complete, some may be missing.
 *
 * Each source on the page is compared with its content, and is indexed again if it has changed behind WordPress's back.
 *
 * @internal
 *
 * @param Query $query What to list.
 * @return array{items: list<Listed_Entry>, total: int}|WP_Error
 */
function list_drafts( Query $query ): array|WP_Error {
	prepare_index();
	$list = ! is_installed() ? index_failed() : with_index( static fn (): array => read_list( $query ) );
	if ( ! is_wp_error( $list ) ) {
		return $list;
	}
	// The table has been given up, and a small site's is back at once.
	prepare_index();

	return ! is_installed() ? index_failed() : with_index( static fn (): array => read_list( $query ) );
}

/**
 * Does the work of `list_drafts()`, and throws if the database fails.
 *
 * @internal
 *
 * @param Query $query What to list.
 * @return array{items: list<Listed_Entry>, total: int}
 */
function read_list( Query $query ): array {
	$repairs = 0;
	do {
		$page     = read_page( $query );
		$hashes   = array();
		$labels   = array();
		$is_stale = false;
		foreach ( $page['rows'] as $row ) {
			$hashes[ source_key( $row ) ][] = $row['source_hash'];
		}
		foreach ( load_sources( $page['rows'] ) as $source ) {
			$subject = Subject::of( $source );
			if ( array( $subject?->hash() ) !== array_unique( $hashes[ $source->key() ] ) ) {
				write_rows( $source, $subject, true );
				$is_stale = true;
			}
			$labels[ $source->key() ] = $query->unrestricted || may_edit( $source ) ? new Source_Labels( $source ) : null;
		}
	} while ( $is_stale && ++$repairs < MAX_REPAIRS );

	$items = array();
	foreach ( $page['rows'] as $row ) {
		if ( isset( $labels[ source_key( $row ) ] ) ) {
			$items[] = Listed_Entry::from_row( $labels[ source_key( $row ) ], $row );
		}
	}

	return array(
		'items' => $items,
		'total' => $page['total'] - count( $page['rows'] ) + count( $items ),
	);
}

/**
 * Counts the rows that match, and reads those of the page.
 *
 * @internal
 *
 * @param Query $query What to list.
 * @return array{rows: list<array<string, string|null>>, total: int}
 */
function read_page( Query $query ): array {
	$where = $query->condition();

	// The keys come first: sorting whole rows would carry every block's text along.
	$keys = run_sql( "SELECT source_id, kind, ordinal FROM %i WHERE $where {$query->order_and_limit()}" );

	$is_last = count( $keys ) < $query->per_page && ( array() !== $keys || 0 === $query->offset() );
	$total   = $is_last ? $query->offset() + count( $keys ) : (int) run_sql( "SELECT COUNT(*) AS total FROM %i WHERE $where" )[0]['total'];

	$columns    = 'source_id, kind, ordinal, type, status, modified, source_hash, reference, block_name, state, inside_draft,'
		. ' live_status, problem, publish_at, unpublish_at, revert_at, release_id, original,'
		. ' SUBSTR( words, 1, ' . ( Listed_Entry::EXCERPT_LENGTH + 1 ) . ' ) AS words';
	$as_in_keys = static fn ( string $column ): string
		=> one_of( $column, array_unique( array_map( 'intval', array_column( $keys, $column ) ) ) );
	$near       = $as_in_keys( 'source_id' ) . ' AND ' . $as_in_keys( 'ordinal' );
	$name       = static fn ( array $row ): string => source_key( $row ) . " {$row['ordinal']}";
	$found      = array() === $keys ? array() : run_sql( "SELECT $columns FROM %i WHERE $near" );
	$by_name    = array_combine( array_map( $name, $found ), $found );
	$rows       = array_values( array_filter( array_map( static fn ( array $key ): ?array => $by_name[ $name( $key ) ] ?? null, $keys ) ) );

	return compact( 'rows', 'total' );
}

/**
 * Lists the state, due time and release of each entry of a source. The index spares opening and scanning a long post.
 *
 * @internal
 *
 * @param Source $source Any source, also one in the trash.
 * @return list<array<string, int|string|null>> Each with `state`, `due_at` and `release_id`.
 */
function list_timings( Source $source ): array {
	$content = $source->stored_content() ?? '';
	if ( ! Content\may_hold_entries( $content ) ) {
		return array();
	}

	$select = 'SELECT state, due_at, release_id, source_hash FROM %i WHERE ' . where_source( $source ) . ' AND state <> %s';
	$read   = static fn (): array => run_sql( $select, UNREADABLE );
	$rows   = strlen( $content ) > SHORT_BYTES && is_installed() ? with_index( $read ) : null;
	if ( is_array( $rows ) && array( Subject::of( $source )?->hash() ) === array_unique( array_column( $rows, 'source_hash' ) ) ) {
		return $rows;
	}

	$opened  = Storage\open( $content );
	$columns = static fn ( Timeline\Entry $entry ): array => entry_columns( $entry, 0, $opened );

	return array_map( $columns, Timeline\list_entries( $opened ) );
}

/**
 * Gives the key of a row's source.
 *
 * @internal
 *
 * @param array<string, string|null> $row Any row.
 */
function source_key( array $row ): string {
	return "{$row['kind']}-{$row['source_id']}";
}

/**
 * Yields the sources of some rows, as `Storage\load_sources()` does.
 *
 * @internal
 *
 * @param list<array<string, string|null>> $rows Any rows.
 * @return iterable<int, Source>
 */
function load_sources( array $rows ): iterable {
	$keys = array_unique( array_map( source_key( ... ), $rows ) );

	return Storage\load_sources( array_filter( array_map( Source::from_key( ... ), $keys ) ) );
}
