<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Uninstall;

use DraftBlocks\Checklist;
use DraftBlocks\Drafts;
use DraftBlocks\Preview;
use DraftBlocks\Queue;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

use const DraftBlocks\PLUGIN_DIR;
use const DraftBlocks\PLUGIN_FILE;

final class UninstallTest extends TestCase {
	use Lists;
	use Scheduling;

	/** With its key gone, the iframe would not survive opening. */
	private static function content(): string {
		return self::live( 'Public' ) . self::draft( 'Secret <iframe src="/a"></iframe>', array( 'publishAt' => '2090-01-01T00:00:00Z' ) );
	}

	/** Has every feature store something on the current site. */
	private function use_everything(): int {
		Checklist\set_up_post_list();
		rest_get_server();
		Drafts\prepare_index();

		$id = $this->create_post( self::content() );
		self::save_widget( 50, self::content() );
		$this->create_post( self::due_swap() );
		self::work();
		$twins = $this->create_post( self::draft( 'Twin' ) . self::draft( 'Twin' ) );
		Drafts\discard_draft( $this->items( post: $twins )[0]->id() );
		$this->create_post( self::due_swap() );
		add_filter( 'wp_insert_post_empty_content', '__return_true' );
		self::work();
		remove_filter( 'wp_insert_post_empty_content', '__return_true' );
		Preview\Share_Link::create( get_post( $id ) );
		Preview\keep_unsaved( "post:$id", self::content() );
		Checklist\note_held_post( get_post( $id ), new \WP_Error( 'x', 'Held' ) );
		Settings\add_editor_items( array( 'acme/item' => 'Item' ) );
		Storage\note_unsealed( true );
		Drafts\start_rebuild();

		return $id;
	}

	/** Every name of ours in the current site's database and the network's. */
	private static function traces(): array {
		global $wpdb;
		$columns = array(
			$wpdb->options  => 'option_name',
			$wpdb->postmeta => 'meta_key',
			$wpdb->termmeta => 'meta_key',
			$wpdb->usermeta => 'meta_key',
			$wpdb->posts    => 'post_type',
		) + ( is_multisite() ? array_fill_keys( array( $wpdb->sitemeta, $wpdb->blogmeta ), 'meta_key' ) : array() );
		$names   = array(
			...$wpdb->get_col( "SHOW TABLES LIKE '{$wpdb->prefix}draft%'" ),
			...array_keys( array_merge( ...array_values( _get_cron_array() ) ) ),
		);
		foreach ( $columns as $table => $column ) {
			array_push( $names, ...$wpdb->get_col( "SELECT $column FROM $table" ) );
		}

		return array_values( preg_grep( '/draft.?blocks/i', $names ) );
	}

	/** The same, with the copies of the key counted as the key. */
	private static function kinds_of_traces(): array {
		return array_values( array_unique( preg_replace( '/^_?(draft_blocks_key)_\w{12}$/', '$1', self::traces() ) ) );
	}

	/** As Plugins > Delete does it: in a process that has not loaded the plugin. No deactivation hook helps. */
	private function uninstall(): void {
		$plugin = plugin_basename( PLUGIN_FILE );
		deactivate_plugins( $plugin, true );
		$run = $this->run_php(
			"require_once ABSPATH . 'wp-admin/includes/plugin.php'; "
				. "echo (int) defined( 'DraftBlocks\VERSION' ), uninstall_plugin( '$plugin' );"
		);
		$this->assertSame( array( '01', '' ), array( $run->stdout, $run->stderr ) );
	}

	public function test_leaves_only_content_and_the_key(): void {
		$this->log_in_as( 1 );
		$id     = $this->use_everything();
		$stored = array( $this->stored_content( $id ), get_option( 'widget_block' ) );

		// An option or event that is added later must be used above, and so be removed.
		$source = implode( '', array_map( 'file_get_contents', glob( PLUGIN_DIR . '/includes/*/*.php' ) ) );
		preg_match_all( "/const \w*(?:OPTION|EVENT|META_KEY|TABLE)\s*= '(_?draft_blocks\w+)'/", $source, $declared );
		$this->assertGreaterThan( 8, count( $declared[1] ) );
		$this->assertSame( array(), array_diff( $declared[1], preg_replace( '/^wp_/', '', self::traces() ) ) );

		$this->uninstall();

		$this->assertSame( array( 'draft_blocks_key' ), self::kinds_of_traces() );
		$this->assertSame( $stored, array( $this->stored_content( $id ), get_option( 'widget_block' ) ) );
		$this->assertSame(
			'Public',
			trim( $this->run_php( "echo strip_tags( apply_filters( 'the_content', get_post( $id )->post_content ) );" )->stdout )
		);

		$this->assertSame(
			'',
			$this->run_php(
				"require_once ABSPATH . 'wp-admin/includes/plugin.php'; activate_plugin( '" . plugin_basename( PLUGIN_FILE ) . "' );"
			)->stderr
		);
		$this->assertSame( self::content(), \DraftBlocks\get_editable_content( $id ) );
		$this->assertContains( 'Secret', $this->indexed() );
		$this->assertContains( strtotime( '2090-01-01T00:00:00Z' ), array_column( Queue\list_waiting( Queue\NEVER, 100 ), 'time' ) );
	}

	/**
	 * @group multisite
	 */
	public function test_reaches_every_site(): void {
		$this->log_in_as( 1 );
		$site = $this->create_site();
		switch_to_blog( $site );
		$id = $this->use_everything();
		$this->assertContains( Drafts\table(), self::traces() );
		restore_current_blog();

		$this->uninstall();

		$this->assertSame( array( 'draft_blocks_key' ), self::kinds_of_traces() );
		switch_to_blog( $site );
		$this->assertSame( array( 'draft_blocks_key' ), self::kinds_of_traces() );
		$this->assertSame( self::content(), Storage\open( $this->stored_content( $id ) ) );
	}

	public function test_deactivation_seals_what_was_left_unsealed(): void {
		$id = $this->create_raw_post( self::content() );
		Storage\note_unsealed( true );

		deactivate_plugins( plugin_basename( PLUGIN_FILE ) );

		$this->assertSame( Storage\seal( self::content() ), $this->stored_content( $id ) );
		$this->assertFalse( Storage\is_unsealed() );
		$this->assertFalse( wp_next_scheduled( Queue\CRON_EVENT ) );
	}
}
