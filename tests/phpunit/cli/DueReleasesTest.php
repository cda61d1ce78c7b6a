<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Cli;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/** `release approve` and `run-due`, on a site that only WP-CLI looks after. */
final class DueReleasesTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	private function wp( int $exit_code, string ...$args ): string {
		$run = $this->wp_cli( 'draft-blocks', ...$args );
		$this->assertSame( $exit_code, $run->exit_code, $run->stdout . $run->stderr );
		wp_cache_flush();
		return $run->stdout . ( 0 === $exit_code ? '' : $run->stderr );
	}

	/** Dates the release with a contributor's pending post, which the contributor then rewrites. */
	private function schedule_and_rewrite( int $contributor ): int {
		$post = $this->create_post(
			self::live( 'Reviewed' ),
			array( 'post_status' => 'pending' ) + array( 'post_author' => $contributor )
		);
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->schedule( $this->id );
		$this->log_in_as( $contributor );
		self::retype( $post, 'Reviewed', 'Rewritten' );
		$this->log_in_as( 1 );
		return $post;
	}

	public function test_an_approved_release_starts_and_ends(): void {
		$contributor = $this->create_user( 'contributor' );
		$page        = $this->create_post( self::pair( $this->id ) );
		$post        = $this->schedule_and_rewrite( $contributor );
		$before      = $this->ask( 'GET', $this->id );

		$this->assertStringContainsString(
			'right to edit and publish',
			$this->wp( 1, 'release', 'approve', $this->id, "--user=$contributor" )
		);
		$this->assertSame( array( 'unapproved' ), array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' ) );
		$this->assertStringContainsString( 'Approved the release.', $this->wp( 0, 'release', 'approve', $this->id ) );
		$after = $this->ask( 'GET', $this->id );
		$this->assertSame(
			array( array(), 'scheduled', $before['publishAt'] ),
			array( $after['problems'], $after['status'], $after['publishAt'] )
		);

		Clock::pass( HOUR_IN_SECONDS + 1 );
		$this->assertStringContainsString( "release-$this->id due", $this->wp( 0, 'run-due', '--dry-run' ) );
		$this->assertSame( array( 'Old', 'pending' ), array( self::shown( $page ), get_post( $post )->post_status ) );
		$this->assertStringContainsString( "release-$this->id live", $this->wp( 0, 'run-due' ) );
		$this->assertSame( array( 'New', 'publish' ), array( self::shown( $page ), get_post( $post )->post_status ) );

		Clock::pass( 2 * HOUR_IN_SECONDS );
		$rows = json_decode( $this->wp( 0, 'run-due', '--format=json' ), true );
		$this->assertSame( array( "release-$this->id" => 'reverted' ), array_column( $rows, 'result', 'id' ) );
		$this->assertSame( array( 'Old', false ), array( self::shown( $page ), is_post_publicly_viewable( $post ) ) );
	}

	public function test_a_release_that_is_held_is_an_error(): void {
		$post = $this->schedule_and_rewrite( $this->create_user( 'contributor' ) );
		Clock::pass( HOUR_IN_SECONDS + 1 );

		$this->assertStringContainsString( '"Sale" is held', $this->wp( 1, 'run-due' ) );
		$this->assertSame( 'pending', get_post( $post )->post_status );
	}

	public function test_a_failure_is_an_error_and_is_tried_again_at_once(): void {
		$post   = $this->create_post( self::due_swap() );
		$refuse = '--exec=WP_CLI::add_wp_hook( "wp_insert_post_data", fn () => throw new Exception( "Disk full" ) );';

		$this->assertStringContainsString( 'Disk full', $this->wp( 1, 'run-due', $refuse ) );
		$this->assertStringContainsString( 'Due changes: 1.', $this->wp( 0, 'run-due' ) );
		$this->assertSame( 'New', self::shown( $post ) );
	}
}
