<?php
/**
 * Tests what is loaded into which editor.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Editor;

use DraftBlocks\Tests\TestCase;

use function DraftBlocks\Editor\get_config;
use function DraftBlocks\Editor\read_asset;
use function DraftBlocks\Editor\show_missing_build_notice;

final class AssetsTest extends TestCase {

	protected function setUp(): void {
		parent::setUp();
		$this->assertNotNull( read_asset( 'index' ), 'These tests need `npm run build`.' );
	}

	/**
	 * @testWith ["post", true]
	 *           ["site-editor", true]
	 *           ["widgets", false]
	 *           ["customize", false]
	 */
	public function test_only_the_post_and_site_editors_load_wp_editor( string $screen, bool $expected ): void {
		set_current_screen( $screen );
		remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );

		do_action( 'enqueue_block_editor_assets' );

		$this->assertTrue( wp_script_is( 'draft-blocks-editor' ) );
		$this->assertSame( $expected, wp_script_is( 'draft-blocks-post-editor' ) );
		$this->assertTrue( $expected || ! wp_script_is( 'wp-editor' ) );
	}

	public function test_firing_twice_prints_the_config_once(): void {
		set_current_screen( 'post' );
		add_filter( 'draft_blocks_editor_config', static fn ( array $config ): array => $config + array( 'text' => '</script>' ) );

		do_action( 'enqueue_block_editor_assets' );
		do_action( 'enqueue_block_editor_assets' );

		$inline = wp_scripts()->get_inline_script_data( 'draft-blocks-editor', 'before' );
		$this->assertSame( 1, substr_count( $inline, 'window.draftBlocksConfig =' ) );
		$this->assertStringContainsString( '"text":"\u003C/script\u003E"', $inline );
	}

	public function test_excluded_types_reach_the_editor_as_a_list_of_names(): void {
		add_filter( 'draft_blocks_excluded_block_types', static fn (): array => array( 5, 'core/image', 'core/image' ) );

		$this->assertSame( array( 'core/image' ), get_config()['excludedBlockTypes'] );
	}

	public function test_the_outline_is_for_the_canvas_and_not_for_visitors(): void {
		do_action( 'enqueue_block_assets' );
		$this->assertFalse( wp_style_is( 'draft-blocks-editor' ) );

		set_current_screen( 'post' );
		do_action( 'enqueue_block_assets' );
		$this->assertTrue( wp_style_is( 'draft-blocks-editor' ) );
		$this->assertSame( 'replace', wp_styles()->get_data( 'draft-blocks-editor', 'rtl' ) );
	}

	public function test_a_built_copy_shows_no_notice(): void {
		$this->log_in_as( 1 );
		$this->expectOutputString( '' );

		show_missing_build_notice();
	}
}
