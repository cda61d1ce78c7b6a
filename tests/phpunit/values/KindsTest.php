<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/** Each kind of value: private before the start, shown from it with no worker, written, and back at the end. */
final class KindsTest extends TestCase {
	use Previewing;
	use Valuing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/** Checks what visitors and a share link get before, during and after the release, with the worker late and done. */
	private function assert_runs( callable $read, mixed $old, mixed $new ): void {
		$this->schedule( $this->id );
		$seen = array( 'before' => $this->as_visitor( $read ) );
		foreach ( array( 'start', 'end' ) as $event ) {
			Clock::pass( 2 * HOUR_IN_SECONDS );
			$seen[ "$event, unwritten" ] = $this->as_visitor( $read );
			self::work();
			Clock::pass( 60 );
			$seen[ "$event, written" ] = $this->as_visitor( $read );
		}

		$this->assertSame( array_combine( array_keys( $seen ), array( $old, $new, $new, $old, $old ) ), $seen );
		$this->assertSame( array( null, array() ), array( self::next_due(), $this->ask( 'GET', $this->id )['problems'] ) );
	}

	private function create_image( string $name ): int {
		$id = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $name );
		wp_update_attachment_metadata( $id, array( 'file' => $name ) + array_fill_keys( array( 'width', 'height' ), 10 ) );

