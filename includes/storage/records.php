<?php
/**
 * Keeps small records for each source, such as when it is next due.
 *
 * They are rows of the options table that are never autoloaded: widgets have no meta, and meta would travel with copies
 * and exports of a post. They bypass the object cache, because processes coordinate through them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

const RECORD_PREFIX = 'draft_blocks_record_';

/**
 * Reads a record.
 *
 * @internal
 *
 * @param string $kind   What the record is about.
 * @param Source $source Whose it is.
 * @return array<mixed> Empty when there is none.
 */
function read_record( string $kind, Source $source ): array {
	return decode_record( read_option_row( record_name( $kind, $source ) ) );
}

/**
 * Writes a record.
 *
 * @internal
 *
 * @param string       $kind   What the record is about.
 * @param Source       $source Whose it is.
 * @param array<mixed> $record Empty to remove it.
 */
function write_record( string $kind, Source $source, array $record ): void {
	write_option_row( record_name( $kind, $source ), array() === $record ? null : (string) wp_json_encode( $record ) );
}

/**
 * Names a record's row.
 *
 * @internal
 *
 * @param string $kind   What the record is about.
 * @param Source $source Whose it is.
 */
function record_name( string $kind, Source $source ): string {
	return RECORD_PREFIX . "{$kind}_{$source->key()}";
}

/**
 * Adds an option unless there is one. Of several processes, only one succeeds.
 *
 * @internal
 *
 * @param string $name     The option.
 * @param string $value    Its value.
 * @param bool   $autoload Whether every request loads it.
 */
function add_option_row( string $name, string $value = '[]', bool $autoload = false ): bool {
	$insert   = 'INSERT IGNORE INTO %i (`option_name`, `option_value`, `autoload`) VALUES (%s, %s, %s)';
	$is_added = 1 === execute( $insert, database()->options, $name, $value, $autoload ? 'on' : 'off' );
	if ( $autoload ) {
		forget_option( $name );
	}

	return $is_added;
}

/**
 * Removes an option that is not autoloaded. Of several processes, only one succeeds.
 *
 * @internal
 *
 * @param string $name The option.
 */
function delete_option_row( string $name ): bool {
	return 1 === execute( 'DELETE FROM %i WHERE option_name = %s', database()->options, $name );
}

/**
 * Reads the records of a kind, in the order of their names.
 *
 * @internal
 *
 * @param string $kind  What the records are about.
 * @param int    $limit The most to read.
 * @return array<string, array<mixed>> By what follows the kind in their names: the source's key.
 */
function list_records( string $kind, int $limit = PHP_INT_MAX ): array {
	$prefix  = RECORD_PREFIX . "{$kind}_";
	$records = array();
	foreach ( select_options( name_starts_with( $prefix ) . " ORDER BY option_name LIMIT $limit" ) as $name => $json ) {
		$records[ substr( $name, strlen( $prefix ) ) ] = decode_record( $json );
	}

	return $records;
}

/**
 * Removes the records of one source, or of all.
 *
 * @internal
 *
 * @param Source|string|null $source A source, or the key of something else that has records; null for all.
 */
function delete_records( Source|string|null $source ): void {
	$db      = database();
	$key     = $source instanceof Source ? $source->key() : $source;
	$pattern = $db->esc_like( RECORD_PREFIX ) . '%' . ( null === $key ? '' : $db->esc_like( "_$key" ) );
	execute( 'DELETE FROM %i WHERE option_name LIKE %s', $db->options, $pattern );
}

/**
 * Decodes a record's row.
 *
 * @internal
 *
 * @param string|null $json The row's value.
 * @return array<mixed>
 */
function decode_record( ?string $json ): array {
	$record = json_decode( $json ?? '', true );

	return is_array( $record ) ? $record : array();
}

/**
 * Reads an option as the database has it now.
 *
 * @internal
 *
 * @param string $name The option.
 */
function read_option_row( string $name ): ?string {
	return select_column( 'SELECT option_value FROM %i WHERE option_name = %s', database()->options, $name )[0] ?? null;
}

/**
 * Writes an option even where this process's cache says that it has that value already.
 *
 * @internal
 *
 * @param string      $name     The option.
 * @param string|null $value    Null removes it.
 * @param bool        $autoload Whether every request loads it.
 */
function write_option_row( string $name, ?string $value, bool $autoload = false ): void {
	if ( null === $value ) {
		delete_option_row( $name );
	} else {
		$upsert = 'INSERT INTO %i (`option_name`, `option_value`, `autoload`) VALUES (%s, %s, %s)'
			. ' ON DUPLICATE KEY UPDATE `option_value` = %s, `autoload` = %s';
		execute( $upsert, database()->options, $name, $value, $autoload ? 'on' : 'off', $value, $autoload ? 'on' : 'off' );
	}
	if ( $autoload ) {
		forget_option( $name );
	}
}

/**
 * Makes the next `get_option()` ask the database.
 *
 * @internal
 *
 * @param string $name The option.
 */
function forget_option( string $name ): void {
	wp_cache_delete_multiple( array( $name, 'alloptions', 'notoptions' ), 'options' );
}

/**
 * Reads some options as the database has them now.
 *
 * @internal
 *
 * @param array<string> $names Their names.
 * @return array<string, string> By name. One that does not exist is left out.
 */
function read_option_rows( array $names ): array {
	return array() === $names ? array() : select_options( one_of( 'option_name', $names ) );
}

/**
 * Reads the options that meet a condition.
 *
 * @internal
 *
 * @param string $condition SQL, perhaps with an order and a limit.
 * @return array<string, string> By name.
 */
function select_options( string $condition ): array {
	$options = array();
	foreach ( select_rows( "SELECT option_name, option_value FROM %i WHERE $condition", database()->options ) as $row ) {
		$options[ (string) $row['option_name'] ] = (string) $row['option_value'];
	}

	return $options;
}

/**
 * Writes the condition that an option's name starts with some text.
 *
 * @internal
 *
 * @param string $prefix The text.
 */
function name_starts_with( string $prefix ): string {
	return 'option_name LIKE ' . quote( database()->esc_like( $prefix ) . '%' );
}

/**
 * Adds many options that are not autoloaded, in few statements. One that exists already stays as it is.
 *
 * @internal
 *
 * @param array<string, string> $values By name.
 */
function add_option_rows( array $values ): void {
	$rows = '';
	foreach ( $values as $name => $value ) {
		$rows .= ( '' === $rows ? '(' : ',(' ) . quote( $name ) . ',' . quote( $value ) . ",'off')";
		if ( strlen( $rows ) > STATEMENT_BYTES || array_key_last( $values ) === $name ) {
			execute( "INSERT IGNORE INTO %i (`option_name`, `option_value`, `autoload`) VALUES $rows", database()->options );
			$rows = '';
		}
	}
}

/**
 * Removes the options that meet a condition. They must not be autoloaded.
 *
 * @internal
 *
 * @param string $condition SQL.
 */
function delete_options( string $condition ): void {
	execute( "DELETE FROM %i WHERE $condition", database()->options );
}

/**
 * Changes an option that is not autoloaded, unless another process has done so since it was read.
 *
 * @internal
 *
 * @param string      $name   Its name.
 * @param string|null $before Its value as it was read; null if there was none.
 * @param string      $after  Its new value.
 */
function swap_option_row( string $name, ?string $before, string $after ): bool {
	if ( null === $before ) {
		return add_option_row( $name, $after );
	}

	$row = Stored_Row::read( database()->options, 'option_name = ' . quote( $name ), 'option_value' );

	return null !== $row && $row->values['option_value'] === $before && $row->update( array( 'option_value' => $after ) );
}
