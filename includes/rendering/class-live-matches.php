<?php
/**
 * Finds the posts whose live content holds a search's terms.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * SQL cannot tell where a block ends, and PHP cannot compare as the database's collation does. So they take turns, and
 * each step gets only the posts that the one before left undecided. PHP only ever decides that the same bytes are there.
 *
 * @internal
 */
final class Live_Matches {
	private const BATCH_POSTS = 500;
	private const BATCH_BYTES = 400000;

	// The database finds a common term within the first characters of a post. To keep up, so must this.
	private const SHORT_START = 200;
	private const LONG_START  = 2000;

	// The start of content, up to the first thing that may be a draft or may change with one: a block that is not core's,
	// a pattern, tabs, an accordion, a footnote's marker, a mark, or any comment that the editor would not have written.
	private const LIVE_START = '~\A(?: [^<]++ | <(?=/|[a-z]++[ >])(?!sup\ )
		| <!--\ /?wp:(?!(?:block|tabs|accordion-item)\ )[a-z-]++\ (?:\{(?:(?!isBlockDraft|\\\\u00[467])[^<>])*\}\ )?/?--> )*+~x';

	/**
	 * For each term, the IDs that match in the present batch.
	 *
	 * @var array<int, array<int, true>>
	 */
	private array $hits = array();

	/**
	 * Prepares a search.
	 *
	 * @param list<Search_Term> $terms The required ones first.
	 * @param string            $scope The condition for the posts to look at.
	 */
	public function __construct( private readonly array $terms, private readonly string $scope ) {}

	/**
	 * Goes through the posts, a batch at a time.
	 *
	 * Core finds one common term faster than PHP can fetch a row. So after a batch in which most posts had it, the database
	 * skips those that begin with it.
	 *
	 * @return array<int, string> For each term that was found, a condition on the ID that holds for the posts that have it.
	 */
	public function find(): array {
		$posts      = Storage\database()->posts;
		$conditions = array();
		$last       = 0;
		$shortcut   = null;
		do {
			$first  = $last + 1;
			$end    = null === $shortcut ? PHP_INT_MAX : Storage\last_position();
			$where  = "ID BETWEEN $first AND $end AND $this->scope" . ( null === $shortcut ? '' : " AND NOT ($shortcut)" );
			$query  = "SELECT ID, SUBSTR( post_content, 1, %d ) AS content FROM %i WHERE $where ORDER BY ID LIMIT %d";
			$starts = self::live_starts( Storage\select_rows( $query, self::SHORT_START, $posts, self::BATCH_POSTS ) );

			$is_full = count( $starts ) === self::BATCH_POSTS;
			$last    = $is_full || null === $shortcut ? array_key_last( $starts ) ?? $last : $end;

			$this->hits = array_fill_keys( array_keys( $this->terms ), array() );
			$this->read_whole_posts( $this->find_candidates( $this->read_further( $starts ) ) );
			$is_common = static fn ( array $hits ): bool => 2 * count( $hits ) > count( $starts );
			foreach ( $this->hits as $index => $hits ) {
				// Where most posts match, it is shorter to name those that do not. Those that the shortcut skipped all match.
				if ( null !== $shortcut || $is_common( $hits ) ) {
					$is_miss                = Storage\one_of( "$posts.ID", array_keys( array_diff_key( $starts, $hits ) ) );
					$conditions[ $index ][] = "$posts.ID BETWEEN $first AND $last AND NOT ($is_miss)";
				} elseif ( array() !== $hits ) {
					$conditions[ $index ][] = Storage\one_of( "$posts.ID", array_keys( $hits ) );
				}
			}
			$shortcut = 1 === count( $this->terms ) && $is_common( $this->hits[0] ) ? $this->terms[0]->test_first_words() : null;
		} while ( $is_full );

		return array_map( static fn ( array $batches ): string => implode( ' OR ', $batches ), $conditions );
	}

	/**
	 * Cuts the start of each post down to what visitors surely get.
	 *
	 * @param list<array<string, string|null>> $rows Each post's `ID`, and the start of its `content`.
	 * @return array<int, string> By post.
	 */
	private static function live_starts( array $rows ): array {
		$starts = array();
		foreach ( $rows as $row ) {
			$start                      = Content\remove_plain_seals( (string) $row['content'] );
			$starts[ (int) $row['ID'] ] = 1 === preg_match( self::LIVE_START, $start, $live ) ? $live[0] : '';
		}

		return $starts;
	}

	/**
	 * Reads more of the posts whose live start lacks a term.
	 *
	 * @param array<int, string> $starts The live start of each post.
	 * @return array<int, string> The longer starts, of those posts alone.
	 */
	private function read_further( array $starts ): array {
		$undecided = array();
		foreach ( array_keys( $this->terms ) as $index ) {
			$undecided += $this->note_same_bytes( $index, $starts );
		}

		$columns = 'ID, SUBSTR( post_content, 1, ' . self::LONG_START . ' ) AS content';

		return self::live_starts( self::select( $columns, $undecided, '1 = 1' ) );
	}

	/**
	 * Notes the terms that stand at a post's live start, and asks the database for the others in the stored content.
	 *
	 * @param array<int, string> $starts The live start of each post.
	 * @return array<int, array{bytes: int, terms: list<int>}> The posts that may hold terms only thanks to a draft.
	 */
	private function find_candidates( array $starts ): array {
		$candidates = array();
		foreach ( $this->terms as $index => $term ) {
			$undecided = $this->note_same_bytes( $index, $starts );
			if ( array() === $undecided ) {
				continue;
			}
			$or_drafts  = $term->may_appear() ? ' OR ' . Storage\contains_any( 'post_content', Content\SIGNS_OF_DRAFTS ) : '';
			$in_content = "post_content LIKE $term->pattern$or_drafts";
			$found      = array_column( self::select( 'ID, LENGTH( post_content ) AS bytes', $undecided, $in_content ), 'bytes', 'ID' );
			foreach ( $found as $id => $bytes ) {
				$candidates[ (int) $id ]['bytes']   = (int) $bytes;
				$candidates[ (int) $id ]['terms'][] = $index;
			}

			// Like core's statement, this stops reading a post once it lacks one term.
			if ( $term->is_required && isset( $this->terms[ $index + 1 ] ) ) {
				$lacking   = array_diff_key( $undecided, $found );
				$elsewhere = self::select( 'ID', $lacking, "post_title LIKE $term->pattern OR post_excerpt LIKE $term->pattern" );
				$starts    = array_diff_key( $starts, array_diff_key( $lacking, array_column( $elsewhere, 'ID', 'ID' ) ) );
			}
		}

		return array_intersect_key( $candidates, $starts );
	}

	/**
	 * Reads the candidates, as many at a time as fit into a fixed size.
	 *
	 * @param array<int, array{bytes: int, terms: list<int>}> $candidates From `find_candidates()`.
	 */
	private function read_whole_posts( array $candidates ): void {
		$batch = array();
		$bytes = 0;
		foreach ( $candidates as $id => $candidate ) {
			$batch[ $id ] = $candidate['terms'];
			$bytes       += $candidate['bytes'];
			if ( $bytes >= self::BATCH_BYTES || array_key_last( $candidates ) === $id ) {
				$this->search_without_drafts( $batch );
				$batch = array();
				$bytes = 0;
			}
		}
	}

	/**
	 * Cuts the drafts out of some posts, and looks for their terms in what is left.
	 *
	 * @param array<int, list<int>> $batch The undecided terms of each post.
	 */
	private function search_without_drafts( array $batch ): void {
		$by_term = array();
		foreach ( self::select( 'ID, post_content', $batch, '1 = 1' ) as $row ) {
			$id     = (int) $row['ID'];
			$public = Overrides::remove_hidden( public_markup( (string) $row['post_content'] ) );
			foreach ( $batch[ $id ] as $index ) {
				if ( $public === $row['post_content'] && ! $this->terms[ $index ]->may_appear() ) {
					$this->hits[ $index ][ $id ] = true;
				} else {
					$by_term[ $index ][ $id ] = $public;
				}
			}
		}

		foreach ( $by_term as $index => $texts ) {
			$texts = $this->note_same_bytes( $index, $texts );
			$cases = '';
			foreach ( $texts as $id => $text ) {
				$cases .= " WHEN $id THEN " . Storage\quote( $text );
			}
			// `ELSE` is never reached. It gives the texts the column's collation.
			foreach ( self::select( 'ID', $texts, "CASE ID$cases ELSE post_content END LIKE {$this->terms[ $index ]->pattern}" ) as $row ) {
				$this->hits[ $index ][ (int) $row['ID'] ] = true;
			}
		}
	}

	/**
	 * Notes the posts that have a term byte for byte, which is a match in every collation.
	 *
	 * @param int                $index The term.
	 * @param array<int, string> $texts Live text by post.
	 * @return array<int, string> The other posts.
	 */
	private function note_same_bytes( int $index, array $texts ): array {
		$term   = $this->terms[ $index ];
		$others = array();
		foreach ( $texts as $id => $text ) {
			if ( ! $term->is_exact && str_contains( $text, $term->text ) ) {
				$this->hits[ $index ][ $id ] = true;
			} else {
				$others[ $id ] = $text;
			}
		}

		return $others;
	}

	/**
	 * Asks the database about some posts.
	 *
	 * @param string            $columns   What to select.
	 * @param array<int, mixed> $posts     Anything, by the posts' IDs.
	 * @param string            $condition What they must meet.
	 * @return list<array<string, string|null>>
	 */
	private static function select( string $columns, array $posts, string $condition ): array {
		$table = Storage\database()->posts;
		$ids   = implode( ',', array_keys( $posts ) );

		return array() === $posts ? array() : Storage\select_rows( "SELECT $columns FROM $table WHERE ID IN ($ids) AND ($condition)" );
	}
}
