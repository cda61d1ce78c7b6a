<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/** The menus and files that are made for a draft. */
final class UnlistedTest extends TestCase {
	use Visits;

	private const DRAFT  = array( 'isBlockDraft' => true );
	private const HEADER = '/wp/v2/template-parts/twentytwentyfive//header';

	private int $page;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->page = $this->create_post( '[gallery]', array( 'post_date' => '2020-01-01 00:00:00' ) );
	}

	/**
	 * @testWith [true]
	 *           [false]
	 */
	public function test_a_menu_made_in_a_draft_stays_out_of_the_header_until_it_is_live( bool $has_older_menu ): void {
		$has_older_menu && $this->create_menu( 'Shop', '2020-01-01T00:00:00' );
		$menu = $this->create_menu( 'Zebra' );
		$this->save( self::block( 'navigation', '', array( 'ref' => $menu ) + self::DRAFT ) );
		$this->assertStringNotContainsString( 'Zebra', $this->menus( $menu ) );
		$this->assertSame( $has_older_menu, str_contains( $this->menus( $menu ), 'Shop' ) );
		$this->assertContains( $menu, array_column( $this->rest( 'GET', '/wp/v2/navigation' )->get_data(), 'id' ) );

		$this->save( 'Discarded' );
		$this->assertStringNotContainsString( 'Zebra', $this->menus( $menu ) );
		$this->save( self::block( 'navigation', '', array( 'ref' => $menu ) ) );
		$this->assertStringContainsString( 'Zebra', $this->menus( $menu ) );
	}

	public function test_the_headers_own_menu_stays_when_a_draft_uses_it_too(): void {
		$menu = $this->create_menu( 'Shop' );
		$this->assertSame( $menu, $this->rest( 'GET', '/wp-block-editor/v1/navigation-fallback' )->get_data()['id'] );
		$this->save( self::block( 'navigation', '', array( 'ref' => $menu ) + self::DRAFT ) );

		$this->assertStringContainsString( 'Shop', do_blocks( '<!-- wp:navigation /-->' ) );
	}

	public function test_what_the_editor_makes_for_a_draft_is_unlisted_before_any_save(): void {
		$_REQUEST['draft-blocks-unlisted'] = '1';

		$menu = $this->create_menu( 'Zebra' );
		$file = $this->upload( $this->page );
		unset( $_REQUEST['draft-blocks-unlisted'] );

		$this->assertStringNotContainsStringIgnoringCase( 'zebra', $this->menus( $menu ) . $this->files( $file ) );
	}

	public function test_an_upload_into_a_draft_in_the_header_or_a_widget_is_unlisted_until_it_is_live(): void {
		$saves = array(
			fn ( string $content ) => $this->rest( 'PUT', self::HEADER, compact( 'content' ) ),
			static fn ( string $content ) => update_option( 'widget_block', array( 2 => compact( 'content' ) ) ),
		);
		foreach ( $saves as $save ) {
			$file = $this->upload( 0 );
			$save( self::block( 'image', '', array( 'id' => $file ) + self::DRAFT ) );
			$this->assertStringNotContainsString( 'zebra', $this->files( $file ) );
			$save( self::block( 'image', '', array( 'id' => $file ) ) );
			$this->assertStringContainsString( 'zebra', $this->files( $file ) );
			wp_delete_attachment( $file, true );
		}
	}

	public function test_a_discarded_image_stays_out_of_galleries_until_any_published_post_uses_it(): void {
		$file = $this->upload( $this->page );
		$this->save( self::block( 'gallery', self::block( 'image', '', array( 'id' => $file ) + self::DRAFT ) ) );
		// What "Use images attached to the post" makes of that gallery.
		$this->save( '<!-- wp:gallery {"dynamicContent":{"source":"core/attached-media"}} /-->[gallery]' );
		$this->assertStringNotContainsString( 'zebra', $this->files( $file ) );

		$other = $this->create_post( self::live( '<a href="/2026/12/zebra.png">Link</a>' ), array( 'post_status' => 'draft' ) );
		$this->assertStringNotContainsString( 'zebra', $this->files( $file ) );
		wp_publish_post( $other );
		$this->assertStringContainsString( 'zebra', $this->files( $file ) );
	}

	public function test_a_draft_from_an_older_version_leaves_its_file_unlisted_and_a_changeset_does_not_list_it(): void {
		$file  = $this->upload( $this->page );
		$draft = self::draft( '<img src="/2026/12/zebra.png">' );
		$this->overwrite( $this->page, $draft );
		$this->save( '[gallery]' );
		$changeset = wp_json_encode( array( 'widget_block[2]' => array( 'value' => $draft ) ) );
		remove_action( 'transition_post_status', '_wp_customize_publish_changeset' );
		$this->create_post( $changeset, array( 'post_type' => 'customize_changeset' ) );

		$this->assertStringNotContainsString( 'zebra', $this->files( $file ) );
	}

	public function test_a_file_that_another_post_shows_stays_listed(): void {
		$file = $this->upload( $this->page );
		$this->create_post( self::block( 'image', '', array( 'id' => $file ) ) );
		$this->save( self::block( 'image', '', array( 'id' => $file ) + self::DRAFT ) );
		$this->log_in_as( 0 );

		$this->assertSame( 200, $this->rest( 'GET', "/wp/v2/media/$file" )->get_status() );
	}

	private function save( string $content ): void {
		$this->rest( 'PUT', "/wp/v2/posts/$this->page", compact( 'content' ) );
	}

	private function create_menu( string $label, ?string $date = null ): int {
		$content = self::block( 'navigation-link', '', compact( 'label' ) + array( 'url' => '/a' ) );

		return $this->rest(
			'POST',
			'/wp/v2/navigation',
			array_filter( compact( 'content', 'date' ) ) + array( 'status' => 'publish' )
		)->get_data()['id'];
	}

	private function upload( int $parent_id ): int {
		$id = wp_insert_attachment(
			array( 'post_mime_type' => 'image/png' ) + array( 'post_title' => 'zebra' ),
			'2026/12/zebra.png',
			$parent_id
		);
		wp_update_attachment_metadata( $id, array_fill_keys( array( 'width', 'height' ), 10 ) + array( 'file' => '2026/12/zebra.png' ) );

		return $id;
	}

	/** What a visitor gets of the menus. */
	private function menus( int $menu ): string {
		return $this->as_anyone( static fn (): string => do_blocks( '<!-- wp:navigation /-->' ), 'navigation', "navigation/$menu" );
	}

	/** What a visitor gets of the files. */
	private function files( int $file ): string {
		$page = fn (): string => $this->content_of( $this->page ) . wp_json_encode( get_posts( array( 'post_type' => 'attachment' ) ) );

		return $this->as_anyone( $page, 'media', "media/$file" );
	}

	private function as_anyone( callable $render, string ...$routes ): string {
		$this->log_in_as( 0 );
		$answers = array_map( fn ( string $route ) => $this->rest( 'GET', "/wp/v2/$route" )->get_data(), $routes );
		$output  = $render() . wp_json_encode( $answers );
		$this->log_in_as( 1 );

		return $output;
	}
}
