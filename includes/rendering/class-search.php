<?php
/**
 * Corrects the SQL of a search.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Storage;
use WeakMap;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Replaces each test of `post_content` with a test of the post's ID, so the statement cannot match a draft.
 *
 * That is done as the statement goes to the database. No filter of `WP_Query` sees a search with `suppress_filters`, and
 * a search that core has cached needs no work.
 *
 * @internal
 */
final class Search {
	/**
	 * The searches that this request still holds.
	 *
	 * @var WeakMap<WP_Query, true>|null
	 */
	private static ?WeakMap $queries = null;

	/**
	 * Has a search's statements corrected, whoever runs them.
	 *
	 * @param WP_Query $query A search.
	 */
	public static function watch( WP_Query $query ): void {
		self::$queries         ??= new WeakMap();
		self::$queries[ $query ] = true;
		// After `wpdb` has put the percent signs back, at 0.
		add_filter( 'query', array( self::class, 'correct' ), 1 );
	}

	/**
	 * Corrects a statement, if it belongs to a search.
	 *
	 * @param mixed $sql Any statement.
	 */
	public static function correct( mixed $sql ): mixed {
		$column = Storage\database()->posts . '.post_content';
		if ( ! is_string( $sql ) || ! str_contains( $sql, "$column " ) ) {
			return $sql;
		}

		foreach ( self::$queries ?? array() as $query => $is_watched ) {
			$terms = Search_Term::list_in( $sql, $query );
			if ( array() === $terms ) {
				continue;
			}
			$matches = Storage\catch_database_error( ( new Live_Matches( $terms, self::scope( $sql ) ) )->find( ... ) );
			if ( is_wp_error( $matches ) ) {
				// Only titles and excerpts match then, and that answer must not be kept.
				$matches = array();
				$query->set( 'cache_results', false );
			}

			$corrections = array();
			foreach ( $terms as $index => $term ) {
				$condition = Storage\database()->remove_placeholder_escape( $matches[ $index ] ?? '1 = 0' );

				$corrections[ "$column LIKE $term->pattern" ]     = "($condition)";
				$corrections[ "$column NOT LIKE $term->pattern" ] = "(NOT ($condition))";
			}
			$sql = self::offer_primary_key( strtr( $sql, $corrections ) );
		}//end foreach

		return $sql;
	}

	/**
	 * Adds a condition that every post meets. It lets the database go through the rows in their stored order where that is
	 * cheaper than an index, which halves the statement's time when most rows are searched.
	 *
	 * @param string $sql A search's statement.
	 */
	private static function offer_primary_key( string $sql ): string {
		$posts = Storage\database()->posts;

		return preg_replace( "/\\ASELECT [^']*? FROM $posts\\s+WHERE 1=1 /", "\$0AND $posts.ID > 0 ", $sql ) ?? $sql;
	}

	/**
	 * Writes the condition for the posts that a statement can find: those of the types that it names.
	 *
	 * @param string $sql A search's statement.
	 */
	private static function scope( string $sql ): string {
		$column = Storage\database()->posts . '.post_type';
		$count  = preg_match_all( '/' . preg_quote( $column, '/' ) . " (?|= '([\\w-]+)'|IN \\( ?'([\\w', -]+)' ?\\))/", $sql, $named );
		if ( 0 === $count || substr_count( $sql, $column ) !== $count ) {
			return "$column <> 'revision'";
		}

		return Storage\one_of( $column, array_unique( explode( ',', str_replace( array( "'", ' ' ), '', implode( ',', $named[1] ) ) ) ) );
	}
}
