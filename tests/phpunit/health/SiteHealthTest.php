<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Health;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

final class SiteHealthTest extends TestCase {
	use Scheduling;

	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/class-wp-site-health.php';
		$this->log_in_as( 1 );
		Storage\run_sweep();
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

		Schedules\run_due();
		$this->assert_health( 'good', 'No schedule is overdue' );
	}

	public function test_a_failure_is_told_at_once_with_its_reason(): void {
		$id = $this->create_post( self::draft( 'Just now', array( 'publishAt' => self::in( -5 ) ) ) );
		Schedules\record_failure( Storage\Source::post( $id ), new \WP_Error( 'x', 'Disk <full>' ) );
		$this->assert_health( 'critical', 'Disk &lt;full&gt;' );
	}

	public function test_unreadable_seals(): void {
		array_map( fn () => $this->create_post( '<!-- wp:draft-blocks/sealed {"v":99} /-->', array( 'post_title' => 'Broken' ) ), range( 1, 12 ) );
		$this->assert_health( 'recommended', 'Broken</a></li><li>And 2 more.' );
	}

	public function test_unfinished_work(): void {
		Drafts\start_rebuild();
		$this->assert_health( 'recommended', 'list of drafts is unfinished' );
		Drafts\continue_rebuild();
		Storage\start_sweep();
		$this->assert_health( 'recommended', 'still being sealed' );
	}

	public function test_unsealed_drafts(): void {
		Storage\note_unsealed( true );
		$this->assert_health( 'critical', 'wp draft-blocks seal' );
	}
}
