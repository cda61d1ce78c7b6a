<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/**
 * More is due than one visitor should wait for.
 */
final class BacklogTest extends TestCase {
	use Scheduling;
	use Visits;

	private function make_backlog(): array {
		return array_map( fn (): int => $this->create_post( self::due_swap( 'Stale', 'Fresh' ) ), range( 0, Schedules\VISITOR_SOURCES ) );
	}

	private function due( string $type, string $name, array $args = array() ): int {
		return $this->create_post( self::due_swap( "Stale $name", "Fresh $name" ), array( 'post_type' => $type ) + $args );
	}

	public function test_a_page_with_nothing_due_changes_nothing_before_it_is_complete(): void {
		$ids  = $this->make_backlog();
		$page = $this->create_post( self::live( 'Plain' ), array( 'post_type' => 'page' ) );
		remove_all_actions( 'shutdown' );
		Schedules\catch_up();

		$this->assertStringContainsString( 'Plain', $this->visit( get_permalink( $page ) ) );
		$this->assertCount( count( $ids ), Schedules\overdue() );

		// Tests share a process, in which earlier ones have made updates.
		unset( $GLOBALS['wp_actions']['draft_blocks_update_noted'] );
		do_action( 'shutdown' );
		$this->assertCount( count( $ids ) - 1, Schedules\overdue() );
	}

	/**
	 * @testWith [1, 0]
	 *           [-60, 1]
	 */
	public function test_a_visitor_waits_for_a_step_only_after_a_pause( int $last_step, int $steps ): void {
		$ids = $this->make_backlog();
		remove_all_actions( 'shutdown' );
		Schedules\catch_up();
		unset( $GLOBALS['wp_actions']['draft_blocks_update_noted'] );

		Storage\write_option_row( Schedules\LAST_STEP_OPTION, (string) ( time() + $last_step ) );
		do_action( 'shutdown' );

		$this->assertCount( count( $ids ) - $steps, Schedules\overdue() );
	}

	public function test_all_that_a_page_shows_is_brought_up_to_date(): void {
		$ids     = $this->make_backlog();
		$pattern = $this->due( 'wp_block', 'pattern' );
		$menu    = $this->due( 'wp_navigation', 'menu' );
		wp_set_object_terms( $this->due( 'wp_template_part', 'footer', array( 'post_name' => 'footer' ) ), get_stylesheet(), 'wp_theme' );
		$widget = self::save_widget( 70, self::due_swap() );
		$page   = $this->create_post( self::due_swap( 'Stale page', 'Fresh page' ) . "<!-- wp:block {\"ref\":$pattern} /--><!-- wp:navigation {\"ref\":$menu} /-->", array( 'post_type' => 'page' ) );
		Schedules\catch_up();

		$html = $this->visit( get_permalink( $page ) );

		$this->assertStringNotContainsString( 'Stale', $html );
		foreach ( array( 'page', 'pattern', 'menu', 'footer' ) as $name ) {
			$this->assertStringContainsString( "Fresh $name", $html );
		}
		$this->assertSame( self::swapped(), $widget->stored_content() );
		$this->assertCount( count( $ids ), Schedules\overdue() );
	}

	public function test_posts_that_are_read_without_a_filtered_query_are_too(): void {
		$ids = $this->make_backlog();
		Schedules\catch_up();

		$this->assertStringContainsString( 'Fresh', $this->rest( 'GET', "/wp/v2/posts/$ids[0]" )->get_data()['content']['rendered'] );
		$this->assertSame( 'Fresh', get_the_excerpt( get_posts( array( 'include' => $ids[1] ) )[0] ) );
		$this->assertSame( self::swapped( 'Fresh' ), \DraftBlocks\get_public_content( $ids[2] ) );
		$this->assertCount( count( $ids ) - 3, Schedules\overdue() );
	}

	public function test_a_query_keeps_what_other_plugins_put_into_its_results(): void {
		$ids     = $this->make_backlog();
		$private = $this->create_post( self::live( 'Private' ), array( 'post_status' => 'private' ) );
		Schedules\catch_up();

		add_filter( 'posts_fields', static fn ( string $fields ): string => "$fields, 5 AS distance" );
		$found = ( new \WP_Query( array( 'p' => $ids[0] ) ) )->post;
		$this->assertSame( array( self::swapped( 'Fresh' ), '5' ), array( $found->post_content, $found->distance ) );

		// As a search across a network gives it: another site's post, with an ID that this site has too.
		$foreign = new \WP_Post( (object) ( array( 'ID' => $private ) + array( 'post_content' => 'Elsewhere' ) + array( 'filter' => 'raw' ) ) );
		add_filter( 'posts_pre_query', static fn (): array => array( $foreign ) );
		$this->assertSame( 'Elsewhere', ( new \WP_Query( array( 'post_type' => 'post' ) ) )->post->post_content );
	}

	public function test_cron_works_through_all_of_it(): void {
		$ids = $this->make_backlog();
		do_action( Schedules\DUE_EVENT );

		$this->assertSame( array_fill( 0, count( $ids ), self::swapped( 'Fresh' ) ), array_map( $this->stored_content( ... ), $ids ) );
		$this->assertSame( array( null, false ), array( Schedules\next_due(), wp_next_scheduled( Schedules\DUE_EVENT ) ) );
	}

	public function test_a_place_that_was_left_in_the_queue_is_removed(): void {
		$source = Source::post( $this->create_post( self::draft( 'Later', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ) ) );
		Schedules\enqueue( $source, 5 );
		Schedules\book_next_due_time();
		Schedules\catch_up();

		$this->assertSame( strtotime( '2090-01-01T00:00:00Z' ), Schedules\next_due() );
		$this->assertCount( 1, Storage\list_records( 'queue' ) );
	}
}
