<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/**
 * The list of changes in a release's preview, and the places that it leads to.
 */
final class ReviewTest extends TestCase {
	use Previewing;
	use Valuing;

	private string $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/**
	 * @testWith [false, ""]
	 *           [true, ""]
	 *           [false, "&draft-blocks-outline=0"]
	 */
	public function test_each_row_leads_to_its_block_in_the_view_that_has_it( bool $is_live, string $arguments ): void {
		$this->create_design( 'wp_template_part', 'header', self::draft( 'Banner', array( 'release' => $this->id ) ) );
		$this->create_post( self::pair( $this->id, '20', '12' ) . self::removal( 'Delivery', $this->id ) );
		if ( $is_live ) {
			$this->finish( "$this->id/publish" );
		}
		$rows = $this->review( $this->share( $this->id )['url'] . $arguments, 'changes' )['items'];

		$texts_in = fn ( string $view ): array => array_map(
			function ( array $row ) use ( $view ): ?string {
				$html = $this->visit( $this->review_config( $row['href'] )['views'][ $view ] );
				return 1 === preg_match( "/data-draft-blocks-change=\"{$row['id']}\"[^>]*>([^<]*)/", $html, $found ) ? $found[1] : null;
			},
			$rows
		);

		$this->assertSame( array( 'Banner', '12', null ), $texts_in( 'after' ) );
		$this->assertSame( array( null, '20', 'Delivery' ), $texts_in( 'before' ) );
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_before_and_after_switch_values_and_a_page_that_goes_offline( bool $is_live ): void {
		$GLOBALS['wp_rewrite']->set_permalink_structure( '/%postname%/' );
		flush_rewrite_rules( false );
		$page    = $this->create_page( 'Prices' );
		$offline = $this->create_page( 'Delivery' );
		$address = get_permalink( $offline );
		$accent  = self::accent();
		$this->stage( $this->id, $page, array( 'title' => 'Sale prices' ) );
		$this->stage( $this->id, self::styles_post(), self::with_accent( '#ff0000' ) );
		$this->stage( $this->id, $offline, array( 'status' => 'draft' ) );
		if ( $is_live ) {
			$this->finish( "$this->id/publish" );
		}
		parse_str( wp_parse_url( $this->share( $this->id )['url'], PHP_URL_QUERY ), $link );
		$look = function ( string $view ) use ( $address, $link, $page ): array {
			$this->visit( $this->review_config( add_query_arg( $link, $address ) )['views'][ $view ] );
			preg_match( '/(This page|The release has) [^.]*/', self::bar(), $note );
			return array( get_the_title( $page ), self::accent(), is_404(), $note[0] ?? null );
		};

		$this->assertSame( array( 'Sale prices', '#ff0000', true, $is_live ? null : 'This page goes offline' ), $look( 'after' ) );
		$note = $is_live ? 'The release has taken this page offline' : null;
		$this->assertSame( array( 'Prices', $accent, false, $note ), $look( 'before' ) );
	}

	public function test_the_list_is_paged(): void {
		$member = fn ( int $number ): string => self::draft( "$number", array( 'release' => $this->id ) );
		$this->create_post( implode( array_map( $member, range( 1, 22 ) ) ) );
		$url    = $this->share( $this->id )['url'];

		$this->assertCount( 20, $this->review( "$url&draft-blocks-page=x", 'changes' )['items'] );
		$second = $this->review( "$url&draft-blocks-page=2", 'changes' );
		$this->assertSame( array( 22, array( '21', '22' ) ), array( $second['total'], array_column( $second['items'], 'after' ) ) );
		$this->assertSame( array(), $this->review( "$url&draft-blocks-page=" . PHP_INT_MAX, 'changes' )['items'] );
	}

	public function test_a_link_lists_only_what_it_shows_whoever_is_logged_in(): void {
		$maker = $this->create_user( 'administrator' );
		$this->create_design( 'wp_template_part', 'header', self::pair( $this->id, 'Old', 'Header' ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Own' ), array( 'post_author' => $maker ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Other' ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Private' ), array( 'post_status' => 'private' ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Unpublished' ), array( 'post_status' => 'draft' ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Locked' ), array( 'post_password' => 'x' ) );
		$url    = $this->share( $this->id, $maker )['url'];
		$listed = fn ( string $address ): array => array_column( $this->review( $address, 'changes' )['items'], 'after' );

		$this->assertSame( array( 'Header', 'Own', 'Other' ), $listed( $url ) );
		$this->assertStringNotContainsString( 'wp-admin', wp_json_encode( $this->review( $url, 'changes' ) ) );
		get_userdata( $maker )->set_role( 'author' );
		$this->assertSame( array( 'Own' ), $listed( $url ) );
		$this->log_in_as( 1 );
		$this->assertSame( array( 'Own' ), $listed( $url ) );
		$this->assertCount( 6, $listed( "/?draft-blocks-preview=1&draft-blocks-release=$this->id" ) );
	}

	public function test_only_a_releases_preview_can_be_reviewed(): void {
		$post = $this->create_post( self::pair( $this->id ) );
		$link = $this->share( $post )['url'];

		foreach ( array( "$link&draft-blocks-release=$this->id", "/?draft-blocks-preview=1&draft-blocks-release=$this->id" ) as $url ) {
			$this->assertNull( $this->review_config( $url ) );
			$this->assertSame( 'draft_blocks_cannot_review', $this->review( $url, 'changes' )['code'] );
		}
	}
}
