<?php
/**
 * What releases have replaced in one source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

/**
 * A source's swaps, oldest first. docs/releases.md describes the stored format.
 *
 * It is written before the content and again after it, and the first write only adds. So the replaced text is in the
 * record before it leaves the content, and in the content before it leaves the record.
 *
 * @internal
 */
final class Kept {
	// Not one of `Storage`'s records, which uninstalling removes: this holds somebody's text.
	public const PREFIX = 'draft_blocks_kept_';

	private const VERSION = 1;

	// For how long a swap that was undone is remembered, for an editor that was left open.
	private const REMEMBERED_SECONDS = 30 * DAY_IN_SECONDS;

	/**
	 * Holds a record.
	 *
	 * @param array<string, Swap> $swaps  By id.
	 * @param list<string>        $active The ids of those that have not been undone.
	 */
	public function __construct( public readonly array $swaps = array(), public readonly array $active = array() ) {}

	/**
	 * Reads a source's record.
	 *
	 * @param Source $source  The source.
	 * @param string $content Its opened content, which tells whether an update that was begun has been written.
	 */
	public static function read( Source $source, string $content ): self {
		/**
		 * Only `write()` writes it.
		 *
		 * @var array{swaps?: list<array<string, mixed>>, active?: list<string>, next?: array{checksum: string, active: list<string>}|null} $record
		 */
		$record = (array) json_decode( Storage\read_option_row( self::PREFIX . $source->key() ) ?? '', true );
		$swaps  = array_map( static fn ( array $fields ): Swap => new Swap( ...$fields ), $record['swaps'] ?? array() );
		$next   = $record['next'] ?? null;

		return new self( array_column( $swaps, null, 'id' ), null !== $next && md5( $content ) === $next['checksum'] ? $next['active'] : $record['active'] ?? array() );
	}

	/**
	 * Lists the sources in which a release has swaps that have not been undone.
	 *
	 * @param string|null $release The release's id; null for any.
	 * @return list<string> Their keys.
	 */
	public static function list_sources( ?string $release ): array {
		return self::list_containing( null === $release ? '"releases":"#' : "#$release" );
	}

	/**
	 * Lists the sources in which another release has replaced a block that has a release's members inside it.
	 *
	 * @param string $release The id of the release whose members they are.
	 * @return list<string> Their keys.
	 */
	public static function list_covering( string $release ): array {
		return self::list_containing( "@$release" );
	}

	/**
	 * Removes the records in which every swap has been undone. Their text is back in the content.
	 */
	public static function forget_undone(): void {
		foreach ( self::list_containing( '"releases":""' ) as $key ) {
			Storage\delete_option_row( self::PREFIX . $key );
		}
	}

	/**
	 * Lists the sources whose records hold a text.
	 *
	 * @param string $text The text.
	 * @return list<string> Their keys.
	 */
	private static function list_containing( string $text ): array {
		$db    = Storage\database();
		$names = Storage\select_column( 'SELECT option_name FROM %i WHERE option_name LIKE %s AND ' . Storage\contains_any( 'option_value', array( $text ) ) . ' ORDER BY option_id', $db->options, $db->esc_like( self::PREFIX ) . '%' );

		return array_map( static fn ( string $name ): string => substr( $name, strlen( self::PREFIX ) ), $names );
	}

	/**
	 * Lists the swaps that have not been undone.
	 *
	 * @return array<string, Swap>
	 */
	public function active_swaps(): array {
		return array_intersect_key( $this->swaps, array_flip( $this->active ) );
	}

	/**
	 * Stores it ahead of an update.
	 *
	 * @param Source $source  The source.
	 * @param self   $before  The record as it was read.
	 * @param string $content The opened content that is about to be written.
	 */
	public function write_ahead( Source $source, self $before, string $content ): void {
		$next = array(
			'checksum' => md5( $content ),
			'active'   => $this->active,
		);
		self::write( $source, $this->swaps, $before->active, $next );
	}

	/**
	 * Stores it once the content has been written, and drops the swaps that were undone long ago.
	 *
	 * @param Source $source The source.
	 */
	public function write_after_update( Source $source ): void {
		$is_needed = fn ( Swap $swap ): bool => in_array( $swap->id, $this->active, true ) || $swap->time > time() - self::REMEMBERED_SECONDS;
		self::write( $source, array_filter( $this->swaps, $is_needed ), $this->active, null );
	}

	/**
	 * Writes the row.
	 *
	 * @param Source                                             $source The source.
	 * @param array<string, Swap>                                $swaps  By id. With none, the row goes.
	 * @param list<string>                                       $active The ids of those that have not been undone.
	 * @param array{checksum: string, active: list<string>}|null $next   The same for the content that is about to be written.
	 */
	private static function write( Source $source, array $swaps, array $active, ?array $next ): void {
		// A sign before each id lets SQL tell the releases that made these swaps from those whose members they cover.
		$releases = array();
		$covered  = array();
		foreach ( array_intersect_key( $swaps, array_flip( array( ...$active, ...$next['active'] ?? array() ) ) ) as $swap ) {
			$releases[] = "#$swap->release";
			array_push( $covered, ...preg_filter( '/^/', '@', $swap->covered_releases() ) );
		}
		$record = array(
			'v'        => self::VERSION,
			'releases' => implode( '', array_unique( array( ...$releases, ...$covered ) ) ),
			'active'   => $active,
			'next'     => $next,
			'swaps'    => array_values( $swaps ),
		);
		Storage\write_option_row( self::PREFIX . $source->key(), array() === $swaps ? null : (string) wp_json_encode( $record ) );
	}
}
