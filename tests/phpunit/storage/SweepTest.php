<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

use const DraftBlocks\PLUGIN_FILE;

class SweepTest extends TestCase {
	use Scheduling;

	public function test_activation_seals_stored_drafts_quietly(): void {
		$content = self::live( '<script>\\</script>' ) . self::draft( 'Secret<iframe></iframe>' );
		$id      = $this->create_raw_post( $content, array( 'post_date' => '2020-01-01 00:00:00' ) );
		$before  = get_post( $id, ARRAY_A );
		update_option( 'widget_block', array( 2 => array( 'content' => '' ) ) );
		Storage\rewrite_in_place( Source::widget( 2 ), static fn () => $content );
		$this->assertSame( $content, Source::widget( 2 )->stored_content() );
		$saves = did_action( 'save_post' );

		do_action( 'activate_' . plugin_basename( PLUGIN_FILE ), false );

		$this->assertSame( array_replace( $before, array( 'post_content' => Storage\seal( $content ) ) ), get_post( $id, ARRAY_A ) );
		$this->assertSame( Storage\seal( $content ), Source::widget( 2 )->stored_content() );
		$this->assertSame(
			array( $saves, array(), false ),
			array( did_action( 'save_post' ), $this->mails, wp_next_scheduled( Queue\CRON_EVENT ) )
		);
	}

	public function test_a_scan_that_is_killed_resumes_after_its_last_batch(): void {
		global $wpdb;
		$first = $this->create_raw_post( self::draft( 'Secret' ) );
		$wpdb->query(
			"INSERT INTO $wpdb->posts ( post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES "
				. implode( ',', array_fill( 0, 600, "( '', '', '', '', '', '' )" ) )
		); // phpcs:ignore WordPress.DB.PreparedSQL
		$second = $this->create_raw_post( self::draft( 'Secret' ) );
		$third  = $this->create_raw_post( self::draft( 'Secret' ) );
		Queue\start_scan();
		wp_clear_scheduled_hook( Queue\CRON_EVENT );

		$this->run_php(
			"add_action( 'draft_blocks_source_sealed', fn ( \$source ) => $second === \$source->id && posix_kill( getmypid(), "
				. "9 ) ); do_action( 'draft_blocks_run_due' );"
		);
		wp_cache_flush();
		$this->assertStringContainsString( 'Secret', $this->stored_content( $third ) );
		$this->assertGreaterThan( $first, Queue\scan_status()['position'] );
		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_EVENT ) );

		self::work();
		$this->assertSame(
			array_fill( 0, 3, Storage\seal( self::draft( 'Secret' ) ) ),
			array_map( $this->stored_content( ... ), array( $first, $second, $third ) )
		);
	}

	public function test_a_save_that_comes_in_meanwhile_is_not_overwritten(): void {
		$id      = $this->create_raw_post( self::draft( 'Old' ) );
		$changed = Storage\rewrite_in_place(
			Source::post( $id ),
			static function ( string $stored ) use ( $id ): string {
				wp_update_post(
					array(
						'ID'           => $id,
						'post_content' => 'New',
					)
				);
				return Storage\seal( $stored );
			}
		);

		$this->assertSame( array( false, 'New' ), array( $changed, $this->stored_content( $id ) ) );
	}

	public function test_a_widget_is_rewritten_although_another_is_saved_meanwhile(): void {
		self::save_widget( 2, self::live( 'Old number' ) );
		self::save_widget( 3, self::live( 'Old text' ) );
		$saves   = array(
			"update_option( 'widget_block', array( 3 => array( 'content' => 'New text' ) ) + get_option( 'widget_block' ) );",
		);
		$rewrite = function ( string $stored ) use ( &$saves ): string {
			array_map( $this->run_php( ... ), array_splice( $saves, 0 ) );
			return str_replace( 'Old', 'New', $stored );
		};

		$this->assertTrue( Storage\rewrite_in_place( Source::widget( 2 ), $rewrite ) );
		$this->assertSame( self::live( 'New number' ), Source::widget( 2 )->stored_content() );
		$this->assertSame( 'New text', Source::widget( 3 )->stored_content() );
	}

	public function test_drafts_stay_hidden_and_whole_through_an_edit_with_the_plugin_off(): void {
		$author  = $this->log_in_as( 'author' );
		$content = self::live( 'Public' ) . self::draft( str_repeat( 'Secret ', 60000 ) );
		$id      = $this->create_post( $content );
		$active  = get_option( 'active_plugins' );
		update_option( 'active_plugins', array() );
		update_site_option( 'active_sitewide_plugins', array() );

		$page = $this->run_php(
			"wp_set_current_user( $author );
			wp_update_post( array( 'ID' => $id, 'post_content' => get_post( $id )->post_content . 'Added' ) );
			echo function_exists( 'DraftBlocks\\Storage\\seal' ) ? 'Still on' : do_blocks( get_post( $id )->post_content );"
		)->stdout;
		update_option( 'active_plugins', $active );

		$this->assertSame( "Public\nAdded", wp_strip_all_tags( $page ) );
		$this->assertTrue( Storage\open( $this->stored_content( $id ) ) === $content . 'Added' );
	}

	/** @group multisite */
	public function test_network_activation_scans_every_site(): void {
		$site = $this->create_site();
		switch_to_blog( $site );
		$id = $this->create_raw_post( self::draft( 'Secret' ) );
		restore_current_blog();

		do_action( 'activate_' . plugin_basename( PLUGIN_FILE ), true );

		switch_to_blog( $site );
		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_EVENT ) );
		self::work();
		$this->assertSame( Storage\seal( self::draft( 'Secret' ) ), $this->stored_content( $id ) );
	}
}
