<?php
/**
 * Reads and writes the records that belong to a source’s content. docs/storage.md describes their formats.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Journal;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Starts;
use DraftBlocks\Timeline\State;
use DraftBlocks\Timeline\Swap;

defined( 'ABSPATH' ) || exit;

/**
 * One source's records, as one query found them.
 *
 * @internal
 */
final class Records {
	// Not among `Storage`'s records, which uninstalling removes: this holds somebody's text.
	public const KEPT_PREFIX = 'draft_blocks_kept_';

	public const STARTS  = 'starts';
	public const JOURNAL = 'journal';

	/**
	 * Holds what was read.
	 *
	 * @param Source                $source The source.
	 * @param array<string, string> $rows   Its rows of the options table, by name.
	 */
	private function __construct( public readonly Source $source, private array $rows ) {}

	/**
	 * Reads a source's records. Read them after its content: they are written before it.
	 *
	 * @param Source $source The source.
	 */
	public static function read( Source $source ): self {
		$name  = static fn ( string $kind ): string => Storage\record_name( $kind, $source );
		$names = array( self::KEPT_PREFIX . $source->key(), ...array_map( $name, array( self::STARTS, self::JOURNAL, HISTORY_RECORD ) ) );

		return new self( $source, Storage\read_option_rows( $names ) );
	}

	/**
	 * Gives the source with all that decides what it shows.
	 *
	 * @param string $content Its opened content.
	 */
	public function state( string $content ): State {
		$post  = $this->source->stored_post();
		$state = new State(
			content: $content,
			kept: $this->kept( $content ),
			starts: $this->starts(),
			journal: $this->journal(),
			history: $this->record( HISTORY_RECORD ),
			is_in_use: ! in_array( $post?->post_status, array( 'trash', 'auto-draft' ), true ),
			keeps_revisions: $this->source->keeps_revisions(),
			is_widget: Source::WIDGET === $this->source->kind
		);

		$state->approvals = is_working_copy( $post ) ? array() : read_approvals( $this->source, $state->releases() );
		if ( null !== $post && str_contains( $state->all_markup(), 'data-fn=' ) ) {
			$state->notes = Content\notes_by_id( Storage\read_footnotes( $post->ID ) );
		}

		return $state;
	}

	/**
	 * Gives what releases have replaced in it.
	 *
	 * @param string $content Its opened content, which tells whether an update that was under way has been written.
	 */
	public function kept( string $content ): Kept {
		/**
		 * Only `write_kept()` writes it.
		 *
		 * @var array{swaps?: list<array<string, mixed>>, active?: list<string>, next?: array{checksum: string, active: list<string>}|null} $record
		 */
		$record = Storage\decode_record( $this->rows[ self::KEPT_PREFIX . $this->source->key() ] ?? null );
		$swaps  = array_map( static fn ( array $fields ): Swap => new Swap( ...$fields ), $record['swaps'] ?? array() );
		$next   = $record['next'] ?? null;
		$active = null !== $next && md5( $content ) === $next['checksum'] ? $next['active'] : $record['active'] ?? array();

		return new Kept( array_column( $swaps, null, 'id' ), array_fill_keys( $active, true ) );
	}

	/**
	 * Gives the starts that it has been stored with.
	 */
	public function starts(): Starts {
		return new Starts( $this->record( self::STARTS ) );
	}

	/**
	 * Gives what people have asked the server to do to it.
	 */
	public function journal(): Journal {
		return new Journal( ...$this->record( self::JOURNAL ) );
	}

	/**
	 * Stores its starts.
	 *
	 * @param Starts $starts The starts.
	 */
	public function write_starts( Starts $starts ): void {
		$this->write( self::STARTS, $starts->starts );
	}

	/**
	 * Stores its journal.
	 *
	 * @param Journal $journal The journal.
	 */
	public function write_journal( Journal $journal ): void {
		$this->write( self::JOURNAL, array_filter( get_object_vars( $journal ) ) );
	}

