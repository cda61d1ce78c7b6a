<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Health;

use DraftBlocks\Drafts;
use DraftBlocks\Health\Site_Health;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

final class SiteHealthTest extends TestCase {
	use Releasing;

	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/class-wp-site-health.php';
		$this->log_in_as( 1 );
		self::work();
	}

	private function assert_health( string $status, string $text ): void {
		$result = \WP_Site_Health::get_tests()['direct']['draft_blocks']['test']();
		$this->assertSame( $status, $result['status'], $result['description'] );
		$this->assertStringContainsString( $text, $result['description'] );
	}

	public function test_overdue_schedules(): void {
		$this->create_post( self::draft( 'Just now', array( 'publishAt' => self::in( -5 ) ) ) );
		$this->assert_health( 'good', 'No schedule is overdue' );

		$this->create_post( self::due_swap(), array( 'post_title' => 'Late &lt;b&gt;' ) );
		$this->assert_health( 'critical', 'Late &lt;b&gt;</a>' );
		$this->assert_health( 'critical', 'the background worker is not running' );
		$this->assert_health( 'critical', '/wp-cron.php?draft-blocks-worker, or to run “wp draft-blocks run-due” every minute' );

		self::work();
		$this->assert_health( 'good', 'No schedule is overdue' );
	}

	public function test_a_failure_is_told_at_once_with_its_reason(): void {
		$this->create_post( self::draft( 'Just now', array( 'publishAt' => self::in( -5 ) ) ) );
		add_filter( 'wp_insert_post_data', static fn () => throw new \RuntimeException( 'Disk <full>' ) );
		self::work();
		$this->assert_health( 'critical', 'Disk &lt;full&gt;' );
	}

	public function test_a_release_that_visitors_have_started_and_no_worker_has_written(): void {
		$release = self::create_release();
		$id      = $this->create_post( self::pair( $release ), array( 'post_title' => 'Prices' ) );
		$this->schedule( $release );
		Clock::pass( HOUR_IN_SECONDS + 1 );
		$this->assertSame( 'New', $this->public_words( $id ) );
		Clock::pass( 10 * MINUTE_IN_SECONDS );

		$this->assert_health( 'critical', 'the background worker is not running' );
		self::work();
		$this->assertStringNotContainsString( 'overdue, because', Site_Health::run()['description'] );
	}

	public function test_a_request_to_wake_the_worker_that_never_arrives(): void {
		$this->create_post( self::draft( 'Soon', array( 'publishAt' => self::in( 60 ) ) ) );
		Clock::pass( 61 );
		$this->as_visitor();
		$this->assert_health( 'good', 'No schedule is overdue' );

		Clock::pass( MINUTE_IN_SECONDS );
		$this->assert_health( 'recommended', 'did not arrive' );
		$this->assert_health( 'recommended', 'wp draft-blocks run-due' );

		$this->run_php( "DraftBlocks\\load( 'queue' ); DraftBlocks\\Queue\\answer_waking();" );
		wp_cache_flush();
		$this->assert_health( 'good', 'No schedule is overdue' );
	}

	public function test_unreadable_seals(): void {
		array_map(
			fn () => $this->create_post( '<!-- wp:draft-blocks/sealed {"v":99} /-->', array( 'post_title' => 'Broken' ) ),
			range( 1, 12 )
		);
		$this->assert_health( 'recommended', 'Broken</a></li><li>And 2 more.' );
	}

	public function test_unfinished_work(): void {
		global $wpdb;
		// A list does the scan's first batch by itself.
		$rows = implode( ',', array_fill( 0, Storage\BATCH_SIZE, "( '', '', '', '', '', '' )" ) );
		$wpdb->query(
			"INSERT INTO $wpdb->posts ( post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES $rows"
		);
		Drafts\start_rebuild();
		$this->assert_health( 'recommended', 'list of drafts is unfinished' );
		Drafts\continue_rebuild();
		$this->assert_health( 'good', 'the list of drafts is complete' );
	}

	public function test_unsealed_drafts(): void {
		Storage\note_unsealed( true );
		$this->assert_health( 'critical', 'wp draft-blocks seal' );
	}
}
