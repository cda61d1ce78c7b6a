<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

final class PreviewStylesTest extends TestCase {
	use Visits;

	protected function setUp(): void {
		parent::setUp();
		require_once __DIR__ . '/stand-ins.php';
		$this->log_in_as( 1 );
	}

	public function test_generateblocks_makes_a_preview_its_own_css_from_the_drafts(): void {
		$id   = $this->create_post(
			self::block( 'generateblocks/text', '<p>Soon</p>', array( 'isBlockDraft' => true ) + array( 'css' => '.soon' ) )
		);
		$asks = static fn (): array => array(
			apply_filters( 'generateblocks_css_print_method', 'file' ),
			str_contains( apply_filters( 'generateblocks_do_content', get_post()->post_content ), '.soon' ),
		);

		$this->go_to( "/?p=$id" );
		$this->assertSame( array( 'file', false ), $asks() );

		$this->go_to( "/?p=$id&draft-blocks-preview=1" );
		$this->assertSame( array( 'inline', true ), $asks() );

		$this->log_in_as( 0 );
		$this->go_to( "/?p=$id&draft-blocks-preview=1" );
		$this->assertFalse( $asks()[1], 'A visitor who asks for a preview.' );
	}

	public function test_spectra_styles_the_drafts_of_a_post_and_of_its_patterns_and_stores_nothing(): void {
		$draft   = static fn ( string $name ): string
			=> self::block( 'uagb/heading', '<h2>Soon</h2>', array( 'isBlockDraft' => true ) + array( 'block_id' => $name ) );
		$pattern = $this->create_post( $draft( 'synced' ), array( 'post_type' => 'wp_block' ) );
		$id      = $this->create_post( self::block( 'group', $draft( 'own' ) ) . self::block( 'block', '', array( 'ref' => $pattern ) ) );
		remove_all_actions( 'wp_footer' );
		$footer = function ( string $url ): string {
			$this->visit( $url );
			ob_start();
			do_action( 'wp_footer' );
			return ob_get_clean();
		};

		$this->assertStringNotContainsString( 'spectra', $footer( "/?p=$id" ) );
		$this->assertStringContainsString( 'spectra: own synced', $footer( "/?p=$id&draft-blocks-preview=1" ) );
		$this->assertFalse( get_option( 'spectra_css' ) );
		$this->assertFalse( update_post_meta( $id, '_uagb_toc_options', 'Previewed headings' ) );
		$this->assertArrayNotHasKey( 'preview', $_GET );
	}
}
