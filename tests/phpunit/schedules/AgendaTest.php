<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Lifecycle;
use DraftBlocks\Queue;
use DraftBlocks\Reading;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Writing;

/**
 * However a schedule gets into the content, the worker has a task for its time.
 */
final class AgendaTest extends TestCase {
	use Scheduling;

	private static function scheduled( int $seconds = 600 ): string {
		return self::draft( 'New', array( 'publishAt' => self::in( $seconds ) ) );
	}

	/** Lets time pass, runs the worker, and gives what each source then has live. */
	private static function live_after( int $seconds, Source ...$sources ): array {
		Clock::pass( $seconds );
		self::work();
		return array_map( static fn ( Source $source ): string => self::words( $source->stored_content() ), $sources );
	}

	public function test_it_follows_a_post(): void {
		$posts = array_map( fn (): int => $this->create_post( self::scheduled() ), range( 1, 5 ) );
		[ $withdrawn, $restored, $trashed, $back, $deleted ] = $posts;
		$this->assertEqualsWithDelta( time() + 600, wp_next_scheduled( Queue\CRON_EVENT ), 60 );

		$revision = wp_save_post_revision( $restored );
		array_map(
			static fn ( int $id ) => wp_update_post( array( 'ID' => $id ) + array( 'post_content' => 'None' ) ),
			array( $withdrawn, $restored )
		);
		wp_restore_post_revision( $revision );
		array_map( 'wp_trash_post', array( $trashed, $back ) );
		wp_untrash_post( $back );
		$copy = Source::post( $this->create_post( $this->stored_content( $deleted ) ) );
		wp_delete_post( array_pop( $posts ), true );
		Writing\reschedule( $copy, self::references( $copy )[0], array( 'publishAt' => self::in( 1200 ) ) );

		$this->assertSame(
			array( 'None', 'New', '', 'New', '' ),
			self::live_after( 700, ...array_map( Source::post( ... ), $posts ), ...array( $copy ) )
		);
		$this->assertSame( array( 'New' ), self::live_after( 700, $copy ) );
		$this->assertNull( self::next_due() );
	}

	public function test_it_follows_widgets(): void {
		delete_option( 'widget_block' );
		$widgets = array(
			self::save_widget( 70, self::scheduled( 1200 ) ),
			self::save_widget( 71, self::live( 'Offer', array( 'unpublishAt' => self::in( 600 ) ) ) ),
		);

		$this->assertSame( array( '', 'Offer' ), self::live_after( 0, ...$widgets ) );
		$this->assertSame( array( '', '' ), self::live_after( 700, ...$widgets ) );
		$this->assertSame( array( 'New', '' ), self::live_after( 700, ...$widgets ) );
	}

	public function test_it_learns_of_content_that_was_sealed_in_place(): void {
		$source = Source::post( $this->create_raw_post( self::scheduled() ) );
		Storage\seal_in_place( $source );

		$this->assertSame( array( '' ), self::live_after( 0, $source ) );
		$this->assertSame( array( 'New' ), self::live_after( 700, $source ) );
	}

	public function test_reactivation_finds_what_changed_meanwhile(): void {
		$ids = array( $this->create_post( self::scheduled() ) );
		Lifecycle\deactivate();
		$this->assertFalse( wp_next_scheduled( Queue\CRON_EVENT ) );

		$ids[] = $this->create_raw_post( Storage\seal( self::scheduled() ) );
		$ids[] = $this->create_raw_post( self::live( 'Offer', array( 'unpublishAt' => self::in( 600 ) ) ) );
		Lifecycle\activate();

		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_EVENT ) );
		$this->assertSame( array( '', '', 'Offer' ), self::live_after( 0, ...array_map( Source::post( ... ), $ids ) ) );
		$this->assertSame( array( 'New', 'New', '' ), self::live_after( 700, ...array_map( Source::post( ... ), $ids ) ) );
	}

	public function test_uninstalling_leaves_only_content(): void {
		global $wpdb;
		$later  = self::scheduled();
		$source = Source::post( $this->create_post( self::due_swap() . $later ) );
		self::work();
		Lifecycle\uninstall();

		$this->assertFalse( wp_next_scheduled( Queue\CRON_EVENT ) );
		$this->assertSame(
			array(),
			$wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name REGEXP '^draft_blocks_(record|queue|failing|scan)'" )
		);
		$this->assertSame( self::swapped() . $later, self::opened( $source ) );
	}

	public function test_no_query_is_made_while_nothing_is_due(): void {
		$this->create_post( self::scheduled() );
		wp_cache_flush();
		wp_load_alloptions();
		$queries = get_num_queries();

		Reading\begin_request();
		Queue\show_failures();

		$this->assertSame( $queries, get_num_queries() );
	}

	/**
	 * @group multisite
	 */
	public function test_each_site_has_its_own(): void {
		$site = $this->create_site();
		switch_to_blog( $site );
		$id = $this->create_post( self::due_swap() );
		restore_current_blog();
		$this->assertNull( self::next_due() );

		switch_to_blog( $site );
		self::work();
		$this->assertSame( self::swapped(), $this->stored_content( $id ) );
	}
}
