<?php
/**
 * Corrects the SQL of a search.
 *
 * Patches core: rewrites the statement in the `query` filter.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WeakMap;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Makes each test of `post_content` a test of the post's public text, so the statement cannot match a draft or a seal.
 *
 * That is done as the statement goes to the database. No filter of `WP_Query` sees a search with `suppress_filters`, and
 * a search that core has cached needs no work.
 *
 * @internal
 */
final class Search {
	// After this long, a search stops making the texts that it lacks, and leaves the rest to the next one.
	private const CATCH_UP_SECONDS = 1;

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
		if ( ! is_string( $sql ) || 1 !== preg_match( "/$column (?:NOT )?LIKE /", $sql ) ) {
			return $sql;
		}

		$is_tested   = static fn ( string $like ): bool => str_contains( $sql, "$column $like" )
			|| str_contains( $sql, "$column NOT $like" );
		$corrections = array();
		foreach ( self::$queries ?? array() as $query => $is_watched ) {
			$likes     = array_filter( self::list_likes( $query ), $is_tested );
			$has_table = array() !== $likes && Storage\without_printed_errors( static fn (): bool => self::catch_up( $query ) );
			foreach ( $likes as $like ) {
				$test = self::test_public_text( $like, $has_table );

				$corrections[ "$column $like" ]     = "($test)";
				$corrections[ "$column NOT $like" ] = "(NOT ($test))";
			}
		}

		return strtr( $sql, $corrections );
	}

	/**
	 * Lists the tests that core may write for a search: of each word, each excluded word, and the phrase by which it ranks.
	 *
	 * @param WP_Query $query A search.
	 * @return array<string> Such as `LIKE '%word%'`.
	 */
	private static function list_likes( WP_Query $query ): array {
		$db    = Storage\database();
		$likes = array();
		foreach ( array_filter( array( ...(array) $query->get( 'search_terms' ), $query->get( 's' ) ), 'is_scalar' ) as $term ) {
			foreach ( array( (string) $term, substr( (string) $term, 1 ) ) as $text ) {
				$likes[] = 'LIKE ' . Storage\quote( '%' . $db->esc_like( $text ) . '%' );
				$likes[] = 'LIKE ' . Storage\quote( $db->esc_like( $text ) );
			}
		}

		return array_unique( array_map( $db->remove_placeholder_escape( ... ), $likes ) );
	}

	/**
	 * Makes the texts that a search needs and no save has made, such as those of posts that were written by SQL.
	 *
	 * @param WP_Query $query A search. Its result is kept out of the cache if some are still missing.
	 * @return bool Whether the table can be read.
	 */
	private static function catch_up( WP_Query $query ): bool {
		$types   = array_filter( (array) $query->get( 'post_type' ), 'is_string' );
		$is_any  = array() === array_diff( $types, array( '', 'any' ) );
		$types   = $is_any ? get_post_types( array( 'exclude_from_search' => false ) ) : $types;
		$where   = Storage\one_of( 'post_type', array( ...$types, 'wp_block' ) );
		$stop_at = microtime( true ) + self::CATCH_UP_SECONDS;
		$stale   = null;
		try {
			$stale = find_stale_texts( $where );
			while ( array() !== $stale && microtime( true ) < $stop_at ) {
				write_texts( $stale );
				$stale = find_stale_texts( $where );
			}
		} catch ( Storage\Database_Error ) { // phpcs:ignore Generic.CodeAnalysis.EmptyStatement -- The search goes on, and finds less.
		}
		if ( array() !== $stale ) {
			$query->set( 'cache_results', false );
		}

		return null !== $stale;
	}

	/**
	 * Writes one test. Where a post's text is missing, its content matches only if nothing in it can be hidden.
	 *
	 * @param string $like      Such as `LIKE '%word%'`.
	 * @param bool   $has_table Whether the table can be read.
	 */
	private static function test_public_text( string $like, bool $has_table ): string {
		$db       = Storage\database();
		$column   = "$db->posts.post_content";
		$may_hide = $db->remove_placeholder_escape( Storage\contains_any( $column, array( ...Content\SIGNS_OF_DRAFTS, Overrides::SIGN ) ) );
		$if_plain = "$column $like AND NOT $may_hide";
		$by_text  = "SELECT CASE WHEN text IS NULL THEN $column $like ELSE text $like END FROM `" . texts_table() . '`';

		return $has_table ? "COALESCE( ($by_text WHERE " . is_current_text() . "), $if_plain )" : $if_plain;
	}
}
