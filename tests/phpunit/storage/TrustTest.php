<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use WP_Customize_Manager;

class TrustTest extends TestCase {
	use Releasing;
	use Visits;

	private const DUE    = array( 'publishAt' => '2020-01-01T00:00:00Z' );
	private const IFRAME = 'Map<iframe src="https://example.com/map"></iframe>';

	protected function tearDown(): void {
		if ( class_exists( 'WP_Customize_Setting', false ) ) {
			\WP_Customize_Setting::reset_aggregated_multidimensionals();
		}
	}

	public function test_a_seal_that_kses_makes_readable_is_kept_and_never_opened(): void {
		$sealed = Storage\seal( self::draft( '<script>run()</script>', self::DUE ) );
		$this->log_in_as( 'author' );
		$id = $this->create_post( str_replace( '"data":"', '"data":"\u003cx\u003e', $sealed ) );
		self::work();

		$this->assertSame( str_replace( '"v":2', '"v":0', $sealed ), $this->stored_content( $id ) );
	}

	public function test_a_copied_seal_is_sanitised_in_the_customizer(): void {
		require_once ABSPATH . WPINC . '/class-wp-customize-manager.php';
		add_theme_support( 'widgets-block-editor' );
		add_filter( 'customize_loaded_components', static fn () => array( 'widgets' ) );
		$this->log_in_as( 1 );
		$manager = new WP_Customize_Manager();
		$setting = $manager->add_setting( 'widget_block[2]', $manager->widgets->get_setting_args( 'widget_block[2]' ) );
		$value   = array( 'raw_instance' => array( 'content' => Storage\seal( self::draft( 'Text<script></script>' ) ) ) );
		$this->assertStringContainsString( '<script>', Storage\open( $setting->sanitize( $value )['content'] ) );

		add_filter( 'map_meta_cap', static fn ( $caps, $cap ) => 'unfiltered_html' === $cap ? array( 'do_not_allow' ) : $caps, 10, 2 );
		$this->assertSame( self::draft( 'Text' ), Storage\open( $setting->sanitize( $value )['content'] ) );
	}

	public function test_an_unsigned_seal_loses_custom_css_and_vouches_for_no_seal_inside_it(): void {
		$inner = Storage\seal( self::draft( 'Text<script></script>' ) );
		$outer = Content\write_seal(
			"<!-- wp:group {\"isBlockDraft\":true,\"style\":{\"css\":\"color:red\"}} -->$inner<!-- /wp:group -->",
			'',
			'another key'
		);

		$this->assertSame(
			'<!-- wp:group {"isBlockDraft":true} -->' . self::draft( 'Text' ) . '<!-- /wp:group -->',
			Storage\open( $outer )
		);
	}

	public function test_a_host_header_is_never_written_into_content(): void {
		$links = '<a href="http://example.org/a"><img src="' . wp_get_upload_dir()['baseurl'] . '/a.png" /></a> http://other.example/';
		$id    = $this->create_post( self::draft( $links, self::DUE ) . self::draft( $links, array( 'publishAt' => self::in( 1000 ) ) ) );
		$later = strrchr( $this->stored_content( $id ), '<' );
		// What WP_HOME, WP_SITEURL and WP_CONTENT_URL do when they are built from the request.
		add_filter( 'option_home', static fn () => 'http://other.example', 99 );
		add_filter( 'option_siteurl', static fn () => 'http://other.example', 99 );
		add_filter( 'upload_dir', static fn ( $dir ) => array( 'baseurl' => 'http://other.example/wp-content/uploads' ) + $dir );
		self::work();

		$this->assertSame( self::live( $links ) . $later, $this->stored_content( $id ) );
		$this->assertStringNotContainsString( '"from"', Storage\seal( self::draft( $links ) ) );
	}

