<?php
/**
 * The one way in which the plugin talks to the database. `wpdb` gives the same answer for an error as for no rows, so
 * these functions throw. Statements use only SQL that MySQL, MariaDB and SQLite all have.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use wpdb;

defined( 'ABSPATH' ) || exit;

// Well under the 1 MB that old servers accept in one statement.
const STATEMENT_BYTES = 500000;

/**
 * Gives the database connection, typed.
 *
 * @internal
 */
function database(): wpdb {
	$db = $GLOBALS['wpdb'];
	assert( $db instanceof wpdb );

	return $db;
}

/**
 * Runs a statement.
 *
 * @internal
 *
 * @param string     $sql       With the placeholders of `wpdb::prepare()`.
 * @param int|string ...$values Their values.
 * @return int The number of rows that it changed.
 * @throws Database_Error When it fails.
 */
function execute( string $sql, int|string ...$values ): int {
	$db = database();
	// phpcs:ignore WordPress.DB -- Callers read past the object cache on purpose, and the statement is prepared here.
	$result = $db->query( array() === $values ? $sql : (string) $db->prepare( $sql, ...$values ) ); // @phpstan-ignore argument.type (Callers join fixed fragments.)
	if ( false === $result ) {
		// `wpdb` has logged it, and the exception reports it, so the writer's watch need not.
		$db->last_error = '';
		throw new Database_Error();
	}

	return (int) $result;
}

/**
 * Runs a `SELECT`.
 *
 * @internal
 *
 * @param string     $sql       With the placeholders of `wpdb::prepare()`.
 * @param int|string ...$values Their values.
 * @return list<array<string, string|null>> Each row by column.
 */
function select_rows( string $sql, int|string ...$values ): array {
	execute( $sql, ...$values );

	return array_values( array_map( 'get_object_vars', (array) database()->last_result ) );
}

/**
 * Runs a `SELECT` of one column.
 *
 * @internal
 *
 * @param string     $sql       With the placeholders of `wpdb::prepare()`.
 * @param int|string ...$values Their values.
 * @return list<string>
 */
function select_column( string $sql, int|string ...$values ): array {
	return array_map( static fn ( array $row ): string => (string) reset( $row ), select_rows( $sql, ...$values ) );
}

/**
 * Writes a value as SQL, safe to pass to `execute()` as part of a statement.
 *
 * @internal
 *
 * @param int|string|null $value Any value.
 */
function quote( int|string|null $value ): string {
	return is_string( $value ) ? (string) database()->prepare( '%s', $value ) : (string) ( $value ?? 'NULL' );
}

/**
 * Writes the condition that a column holds one of some values.
 *
 * @internal
 *
 * @param string            $column A column's name.
 * @param array<int|string> $values With none, nothing matches.
 */
function one_of( string $column, array $values ): string {
	return array() === $values ? '1 = 0' : "$column IN (" . implode( ',', array_map( quote( ... ), $values ) ) . ')';
}

/**
 * Writes the condition that a column holds any of some texts.
 *
 * @internal
 *
 * @param string                 $column A column's name.
 * @param non-empty-list<string> $texts  Such as `Content\SIGNS_OF_DRAFTS`.
 */
function contains_any( string $column, array $texts ): string {
	$contains = static fn ( string $text ): string => "$column LIKE " . quote( '%' . database()->esc_like( $text ) . '%' );

	return '(' . implode( ' OR ', array_map( $contains, $texts ) ) . ')';
}

/**
 * Runs statements on the plugin's own tables, which may well be missing after a move. A failure still throws.
 *
 * @internal
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T
 */
function without_printed_errors( callable $work ): mixed {
	$suppressed = database()->suppress_errors();
	try {
		return $work();
	} finally {
		database()->suppress_errors( $suppressed );
	}
}

/**
 * Writes emoji as entities where an old posts table cannot hold them, as core does on a save.
 *
 * @internal
 *
 * @param string $text   The text.
 * @param string $column The column that it is for.
 */
function fit_column( string $text, string $column ): string {
	$charset = database()->get_col_charset( database()->posts, $column );

	return in_array( $charset, array( 'utf8', 'utf8mb3' ), true ) ? wp_encode_emoji( $text ) : $text;
}
