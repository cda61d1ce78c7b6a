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

const RECORD_PREFIX = 'draft_blocks_record_';

// phpcs:disable WordPress.DB -- See the file's comment. The sniffs also do not know `database()`.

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
	return decode_record( read_option_row( RECORD_PREFIX . "{$kind}_{$source->key()}" ) );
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
	write_option_row( RECORD_PREFIX . "{$kind}_{$source->key()}", array() === $record ? null : (string) wp_json_encode( $record ) );
}

/**
 * Adds an empty record unless there is one. Of several processes, only one succeeds.
 *
 * @internal
 *
 * @param string $kind   What the record is about.
 * @param Source $source Whose it is.
 */
function add_record( string $kind, Source $source ): bool {
	$db = database();

	return 1 === $db->query( (string) $db->prepare( "INSERT IGNORE INTO %i (`option_name`, `option_value`, `autoload`) VALUES (%s, '[]', 'off')", $db->options, RECORD_PREFIX . "{$kind}_{$source->key()}" ) );
}

/**
 * Reads all records of a kind.
 *
 * @internal
 *
 * @param string $kind What the records are about.
 * @return array<string, array<mixed>> By the source's key.
 */
function list_records( string $kind ): array {
	$db      = database();
	$prefix  = RECORD_PREFIX . "{$kind}_";
	$records = array();
	foreach ( $db->get_results( $db->prepare( 'SELECT option_name, option_value FROM %i WHERE option_name LIKE %s', $db->options, $db->esc_like( $prefix ) . '%' ), ARRAY_N ) ?? array() as list( $name, $value ) ) {
		$records[ substr( (string) $name, strlen( $prefix ) ) ] = decode_record( (string) $value );
	}

	return $records;
}

/**
 * Removes the records of one source, or of all.
 *
 * @internal
 *
 * @param Source|null $source Null for all.
 */
function delete_records( ?Source $source ): void {
	$db = database();
	$db->query( (string) $db->prepare( 'DELETE FROM %i WHERE option_name LIKE %s', $db->options, $db->esc_like( RECORD_PREFIX ) . '%' . ( null === $source ? '' : $db->esc_like( "_{$source->key()}" ) ) ) );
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
	$db = database();

	return $db->get_var( $db->prepare( 'SELECT option_value FROM %i WHERE option_name = %s', $db->options, $name ) );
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
	$db = database();
	if ( null === $value ) {
		$db->delete( $db->options, array( 'option_name' => $name ) );
	} else {
		$upsert = 'INSERT INTO %i (`option_name`, `option_value`, `autoload`) VALUES (%s, %s, %s) ON DUPLICATE KEY UPDATE `option_value` = VALUES(`option_value`), `autoload` = VALUES(`autoload`)';
		$db->query( (string) $db->prepare( $upsert, $db->options, $name, $value, $autoload ? 'on' : 'off' ) );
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
	wp_cache_delete_multiple( array( $name, 'alloptions' ), 'options' );
}