	/**
	 * Stores its swaps, unless another process has done so since they were read.
	 *
	 * They are written before the content and again after it, and the first write only adds. So replaced text is in the
	 * record before it leaves the content, and in the content before it leaves the record.
	 *
	 * @param Kept      $kept    The swaps.
	 * @param Kept|null $before  Ahead of an update, the swaps that hold until the content has been written.
	 * @param string    $content The opened content of that update.
	 */
	public function write_kept( Kept $kept, ?Kept $before = null, string $content = '' ): bool {
		// A sign before each id lets SQL tell the releases that made these swaps from those whose members they cover,
		// and count them.
		$signs = array();
		foreach ( array_intersect_key( $kept->swaps, $kept->active + ( $before->active ?? array() ) ) as $swap ) {
			array_push( $signs, "#$swap->release", ...preg_filter( '/^/', '@', $swap->covered_releases() ) );
		}

		$next   = array(
			'checksum' => md5( $content ),
			'active'   => array_keys( $kept->active ),
		);
		$record = array(
			'v'        => 2,
			'releases' => implode( '', $signs ),
			'active'   => array_keys( ( $before ?? $kept )->active ),
			'next'     => null === $before ? null : $next,
			'swaps'    => array_values( $kept->swaps ),
		);

		$name   = self::KEPT_PREFIX . $this->source->key();
		$stored = $this->rows[ $name ] ?? null;
		$json   = (string) wp_json_encode( $record );
		if ( $json === $stored || ( null === $stored && array() === $kept->swaps ) ) {
			return true;
		}

		$this->rows[ $name ] = $json;

		return Storage\swap_option_row( $name, $stored, $json );
	}

	/**
	 * Lists the sources in which a release has swaps that have not been undone.
	 *
	 * @param string|null $release Its id; null for any.
	 * @return list<string> Their keys.
	 */
	public static function list_changed_by( ?string $release ): array {
		return self::list_kept( null === $release ? '"releases":"#' : "#$release" );
	}

	/**
	 * Lists the sources in which another release has replaced a block that has a release's members inside it.
	 *
	 * @param string $release Its id.
	 * @return list<string> Their keys.
	 */
	public static function list_covering( string $release ): array {
		return self::list_kept( "@$release" );
	}

	/**
	 * Counts, in each source, a release's swaps that have not been undone and the swaps of others that cover its members.
	 *
	 * @param string $release Its id.
	 * @return array<string, int> By the source's key.
	 */
	public static function count_swaps( string $release ): array {
		// The signs are all that comes before this word, which saves searching the text that is kept.
		$signs = "SUBSTR( option_value, 1, INSTR( option_value, 'active' ) )";
		$where = Storage\name_starts_with( self::KEPT_PREFIX );
		$rows  = Storage\select_rows( "SELECT option_name, $signs AS signs FROM %i WHERE $where", Storage\database()->options );

		$counts = array();
		foreach ( $rows as $row ) {
			$key            = substr( (string) $row['option_name'], strlen( self::KEPT_PREFIX ) );
			$counts[ $key ] = substr_count( (string) $row['signs'], $release );
		}

		return array_filter( $counts );
	}

	/**
	 * Removes the records in which every swap has been undone. Their text is back in the content.
	 */
	public static function forget_undone(): void {
		$is_undone = Storage\contains_any( 'option_value', array( '"releases":""' ) );
		Storage\delete_options( Storage\name_starts_with( self::KEPT_PREFIX ) . " AND $is_undone" );
	}

	/**
	 * Lists the sources whose swaps' record holds a text.
	 *
	 * @param string $text The text.
	 * @return list<string> Their keys.
	 */
	private static function list_kept( string $text ): array {
		$where = Storage\name_starts_with( self::KEPT_PREFIX ) . ' AND ' . Storage\contains_any( 'option_value', array( $text ) );
		$names = Storage\select_column( "SELECT option_name FROM %i WHERE $where ORDER BY option_id", Storage\database()->options );

		return array_map( static fn ( string $name ): string => substr( $name, strlen( self::KEPT_PREFIX ) ), $names );
	}

	/**
	 * Decodes one record.
	 *
	 * @param string $kind Its kind.
	 * @return array<mixed>
	 */
	private function record( string $kind ): array {
		return Storage\decode_record( $this->rows[ Storage\record_name( $kind, $this->source ) ] ?? null );
	}

	/**
	 * Stores one record, if it has changed.
	 *
	 * @param string       $kind   Its kind.
	 * @param array<mixed> $record Empty to remove it.
	 */
	private function write( string $kind, array $record ): void {
		if ( $record !== $this->record( $kind ) ) {
			Storage\write_record( $kind, $this->source, $record );
			$this->rows[ Storage\record_name( $kind, $this->source ) ] = (string) wp_json_encode( $record );
		}
	}
}