	public function test_after_a_lost_key_a_draft_that_would_be_stripped_is_held_until_the_key_is_back(): void {
		$this->log_in_as( 1 );
		$id     = $this->create_post( self::draft( self::IFRAME, self::DUE ) );
		$plain  = $this->create_post(
			self::draft( 'Tom & Jerry > <br/><img src=\'a.png\' style="width:1px;"/>&#39;', self::DUE + array( 'id' => 'a&b<' ) )
		);
		$stored = $this->stored_content( $id );
		$key    = Storage\signing_key();
		update_option( Storage\KEY_OPTION, 'another' );
		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'title' => 'Renamed' ) );
		$codes = array();
		$note  = static function ( string $kind, int $failed, \WP_Error $error ) use ( &$codes ): void {
			$codes[ $failed ] = $error->get_error_code();
		};
		add_action( 'draft_blocks_schedule_failed', $note, 10, 3 );
		self::work();

		$this->assertSame( array( $id => 'draft_blocks_unsigned' ), $codes );
		$this->assertSame( $stored, $this->stored_content( $id ) );
		$this->assertStringContainsString( 'draft_blocks_key', Queue\list_failures( 1 )[0]->error );
		$this->assertStringContainsString( 'Jerry', $this->stored_content( $plain ) );

		update_option( Storage\KEY_OPTION, $key );
		Clock::pass( MINUTE_IN_SECONDS );
		self::work();
		$this->assertSame( self::live( self::IFRAME ), $this->stored_content( $id ) );
	}

	public function test_after_a_lost_key_other_blocks_change_and_a_stripped_draft_can_be_discarded(): void {
		$this->log_in_as( 1 );
		$id   = $this->create_post( self::draft( 'Plain', self::DUE ) . self::draft( self::IFRAME ) );
		$seal = strrchr( $this->stored_content( $id ), '<' );
		update_option( Storage\KEY_OPTION, 'another' );
		self::work();
		$this->assertSame( self::live( 'Plain' ) . $seal, $this->stored_content( $id ) );

		$route = '/draft-blocks/v1/drafts/' . $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data()[0]['id'];
		$this->assertSame( 'draft_blocks_unsigned', $this->rest( 'POST', "$route/publish" )->get_data()['code'] );
		$this->assertSame( 200, $this->rest( 'DELETE', $route )->get_status() );
		$this->assertSame( self::live( 'Plain' ), $this->stored_content( $id ) );
	}

	public function test_a_waiting_original_is_sanitised_by_a_save_and_held_after_a_lost_key(): void {
		$this->log_in_as( 1 );
		$content = self::live( self::IFRAME, array( 'id' => 'a' ) )
			. self::draft( 'Sale', array( 'replaces' => 'a' ) + self::DUE + array( 'revertAt' => self::in( 1000 ) ) );
		$ids     = array( $this->create_post( $content ), $this->create_post( $content ) );
		$end     = static fn ( int $id )
			=> Writing\change_source( Source::post( $id ), static fn ( string $opened ) => Timeline\apply_due( $opened, time() + 2000 ) );
		self::work();
		$this->log_in_as( 'author' );
		self::retype( $ids[0], 'Sale', 'Big sale' );
		$end( $ids[0] );
		$this->assertSame( self::swapped( 'Map' ), trim( Content\remove_drafts( $this->stored_content( $ids[0] ) ) ) );

		$key = Storage\signing_key();
		update_option( Storage\KEY_OPTION, 'another' );
		$this->assertSame( 'draft_blocks_unsigned', $end( $ids[1] )->get_error_code() );
		update_option( Storage\KEY_OPTION, $key );
		$end( $ids[1] );
		$this->assertSame( self::swapped( self::IFRAME ), trim( Content\remove_drafts( $this->stored_content( $ids[1] ) ) ) );
	}

	public function test_what_a_release_keeps_comes_back_whole_or_not_at_all(): void {
		$this->log_in_as( 1 );
		$release = self::create_release();
		$id      = $this->create_post( self::pair( $release, self::IFRAME ) );
		$this->finish( "$release/publish" );
		$this->log_in_as( 'author' );
		self::retype( $id, 'New', 'Newer<script></script>' );

		$this->log_in_as( 1 );
		$key = Storage\signing_key();
		update_option( Storage\KEY_OPTION, 'another' );
		$this->assertCount( 1, $this->finish( "$release/revert" )['problems'] );
		$this->assertSame( 'Newer', self::shown( $id ) );

		update_option( Storage\KEY_OPTION, $key );
		$this->finish( "$release/revert" );
		$this->assertSame( self::swapped( self::IFRAME ), trim( Content\remove_drafts( $this->stored_content( $id ) ) ) );
		$this->assertStringNotContainsString( '<script', self::opened( Source::post( $id ) ) );
	}

	public function test_one_failed_read_of_the_key_changes_nothing(): void {
		$sealed = Storage\seal( self::draft( self::IFRAME ) );
		$key    = Storage\signing_key();
		self::fail_reads_of_the_key( 1 );

		$this->assertSame( self::draft( self::IFRAME ), Storage\open( $sealed ) );
		$this->assertSame( $key, get_option( Storage\KEY_OPTION ) );
	}

	public function test_while_the_key_cannot_be_read_nothing_is_lost_or_shown(): void {
		$this->log_in_as( 1 );
		$content  = self::live( 'Public' ) . self::draft( 'Secret' . self::IFRAME );
		$id       = $this->create_post( $content );
		$unsealed = $this->create_raw_post( $content );
		$stored   = $this->stored_content( $id );
		$widget   = self::save_widget( 2, $content );
		$key      = Storage\signing_key();
		$recover  = self::fail_reads_of_the_key( PHP_INT_MAX );

		$this->assertSame( $stored, $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
		foreach ( array( "$content New", "$stored New", 'No drafts' ) as $changed ) {
			$this->assertSame(
				Storage\Database_Error::CODE,
				$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => $changed ) )->get_data()['code']
			);
		}
		self::save_widget( 2, "$content New" );
		$this->log_in_as( 0 );
		foreach ( array( $id, $unsealed ) as $post ) {
			$this->assertStringContainsString( 'Public', $this->content_of( $post ) );
			$this->assertStringNotContainsString( 'Secret', $this->content_of( $post ) . get_post()->post_content );
		}

		$recover();
		$this->assertSame(
			array( $key, $stored, $stored ),
			array( Storage\signing_key(), $this->stored_content( $id ), $widget->stored_content() )
		);
	}

	private static function fail_reads_of_the_key( int $times ): callable {
		wp_cache_flush();
		$fail = static function ( string $sql ) use ( &$times ): string {
			// wpdb answers an empty statement with false, and logs nothing.
			if ( str_starts_with( $sql, 'SELECT' ) && str_contains( $sql, Storage\KEY_OPTION ) && $times-- > 0 ) {
				$GLOBALS['wpdb']->flush();
				return '';
			}
			return $sql;
		};
		add_filter( 'query', $fail );

		return static fn () => remove_filter( 'query', $fail );
	}
}
