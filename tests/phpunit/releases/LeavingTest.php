<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Content;
use DraftBlocks\Convert;
use DraftBlocks\Lifecycle;
use DraftBlocks\Queue;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;

/**
 * Releases beyond their own routes: abilities, exports, converting and uninstalling.
 */
final class LeavingTest extends TestCase {
	use Releasing;

	private string $id;
	private int $page;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id   = self::create_release();
		$this->page = $this->create_post( self::pair( $this->id ) . self::removal( 'Note', $this->id ) );
	}

	public function test_an_export_holds_what_a_live_release_keeps_and_its_import_publishes_nothing(): void {
		$export = function (): string {
			$GLOBALS['post'] = get_post( $this->page );
			return \DraftBlocks\Storage\open( apply_filters( 'the_content_export', $GLOBALS['post']->post_content ) );
		};
		$staged = $export();
		$this->finish( "$this->id/publish" );
		wp_cache_flush();
		$live = $export();
		$this->assertSame( array( 'New Old Note', 'New' ), array( self::words( $live ), self::words( Content\remove_drafts( $live ) ) ) );

		// Another site has no release with this id.
		$imported = $this->create_post( str_replace( $this->id, str_repeat( 'a', 20 ), $staged ) );
		$this->finish( self::create_release() . '/publish' );
		$this->assertSame( array( 'Old Note', 'New Note' ), array( self::shown( $imported ), self::written( $this->page ) ) );
	}

	/**
	 * @testWith [1000, 2000, "Newer Note"]
	 *           [2000, 1000, "New Added"]
	 */
	public function test_an_export_during_sales_ends_them_on_time( int $first_end, int $second_end, string $between ): void {
		self::save(
			$this->page,
			Storage\open( $this->stored_content( $this->page ) ) . self::draft( 'Added', array( 'release' => $this->id ) )
		);
		$this->finish( "$this->id/publish" );
		$this->ask( 'PATCH', $this->id, array( 'revertAt' => self::in( $first_end ) ) );
		$second = self::create_release();
		$opened = Storage\open( $this->stored_content( $this->page ) );
		self::save(
			$this->page,
			$opened . self::change( 'Newer', $second, parse_blocks( $opened )[0]['attrs']['metadata']['draftBlocks']['id'] )
		);
		$this->finish( "$second/publish" );
		$this->ask( 'PATCH', $second, array( 'revertAt' => self::in( $second_end ) ) );

		wp_cache_flush();
		$GLOBALS['post'] = get_post( $this->page );
		$exported        = Storage\open( apply_filters( 'the_content_export', $GLOBALS['post']->post_content ) );
		$at              = static fn ( int $seconds ): string
			=> self::words( Content\remove_drafts( Timeline\apply_due( $exported, time() + $seconds )->content ) );

		$this->assertSame( array( 'Newer Added', $between, 'Old Note' ), array_map( $at, array( 0, 1500, 2500 ) ) );
	}

	public function test_the_plugins_screen_warns_while_an_end_is_to_come(): void {
		$row = static fn (): string
			=> implode( '', Lifecycle\warn_before_deactivation( array(), plugin_basename( \DraftBlocks\PLUGIN_FILE ) ) );
		$this->finish( "$this->id/publish" );
		$this->assertSame( '', $row() );

		$this->ask( 'PATCH', $this->id, array( 'revertAt' => self::in( 1000 ) ) );
		$this->assertStringContainsString( 'stays live', $row() );
	}

	public function test_converting_reports_a_live_release_and_leaves_it_able_to_revert(): void {
		$this->finish( "$this->id/publish" );
		$result = Convert\convert_source( Storage\Source::post( $this->page ), false, true, true );

		$this->assertSame(
			array( 0, array( 'release', 'release' ) ),
			array( $result['converted'], array_column( $result['kept'], 'reason' ) )
		);
		$this->finish( "$this->id/revert" );
		$this->assertSame( 'Old Note', self::shown( $this->page ) );
	}

	public function test_deactivating_finishes_a_start_and_a_reinstall_ends_it(): void {
		$other = $this->create_post( self::pair( $this->id ) );
		$this->schedule( $this->id );
		Releases\publish_release( $this->id, false, 0 );
		$this->assertSame( 'Old', self::shown( $other ) );

		Lifecycle\deactivate();
		$this->assertSame( array( 'New', false ), array( self::shown( $other ), wp_next_scheduled( Queue\CRON_EVENT ) ) );
		Clock::pass( 4 * HOUR_IN_SECONDS );
		Lifecycle\uninstall();
		$this->assertSame( array( false, false ), array( get_option( Queue\SUMMARY_OPTION ), wp_next_scheduled( Queue\CRON_EVENT ) ) );

		Lifecycle\activate();
		$this->assertSame( 'Old Note', $this->public_words( $this->page ) );
		self::work();
		$this->assertSame( array( 'Old Note', 'Old' ), array( self::shown( $this->page ), self::shown( $other ) ) );
	}

	public function test_abilities_do_the_same_under_the_same_permissions(): void {
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->assertSame( 0, did_action( 'wp_abilities_api_init' ) );
			return;
		}
		$run    = static function ( string $name, ?array $input = null ): mixed {
			$ability = wp_get_ability( "draft-blocks/$name" );
			$result  = $ability->get_meta()['mcp']['public'] ? $ability->execute( $input ) : null;
			return is_wp_error( $result ) ? $result->get_error_code() : $result;
		};
		$post   = $this->create_post( self::draft( 'Banner' ) );
		$drafts = array_column( $this->rest( 'GET', '/draft-blocks/v1/drafts', compact( 'post' ) )->get_data(), 'id' );
		$posts  = array( $this->create_post( 'Landing', array( 'post_status' => 'draft' ) ) );

		$id = $run( 'create-release', array( 'name' => 'Spring' ) )['id'];
		$this->assertSame( 2, $run( 'add-to-release', compact( 'id', 'drafts', 'posts' ) )['count'] );
		$this->assertSame(
			'draft_blocks_not_found',
			$run( 'add-to-release', compact( 'id' ) + array( 'drafts' => array( "post-$post-r0" ) ) )
		);
		$this->assertSame( array(), $run( 'add-to-release', compact( 'id' ) + array( 'removePosts' => $posts ) )['posts'] );
		$this->assertSame( 'scheduled', $run( 'schedule-release', compact( 'id' ) + array( 'publishAt' => self::in( 60 ) ) )['status'] );
		$this->assertSame( array( 'Spring', 'Sale' ), array_column( $run( 'list-releases' ), 'name' ) );

		$this->log_in_as( 'author' );
		foreach ( array( 'schedule', 'publish', 'revert', 'delete' ) as $verb ) {
			$this->assertSame( 'ability_invalid_permissions', $run( "$verb-release", compact( 'id' ) ) );
		}
		$this->assertSame( 'draft_blocks_cannot_publish_post', $run( 'add-to-release', array( 'id' => $this->id ) + compact( 'posts' ) ) );
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 'ability_invalid_permissions', $run( 'list-releases' ) );

		$this->log_in_as( 'editor' );
		$this->assertSame(
			array( 1, '' ),
			array( $run( 'publish-release', compact( 'id' ) + array( 'dryRun' => true ) )['changes']['add'], self::shown( $post ) )
		);
		$this->assertSame( 'live', $run( 'publish-release', compact( 'id' ) )['status'] );
		$this->assertSame( 'reverted', $run( 'revert-release', compact( 'id' ) )['status'] );
		$this->assertTrue( $run( 'delete-release', compact( 'id' ) )['deleted'] );
		$this->assertSame( 'draft_blocks_release_not_found', $run( 'publish-release', compact( 'id' ) ) );
	}

	public function test_a_whole_post_that_has_an_end_is_exported_as_a_draft(): void {
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );
		$this->finish( "$this->id/publish" );
		$status = function () use ( $whole ): string {
			$xml = $this->run_php( 'require ABSPATH . "wp-admin/includes/export.php"; export_wp();' )->stdout;
			return preg_match( "~<wp:post_id>$whole<.*?<wp:status><!\[CDATA\[(\w+)~s", $xml, $found ) ? $found[1] : $xml;
		};
		$this->assertSame( 'publish', $status() );

		$this->ask( 'PATCH', $this->id, array( 'revertAt' => self::in( 1000 ) ) );
		$this->assertSame( array( 'draft', 'publish' ), array( $status(), get_post_status( $whole ) ) );
	}

	public function test_converting_names_site_options_and_whole_posts_with_a_date(): void {
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$block = $this->create_post( '<!-- wp:draft-blocks/site-option {"option":"blogname"} /-->' );
		$left  = static fn (): array => array_column( Convert\list_leftovers( false ), 'reason', 'source' );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );
		$this->assertSame( array( "post-$block" => 'site-option' ), $left() );

		$this->schedule( $this->id );
		$this->assertSame( 'whole-waiting', $left()[ "post-$whole" ] );
		$this->finish( "$this->id/publish" );
		$this->assertSame( 'whole-ending', $left()[ "post-$whole" ] );
		$this->log_in_as( 'author' );
		$this->assertSame( array(), $left() );
	}
}
