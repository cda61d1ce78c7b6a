<?php
/**
 * Keeps search from matching inside a draft or a seal, which would give false hits and let a draft be guessed.
 *
 * SQL cannot tell where a block ends, and SQLite and MySQL 5 cannot even cut out a seal. So the posts that have drafts and
 * match a term are checked here, and those that match only thanks to a draft are named in the query.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Query;

use function DraftBlocks\load;

const SEARCH_BATCH = 200;

/**
 * Corrects each test of `post_content` in a search's WHERE or ORDER BY clause.
 *
 * @internal
 *
 * @param mixed $sql   The clause.
 * @param mixed $query The query.
 */
function filter_search( mixed $sql, mixed $query = null ): mixed {
	if ( ! is_string( $sql ) || '' === $sql || ! $query instanceof WP_Query ) {
		return $sql;
	}
	load( 'storage' );
	$wpdb = Storage\database();

	$corrections = array();
	foreach ( search_terms( $query ) as $term ) {
		$pattern = $wpdb->prepare( '%s', '%' . $wpdb->esc_like( $term ) . '%' );
		foreach ( array( 'LIKE' => 'AND %s NOT IN', 'NOT LIKE' => 'OR %s IN' ) as $operator => $exception ) { // phpcs:ignore WordPress.Arrays.ArrayDeclarationSpacing
			$test = "{$wpdb->posts}.post_content $operator $pattern";
			$ids  = str_contains( $sql, $test ) ? false_hits( $term ) : array();
			if ( array() !== $ids ) {
				$corrections[ $test ] = "($test " . sprintf( $exception, "{$wpdb->posts}.ID" ) . ' (' . implode( ',', $ids ) . '))';
			}
		}
	}

	return strtr( $sql, $corrections );
}

/**
 * Lists every text that core may have put in the query: the phrase, each term, and each without its sign of exclusion.
 *
 * @internal
 *
 * @param WP_Query $query A search.
 * @return array<string>
 */
function search_terms( WP_Query $query ): array {
	$terms = array_filter( array_merge( (array) $query->get( 'search_terms' ), array( $query->get( 's' ) ) ), 'is_scalar' );
	$terms = array_map( 'strval', $terms );

	return array_unique( array_merge( $terms, array_map( static fn ( string $term ): string => substr( $term, 1 ), $terms ) ) );
}

/**
 * Finds the posts whose content holds a term, but not once their drafts are gone.
 *
 * @internal
 *
 * @param string $term What is searched for.
 * @return array<int>
 */
function false_hits( string $term ): array {
	$key     = 'false-hits:' . md5( $term );
	$version = wp_cache_get_last_changed( 'posts' );
	$cached  = wp_cache_get( $key, 'draft-blocks' );
	if ( is_array( $cached ) && $version === $cached['version'] ) {
		return $cached['ids'];
	}

	$ids    = array();
	$needle = fold( $term );
	foreach ( matching_posts_with_drafts( $term ) as $id => $content ) {
		$public = public_markup( $content );
		if ( $public !== $content && false === stripos( $public, $term ) && ! str_contains( fold( $public ), $needle ) ) {
			$ids[] = $id;
		}
	}
	wp_cache_set( $key, compact( 'version', 'ids' ), 'draft-blocks', HOUR_IN_SECONDS );

	return $ids;
}

/**
 * Reads, a batch at a time, the posts that hold a term and may have drafts.
 *
 * @internal
 *
 * @param string $term What is searched for.
 * @return \Generator<int, string> Content by post ID.
 */
function matching_posts_with_drafts( string $term ): \Generator {
	load( 'storage' );
	$wpdb = Storage\database();
	$last = 0;
	do {
		// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQLPlaceholders -- The caller caches what it makes of the rows, and the sniff does not know %i.
		$rows = (array) $wpdb->get_results(
			$wpdb->prepare(
				"SELECT ID, post_content FROM %i WHERE ID > %d AND post_type <> 'revision' AND post_content LIKE %s AND ( post_content LIKE %s OR post_content LIKE %s ) ORDER BY ID LIMIT %d",
				$wpdb->posts,
				$last,
				'%' . $wpdb->esc_like( $term ) . '%',
				'%' . Content\SEAL_BLOCK . '%',
				'%isBlockDraft%',
				SEARCH_BATCH
			),
			ARRAY_A
		);
		// phpcs:enable
		foreach ( $rows as $row ) {
			$last = (int) $row['ID'];
			yield $last => (string) $row['post_content'];
		}
		$is_full = count( $rows ) === SEARCH_BATCH;
	} while ( $is_full );
}

/**
 * Drops case and accents, as the database's comparison does.
 *
 * @internal
 *
 * @param string $text Any text.
 */
function fold( string $text ): string {
	// With a fixed locale, as German would turn "ü" into "ue".
	$text = remove_accents( $text, 'en_US' );

	return function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : strtolower( $text );
}
