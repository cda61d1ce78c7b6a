<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Releases\Release;
use DraftBlocks\Tests\Process;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Real processes on one database.
 *
 * @group once
 */
final class ProcessesTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/** Starts a request that has loaded WordPress, and runs `$before` ahead of catching up. */
	private function start_request( string $before, string $after = '' ): Process {
		$hold   = '$GLOBALS["wp_filter"]["init"][10][] = [ "function" => fn () => remove_action( "wp_loaded", "DraftBlocks\Releases\catch_up", 1000 ), "accepted_args" => 0 ];';
		$load   = 'require ' . var_export( dirname( __DIR__ ) . '/support/load-wordpress.php', true ) . ';';
		$report = 'add_action( "draft_blocks_release_changed", fn () => fwrite( STDOUT, "[release]" ) ); add_action( "draft_blocks_content_changed", fn () => fwrite( STDOUT, "[page]" ) );';
		$GLOBALS['wpdb']->query( 'COMMIT' );

		return new Process( array( PHP_BINARY, '-r', $hold . $load . $report . $before . 'DraftBlocks\Releases\catch_up();' . $after ) );
	}

	public function test_twenty_visitors_all_see_all_of_it_and_it_happens_once(): void {
		global $wpdb;
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ), array( 'post_type' => 'page' ) ), range( 1, 10 ) );
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		self::save_widget( 70, self::pair( $this->id ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) + array( 'publishAt' => self::in( -1 ) ) );

		// Each caches the old content, then waits at a gate until all have.
		$wait = "get_post( $pages[0] ); get_post( $whole ); add_option( 'ready_' . getmypid() ); flock( fopen( ABSPATH . 'wp-config.php', 'r' ), LOCK_SH );";
		$read = static fn ( int $page ): string => "echo '{', strip_tags( ( new WP_Query( 'page_id=$page' ) )->post->post_content . get_option( 'widget_block' )[70]['content'] ), get_posts()[0]->post_content, '}';";
		$gate = fopen( ABSPATH . 'wp-config.php', 'r' ); // phpcs:ignore WordPress.WP.AlternativeFunctions
		flock( $gate, LOCK_EX );
		$requests = array_map( fn ( int $page ): Process => $this->start_request( $wait, $read( $page ) ), array( ...$pages, ...$pages ) );
		$polls    = 0;
		while ( ++$polls < 2000 && $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'ready%'" ) < 20 ) {
			usleep( 50000 );
		}
		flock( $gate, LOCK_UN );

		$all = '';
		foreach ( $requests as $request ) {
			$this->assertSame( '', $request->wait()->stderr );
			$this->assertStringContainsString( "{\nNew\n\nNew\nLanding}", preg_replace( '/\[\w+\]/', '', $request->stdout ) );
			$all .= $request->stdout;
		}
		// The hooks of the whole post are no part of any page, so they may be left to one more visitor.
		$all .= $this->start_request( '' )->wait()->stdout;
		$this->assertSame( array( 1, 11 ), array( substr_count( $all, '[release]' ), substr_count( $all, '[page]' ) ) );
		$this->assertSame( array( 'published', 'scheduled', 'posts', 'created' ), array_column( Release::find( $this->id )->history, 0 ) );
		$this->assertSame( array(), $this->finish( "$this->id/revert" )['problems'] );
		$this->assertSame( array_fill( 0, 10, 'Old New' ), array_map( self::written( ... ), $pages ) );
	}

	public function test_loading_wordpress_finishes_for_a_request_that_was_killed(): void {
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 1 ) );
		$this->ask( 'PATCH', $this->id, array( 'publishAt' => self::in( -1 ) ) );

		$killed = $this->start_request( "add_action( 'save_post_post', fn () => exec( 'kill -9 ' . getmypid() ) );", 'echo "survived";' )->wait();
		$this->assertSame( array( '', 'New', 'Old' ), array( $killed->stdout, ...array_map( self::shown( ... ), $pages ) ) );
		$this->assertSame( "\nNew\n", $this->run_php( "echo strip_tags( get_post( $pages[1] )->post_content );" )->stdout );
		$this->assertNull( Release::find( $this->id )->run );
	}

	/** @group database-server */
	public function test_a_plugin_that_ends_php_in_each_update_of_a_page_takes_three_requests_and_no_more(): void {
		$page = $this->create_post( self::pair( $this->id ) );
		$this->ask( 'PATCH', $this->id, array( 'publishAt' => self::in( -1 ) ) );

		$visit = fn (): string => $this->start_request( "add_action( 'pre_post_update', fn () => exit() );", "echo trim( strip_tags( get_post( $page )->post_content ) );" )->wait()->stdout;
		$this->assertSame( array( '', '', '', 'New' ), array_map( $visit, range( 1, 4 ) ) );
	}

	public function test_wordpresss_export_holds_what_a_live_release_keeps_with_its_footnotes(): void {
		$page = $this->create_post( self::pair( $this->id, 'Original' . self::marker( 'n1', 1 ) ) );
		update_post_meta( $page, 'footnotes', '[{"content":"Small print","id":"n1"}]' );
		$this->finish( "$this->id/publish" );

		$file = $this->run_php( 'wp_set_current_user( 1 ); require ABSPATH . "wp-admin/includes/export.php"; export_wp( array( "content" => "post" ) );' )->stdout;
		$this->assertMatchesRegularExpression( '/<p>New<.*"isBlockDraft":true.*<p>Original.*"content":"Small print"/s', \DraftBlocks\Storage\open( $file ) );
	}

	public function test_a_visitor_loads_one_file_of_it_until_something_is_due(): void {
		$this->schedule( $this->id );
		$this->assertSame( 'due.php', $this->run_php( 'echo implode( " ", array_map( "basename", preg_grep( "~/includes/(releases|members)/~", get_included_files() ) ) );' )->stdout );
	}

	public function test_the_commands(): void {
		$run   = function ( int $exit_code, string ...$args ): string {
			$process = $this->wp_cli( 'draft-blocks', ...$args );
			$this->assertSame( $exit_code, $process->exit_code, $process->stdout . $process->stderr );
			return trim( 0 === $exit_code ? $process->stdout : $process->stderr );
		};
		$page  = $this->create_post( self::live( 'Old', array( 'id' => 'a' ) ) . self::draft( 'New', array( 'replaces' => 'a' ) ) );
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$draft = $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data()[0]['id'];
		$site  = static fn (): array => array( self::shown( $page ), get_post_status( $whole ) );

		$id = $run( 0, 'release', 'create', 'Spring', '--publish-at=2090-01-04 08:00', '--porcelain' );
		$run( 0, 'release', 'add', $id, $draft, "--posts=$whole" );
		$this->assertStringContainsString( 'release: 0.', $run( 0, 'release', 'add', $id, "--posts=$whole", '--remove' ) );
		$this->ask( 'PATCH', $id, array( 'posts' => array( $whole ) ) );
		$this->assertStringContainsString( 'Start: 2090-01-06T08:00:00Z', $run( 0, 'release', 'schedule', $id, '--postpone=2d' ) );
		$this->assertStringContainsString( 'in the past', $run( 1, 'release', 'schedule', $id, '--publish-at=2009-01-04 08:00' ) );
		$this->assertStringContainsString( "$id,Spring,scheduled,2090-01-06T08:00:00Z,,2,0", $run( 0, 'release', 'list', '--format=csv' ) );
		$this->assertStringContainsString( 'takes the right', $run( 1, 'release', 'publish', $id, '--user=' . $this->create_user( 'author' ) ) );
		$this->assertStringContainsString( 'replaced: 1, removed: 0. Whole posts: 1.', $run( 0, 'release', 'publish', $id, '--dry-run' ) );
		$this->assertSame( array( 'Old', 'draft' ), $site() );

		$run( 0, 'release', 'publish', $id );
		$this->assertSame( array( 'New', 'publish' ), $site() );
		$run( 0, 'release', 'revert', $id );
		$this->assertSame( array( 'Old', 'draft' ), $site() );
		$this->ask( 'PATCH', $id, array( 'publishAt' => self::in( -1 ) ) );
		$this->assertStringContainsString( "release-$id live: Spring", $run( 0, 'run-due' ) );
		$run( 0, 'release', 'delete', $id, '--yes' );
		$this->assertSame( array( null, 'New Old' ), array( Release::find( $id, true ), self::written( $page ) ) );
	}

	/** @group single-site */
	public function test_wp_cli_postpones_by_days_on_the_clocks_of_the_site(): void {
		update_option( 'timezone_string', 'Europe/Berlin' );
		$run = fn ( string ...$args ): string => trim( $this->wp_cli( 'draft-blocks', 'release', ...$args )->stdout );
		// The clocks go forward on 25 March 2035.
		$id = $run( 'create', 'Spring', '--publish-at=2035-03-22 09:00', '--revert-at=2035-03-24 09:00', '--porcelain' );

		$this->assertStringContainsString( 'Start: 2035-03-24T08:00:00Z. End: 2035-03-26T07:00:00Z', $run( 'schedule', $id, '--postpone=2d' ) );
	}
}
