<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\Process;
use DraftBlocks\Tests\TestCase;

/**
 * A visitor's request starts with few hooks. Whatever another plugin then does in it must still meet all of them.
 */
class VisitorHooksTest extends TestCase {
	public function first_steps(): array {
		return array(
			'a save'                       => array( 'wp_update_post( [ "ID" => $id, "post_title" => "New" ] );', 'wp_insert_post_data' ),
			'a save with no filters'       => array(
				'remove_all_filters( "content_save_pre" ); wp_insert_post( [ "post_title" => "New" ] );',
				'wp_insert_post_data',
			),
			'an attachment'                => array( 'wp_insert_attachment( [ "post_title" => "New" ] );', 'wp_insert_attachment_data' ),
			'publishing a post'            => array( 'wp_publish_post( $id );', 'wp_after_insert_post' ),
			'deleting a post'              => array( 'wp_delete_post( $id, true );', 'deleted_post' ),
			'saving a widget'              => array(
				'update_option( "widget_block", [ 9 => [ "content" => "New" ] ] );',
				'update_option_widget_block',
			),
			'opening a post for an editor' => array(
				'wp_set_current_user( 1 ); get_post_field( "post_content", $id, "edit" );',
				'edit_post_content',
			),
			'the REST API'                 => array( 'rest_get_server()->get_routes();', 'rest_endpoints' ),
		);
	}

	/**
	 * @dataProvider first_steps
	 */
	public function test_the_other_hooks_are_there_in_time( string $step, string $hook ): void {
		$id = $this->create_post( self::live( 'Words' ), array( 'post_status' => 'draft' ) );

		$process = $this->run_php(
			"\$id    = $id;
			\$count = fn ()
				=> count( preg_grep( '/^DraftBlocks/', array_keys( array_merge( ...\$GLOBALS['wp_filter']['$hook']->callbacks ?? [] ) ) ) );
			\$seen  = [ 'before' => \$count() ];
			add_filter( '$hook', function ( \$value ) use ( &\$seen, \$count ) {
				\$seen += [ 'during' => \$count() ];
				return \$value;
			}, 5 );
			$step
			DraftBlocks\\add_other_hooks();
			echo json_encode( \$seen + [ 'all' => \$count() ] );"
		);
		$seen    = json_decode( $process->stdout, true, flags: JSON_THROW_ON_ERROR );

		$this->assertLessThan( $seen['all'], $seen['before'] );
		$this->assertSame( $seen['all'], $seen['during'] );
	}

	public function test_the_first_save_of_a_visitors_request_is_sealed_and_listed(): void {
		$markup = var_export( wp_slash( self::draft( 'Secret' ) . self::live( 'Open' ) ), true );

		$id = (int) $this->run_php( "echo wp_insert_post( [ 'post_status' => 'publish', 'post_content' => $markup ] );" )->stdout;

		$this->assertStringContainsString( 'Open', $this->stored_content( $id ) );
		$this->assertStringNotContainsString( 'Secret', $this->stored_content( $id ) );
		$this->log_in_as( 1 );
		$this->assertStringContainsString( 'Secret', wp_json_encode( $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data() ) );
	}

	/**
	 * @testWith ["define( 'WP_USE_THEMES', false );", "1"]
	 *           ["define( 'DOING_CRON', true );", "1"]
	 *           ["", ""]
	 */
	public function test_a_script_of_the_sites_own_has_every_hook( string $start, string $expected ): void {
		$wordpress = var_export( dirname( __DIR__ ) . '/support/load-wordpress.php', true );

		$process = (
			new Process(
				array(
					PHP_BINARY,
					'-r',
					"$start require $wordpress; echo has_action( 'draft_blocks_run_due' ) && has_filter( 'the_content_export' );",
				)
			)
		)->wait();

		$this->assertSame( $expected, $process->stdout, $process->stderr );
	}

	public function test_a_site_option_block_that_is_registered_late_is_filtered_once(): void {
		$process = $this->run_php(
			'add_filter( "render_block_draft-blocks/site-option", fn ( $html ) => "[$html]" );
			echo strip_tags( do_blocks( str_repeat( \'<!-- wp:draft-blocks/site-option {"option":"date_format"} /-->\', 2 ) ) );'
		);

		$this->assertSame( str_repeat( '[' . get_option( 'date_format' ) . ']', 2 ), $process->stdout, $process->stderr );
	}

	public function test_an_export_in_a_visitors_request_holds_portable_seals_and_no_key(): void {
		$this->create_post( self::draft( 'Secret' ) );
		$file = $this->run_php( 'require ABSPATH . "wp-admin/includes/export.php"; export_wp();' )->stdout;

		$this->assertStringContainsString( base64_encode( self::draft( 'Secret' ) ), $file );
		$this->assertStringNotContainsString( '_draft_blocks_key_', $file );
	}

	public function test_a_theme_export_outside_the_rest_api_holds_portable_seals(): void {
		$id = $this->create_post( self::draft( 'Secret' ), array( 'post_type' => 'wp_template' ) + array( 'post_name' => 'single' ) );
		wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );

		$process = $this->run_php(
			'wp_set_current_user( 1 );
			$file = wp_generate_block_templates_export_file();
			echo file_get_contents( "zip://$file#templates/single.html" );
			unlink( $file );'
		);

		$this->assertStringContainsString( base64_encode( self::draft( 'Secret' ) ), $process->stdout, $process->stderr );
	}

	public function test_a_visitor_who_reads_a_route_of_cores_loads_none_of_ours_until_one_is_asked_for(): void {
		// A post that is as new as the request has it look at the timeline.
		$id = $this->create_post( self::live( 'Open' ) . self::draft( 'Secret' ), array( 'post_date' => '2020-01-01 00:00:00' ) );

		$process = $this->run_php(
			"\$GLOBALS['wp']->query_vars['rest_route'] = '/wp/v2/posts/$id';
			\$post = rest_do_request( '/wp/v2/posts/$id' )->get_data();
			echo trim( strip_tags( \$post['content']['rendered'] ) );
			echo ' ', count( preg_grep( '~includes/queue/tasks~', get_included_files() ) );
			echo ' ', rest_do_request( '/draft-blocks/v1/drafts' )->get_status();
			wp_set_current_user( 1 );
			echo ' ', rest_do_request( '/draft-blocks/v1/drafts' )->get_data()[0]['excerpt'];"
		);

		$this->assertSame( 'Open 0 401 Secret', $process->stdout, $process->stderr );
	}
}
