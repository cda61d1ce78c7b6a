<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Tooling;

use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\WpDieException;

final class TestCaseTest extends TestCase {
	/**
	 * Each run finds nothing of the run before.
	 *
	 * @testWith [false]
	 *           [true]
	 *           [false]
	 */
	public function test_changes_are_undone( bool $commit ): void {
		global $wpdb;
		$this->assertFalse( get_option( 'left_over' ) );
		$this->assertFalse( has_filter( 'the_title', 'strrev' ) );
		$this->assertFalse( post_type_exists( 'left_over' ) );
		$this->assertFalse( \WP_Block_Type_Registry::get_instance()->is_registered( 'left/over' ) );
		$this->assertNull( $wpdb->get_var( "SHOW TABLES LIKE 'left_over'" ) );
		$this->assertSame( 0, get_current_user_id() );
		$this->assertSame( 10, has_filter( 'content_save_pre', 'wp_filter_post_kses' ) );
		$this->assertFalse( get_role( 'author' )->has_cap( 'left_over' ) );
		$this->assertSame( array(), $_GET );

		update_option( 'left_over', 'yes' );
		add_filter( 'the_title', 'strrev' );
		register_post_type( 'left_over' );
		register_block_type( 'left/over' );
		get_role( 'author' )->add_cap( 'left_over' );
		$this->log_in_as( 1 );
		$_GET['left'] = 'over';
		if ( $commit ) {
			$wpdb->query( 'CREATE TABLE left_over (id int)' );
		}
	}

	public function test_requests_reach_a_post(): void {
		$this->log_in_as( 'author' );
		$id = $this->create_post( self::live( 'C:\temp' ) );

		$this->go_to( get_permalink( $id ) );

		$this->assertTrue( is_single( $id ) );
		$this->assertSame( self::live( 'C:\temp' ), $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
	}

	public function test_other_processes_share_the_database(): void {
		update_option( 'shared', 'there' );

		$php = $this->run_php( 'echo get_option( "shared" ); update_option( "shared", "back" );' );

		$this->assertSame( array( 'there', '', 0 ), array( $php->stdout, $php->stderr, $php->exit_code ) );
		$this->assertSame( 'back', get_option( 'shared' ) );
	}

	public function test_wp_cli_loads_the_site(): void {
		$cli = $this->wp_cli( 'no-such-command' );

		$this->assertStringStartsWith( "Error: 'no-such-command' is not a registered wp command", $cli->stderr );
		$this->assertSame( 1, $cli->exit_code );
	}

	public function test_notices_are_recorded(): void {
		$this->expect_notice( 'some_function' );
		_doing_it_wrong( 'some_function', 'No.', '1.0' );
	}

	public function test_wp_die_throws(): void {
		$this->expectExceptionObject( new WpDieException( 'No.', 403 ) );
		wp_die( 'No.', 403 );
	}

	/** @group multisite */
	public function test_the_plugin_is_active_on_a_new_site(): void {
		switch_to_blog( $this->create_site() );

		$this->assertSame( 'Another site', get_option( 'blogname' ) );
		$this->assertTrue( is_plugin_active( 'draft-blocks/plugin.php' ) );
	}
}
