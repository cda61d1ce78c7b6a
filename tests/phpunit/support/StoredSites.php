<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Storage;

/** The rows that released versions wrote. */
trait StoredSites {
	/** Puts a format's rows in place of the plugin's own, and gives its fixture. As after an update, no activation hook runs. */
	private function load_site( int $format ): array {
		global $wpdb;
		$site = json_decode( file_get_contents( __DIR__ . "/../../fixtures/site-v$format.json" ), true );

		Storage\execute( 'DELETE FROM %i WHERE option_name LIKE %s', $wpdb->options, 'draft_blocks%' );
		Storage\execute( 'DROP TABLE IF EXISTS %i', "{$wpdb->prefix}draft_blocks_index" );
		Storage\execute( 'DROP TABLE IF EXISTS %i', "{$wpdb->prefix}draft_blocks_texts" );
		Storage\execute( $site['indexTable'], "{$wpdb->prefix}draft_blocks_index" );
		$wpdb->query( 'START TRANSACTION' );
		foreach ( $site['tables'] as $table => $rows ) {
			foreach ( $rows as $row ) {
				$this->assertNotFalse( $wpdb->replace( $wpdb->prefix . $table, $row ) );
			}
		}
		$wpdb->query( 'COMMIT' );
		wp_cache_flush();

		return $site;
	}
}
