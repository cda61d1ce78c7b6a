<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/**
 * Gives each test the database as it was installed.
 *
 * A test runs in a transaction. If something ends that early (a COMMIT, a change to a table's structure,
 * another process), the tables are rebuilt from a copy in memory, which takes a little longer.
 * On SQLite they always are: its driver ends a transaction at the first statement that fails.
 */
final class Database {
	private static array $tables = array();

	public static function remember(): void {
		global $wpdb;
		foreach ( $wpdb->get_col( 'SHOW TABLES' ) as $table ) {
			self::$tables[ $table ] = array( self::definition( $table ), $wpdb->get_results( "SELECT * FROM `$table`", ARRAY_A ) );
		}
	}

	public static function is_sqlite(): bool {
		return defined( 'DB_ENGINE' ) && 'sqlite' === DB_ENGINE;
	}

	public static function begin(): void {
		global $wpdb;
		if ( self::is_sqlite() ) {
			return;
		}
		$wpdb->query( 'START TRANSACTION' );
		$wpdb->query( 'SAVEPOINT test_start' );
	}

	public static function reset(): void {
		global $wpdb;
		if ( self::is_sqlite() ) {
			self::rebuild();
			return;
		}
		$suppressed = $wpdb->suppress_errors();
		$intact     = false !== $wpdb->query( 'ROLLBACK TO SAVEPOINT test_start' );
		$wpdb->suppress_errors( $suppressed );
		$wpdb->query( 'ROLLBACK' );
		$wpdb->query( 'DO RELEASE_ALL_LOCKS()' );
		if ( ! $intact ) {
			self::rebuild();
		}
	}

	private static function rebuild(): void {
		global $wpdb;
		$present = $wpdb->get_col( 'SHOW TABLES' );
		foreach ( $present as $index => $table ) {
			if ( self::definition( $table ) !== ( self::$tables[ $table ][0] ?? null ) ) {
				$wpdb->query( "DROP TABLE `$table`" );
				unset( $present[ $index ] );
			}
		}
		foreach ( self::$tables as $table => [ $definition, $rows ] ) {
			$wpdb->query( in_array( $table, $present, true ) ? "DELETE FROM `$table`" : $definition );
			if ( $rows ) {
				$quote  = static fn ( ?string $value ): string => null === $value ? 'NULL' : "'" . esc_sql( $value ) . "'";
				$values = array_map( static fn ( array $row ): string => '(' . implode( ',', array_map( $quote, $row ) ) . ')', $rows );
				$wpdb->query( $wpdb->remove_placeholder_escape( "INSERT INTO `$table` VALUES " . implode( ',', $values ) ) );
			}
		}
	}

	private static function definition( string $table ): string {
		global $wpdb;
		return preg_replace( '/ AUTO_INCREMENT=\d+/', '', $wpdb->get_var( "SHOW CREATE TABLE `$table`", 1 ) );
	}
}
