<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Lifecycle;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Writing;

final class AgendaTest extends TestCase {
	use Scheduling;

	private const SOON  = '2090-01-01T00:00:00Z';
	private const LATER = '2091-01-01T00:00:00Z';

	private static function scheduled( string $date ): string {
		return self::draft( 'New', array( 'publishAt' => $date ) );
	}

	private function assert_next( ?string $date ): void {
		$this->assertSame( $date ? strtotime( $date ) : null, Schedules\next_due() );
		$this->assertSame( $date ? strtotime( $date ) : false, wp_next_scheduled( Schedules\DUE_EVENT ) );
	}

	public function test_it_follows_a_post(): void {
		$id = $this->create_post( self::scheduled( self::SOON ) );
		$this->assert_next( self::SOON );
		$revision = wp_save_post_revision( $id );

		wp_update_post( array( 'ID' => $id ) + array( 'post_content' => 'No schedule' ) );
		$this->assert_next( null );
		wp_restore_post_revision( $revision );
		$this->assert_next( self::SOON );
		wp_trash_post( $id );
		$this->assert_next( null );
		wp_untrash_post( $id );
		$this->assert_next( self::SOON );

		$copy = Source::post( $this->create_post( $this->stored_content( $id ) ) );
		Writing\reschedule( $copy, self::references( $copy )[0], array( 'publishAt' => self::LATER ) );
		$this->assert_next( self::SOON );
		wp_delete_post( $id, true );
		$this->assert_next( self::LATER );
		Writing\publish( $copy, self::references( $copy )[0] );
		$this->assert_next( null );
	}

	public function test_it_follows_widgets(): void {
		delete_option( 'widget_block' );
		self::save_widget( 70, self::scheduled( self::LATER ) );
		$this->assert_next( self::LATER );
		self::save_widget( 71, self::live( 'Offer', array( 'unpublishAt' => self::SOON ) ) );
		$this->assert_next( self::SOON );
		self::save_widget( 71, 'No schedule' );
		$this->assert_next( self::LATER );
		update_option( 'widget_block', array() );
		$this->assert_next( null );
	}

	public function test_it_learns_of_content_that_was_sealed_in_place(): void {
		Storage\seal_in_place( Source::post( $this->create_raw_post( self::scheduled( self::SOON ) ) ) );
		$this->assert_next( self::SOON );
	}

	public function test_reactivation_finds_what_changed_meanwhile(): void {
		$this->create_post( self::scheduled( self::LATER ) );
		Lifecycle\deactivate();
		$this->assertFalse( wp_next_scheduled( Schedules\DUE_EVENT ) );
		Lifecycle\activate();
		$this->assert_next( self::LATER );

		$this->create_raw_post( Storage\seal( self::scheduled( self::SOON ) ) );
		$this->create_raw_post( self::live( 'Offer', array( 'unpublishAt' => self::SOON ) ) );
		Lifecycle\activate();
		$this->assert_next( self::SOON );
		$this->assertCount( 3, Schedules\agenda() );
	}

	public function test_uninstalling_leaves_only_content(): void {
		global $wpdb;
		$source = Source::post( $this->create_post( self::due_swap() . self::scheduled( self::SOON ) ) );
		Schedules\catch_up();
		Lifecycle\uninstall();

		$this->assert_next( null );
		$this->assertSame( array(), $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name REGEXP '^draft_blocks_(record|next|failing|rescan)'" ) );
		$this->assertSame( self::swapped() . self::scheduled( self::SOON ), self::opened( $source ) );
	}

	public function test_no_query_is_made_while_nothing_is_due(): void {
		foreach ( array( static fn () => Lifecycle\uninstall(), fn () => $this->create_post( self::scheduled( self::SOON ) ) ) as $arrange ) {
			$arrange();
			wp_cache_flush();
			wp_load_alloptions();
			$queries = get_num_queries();
			Schedules\catch_up();
			Queue\show_failures();
			$this->assertSame( $queries, get_num_queries() );
		}
	}

	/**
	 * @group multisite
	 */
	public function test_each_site_has_its_own(): void {
		$site = $this->create_site();
		wp_installing( false ); // Core leaves it on after making a site.
		switch_to_blog( $site );
		$id = $this->create_post( self::due_swap() );
		restore_current_blog();
		$this->assert_next( null );

		switch_to_blog( $site );
		Schedules\catch_up();
		$this->assertSame( self::swapped(), $this->stored_content( $id ) );
		restore_current_blog();
	}
}
