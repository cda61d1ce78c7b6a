<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use ZipArchive;

/** An exported file has no releases, and must go on as its site does all the same. */
final class ExportDuringSaleTest extends TestCase {
	use Previewing;
	use Releasing;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	/** Publishes a release now, with an end in so many hours. */
	private function start( string $release, ?int $hours ): void {
		Clock::pass( 2 );
		if ( null !== $hours ) {
			$this->ask( 'PATCH', $release, array( 'revertAt' => self::in( $hours * HOUR_IN_SECONDS ) ) );
		}
		$this->finish( "$release/publish" );
	}

	/** Exports a post, and imports it where its releases are unknown. */
	private function move( int $id ): int {
		wp_cache_flush();
		$GLOBALS['post'] = get_post( $id );
		$exported        = Storage\open( apply_filters( 'the_content_export', $GLOBALS['post']->post_content ) );

		return $this->create_post( preg_replace( '/"release":"\w+"/', '"release":"' . str_repeat( 'a', 20 ) . '"', $exported ) );
	}

	public function test_a_sale_ends_on_the_other_site_and_a_late_member_stays_a_draft(): void {
		$sale = self::create_release();
		$id   = $this->create_post(
			self::pair( $sale, '40', '29' ) . self::draft( 'Banner', array( 'release' => $sale ) ) . self::removal( 'Note', $sale )
		);
		$this->start( $sale, 1 );
		$added = self::live( 'Hurry', array( 'endsWith' => $sale ) ) . self::draft( 'Late', array( 'release' => $sale ) );
		self::save( $id, Storage\open( get_post( $id )->post_content ) . $added );

		$copy = $this->move( $id );

		$this->assertSame( array( '29 Banner Hurry', '29 Banner Hurry' ), array( $this->public_words( $id ), self::shown( $copy ) ) );
		Clock::pass( HOUR_IN_SECONDS + 1 );
		self::work();
		$this->assertSame( array( '40 Note', '40 Note' ), array( self::shown( $id ), self::shown( $copy ) ) );
		$this->assertEqualsCanonicalizing( explode( ' ', self::written( $id ) ), explode( ' ', self::written( $copy ) ) );
	}

	/**
	 * @testWith [4, 2, ["19", "29", "40"]]
	 *           [2, 4, ["19", "19", "40"]]
	 *           [null, 2, ["19", "29", "29"]]
	 *           [2, null, ["19", "19", "19"]]
	 */
	public function test_one_sale_on_top_of_another( ?int $first_hours, ?int $second_hours, array $prices ): void {
		list( $first, $second ) = array( self::create_release(), self::create_release() );
		$id                     = $this->create_post( self::pair( $first, '40', '29' ) . self::change( '19', $second ) );
		$this->start( $first, $first_hours );
		$this->start( $second, $second_hours );

		$copy = $this->move( $id );

		foreach ( $prices as $price ) {
			self::work();
			$this->assertSame( array( $price, $price ), array( self::shown( $id ), self::shown( $copy ) ) );
			$this->assertEqualsCanonicalizing( array( '19', '29', '40' ), explode( ' ', self::written( $copy ) ) );
			Clock::pass( 2.5 * HOUR_IN_SECONDS );
		}
	}

	public function test_a_theme_gets_both_versions_and_the_end(): void {
		$create_block_theme = new class() {
			public static function get_theme_templates(): array {
				return array_column( get_block_templates( array(), 'wp_template_part' ), 'content', 'slug' );
			}
		};

		$sale = self::create_release();
		$this->create_design( 'wp_template_part', 'footer', self::pair( $sale, '40', '29' ) );
		$this->start( $sale, 1 );

		$file = wp_generate_block_templates_export_file();
		$zip  = new ZipArchive();
		$zip->open( $file );
		$files = array( $zip->getFromName( 'parts/footer.html' ), $create_block_theme::get_theme_templates()['footer'] );
		unlink( $file );
		update_option( Storage\KEY_OPTION, 'another site' );

		$shown = static fn ( string $content ): string
			=> self::words( Content\remove_drafts( \DraftBlocks\Reading\present_markup( $content, null ) ) );
		$this->assertSame( array( '29', '29' ), array_map( $shown, $files ) );
		Clock::pass( HOUR_IN_SECONDS + 1 );
		$this->assertSame( array( '40', '40' ), array_map( $shown, $files ) );
	}
}
