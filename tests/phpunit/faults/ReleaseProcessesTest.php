<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Releases\Release;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Real processes on one database.
 *
 * @group once
 */
final class ReleaseProcessesTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	public function test_twenty_visitors_all_see_all_of_it_and_their_workers_do_it_once(): void {
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ), array( 'post_type' => 'page' ) ), range( 1, 10 ) );
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		self::save_widget( 70, self::pair( $this->id ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) + array( 'publishAt' => self::in( 3600 ) ) );

		// Each caches the old content before the start, and begins its visit after it.
		$before = <<<PHP
			get_post( $pages[0] );
			get_post( $whole );
			add_action( 'draft_blocks_release_changed', fn () => fwrite( STDOUT, '[release]' ) );
			add_action( 'draft_blocks_content_changed', fn () => fwrite( STDOUT, '[page]' ) );
			PHP;
		$visit  = static fn ( int $page ): string => <<<PHP
			DraftBlocks\Tests\Clock::pass( 3600 );
			DraftBlocks\Reading\begin_request();
			echo strip_tags( DraftBlocks\get_public_content( ( new WP_Query( 'page_id=$page' ) )->post ) );
			the_widget( 'WP_Widget_Block', get_option( 'widget_block' )[70] );
			echo ' ', get_posts()[0]->post_content;
			PHP . self::WORK;

		$all = '';
		foreach ( $this->run_together( $before, array_map( $visit, array( ...$pages, ...$pages ) ) ) as $request ) {
			$this->assertSame(
				array( 'New New Landing', '' ),
				array( self::words( preg_replace( '/\[\w+\]/', '', $request->stdout ) ), $request->stderr )
			);
			$all .= $request->stdout;
		}
		Clock::pass( 3600 );
		$this->assertSame( array( 1, 11 ), array( substr_count( $all, '[release]' ), substr_count( $all, '[page]' ) ) );
		$this->assertSame( array( 'published', 'scheduled', 'posts', 'created' ), array_column( Release::find( $this->id )->history, 0 ) );
		$this->assertSame( array(), $this->finish( "$this->id/revert" )['problems'] );
		$this->assertSame( array_fill( 0, 10, 'Old New' ), array_map( self::written( ... ), $pages ) );
	}

	/** @group database-server */
	public function test_the_next_worker_finishes_for_one_that_was_killed(): void {
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 1 ) );
		$this->ask( 'PATCH', $this->id, array( 'publishAt' => self::in( -1 ) ) );

		$killed = $this->run_php(
			"add_action( 'save_post_post', fn () => exec( 'kill -9 ' . getmypid() ) );" . self::WORK . 'echo "survived";'
		);
		$this->assertSame( array( '', 'New', 'Old' ), array( $killed->stdout, ...array_map( self::shown( ... ), $pages ) ) );
		$this->assertSame( 'New', $this->public_words( $pages[1] ) );

		self::work();
		$this->assertSame( array( 'New', null ), array( self::shown( $pages[1] ), Release::find( $this->id )->job ) );
	}

	/** @group database-server */
	public function test_a_plugin_that_ends_php_in_each_update_of_a_page_stops_two_workers_and_no_visitor(): void {
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 1 ) );
		$this->ask( 'PATCH', $this->id, array( 'publishAt' => self::in( -1 ) ) );

		$plugin  = "add_action( 'pre_post_update', fn ( \$id ) => $pages[0] === \$id && exit() );";
		$visit   = "echo trim( strip_tags( DraftBlocks\get_public_content( $pages[0] ) ) );";
		$request = fn (): string => $this->run_php( $plugin . $visit . self::WORK . 'echo " survived";' )->stdout;
		$this->assertSame( array( 'New', 'New', 'New survived' ), array_map( $request, range( 1, 3 ) ) );
		$this->assertSame( array( 'Old', 'New' ), array_map( self::shown( ... ), $pages ) );
	}

	public function test_wordpresss_export_holds_what_a_live_release_keeps_with_its_footnotes(): void {
		$page = $this->create_post( self::pair( $this->id, 'Original' . self::marker( 'n1', 1 ) ) );
		update_post_meta( $page, 'footnotes', '[{"content":"Small print","id":"n1"}]' );
		$this->finish( "$this->id/publish" );

		$file = $this->run_php(
			'wp_set_current_user( 1 ); require ABSPATH . "wp-admin/includes/export.php"; export_wp( array( "content" => "post" ) );'
		)->stdout;
		$this->assertMatchesRegularExpression( '/<p>New<.*"isBlockDraft":true.*<p>Original/s', \DraftBlocks\Storage\open( $file ) );
		$notes = static fn ( string $key ): string
			=> implode( '', simplexml_load_string( $file )->xpath( "//wp:postmeta[wp:meta_key='$key']/wp:meta_value" ) );
		$this->assertSame(
			array( '[]', true ),
			array( $notes( 'footnotes' ), str_contains( $notes( '_draft_blocks_footnotes' ), 'Small print' ) )
		);
	}

	public function test_a_visitor_loads_three_files_of_it_until_something_is_due(): void {
		$this->schedule( $this->id );
		$this->assertSame(
			'summary.php patterns.php request.php',
			$this->run_php(
				'echo implode( " ", array_map( "basename", preg_grep( '
					. '"~/includes/(releases|timeline|writing|queue|sources|reading)/~", get_included_files() ) ) );'
			)->stdout
		);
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
		$this->assertStringContainsString(
			'takes the right',
			$run( 1, 'release', 'publish', $id, '--user=' . $this->create_user( 'author' ) )
		);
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

		$this->assertStringContainsString(
			'Start: 2035-03-24T08:00:00Z. End: 2035-03-26T07:00:00Z',
			$run( 'schedule', $id, '--postpone=2d' )
		);
	}
}
