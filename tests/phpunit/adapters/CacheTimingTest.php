<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Adapters\Purges;
use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Caches that take a purge only at some moments, or only from some requests. Each stand-in has its plugin's condition.
 *
 * @group single-site
 */
final class CacheTimingTest extends TestCase {
	use Releasing;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	public function test_a_page_that_could_reach_the_cache_after_an_end_is_not_kept(): void {
		$end   = time() + 3600;
		$id    = $this->create_post( self::live( 'Sale', array( 'unpublishAt' => Content\write_date( $end ) ) ) );
		$visit = fn (): string => $this->run_php(
			"DraftBlocks\\renew_moment();
			echo trim( strip_tags( DraftBlocks\\get_public_content( $id ) ) ), defined( 'DONOTCACHEPAGE' ) ? ' not kept' : ' kept';"
		)->stdout;

		$this->assertSame( 'Sale kept', $visit() );
		Clock::pass( $end - \DraftBlocks\now() - Queue\PAGE_SECONDS + 1 );
		$this->assertSame( 'Sale not kept', $visit() );
		Clock::pass( Queue\PAGE_SECONDS );
		$this->assertSame( ' not kept', $visit() );
		self::work();
		$this->assertSame( ' kept', $visit() );
	}

	public function test_a_page_that_was_in_flight_across_a_revert_is_purged_afterwards(): void {
		$release = self::create_release();
		$id      = $this->create_post( self::pair( $release ) );
		$this->finish( "$release/publish" );
		Clock::pass( 3600 );
		self::work();
		$this->finish( "$release/revert" );

		$cache         = new \ArrayObject( array( $id => 'New' ) );
		Purges::$sites = array();
		add_filter( 'draft_blocks_page_caches', static fn (): array => array( static fn () => $cache->exchangeArray( array() ) ) );
		self::work();
		$this->assertCount( 1, $cache );
		Clock::pass( Queue\PAGE_SECONDS );
		self::work();
		$this->assertCount( 0, $cache );
	}

	/**
	 * @testWith [12]
	 *           [23]
	 */
	public function test_w3_total_cache_has_every_purge_when_it_carries_them_out( int $count ): void {
		$ids = array_map( fn (): int => $this->create_post( self::due_swap() ), range( 1, $count ) );

		$run = $this->run_php(
			'$changed = $noted = array();
			function w3tc_flush_post( $id ) { $GLOBALS["noted"][] = $id; }
			function w3tc_flush_posts() { $GLOBALS["noted"] = $GLOBALS["changed"]; }
			add_action( "save_post_post", fn ( $id ) => $GLOBALS["changed"][] = $id );
			add_action( "shutdown", fn () => print( json_encode( $GLOBALS["noted"] ) ), 100000 );
			do_action( "draft_blocks_run_due" );'
		);

		$this->assertEqualsCanonicalizing( $ids, json_decode( $run->stdout ), $run->stderr );
	}

	public function test_cachify_is_purged_although_a_revision_was_saved(): void {
		$id = $this->create_post( self::live( 'Sale', array( 'unpublishAt' => self::in( -5 ) ) ), array( 'post_type' => 'wp_block' ) );

		$run = $this->run_php(
			'add_action( "cachify_flush_cache", fn () => did_action( "save_post_revision" ) || $GLOBALS["state"] = "purged" );
			do_action( "draft_blocks_run_due" );
			echo $state ?? "stale", did_action( "save_post_revision" ) > 0 ? " with a revision" : " with none";'
		);

		$this->assertSame( array( 'purged with a revision', '' ), array( $run->stdout, self::shown( $id ) ), $run->stderr );
	}

	/**
	 * @testWith ["run-due"]
	 *           ["publish"]
	 */
	public function test_breeze_is_purged_when_wp_cli_works_for_nobody( string $command ): void {
		$scheduler = $this->log_in_as( 'editor' );
		$id        = $this->create_post( 'publish' === $command ? self::draft( 'New' ) : self::due_swap() );
		$drafts    = 'publish' === $command ? array_column( $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data(), 'id' ) : array();
		wp_delete_user( $scheduler, 1 );
		$breeze = '--exec=$purge = fn () => update_option( "purged", 1 );
			WP_CLI::add_wp_hook( "breeze_clear_all_cache", $purge );
			WP_CLI::add_wp_hook( "save_post_post", fn ( $id )
				=> ( current_user_can( "edit_post", $id ) || defined( "DOING_CRON" ) ) && $purge() );';

		$run = $this->wp_cli( 'draft-blocks', $command, ...array( ...$drafts, $breeze ) );

		wp_cache_flush();
		$this->assertSame( array( 'New', '1' ), array( self::shown( $id ), get_option( 'purged' ) ), $run->stdout . $run->stderr );
	}
}
