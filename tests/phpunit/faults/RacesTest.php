<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * One real process stops in a hook, and goes on when a second has done all its work. Or it is killed there.
 *
 * @group once
 * @group database-server
 */
final class RacesTest extends TestCase {
	use Lists;
	use Previewing;
	use Releasing;

	private const KILL = 'exec( "kill -9 " . getmypid() )';

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
		self::work();
	}

	/** Runs `$first`, and `$second` in another process when the first reaches a hook. Gives what the first printed. */
	private function interleave( string $first, string $hook, string $second ): string {
		$load    = 'require ' . var_export( dirname( __DIR__ ) . '/support/load-wordpress.php', true ) . ';';
		$command = var_export( escapeshellarg( PHP_BINARY ) . ' -r ' . escapeshellarg( "$load $second echo 'ran';" ) . ' 1>&2', true );
		$pause   = "\$once = 1; add_filter( '$hook', function ( \$value = null ) use ( &\$once ) { \$once-- > 0 && "
			. "exec( $command ); return \$value; } );";
		$process = $this->run_php( $pause . $first );
		$this->assertSame( 'ran', $process->stderr );
		\DraftBlocks\renew_moment();

		return $process->stdout;
	}

	/** Gives the code of an administrator's REST request, which must succeed. */
	private static function post( string $route, array $body = array() ): string {
		$body = var_export( $body, true );

		return <<<PHP
			wp_set_current_user( 1 );
			\$request = new WP_REST_Request( 'POST', '$route' );
			\$request->set_body_params( $body );
			\$response = rest_do_request( \$request );
			\$response->is_error() && fwrite( STDERR, wp_json_encode( \$response->get_data() ) );
			PHP;
	}

	/** Gives the code of a visitor's request for a page. */
	private static function page_view( int $id ): string {
		return <<<PHP
			\$_GET['page_id'] = $id;
			remove_action( 'template_redirect', 'redirect_canonical' );
			wp();
			require ABSPATH . WPINC . '/template-loader.php';
			PHP;
	}

	private function create_page( string $content, string $post_status = 'publish' ): int {
		return $this->create_post( $content, array( 'post_type' => 'page' ) + compact( 'post_status' ) );
	}

	private static function notes( int $id ): array {
		return array_column( json_decode( get_post_meta( $id, 'footnotes', true ), true ), 'content' );
	}

	/**
	 * @testWith ["worker", "pre_post_update"]
	 *           ["worker", "save_post_page"]
	 *           ["editor", "pre_post_update"]
	 *           ["editor", "save_post_page"]
	 */
	public function test_an_editor_saves_during_a_start( string $first, string $hook ): void {
		$opened = self::pair( $this->id, 'Old' . self::marker( 'n1', 1 ) );
		$page   = $this->create_page( $opened );
		update_post_meta( $page, 'footnotes', '[{"content":"Small print","id":"n1"}]' );
		$this->schedule( $this->id );
		Clock::pass( HOUR_IN_SECONDS );

		$save = self::post(
			"/wp/v2/pages/$page",
			array(
				'content' => "$opened\n\n" . self::live( 'Edit' . self::marker( 'n2', 2 ) ),
				'meta'    => array( 'footnotes' => '[{"content":"Small print","id":"n1"},{"content":"Typed","id":"n2"}]' ),
			)
		);
		// LudicrousDB answers null for an empty statement, which core takes for success. So none may stand for a lost race.
		$work = 'add_filter( "query", fn ( $query ) => $query ?: exit( "An empty statement." ), PHP_INT_MAX );' . self::WORK;
		$this->assertSame( '', 'worker' === $first ? $this->interleave( $work, $hook, $save ) : $this->interleave( $save, $hook, $work ) );

		$this->assertMatchesRegularExpression( '/^New Edit\d$/', $this->public_words( $page ) );
		self::work();
		$this->assertMatchesRegularExpression( '/^New Edit\d$/', self::written( $page ) );
		$this->assertSame( array(), $this->ask( 'GET', $this->id )['problems'] );
		// The REST API stores the footnotes after `save_post`, and so brings back the one that the worker has just put away.
		$is_between = 'editor' === $first && 'save_post_page' === $hook;
		$this->assertSame( $is_between ? array( 'Small print', 'Typed' ) : array( 'Typed' ), self::notes( $page ) );

		$this->assertSame( array(), $this->finish( "$this->id/revert" )['problems'] );
		$this->assertSame(
			array( 'Old1 New Edit2', array( 'Small print', 'Typed' ) ),
			array( self::written( $page ), self::notes( $page ) )
		);
	}

	/**
	 * @testWith ["publish", false, "rest_pre_insert_page"]
	 *           ["publish", false, "pre_post_update"]
	 *           ["publish", true, "rest_pre_insert_page"]
	 *           ["publish", true, "pre_post_update"]
	 *           ["revert", false, "rest_pre_insert_page"]
	 *           ["revert", false, "pre_post_update"]
	 *           ["revert", true, "rest_pre_insert_page"]
	 *           ["revert", true, "pre_post_update"]
	 */
	public function test_a_renaming_reads_before_a_change_and_writes_after_it( string $action, bool $is_whole, string $hook ): void {
		$page = $is_whole ? $this->create_page( self::live( 'Landing' ), 'draft' ) : $this->create_page( self::pair( $this->id ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => $is_whole ? array( $page ) : array() ) );
		if ( 'revert' === $action ) {
			$this->finish( "$this->id/publish" );
		}

		$this->interleave(
			self::post( "/wp/v2/pages/$page", array( 'title' => 'Renamed' ) ),
			$hook,
			self::post( "/draft-blocks/v1/releases/$this->id/$action" )
		);

		$is_live  = 'publish' === $action;
		$expected = $is_whole ? array( $is_live ? 'publish' : 'draft', 'Landing' ) : array( 'publish', $is_live ? 'New' : 'Old' );
		$this->assertSame(
			array( ...$expected, 'Renamed' ),
			array( get_post_status( $page ), self::shown( $page ), get_post( $page )->post_title )
		);
		$this->assertSame( array(), $this->ask( 'GET', $this->id )['problems'] );
		if ( $is_whole && $is_live ) {
			$this->assertNotSame( '', get_post( $page )->post_name );
		}
	}

	/**
	 * Only a date warns a request in time to keep a whole post out of its lists.
	 *
	 * @testWith [true, "parse_request"]
	 *           [true, "render_block_core/template-part"]
	 *           [false, "parse_request"]
	 *           [false, "render_block_core/template-part"]
	 */
	public function test_a_page_in_flight_across_a_start_shows_all_of_one_side( bool $is_dated, string $hook ): void {
		$pair    = fn ( string $place ): string => self::pair( $this->id, "[Old $place]", "[New $place]" );
		$pattern = $this->create_post( $pair( 'pattern' ), array( 'post_type' => 'wp_block' ) );
		$page    = $this->create_page( '<!-- wp:latest-posts /-->' . $pair( 'page' ) . "<!-- wp:block {\"ref\":$pattern} /-->" );
		$whole   = $this->create_post( 'Landing', array( 'post_title' => '[New post]' ) + array( 'post_status' => 'draft' ) );
		$this->create_design( 'wp_template_part', 'header', $pair( 'header' ) );
		$this->create_design( 'wp_template_part', 'footer', $pair( 'footer' ) );
		if ( $is_dated ) {
			$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) + array( 'publishAt' => self::in( 28 ) ) );
		}

		$start = $is_dated
			? 'DraftBlocks\Tests\Clock::pass( 28 );' . self::WORK
			: self::post( "/draft-blocks/v1/releases/$this->id/publish" );
		$sides = static fn ( string $html ): array => preg_match_all( '/(?<=\[)(Old|New) \w+(?=])/', $html, $found ) ? $found[0] : array();

		$this->assertSame(
			array( 'Old header', 'Old page', 'Old pattern', 'Old footer' ),
			$sides( $this->interleave( self::page_view( $page ), $hook, $start ) )
		);
		Clock::pass( 100 );
		$listed = $is_dated ? array( 'New post' ) : array();
		$this->assertSame(
			array( 'New header', ...$listed, 'New page', 'New pattern', 'New footer' ),
			$sides( $this->run_php( self::page_view( $page ) )->stdout )
		);
	}

	/**
	 * @testWith [true]
	 *           [false]
	 */
	public function test_a_save_adds_a_member_and_dies_in_another_plugins_callback( bool $is_dated ): void {
		$pages = array( $this->create_page( self::pair( $this->id ) ), $this->create_page( self::live( 'Old' ) ) );
		if ( $is_dated ) {
			$this->schedule( $this->id );
		}

		$plugin = 'add_action( "save_post_page", fn () => ' . self::KILL . ', PHP_INT_MIN );';
		$save   = self::post( "/wp/v2/pages/$pages[1]", array( 'content' => self::pair( $this->id ) ) );
		$this->assertSame( '', $this->run_php( $plugin . $save . 'echo "survived";' )->stdout );
		$this->assertSame( array( 'Old', 2 ), array( $this->public_words( $pages[1] ), $this->ask( 'GET', $this->id )['count'] ) );

		$is_dated ? Clock::pass( HOUR_IN_SECONDS ) : $this->finish( "$this->id/publish" );
		$this->assertSame( array( 'New', 'New' ), array_map( $this->public_words( ... ), $pages ) );
		self::work();
		$this->assertSame( array( 'New', 'New' ), array_map( self::written( ... ), $pages ) );
	}

	/**
	 * @testWith ["REPLACE INTO"]
	 *           ["DELETE FROM"]
	 */
	public function test_a_worker_that_is_killed_between_the_statements_of_the_index( string $statement ): void {
		$page = $this->create_page( self::draft( 'Secret' ) . self::pair( $this->id ) );
		$this->schedule( $this->id );
		Clock::pass( HOUR_IN_SECONDS );

		$kill = "add_filter( 'query', fn ( \$query ) => str_starts_with( \$query, '$statement `wp_draft_blocks_index`' ) ? "
			. self::KILL . ' : $query );';
		$this->assertSame( '', $this->run_php( $kill . self::WORK . 'echo "survived";' )->stdout );
		self::work();

		$this->assertSame( array( 'Secret' ), $this->indexed() );
		$this->assertSame( array( 'New', array() ), array( self::shown( $page ), $this->ask( 'GET', $this->id )['problems'] ) );
	}

	public function test_a_member_of_9_mb_keeps_no_visitor_from_another_page(): void {
		$pages = array( $this->create_page( self::pair( $this->id ) ), $this->create_page( self::pair( $this->id ) ) );
		$this->overwrite( $pages[0], $this->stored_content( $pages[0] ) . str_repeat( self::live( str_repeat( 'Words ', 500 ) ), 3000 ) );
		$this->schedule( $this->id );
		Clock::pass( HOUR_IN_SECONDS );

		// The request has begun while WordPress loaded.
		$limit   = 'memory_get_peak_usage( true ) > 128 << 20 ? exit : ini_set( "memory_limit", "128M" );';
		$visitor = $this->run_php( $limit . self::page_view( $pages[1] ) );
		$this->assertSame( '', $visitor->stderr );
		$this->assertMatchesRegularExpression( '~>New</p>.*</html>~s', $visitor->stdout );

		// As much as core gives WP-Cron.
		$this->assertSame( '', $this->run_php( 'ini_set( "memory_limit", "256M" );' . self::WORK )->stderr );
		$this->assertStringStartsWith( 'New Words', self::shown( $pages[0] ) );
	}
}
