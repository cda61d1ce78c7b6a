<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Lifecycle;
use DraftBlocks\Queue;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;

final class RebuildTest extends TestCase {
	use Lists;

	public function test_resumes_in_batches_and_ends_with_what_the_content_says(): void {
		global $wpdb;
		$gone = $this->create_post( self::draft( 'Gone' ) );
		$this->create_post( self::draft( 'Kept' ) );
		$wpdb->delete( $wpdb->posts, array( 'ID' => $gone ) );
		$wpdb->query( 'UPDATE ' . Drafts\table() . " SET words = 'Wrong'" );
		$wpdb->query(
			"INSERT INTO $wpdb->posts (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered) VALUES "
				. implode( ',', array_fill( 0, 1100, "('','','','','','')" ) )
		);
		$this->create_raw_post( self::draft( 'Unsealed' ) . self::live( 'Ending', array( 'unpublishAt' => '2040-01-01T00:00:00Z' ) ) );

		$this->assertNull( Drafts\start_rebuild() );
		$status = Drafts\continue_rebuild();
		$this->assertSame( array( false, 500 ), array( $status['complete'], $status['done'] ) );
		$this->assertGreaterThan( 1100, $status['total'] );
		$this->assertSame( array( 'Kept' ), $this->indexed() );
		$this->assertIsInt( wp_next_scheduled( Queue\CRON_EVENT ) );

		do_action( Queue\CRON_EVENT );
		$this->assertTrue( Drafts\index_status()['complete'] );
		$this->assertSame( array( 'Kept', 'Unsealed', 'Ending' ), $this->indexed() );
		$this->assertSame( strtotime( '2040-01-01T00:00:00Z' ), wp_next_scheduled( Queue\CRON_EVENT ) );
	}

	public function test_a_lost_table_harms_no_save_and_comes_back(): void {
		global $wpdb;
		$wpdb->query( 'DROP TABLE ' . Drafts\table() );
		$id = $this->create_post( self::draft( 'Café' ) );

		$this->assertStringContainsString( 'draft-blocks/sealed', $this->stored_content( $id ) );
		$this->assertFalse( Drafts\index_status()['installed'] );
		$this->assertSame( array( 'Café' ), $this->excerpts() );

		$wpdb->query( 'DROP TABLE ' . Drafts\table() );
		$this->assertSame( array( 'Café' ), $this->excerpts() );
	}

	/**
	 * @testWith ["REPLACE INTO"]
	 *           ["SELECT source_hash"]
	 *           ["SELECT COUNT(*) AS total"]
	 */
	public function test_one_failed_statement_leaves_nothing_out( string $start ): void {
		$refused = 0;
		$refuse  = static function ( string $query ) use ( $start, &$refused ): string {
			return str_starts_with( $query, $start ) && 0 === $refused++ ? 'REFUSED' : $query;
		};
		add_filter( 'query', $refuse );
		$this->create_post( self::draft( 'One' ) . self::draft( 'Two' ) );

		$this->assertSame( 2, Drafts\list_drafts( new Drafts\Query( per_page: 1, unrestricted: true ) )['total'] );
		$this->assertGreaterThan( 1, $refused );
	}

	public function test_says_so_when_the_table_cannot_be_made(): void {
		Drafts\drop_index();
		add_filter( 'query', static fn ( string $query ): string => str_starts_with( $query, 'CREATE TABLE' ) ? 'REFUSED' : $query );

		$this->assertSame( 'draft_blocks_index_failed', Drafts\list_drafts( new Drafts\Query() )->get_error_code() );
	}

	public function test_activation_finds_what_changed_while_the_plugin_was_off(): void {
		$this->create_raw_post( self::draft( 'Meanwhile' ) );
		Lifecycle\activate();

		$this->assertSame( array( 'Meanwhile' ), $this->indexed() );
	}

	public function test_dropping_leaves_only_content(): void {
		global $wpdb;
		$id     = $this->create_post( self::draft( 'Stays' ) );
		$stored = $this->stored_content( $id );
		Drafts\start_rebuild();
		Drafts\drop_index();

		$this->assertNotContains( Drafts\table(), $wpdb->get_col( 'SHOW TABLES' ) );
		$this->assertFalse( get_option( Drafts\INDEX_OPTION ) );
		$this->assertSame( $stored, $this->stored_content( $id ) );
	}

	/** @group multisite */
	public function test_each_site_has_its_own(): void {
		global $wpdb;
		$this->create_post( self::draft( 'Main' ) );
		$site   = $this->create_site();
		$author = $this->create_user( 'author' );
		add_user_to_blog( $site, $author, 'author' );

		switch_to_blog( $site );
		$this->create_post( self::draft( 'Before first use' ), array( 'post_author' => $author ) );
		$this->assertSame( array( 'Before first use' ), $this->excerpts() );
		$table = Drafts\table();
		remove_user_from_blog( $author, $site, 1 );
		$this->assertSame( array( '1' ), $this->indexed( 'author' ) );
		restore_current_blog();

		$this->assertSame( array( 'Main' ), $this->excerpts() );
		wp_delete_site( $site );
		$this->assertNotContains( $table, $wpdb->get_col( 'SHOW TABLES' ) );
	}
}
