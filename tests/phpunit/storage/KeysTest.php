<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Reading;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

/** A seal cannot be read without its key, and no way of losing a key loses text. */
final class KeysTest extends TestCase {
	use Scheduling;

	private string $content;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->content = self::live( 'Public' ) . self::draft( 'Secret <iframe></iframe>' );
	}

	public function test_nothing_that_a_visitor_gets_can_be_decoded(): void {
		$id     = $this->create_post( $this->content . self::draft( 'Secret too' ) );
		$stored = $this->stored_content( $id );
		$key    = get_post_meta( $id, Storage\KEY_META_PREFIX . Content\key_ids_in( $stored )[0], true );
		$this->log_in_as( 0 );

		list( $first, $second ) = array_column( Content\read_seals( $stored ), 'markup' );
		$this->assertStringNotContainsString( 'paragraph', $first . $second );
		$this->assertNotSame( substr( $first, 0, Content\NONCE_BYTES ), substr( $second, 0, Content\NONCE_BYTES ) );
		$this->assertStringContainsString( 'Secret', Content\decrypt( $first, $key ) );
		$this->assertNotSame( Storage\signing_key(), $key );
		$this->assertStringNotContainsString( $key, $stored . wp_json_encode( $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data() ) );
	}

	public function test_a_changed_byte_is_noticed_and_kept(): void {
		$sealed  = Storage\seal( $this->content );
		$at      = strpos( $sealed, '"data":"' ) + 70;
		$changed = substr_replace( $sealed, 'A' === $sealed[ $at ] ? 'B' : 'A', $at, 1 );

		$this->assertSame( $changed, Storage\open( $changed ) );
		$this->assertSame( $changed, $this->stored_content( $this->create_post( $changed ) ) );
	}

	public function test_sealing_and_opening_write_nothing(): void {
		Storage\signing_key();
		wp_cache_flush();
		$writes = array();
		add_filter(
			'query',
			static function ( string $sql ) use ( &$writes ): string {
				$writes = str_starts_with( $sql, 'SELECT' ) ? $writes : array( ...$writes, $sql );
				return $sql;
			}
		);

		$this->assertSame( $this->content, Storage\open( Storage\seal( $this->content ) ) );
		$this->assertSame( array(), $writes );
	}

	public function test_deleting_any_one_option_loses_nothing(): void {
		global $wpdb;
		$id = $this->create_post( $this->content );
		update_option( 'widget_block', array( 2 => array( 'content' => $this->content ) ) );
		$wpdb->query( "DELETE FROM $wpdb->postmeta" );
		$options = $wpdb->get_results( "SELECT * FROM $wpdb->options WHERE option_name LIKE 'draft\_blocks%'", ARRAY_A );
		$this->assertCount( 2, preg_grep( '/^draft_blocks_key/', array_column( $options, 'option_name' ) ) );

		foreach ( $options as $option ) {
			delete_option( $option['option_name'] );
			$this->assertSame( $this->content, Storage\open( $this->stored_content( $id ) ), $option['option_name'] );
			$this->assertSame( Storage\seal( $this->content ), Source::widget( 2 )->stored_content(), $option['option_name'] );
			$wpdb->replace( $wpdb->options, $option );
			wp_cache_flush();
		}
	}

	public function test_a_post_outlives_the_options_of_another_backup(): void {
		$id = $this->create_post( self::draft( 'Secret' ) );
		self::become_another_site( false );

		$this->assertSame( self::draft( 'Secret' ), $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
	}

	public function test_options_from_before_the_upgrade_open_todays_seals(): void {
		$sealed = Storage\seal( $this->content );
		$key    = Storage\signing_key();
		self::become_another_site();
		update_option( Storage\KEY_OPTION, $key );

		$this->assertSame( $this->content, Storage\open( $sealed ) );
	}

	/**
	 * @testWith [1]
	 *           ["author"]
	 *           [0]
	 */
	public function test_a_post_that_is_copied_with_its_meta_opens_and_is_listed( int|string $copier ): void {
		$id     = $this->create_post( self::draft( 'Secret<script></script>' ) );
		$stored = $this->stored_content( $id );
		$meta   = get_post_meta( $id );
		wp_delete_post( $id, true );
		self::become_another_site();
		$this->rest( 'GET', '/draft-blocks/v1/drafts' );

		$this->log_in_as( $copier );
		$copy = $this->create_post( $stored );
		$this->assertSame( $stored, $this->stored_content( $copy ) );
		foreach ( $meta as $name => $values ) {
			add_post_meta( $copy, $name, $values[0] );
		}

		$this->log_in_as( 1 );
		$this->assertSame( self::draft( 'Secret' ), Storage\open( $this->stored_content( $copy ) ) );
		$this->assertStringContainsString( 'Secret', wp_json_encode( $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data() ) );
	}

	public function test_a_seal_without_its_key_is_kept_through_saves_and_site_health_says_how_to_get_it_back(): void {
		require_once ABSPATH . 'wp-admin/includes/class-wp-site-health.php';
		$health = static fn (): string => \WP_Site_Health::get_tests()['direct']['draft_blocks']['test']()['description'];
		$sealed = Storage\seal( self::draft( str_repeat( 'Secret ', 10000 ) ) );
		$option = Storage\SPARE_KEY_PREFIX . Content\key_ids_in( $sealed )[0];
		$key    = get_option( $option );
		self::become_another_site();

		$id = $this->create_post( $sealed, array( 'post_author' => $this->log_in_as( 'author' ) ) );
		$this->rest(
			'PUT',
			"/wp/v2/posts/$id",
			array( 'content' => $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] . 'New' )
		);
		Queue\start_scan();
		self::work();
		$this->assertSame( $sealed . 'New', $this->stored_content( $id ) );
		$this->log_in_as( 1 );
		$this->assertStringContainsString( "add the option $option", $health() );

		add_option( $option, $key );
		$this->assertStringContainsString( 'Secret', Storage\open( $this->stored_content( $id ) ) );
		$this->assertStringNotContainsString( 'cannot be read', $health() );
	}

	public function test_an_upgrade_reseals_quietly_and_goes_on_after_it_is_killed(): void {
		$old     = Storage\seal( $this->content, Storage\signing_key() );
		$foreign = Storage\seal( $this->content, 'another key' );
		$ids     = array_map( $this->create_raw_post( ... ), array( $old, $old, $foreign ) );
		$before  = get_post( $ids[1], ARRAY_A );
		update_option( 'widget_block', array( 2 => array( 'content' => $old ) ) );
		self::work();
		delete_option( Reading\FORMAT_OPTION );
		$this->assertStringContainsString( '"v":1', Source::widget( 2 )->stored_content() );

		$this->run_php(
			"add_action( 'draft_blocks_source_sealed', fn ( \$source ) => $ids[0] === \$source->id && posix_kill( getmypid(), "
				. "9 ) ); do_action( 'draft_blocks_run_due' );"
		);
		$this->assertSame(
			array( Storage\seal( $this->content ), $old ),
			array( $this->stored_content( $ids[0] ), $this->stored_content( $ids[1] ) )
		);
		wp_cache_flush();
		self::work();

		$this->assertSame(
			array_replace( $before, array( 'post_content' => Storage\seal( $this->content ) ) ),
			get_post( $ids[1], ARRAY_A )
		);
		$this->assertSame( Storage\seal( $this->content ), Source::widget( 2 )->stored_content() );
		$this->assertSame( array(), wp_get_post_revisions( $ids[1] ) );
		$this->assertCount( 1, preg_grep( '/^_draft_blocks_key_/', array_keys( get_post_meta( $ids[1] ) ) ) );
		$this->assertStringContainsString( '"v":2', $this->stored_content( $ids[2] ) );
		$this->assertSame( str_replace( '<iframe></iframe>', '', $this->content ), Storage\open( $this->stored_content( $ids[2] ) ) );
	}

	public function test_an_upgrade_gives_the_key_its_spare_before_a_widget_depends_on_it(): void {
		$old = Storage\seal( $this->content, Storage\signing_key() );
		update_option( 'widget_block', array( 2 => array( 'content' => $old ) ) );
		delete_option( Storage\SPARE_KEY_PREFIX . Content\key_id( Content\cipher_key( Storage\signing_key() ) ) );

		\DraftBlocks\Lifecycle\queue_everything();
		self::work();
		delete_option( Storage\KEY_OPTION );

		$this->assertStringContainsString( '"v":2', Source::widget( 2 )->stored_content() );
		$this->assertSame( $this->content, Storage\open( Source::widget( 2 )->stored_content() ) );
	}

	public function test_a_deleted_key_is_not_replaced_by_one_that_was_added_from_another_site(): void {
		$id = $this->create_post( $this->content );
		add_option( Storage\SPARE_KEY_PREFIX . Content\key_id( Content\cipher_key( 'another site' ) ), 'another site' );
		delete_option( Storage\KEY_OPTION );

		$this->assertSame( $this->content, Storage\open( $this->stored_content( $id ) ) );
	}

	/** @group multisite */
	public function test_a_site_of_a_network_opens_the_seals_of_another_only_with_the_posts_meta(): void {
		$id     = $this->create_post( $this->content );
		$stored = $this->stored_content( $id );
		$meta   = array_map( 'current', get_post_meta( $id ) );

		switch_to_blog( $this->create_site() );
		$this->assertSame( $stored, Storage\open( $stored ) );
		$copy = $this->create_post( $stored, array( 'meta_input' => $meta ) );

		$this->assertSame( self::live( 'Public' ) . self::draft( 'Secret ' ), Storage\open( $this->stored_content( $copy ) ) );
	}

	private static function become_another_site( bool $drop_meta = true ): void {
		global $wpdb;
		$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE 'draft\_blocks\_key%'" );
		if ( $drop_meta ) {
			$wpdb->query( "DELETE FROM $wpdb->postmeta" );
		}
		wp_cache_flush();
	}
}
