<?php
/**
 * The values that releases hold for one post, or for the site.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * One row of the options table, read past the object cache. No public answer gives it.
 *
 * @internal
 */
final class Record {

	// Not among `Storage`'s records, which uninstalling removes: it holds people's work.
	public const PREFIX = 'draft_blocks_values_';

	// Each post that has a record has this meta, so that other posts cost no query. An export carries the values in it.
	public const MARKER = '_draft_blocks_values';

	private const VERSION   = 1;
	private const MAX_TRIES = 10;

	/**
	 * Its slots, by their fields' ids.
	 *
	 * @var array<string, Slot>
	 */
	public array $slots = array();

	/**
	 * Reads a row.
	 *
	 * @param string      $key  The source's key.
	 * @param string|null $json The row's value; null when there is none.
	 */
	public function __construct( public readonly string $key, private ?string $json ) {
		foreach ( Storage\decode_record( $json )['slots'] ?? array() as $stored ) {
			$field = field_at( post_of( $key ), $stored['path'] );

			$this->slots[ $field->id() ] = new Slot( $field, $stored['staged'], $stored['swaps'], $stored['past'], $stored['value'] );
		}
	}

	/**
	 * Reads a source's record.
	 *
	 * @param string $key The source's key.
	 */
	public static function read( string $key ): self {
		return new self( $key, Storage\read_option_row( self::PREFIX . $key ) );
	}

	/**
	 * Yields the records that name a release, with their posts loaded.
	 *
	 * @param string            $release The release's id.
	 * @param list<string>|null $keys    Only those of these sources.
	 * @return iterable<self>
	 */
	public static function of_release( string $release, ?array $keys = null ): iterable {
		$some = null === $keys ? '1 = 1' : Storage\one_of( 'option_name', preg_filter( '/^/', self::PREFIX, $keys ) );
		$rows = array() === $keys ? array() : self::select( "$some AND " . self::names( $release ) );

		foreach ( array_chunk( $rows, Storage\BATCH_SIZE, true ) as $chunk ) {
			_prime_post_caches( array_filter( array_map( post_of( ... ), array_keys( $chunk ) ) ), false );
			foreach ( $chunk as $key => $json ) {
				yield new self( $key, $json );
			}
		}
	}

	/**
	 * Tells whether the site has any record.
	 */
	public static function any(): bool {
		$where = Storage\name_starts_with( self::PREFIX );

		return array() !== Storage\select_column( "SELECT option_id FROM %i WHERE $where LIMIT 1", Storage\database()->options );
	}

	/**
	 * Lists the sources whose records name a release.
	 *
	 * @param string $release The release's id.
	 * @return list<string> Their keys.
	 */
	public static function list_sources( string $release ): array {
		$where = Storage\name_starts_with( self::PREFIX ) . ' AND ' . self::names( $release );
		$names = Storage\select_column( "SELECT option_name FROM %i WHERE $where ORDER BY option_id", Storage\database()->options );

		return array_map( static fn ( string $name ): string => substr( $name, strlen( self::PREFIX ) ), $names );
	}

	/**
	 * Reads rows, oldest first.
	 *
	 * @param string $condition Which.
	 * @return array<string, string> By the source's key.
	 */
	public static function select( string $condition = '1 = 1' ): array {
		$where = Storage\name_starts_with( self::PREFIX ) . " AND $condition";
		$rows  = array();
		foreach ( Storage\select_options( "$where ORDER BY option_id" ) as $name => $json ) {
			$rows[ substr( $name, strlen( self::PREFIX ) ) ] = $json;
		}

		return $rows;
	}

	/**
	 * Changes a record. If another process stores it meanwhile, the change is made again on top of that.
	 *
	 * @param string               $key    The source's key.
	 * @param callable(self): void $change Changes its argument. It may be called several times.
	 * @throws Storage\Database_Error When others keep changing it.
	 */
	public static function change( string $key, callable $change ): self {
		for ( $tries = 0; $tries < self::MAX_TRIES; $tries++ ) {
			$record = self::read( $key );
			$change( $record );
			if ( $record->store() ) {
				return $record;
			}
		}

		throw new Storage\Database_Error();
	}

	/**
	 * Lists the slots in which a release has a value.
	 *
	 * @param string $release The release's id.
	 * @return array<string, Slot>
	 */
	public function staged_in( string $release ): array {
		return array_filter( $this->slots, static fn ( Slot $slot ): bool => isset( $slot->staged[ $release ] ) );
	}

	/**
	 * Lists the slots with a change that the worker has still to write.
	 *
	 * @return array<string, Slot>
	 */
	public function list_unwritten(): array {
		return array_filter( $this->slots, static fn ( Slot $slot ): bool => $slot->is_unwritten() );
	}

	/**
	 * Gives a field's slot, and adds it if it is new.
	 *
	 * @param Field $field The field.
	 */
	public function slot_of( Field $field ): Slot {
		return $this->slots[ $field->id() ] ??= new Slot( $field );
	}

	/**
	 * Stores it, unless another process has done so since it was read.
	 */
	public function store(): bool {
		$json = $this->encode();
		if ( $json === $this->json ) {
			return true;
		}

		$post = post_of( $this->key );
		if ( 0 !== $post && null !== $json ) {
			Storage\check_reads( static fn (): mixed => add_post_meta( $post, self::MARKER, '1', true ) );
		}

		$name      = self::PREFIX . $this->key;
		$is_stored = Storage\swap_option_row( $name, $this->json, $json ?? '' );
		if ( $is_stored && null === $json ) {
			Storage\delete_options( 'option_name = ' . Storage\quote( $name ) . " AND option_value = ''" );
		}
		$this->json = $is_stored ? $json : $this->json;

		return $is_stored;
	}

	/**
	 * Writes the row's value, without the slots that hold nothing any more.
	 *
	 * @return string|null Null when none is left.
	 */
	private function encode(): ?string {
		$slots = array();
		foreach ( $this->slots as $slot ) {
			$past = array_filter( $slot->past, static fn ( array $past ): bool => ( $past[1] ?? INF ) > now() - MONTH_IN_SECONDS );
			if ( array() !== $slot->staged || array() !== $slot->swaps || array() !== $past ) {
				$slots[] = array(
					'path'   => $slot->field->path,
					'staged' => $slot->staged,
					'swaps'  => $slot->swaps,
					'past'   => array_values( $past ),
					'value'  => $slot->value,
				);
			}
		}

		return array() === $slots ? null : (string) wp_json_encode( array( 'v' => self::VERSION ) + compact( 'slots' ) );
	}

	/**
	 * Writes the condition that a row names a release.
	 *
	 * @param string $release The release's id.
	 */
	private static function names( string $release ): string {
		return Storage\contains_any( 'option_value', array( "\"$release\"" ) );
	}

	/**
	 * Counts a release's values, without a look at their posts.
	 *
	 * @param string $release The release's id.
	 */
	public static function count( string $release ): int {
		return array_sum( self::count_by_source( $release ) );
	}

	/**
	 * Counts them in each source, without decoding a row: each has the release's id as its key in `staged`.
	 *
	 * @param string $release The release's id.
	 * @return array<string, int> By the source's key.
	 */
	public static function count_by_source( string $release ): array {
		$count = static fn ( string $json ): int => substr_count( $json, "\"$release\":{\"value\":" );

		return array_filter( array_map( $count, self::select( self::names( $release ) ) ) );
	}
}
