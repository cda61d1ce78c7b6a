<?php
/**
 * One text that a search looks for in content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Storage;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * A word, an excluded word, or the whole phrase by which core ranks the results.
 *
 * @internal
 */
final class Search_Term {
	/**
	 * Describes a term.
	 *
	 * @param string $text        As it was typed.
	 * @param string $pattern     The pattern for `LIKE`, in quotes, as it stands in the statement.
	 * @param bool   $is_exact    Whether it must be the whole content.
	 * @param bool   $is_required Whether a post that has it in neither title, excerpt nor content is out of the search.
	 */
	private function __construct(
		public readonly string $text,
		public readonly string $pattern,
		public readonly bool $is_exact,
		public readonly bool $is_required
	) {}

	/**
	 * Lists the terms of a search for which a statement tests `post_content`, the required ones first.
	 *
	 * @param string   $sql   Any statement.
	 * @param WP_Query $query A search.
	 * @return list<self>
	 */
	public static function list_in( string $sql, WP_Query $query ): array {
		$db       = Storage\database();
		$typed    = array_map( 'strval', array_filter( (array) $query->get( 'search_terms' ), 'is_scalar' ) );
		$excluded = array_map( static fn ( string $text ): string => substr( $text, 1 ), $typed );
		$phrase   = $query->get( 's' );
		$required = self::has_clause_of_core( $sql, $typed );

		$terms = array();
		foreach ( array( ...$typed, ...$excluded, is_scalar( $phrase ) ? (string) $phrase : '' ) as $text ) {
			foreach ( array( '%', '' ) as $wildcard ) {
				$pattern = self::write_pattern( $text, $wildcard );
				$column  = "$db->posts.post_content";
				if ( str_contains( $sql, "$column LIKE $pattern" ) || str_contains( $sql, "$column NOT LIKE $pattern" ) ) {
					$is_required         = $required && '%' === $wildcard && in_array( $text, $typed, true );
					$terms[ $pattern ] ??= new self( $text, $pattern, '' === $wildcard, $is_required );
				}
			}
		}

		return array_values( $terms );
	}

	/**
	 * Tells whether a statement asks for all terms in the three usual columns, as core does unless a plugin changes it.
	 *
	 * @param string        $sql   A search's statement.
	 * @param array<string> $texts The terms.
	 */
	private static function has_clause_of_core( string $sql, array $texts ): bool {
		$posts = Storage\database()->posts;
		$tests = array();
		foreach ( $texts as $text ) {
			$pattern = self::write_pattern( $text, '%' );
			$tests[] = "(($posts.post_title LIKE $pattern) OR ($posts.post_excerpt LIKE $pattern) OR ($posts.post_content LIKE $pattern))";
		}

		return str_contains( $sql, 'AND (' . implode( ' AND ', $tests ) . ')' );
	}

	/**
	 * Writes a pattern as core does.
	 *
	 * @param string $text     The term.
	 * @param string $wildcard What stands on both sides of it.
	 */
	private static function write_pattern( string $text, string $wildcard ): string {
		$db = Storage\database();

		return $db->remove_placeholder_escape( Storage\quote( $wildcard . $db->esc_like( $text ) . $wildcard ) );
	}

	/**
	 * Writes the condition that a post begins with a plain paragraph, and has the term's bytes before any tag in it.
	 *
	 * @return string|null Null for a term that this cannot decide. Only ASCII has the same bytes in every character set.
	 */
	public function test_first_words(): ?string {
		if ( $this->is_exact || 1 !== preg_match( '/^[\x20-\x3B\x3D-\x7E]+$/D', $this->text ) ) {
			return null;
		}
		$opening = "<!-- wp:paragraph -->\n<p>";
		$words   = 'CAST( SUBSTR( post_content, ' . ( strlen( $opening ) + 1 ) . ', 100 ) AS BINARY )';

		$is_before_tag = "INSTR( $words, " . Storage\quote( $this->text ) . " ) BETWEEN 1 AND INSTR( CONCAT( $words, '<' ), '<' )";

		return 'post_content LIKE ' . Storage\quote( "$opening%" ) . " AND $is_before_tag";
	}

	/**
	 * Tells whether cutting drafts out can make the term appear: where markup closes up, or as a footnote's new number.
	 */
	public function may_appear(): bool {
		return $this->is_exact || 0 !== preg_match( '/[<>]|^\d{1,2}$/D', $this->text );
	}
}
