<?php
/**
 * A row as it was read, and the condition that it is still the same.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * The reading half of a compare-and-swap.
 *
 * SQL's `=` overlooks case and accents, and no hash function is in every database. So the database compares the bytes
 * as hex digits. Sending all of a very long text back would exceed the size of a statement, so past its first
 * `COMPARED_CHARACTERS` the database compares only the length, and PHP compares the rest just before the write.
 *
 * @internal
 */
final class Stored_Row {
	private const COMPARED_CHARACTERS = 500000;

	/**
	 * Holds what was read.
	 *
	 * @param string                $table  The table.
	 * @param string                $where  The condition that finds the row.
	 * @param string                $column The column with the content.
	 * @param array<string, string> $values The row by column, with `compared_start` and `compared_length`.
	 */
	private function __construct(
		private readonly string $table,
		private readonly string $where,
		private readonly string $column,
		public readonly array $values
	) {}

	/**
	 * Reads a row past the object cache.
	 *
	 * @param string $table  The table.
	 * @param string $where  The condition that finds the row.
	 * @param string $column The column with the content.
	 * @return self|null Null when there is no such row.
	 */
	public static function read( string $table, string $where, string $column ): ?self {
		$columns = "*, HEX( SUBSTR( $column, 1, %d ) ) AS compared_start, LENGTH( $column ) AS compared_length";
		$row     = select_rows( "SELECT $columns FROM %i WHERE $where", self::COMPARED_CHARACTERS, $table )[0] ?? null;

		return null === $row ? null : new self( $table, $where, $column, array_map( 'strval', $row ) );
	}

	/**
	 * Sets some columns, unless the content has changed since it was read.
	 *
	 * @param array<string, string> $changes      The new values by column.
	 * @param string                ...$also_same Other columns that must not have changed.
	 * @return bool Whether the row was written.
	 */
	public function update( array $changes, string ...$also_same ): bool {
		$content = $this->values[ $this->column ];
		$is_long = strlen( $content ) > self::COMPARED_CHARACTERS;
		if ( $is_long && array( $content ) !== select_column( "SELECT $this->column FROM %i WHERE $this->where", $this->table ) ) {
			return false;
		}

		$same = array_intersect_key( $this->values, array_flip( $also_same ) ) + array(
			"HEX( SUBSTR( $this->column, 1, " . self::COMPARED_CHARACTERS . ' ) )' => $this->values['compared_start'],
		);
		$list = static fn ( string $glue, array $values ): string
			=> implode( $glue, array_map( static fn ( string $name ): string => "$name = %s", array_keys( $values ) ) );
		$sql  = "UPDATE %i SET {$list( ', ', $changes )} WHERE $this->where AND {$list( ' AND ', $same )} AND LENGTH( $this->column ) = %d";

		$arguments = array( ...array_values( $changes ), ...array_values( $same ), (int) $this->values['compared_length'] );

		return 1 === execute( $sql, $this->table, ...$arguments );
	}
}
