<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Preview;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * Going from page to page in a preview, and out of it.
 */
final class WalkingTest extends TestCase {
	use Previewing;
	use Releasing;

	private const DRAFT = array( 'post_status' => 'draft' );

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$GLOBALS['wp_rewrite']->set_permalink_structure( '/%postname%/' );
		$GLOBALS['wp_rewrite']->flush_rules( false );
	}

	/** What the link script of the last page is given: the site's homes, and the shared post's addresses. */
	private static function scope(): array {
		return array_slice( array_values( Preview\describe_scope( Preview\current_preview() ) ), 0, 2 );
	}

	public function test_exit_leads_to_the_public_page_or_else_to_the_home_page(): void {
		$release = self::create_release();
		$public  = $this->create_post( 'Text', array( 'post_name' => 'hours' ) );
		$new     = $this->create_post( 'Text', self::DRAFT + array( 'post_title' => 'Offers' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $new ) ) );
		$exit_of = function ( string $url ): string {
			$this->visit( add_query_arg( 'draft-blocks-preview', 1, $url ) );
			ob_start();
			Preview\print_bar();
			preg_match( '/href="([^"]*)">Exit preview/', ob_get_clean(), $found );
			return html_entity_decode( $found[1] );
		};

		$this->assertSame( '/hours/?a=b', $exit_of( "/hours/?a=b&preview=true&preview_id=$public&preview_nonce=n&_thumbnail_id=-1" ) );
		$this->assertSame( '/?s=text', $exit_of( '/?s=text' ) );
		$this->assertSame( home_url( '/' ), $exit_of( "/?p=$new&preview=true" ) );
		$this->assertSame( home_url( '/' ), $exit_of( "/offers/?draft-blocks-release=$release" ) );
	}

	public function test_a_shared_front_page_has_its_second_page(): void {
		$break = '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->';
		$id    = $this->create_post( self::live( 'First half' ) . $break . self::draft( 'Second half' ), array( 'post_type' => 'page' ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $id );

		preg_match( '/href="([^"]+)" class="post-page-numbers"/', $this->visit( $this->share( $id )['url'] ), $next );

		$this->assertStringContainsString( '/page/2/', $next[1] );
		$this->assertSame( array( 'Second half' ), $this->seen( html_entity_decode( $next[1] ), 'First half', 'Second half' ) );
	}

	public function test_a_token_goes_to_the_shared_posts_own_addresses_or_to_the_sites_own_domains(): void {
		$id      = $this->create_post( 'Text', self::DRAFT + array( 'post_title' => 'Offers' ) + array( 'post_type' => 'page' ) );
		$release = self::create_release();
		add_filter( 'allowed_redirect_hosts', static fn ( array $hosts ): array => array( ...$hosts, 'payments.example' ) );
		add_filter( 'draft_blocks_preview_homes', static fn ( array $homes ): array => array( ...$homes, 'http://fr.example.org' ) );

		$this->visit( $this->share( $id )['url'] );
		$this->assertSame( array( array(), array( home_url( '/offers/' ), home_url( "/?page_id=$id" ) ) ), self::scope() );
		$this->visit( $this->share( $release )['url'] );
		$this->assertSame( array( array( home_url( '/' ), 'http://fr.example.org/' ), array() ), self::scope() );
	}

	public function test_polylangs_domains_are_the_sites_own(): void {
		$run = $this->run_php(
			'function pll_languages_list() { return array( "de", "fr" ); }
			function PLL() {
				return (object) array( "links_model" => new class { function home_url( $slug ) { return "http://example.$slug/"; } } );
			}
			DraftBlocks\load( "preview" );
			echo implode( " ", DraftBlocks\Preview\list_homes() );'
		);

		$this->assertSame( 'http://example.org/ http://example.de/ http://example.fr/', $run->stdout, $run->stderr );
	}

	public function test_only_a_published_post_has_a_comment_form(): void {
		$has_form = fn ( array $post ): bool
			=> array() !== $this->seen( $this->share( $this->create_post( 'Text', $post ) )['url'], 'id="commentform"' );

		$this->assertTrue( $has_form( array() ) );
		$this->assertFalse( $has_form( self::DRAFT ) );
		$this->assertFalse( $has_form( array( 'post_status' => 'future' ) + array( 'post_date' => '2090-01-01 00:00:00' ) ) );
	}

	public function test_the_bar_says_that_a_page_starts_later(): void {
		$release = self::create_release();
		$id      = $this->create_post( 'Text', self::DRAFT + array( 'post_title' => 'Offers' ) + array( 'post_type' => 'page' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $id ) ) + array( 'publishAt' => '2090-01-02T09:00:00Z' ) );
		$token = wp_parse_url( $this->share( $release )['url'], PHP_URL_QUERY );
		$note  = function ( string $url, string $date ): string {
			$this->visit( "$url&draft-blocks-date={$date}T00:00" );
			return preg_match( '/This page [^.]+/', self::bar(), $found ) ? $found[0] : '';
		};
		$later = 'This page starts later, on January 2, 2090 at 9:00 am UTC';

		foreach ( array( "/offers/?$token", "/?page_id=$id&$token", $this->share( $id )['url'] ) as $url ) {
			$this->assertSame(
				array( $later, 'This page is not public yet' ),
				array( $note( $url, '2089-01-01' ), $note( $url, '2091-01-01' ) ),
				$url
			);
		}
		$this->assertSame( '', $note( "/nowhere/?$token", '2089-01-01' ) );
		$this->log_in_as( 1 );
		$this->assertSame( $later, $note( '/offers/?draft-blocks-preview=1', '2089-01-01' ) );
		$this->log_in_as( 'author' );
		$this->assertSame( '', $note( '/offers/?draft-blocks-preview=1', '2089-01-01' ) );
	}

	public function test_a_link_can_have_a_name(): void {
		$route = '/draft-blocks/v1/posts/' . $this->create_post() . '/share-links';

		$this->assertSame( 'Zoë <b> & 100%25', $this->rest( 'POST', $route, array( 'name' => ' Zoë <b> & 100%25 ' ) )->get_data()['name'] );
		$this->assertSame( 201, $this->rest( 'POST', $route )->get_status() );
		$this->assertSame( 400, $this->rest( 'POST', $route, array( 'name' => str_repeat( 'x', 101 ) ) )->get_status() );
		$this->assertEqualsCanonicalizing(
			array( 'Zoë <b> & 100%25', '' ),
			array_column( $this->rest( 'GET', $route )->get_data(), 'name' )
		);
	}
}
