<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Queue;

use DraftBlocks\Adapters\Purges;
use DraftBlocks\Health\Site_Health;
use DraftBlocks\Queue;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

final class WakingTest extends TestCase {
	use Scheduling;

	private int $requests = 0;
	private int $purges   = 0;

	protected function setUp(): void {
		parent::setUp();
		self::work();
		remove_all_actions( 'shutdown' );
		add_filter( 'draft_blocks_page_caches', fn (): array => array( fn ( ?int $id ) => $this->purges += (int) ( null === $id ) ) );
		add_filter( 'pre_http_request', fn () => new \WP_Error( 'lost', (string) ++$this->requests ) );
		$this->log_in_as( 1 );
	}

	private function visit_after( int $seconds ): void {
		Clock::pass( $seconds );
		Purges::$sites = array();
		$this->as_visitor( static fn () => do_action( 'shutdown' ) );
	}

	private function schedule_an_end(): int {
		return $this->create_post( self::live( 'Sale', array( 'unpublishAt' => self::in( 100 ) ) ) );
	}

	public function test_one_visitor_in_a_few_seconds_wakes_the_worker_while_work_is_due(): void {
		$this->schedule_an_end();
		$this->visit_after( 90 );
		$this->assertSame( 0, $this->requests );

		$this->visit_after( 11 );
		$this->visit_after( 0 );
		$this->assertSame( 1, $this->requests );

		$this->visit_after( Queue\WAKE_INTERVAL );
		$this->assertSame( 2, $this->requests );

		self::work();
		$this->visit_after( Queue\WAKE_INTERVAL );
		$this->assertSame( 2, $this->requests );
	}

	public function test_steady_visits_do_not_hide_that_no_request_arrives(): void {
		$this->schedule_an_end();
		$this->visit_after( 101 );
		$this->assertSame( 'good', Site_Health::run()['status'] );

		array_map( $this->visit_after( ... ), array( 4, 4, 4 ) );
		$this->assertStringContainsString( 'wp draft-blocks run-due', Site_Health::run()['description'] );

		$this->visit_after( HOUR_IN_SECONDS );
		$this->assertSame( 'critical', Site_Health::run()['status'] );
		$this->assertSame( 1, substr_count( Site_Health::run()['description'], 'wp draft-blocks run-due' ) );
	}

	public function test_a_visitor_purges_page_caches_once_for_a_worker_that_cannot_be_woken(): void {
		$this->schedule_an_end();
		$this->visit_after( 101 );
		$this->assertSame( 0, $this->purges );

		$this->visit_after( Queue\LOST_SECONDS + 1 );
		$this->visit_after( Queue\LOST_SECONDS + 1 );
		$this->assertSame( 1, $this->purges );

		self::work();
		$this->schedule_an_end();
		$this->purges = 0;
		$this->visit_after( 101 );
		$this->assertSame( 1, $this->purges, 'The next change does not wait to find that out again.' );
	}

	public function test_a_request_that_arrives_does_the_work_and_ends_the_warning(): void {
		$id = $this->schedule_an_end();
		$this->visit_after( 101 );
		$this->visit_after( Queue\LOST_SECONDS + 1 );
		$this->assertTrue( Queue\is_waking_lost() );

		$this->run_php( '\DraftBlocks\load( "queue" ); \DraftBlocks\Queue\answer_waking();' );

		$this->assertFalse( Queue\is_waking_lost() );
		$this->assertStringNotContainsString( 'Sale', $this->stored_content( $id ) );
	}
}