		return $id;
	}

	public function test_a_title_and_an_excerpt(): void {
		$page = $this->create_post( self::live( 'Text' ), array( 'post_title' => 'Prices' ) + array( 'post_excerpt' => 'Usual' ) );
		$this->stage( $this->id, $page, array( 'title' => array( 'raw' => 'Sale \\o/' ) ) + array( 'excerpt' => 'Cheap' ) );

		$read = function () use ( $page ): array {
			$answer = $this->rest( 'GET', "/wp/v2/posts/$page" )->get_data();

			return array( get_the_title( $page ), $answer['title']['rendered'], self::words( $answer['excerpt']['rendered'] ) );
		};
		$this->assert_runs( $read, array( 'Prices', 'Prices', 'Usual' ), array( 'Sale \\o/', 'Sale \\o/', 'Cheap' ) );
		$this->assertContains( 'Sale \\o/', array_column( wp_get_post_revisions( $page ), 'post_title' ) );
	}

	public function test_a_title_in_the_page_list_and_in_search(): void {
		$page = $this->create_page();
		$this->stage( $this->id, $page, array( 'title' => 'Bargains' ) );
		$search = fn (): array => array_column( $this->rest( 'GET', '/wp/v2/search', array( 'search' => 'Bargains' ) )->get_data(), 'id' );
		$this->assertSame( array(), $this->as_visitor( $search ) );

		$this->assert_runs( static fn (): bool => str_contains( do_blocks( '<!-- wp:page-list /-->' ), 'Bargains' ), false, true );
		$this->finish( "$this->id/publish" );
		$this->assertSame( array( $page ), $this->as_visitor( $search ) );
	}

	public function test_a_featured_image_a_template_and_fields(): void {
		$this->register_price();
		register_post_meta( 'page', 'sizes', array( 'type' => 'integer' ) + array( 'show_in_rest' => true ) );
		$page  = $this->create_page( 'Prices', array( 'meta_input' => array( 'price' => '20' ) ) );
		$image = $this->create_image( 'sale.png' );
		$meta  = array( 'price' => 'a\\b' ) + array( 'sizes' => array( 38, 40 ) );
		$this->stage( $this->id, $page, array( 'featured_media' => $image ) + array( 'template' => 'page-no-title' ) + compact( 'meta' ) );

		$read = function () use ( $page, $image ): array {
			$answer = $this->rest( 'GET', "/wp/v2/pages/$page" )->get_data();
			$all    = get_post_meta( $page );

			return array(
				$answer['featured_media'],
				$answer['template'],
				$answer['meta']['price'],
				$answer['meta']['sizes'],
				$all['price'],
			);
		};
		$this->assert_runs(
			$read,
			array( 0, '', '20', array(), array( '20' ) ),
			array( $image, 'page-no-title', 'a\\b', array( 38, 40 ), array( 'a\\b' ) )
		);
	}

	public function test_a_new_image_is_unlisted_until_the_start(): void {
		$page  = $this->create_page();
		$image = $this->create_image( 'sale.png' );
		wp_update_post( array( 'ID' => $image ) + array( 'post_parent' => $page ) );
		$this->stage( $this->id, $page, array( 'featured_media' => $image ) );
		$listed = fn (): array => array_column( $this->rest( 'GET', '/wp/v2/media' )->get_data(), 'id' );

		$this->assertNotContains( $image, $this->as_visitor( $listed ) );
		$this->assertStringContainsString( "wp-image-$image", apply_filters( 'draft_blocks_all_markup', '', $page ) );
		$this->finish( "$this->id/publish" );
		$this->assertContains( $image, $this->as_visitor( $listed ) );
	}

	public function test_the_identity_of_the_site(): void {
		update_option( 'blogdescription', 'Usual' );
		$image = $this->create_image( 'logo.png' );
		$name  = get_option( 'blogname' );
		$texts = array( 'title' => 'Tom & Co' ) + array( 'description' => 'Sale' );
		$this->stage( $this->id, 0, $texts + array_fill_keys( array( 'site_logo', 'site_icon' ), $image ) );

		$read = function (): array {
			$index = $this->rest( 'GET', '/' )->get_data();

			return array( $index['name'], $index['description'], (int) get_theme_mod( 'custom_logo' ), (int) get_option( 'site_icon' ) );
		};
		$this->assert_runs( $read, array( $name, 'Usual', 0, 0 ), array( 'Tom &amp; Co', 'Sale', $image, $image ) );
	}

	public function test_a_colour_of_the_palette_and_a_style(): void {
		$styles = self::styles_post();
		$usual  = self::accent();
		$stored = json_decode( get_post( $styles )->post_content, true );
		$values = self::with_accent( '#d00000' ) + array( 'styles' => array( 'color' => array( 'text' => 'var:preset|color|accent-1' ) ) );
		$staged = array_column( $this->stage( $this->id, $styles, $values ), null, 'label' );

		$this->assertSame( array( 'Color › Text', 'Color › Accent 1' ), array_keys( $staged ) );
		$facts = wp_array_slice_assoc( $staged['Color › Accent 1'], array( 'title', 'type', 'before', 'afterMedia' ) );
		$this->assertSame( array( 'Styles', 'color', $usual, '#d00000' ), array_values( $facts ) );

		$read = static fn (): array
			=> array( self::accent(), str_contains( wp_get_global_styles( array( 'color', 'text' ) ), 'accent-1' ) );
		$this->assert_runs( $read, array( $usual, false ), array( '#d00000', true ) );
		$this->assertEquals( $stored, json_decode( get_post( $styles )->post_content, true ) );
	}

	public function test_a_font_and_a_colour_that_are_chosen_during_a_sale_outlast_its_colour(): void {
		$styles = self::styles_post();
		$usual  = self::accent();
		$this->stage(
			$this->id,
			$styles,
			self::with_accent( '#d00000' ) + array( 'styles' => array( 'color' => array( 'text' => 'var:preset|color|base' ) ) )
		);
		$this->finish( "$this->id/publish" );

		$opened = json_decode( wp_json_encode( $this->rest( 'GET', self::route( $styles ) )->get_data() ), true );
		$font   = array( 'typography' => array( 'fontFamily' => 'serif' ) );
		$edited = self::with_accent( '#00d000', 'accent-2', $opened['settings']['color']['palette']['theme'] );
		$this->rest( 'POST', self::route( $styles ), $edited + array( 'styles' => $opened['styles'] + $font ) );

		$this->assertSame( array(), $this->finish( "$this->id/revert" )['problems'] );
		$this->assertSame( array( $usual, '#00d000' ), array( self::accent(), self::accent( 'accent-2' ) ) );
		$this->assertSame( $font, json_decode( get_post( $styles )->post_content, true )['styles'] );
	}

	public function test_a_page_goes_offline_and_comes_back_with_its_date(): void {
		$page = $this->create_page( 'Delivery', array( 'post_date' => '2020-01-01 10:00:00' ) );
		$this->stage( $this->id, $page, array( 'status' => 'draft' ) );

		$this->assert_runs(
			static fn (): array => array( get_post_status( $page ), count( get_pages( array( 'include' => $page ) ) ) ),
			array( 'publish', 1 ),
			array( 'draft', 0 )
		);
		$this->assertSame(
			array( '2020-01-01 10:00:00', 'delivery' ),
			array( get_post( $page )->post_date, get_post( $page )->post_name )
		);

		$this->schedule( $this->id );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assertSame( 401, $this->as_visitor( fn (): int => $this->rest( 'GET', "/wp/v2/pages/$page" )->get_status() ) );
	}

	/**
	 * @testWith ["private"]
	 *           ["trash"]
	 */
	public function test_a_page_that_was_hidden_otherwise_is_never_published_by_an_end( string $status ): void {
		$page = $this->create_page();
		$this->stage( $this->id, $page, array( 'status' => 'draft' ) );
		wp_update_post( array( 'ID' => $page ) + array( 'post_status' => $status ) );

		$this->finish( "$this->id/publish" );
		$this->assertSame( $status, get_post_status( $page ) );
		$this->finish( "$this->id/revert" );
		$this->assertSame( $status, get_post_status( $page ) );
	}

	public function test_previews_and_links_show_values_to_those_who_may_see_them(): void {
		$page   = $this->create_page();
		$styles = self::styles_post();
		$this->stage( $this->id, $page, array( 'title' => 'Bargains' ) );
		$this->stage( $this->id, 0, array( 'description' => 'Hurry' ) );
		$this->stage( $this->id, $styles, self::with_accent( '#d00000' ) );
		$this->schedule( $this->id );

		$shown = function ( string $url ) use ( $page ): string {
			$this->visit( $url );
			$values = array( get_the_title( $page ), get_bloginfo( 'description' ), self::accent() );

			return implode( ' ', array_intersect( $values, array( 'Bargains', 'Hurry', '#d00000' ) ) );
		};
		$all   = add_query_arg( 'draft-blocks-preview', '1', get_permalink( $page ) );
		$at    = static fn ( int $hours ): string
			=> add_query_arg( 'draft-blocks-date', gmdate( 'Y-m-d\TH:i', time() + $hours * 3600 ), $all );

		$this->assertSame( 'Bargains Hurry #d00000', $shown( $all ) );
		$this->assertSame( 'Bargains Hurry #d00000', $shown( "$all&draft-blocks-release=$this->id" ) );
		$this->assertSame( array( '', 'Bargains Hurry #d00000', '' ), array( $shown( $at( 0 ) ), $shown( $at( 2 ) ), $shown( $at( 4 ) ) ) );
		$this->log_in_as( 'editor' );
		$this->assertSame( 'Bargains', $shown( $all ) );

		$this->assertSame( 'Bargains Hurry #d00000', $shown( $this->share( $this->id )['url'] ) );
		$this->assertSame( 'Bargains', $shown( $this->share( $page )['url'] ) );
		$this->assertSame( array( '', '' ), array( $shown( $all ), $shown( get_permalink( $page ) ) ) );
	}

	public function test_a_preview_leaves_no_staged_title_in_an_embed_that_core_stores(): void {
		$page = $this->create_page();
		$post = $this->create_post( '[embed]' . get_permalink( $page ) . '[/embed]' );
		$this->stage( $this->id, $page, array( 'title' => 'Bargains' ) );

		$this->visit( add_query_arg( 'draft-blocks-preview', '1', get_permalink( $post ) ) );
		$this->assertSame( 'Bargains', get_the_title( $page ) );
		$stored = wp_json_encode( get_post_meta( $post ) );
		$this->assertStringNotContainsString( 'Bargains', $stored );
		$this->assertStringContainsString( 'Prices', $stored );
	}

	/** @group multisite */
	public function test_a_preview_leaves_no_staged_title_in_the_cached_details_of_its_site(): void {
		$name = get_option( 'blogname' );
		$this->stage( $this->id, 0, array( 'title' => 'Bargains' ) );

		$this->visit( home_url( '?draft-blocks-preview=1' ) );
		clean_blog_cache( get_site() );
		$this->assertSame( array( 'Bargains', $name ), array( get_bloginfo( 'name' ), get_site()->blogname ) );
	}
}
