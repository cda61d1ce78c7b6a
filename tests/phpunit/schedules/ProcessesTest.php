<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Process;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

/**
 * Real processes on one database.
 */
final class ProcessesTest extends TestCase {
	use Scheduling;

	private const REPORT = 'add_action( "draft_blocks_content_changed", fn ( $kind ) => fwrite( STDOUT, "[$kind]" ) );';

	/**
	 * Starts a request that has loaded WordPress and is about to catch up.
	 */
	private function start_request( string $before, string $after = '' ): Process {
		// Loading would catch up before the test has had its say.
		$hold = '$GLOBALS["wp_filter"]["init"][10][] = [ "function" => fn () => remove_action( "wp_loaded", "DraftBlocks\Schedules\catch_up", 1000 ), "accepted_args" => 0 ];';
		$load = 'require ' . var_export( dirname( __DIR__ ) . '/support/load-wordpress.php', true ) . ';';
		$GLOBALS['wpdb']->query( 'COMMIT' );

		// Compiling WordPress is most of a process's time. The cache goes with the site, which outlives no run.
		$cache = WP_CONTENT_DIR . '/opcache';
		wp_mkdir_p( $cache );
		$options = array( '-dopcache.enable_cli=1', '-dopcache.file_cache_only=1', "-dopcache.file_cache=$cache" );

		return new Process( array( PHP_BINARY, ...$options, '-r', $hold . $load . self::REPORT . $before . 'DraftBlocks\Schedules\catch_up();' . $after ) );
	}

	public function test_twenty_requests_apply_it_once_and_all_see_it(): void {
		global $wpdb;
		$this->start_request( '' )->wait(); // Fills the compiler's cache.
		$id = $this->create_post( self::due_swap() );
		self::save_widget( 70, self::due_swap() );

		// Each caches the old content, then waits at a gate until all have.
		$read = "echo strip_tags( get_post( $id )->post_content . get_option( 'widget_block' )[70]['content'] );";
		$wait = "get_post( $id ); add_option( 'ready_' . getmypid() ); flock( fopen( ABSPATH . 'wp-config.php', 'r' ), LOCK_SH );";
		$gate = fopen( ABSPATH . 'wp-config.php', 'r' ); // phpcs:ignore WordPress.WP.AlternativeFunctions
		flock( $gate, LOCK_EX );
		$requests = array_map( fn (): Process => $this->start_request( $wait, $read ), range( 1, 20 ) );
		$polls    = 0;
		while ( ++$polls < 2000 && $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'ready%'" ) < 20 ) {
			usleep( 50000 );
		}
		flock( $gate, LOCK_UN );

		$all = '';
		foreach ( $requests as $request ) {
			$this->assertSame( '', $request->wait()->stderr );
			$this->assertStringEndsWith( "\nNew\n\nNew\n", $request->stdout );
			$all .= $request->stdout;
		}
		$this->assertSame( array( 1, 1 ), array( substr_count( $all, '[post]' ), substr_count( $all, '[widget]' ) ) );
		$this->assertSame( array( self::due_swap(), self::swapped() ), self::revisions( $id ) );
		$this->assertNull( Schedules\next_due() );
	}

	/**
	 * @testWith ["pre_post_update"]
	 *           ["set_object_terms"]
	 *           ["save_post_post"]
	 * @group database-server
	 */
	public function test_the_next_request_finishes_for_one_that_was_killed( string $hook ): void {
		$id = $this->create_post( self::due_swap( 'Old' . self::marker( 'n1', 1 ) ) );
		update_post_meta( $id, 'footnotes', '[{"content":"Old note","id":"n1"}]' );

		$killed = $this->start_request( "add_action( '$hook', fn () => exec( 'kill -9 ' . getmypid() ) );", 'echo "survived";' );
		$this->assertSame( '', $killed->wait()->stdout );
		$next = $this->start_request( 'add_action( "save_post_post", fn () => fwrite( STDOUT, "[purged]" ) );' )->wait();

		$this->assertSame( '[purged][post]', $next->stdout . $next->stderr );
		$this->assertSame( array( self::due_swap( 'Old' . self::marker( 'n1', 1 ) ), self::swapped() ), self::revisions( $id ) );
		$this->assertSame( '[]', get_post_meta( $id, 'footnotes', true ) );
		$this->assertNull( Schedules\next_due() );
	}

	/** @group database-server */
	public function test_an_update_that_always_kills_stops_being_tried(): void {
		$id = $this->create_post( self::due_swap() );

		$pages = array_map( fn (): string => $this->start_request( 'add_filter( "pre_wp_mail", "__return_true" ); add_action( "pre_post_update", fn () => exit );', 'echo "page";' )->wait()->stdout, range( 1, 3 ) );

		$this->assertSame( array( '', '', 'page' ), $pages );
		$this->assertEquals( array( Source::post( $id ) ), array_column( Schedules\failures(), 'source' ) );
		$this->assertSame( self::due_swap(), self::opened( Source::post( $id ) ) );
	}

	public function test_loading_wordpress_is_enough(): void {
		$id = $this->create_post( self::due_swap() );
		$this->assertSame( self::swapped(), $this->run_php( "echo get_post( $id )->post_content;" )->stdout );
	}
}
