<?php
/**
 * What a list is asked for.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Timeline\Entry;

use function DraftBlocks\Storage\contains_any;
use function DraftBlocks\Storage\one_of;
use function DraftBlocks\Storage\quote;

defined( 'ABSPATH' ) || exit;

/**
 * Filters, order and page. Pass the arguments by name.
 *
 * @internal
 */
final class Query {
	public const STATES = array( Entry::DRAFT, Entry::STAGED, Entry::SCHEDULED, Entry::ENDING, Entry::REMOVAL );

	// The column behind each order.
	public const ORDERS = array(
		'modified' => 'modified',
		'due'      => 'due_at',
		'title'    => 'title',
		'block'    => 'block_name',
		'state'    => 'state',
	);

	private const MAX_SEARCH_WORDS = 10;

	// With the non-breaking space, and the one that Chinese and Japanese keyboards type.
	private const SPACES = '/(?:[ \t\r\n]|\xC2\xA0|\xE3\x80\x80)+/';

	// Marks that keyboards and word processors put in place of plain ones. A search takes each for the other.
	private const PLAIN_MARKS = array(
		'’' => "'",
		'‘' => "'",
		'“' => '"',
		'”' => '"',
		'„' => '"',
		'–' => '-',
		'—' => '-',
		'…' => '...',
	);

	/**
	 * Describes a list.
	 *
	 * @param string       $search       Words that must all be in the block's text or its post's title.
	 * @param int|null     $post         Only this post.
	 * @param list<string> $types        Post types, `widget`, and block types, which have a slash. A place and a block must both match.
	 * @param list<string> $states       Of `STATES`, or `UNREADABLE` for one row for each source that has unreadable seals.
	 * @param int|null     $due_before   Only entries that are due before this Unix time.
	 * @param string       $orderby      A key of `ORDERS`.
	 * @param string       $order        `asc` or `desc`.
	 * @param int          $page         From 1.
	 * @param int          $per_page     From 1.
	 * @param bool         $unrestricted Whether to list what the current user may not edit. Only for WP-CLI and the site's own checks.
	 * @param string|null  $release      Only the members of this release.
	 */
	public function __construct(
		public readonly string $search = '',
		public readonly ?int $post = null,
		public readonly array $types = array(),
		public readonly array $states = array(),
		public readonly ?int $due_before = null,
		public readonly string $orderby = 'modified',
		public readonly string $order = 'desc',
		public readonly int $page = 1,
		public readonly int $per_page = 10,
		public readonly bool $unrestricted = false,
		public readonly ?string $release = null
	) {}

	/**
	 * Writes the condition for the rows that match and that the user may see.
	 */
	public function condition(): string {
		$blocks = array_filter( $this->types, static fn ( string $type ): bool => str_contains( $type, '/' ) );
		$places = array_diff( $this->types, $blocks );
		$parts  = array_filter(
			array(
				$this->state_condition(),
				null === $this->post ? null : "source_id = $this->post AND kind = 'post'",
				null === $this->release ? null : 'release_id = ' . quote( storable( $this->release ) ),
				null === $this->due_before ? null : "due_at < $this->due_before",
				array() === $places ? null : one_of( 'type', array_map( storable( ... ), $places ) ),
				array() === $blocks ? null : one_of( 'block_name', array_map( storable( ... ), $blocks ) ),
			)
		);
		$words  = (array) preg_split( self::SPACES, $this->search, -1, PREG_SPLIT_NO_EMPTY );
		foreach ( array_slice( $words, 0, self::MAX_SEARCH_WORDS ) as $word ) {
			$parts[] = self::word_condition( strtr( (string) $word, self::PLAIN_MARKS ) );
		}
		$filters = implode( ' AND ', $parts );

		return $this->unrestricted ? $filters : permission_condition( $filters ) . " AND $filters";
	}

	/**
	 * Writes the order and the page. Ties keep a post's blocks together and in their order; no date sorts last.
	 */
	public function order_and_limit(): string {
		$column    = self::ORDERS[ $this->orderby ] ?? 'modified';
		$undated   = 'due_at' === $column ? 'due_at IS NULL, ' : '';
		$direction = 'asc' === $this->order ? 'ASC' : 'DESC';
		$limit     = sprintf( 'LIMIT %d OFFSET %d', max( 1, $this->per_page ), $this->offset() );

		return "ORDER BY $undated$column $direction, source_id DESC, kind, ordinal $limit";
	}

	/**
	 * Counts the entries on earlier pages.
	 */
	public function offset(): int {
		return (int) min( PHP_INT_MAX >> 1, max( 0, $this->page - 1 ) * max( 1, $this->per_page ) );
	}

	/**
	 * Writes the condition on the state. Whatever waits for a date counts as scheduled, be the date its own or its release's.
	 */
	private function state_condition(): string {
		if ( array() === $this->states ) {
			return 'state <> ' . quote( UNREADABLE );
		}
		$has_state = one_of( 'state', $this->states );
		if ( ! in_array( Entry::SCHEDULED, $this->states, true ) ) {
			return $has_state;
		}
		$is_dated_removal = 'state = ' . quote( Entry::REMOVAL ) . ' AND due_at IS NOT NULL';
		$is_dated_member  = one_of( 'release_id', array_keys( release_times() ) );

		return "($has_state OR ($is_dated_removal) OR $is_dated_member)";
	}

	/**
	 * Writes the condition that a block's text or its post's title holds a word.
	 *
	 * @param string $word With plain marks.
	 */
	private static function word_condition( string $word ): string {
		if ( storable( $word ) !== $word ) {
			return '1 = 0';
		}
		$marks   = array_filter( self::PLAIN_MARKS, static fn ( string $plain ): bool => str_contains( $word, $plain ) );
		$matches = array();
		foreach ( array( 'title', 'words' ) as $text ) {
			foreach ( $marks as $mark => $plain ) {
				$text = "REPLACE($text, " . quote( storable( $mark ) ) . ', ' . quote( $plain ) . ')';
			}
			$matches[] = contains_any( $text, array( $word ) );
		}

		return '(' . implode( ' OR ', $matches ) . ')';
	}
}
