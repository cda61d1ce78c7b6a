<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Preview;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/** What a preview leaves behind, and where it leads. */
final class WaysOutTest extends TestCase {
	use Previewing;
	use Releasing;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	public function test_a_transient_that_a_preview_fills_is_not_kept(): void {
		$url = $this->share( $this->create_post( self::draft( 'Secret' ) ) )['url'];
		$this->go_to( $url );
		set_transient( 'latest', 'Secret', 60 );
		set_site_transient( 'latest', 'Secret' );
		$this->assertSame( array( false, false ), array( get_transient( 'latest' ), get_site_transient( 'latest' ) ) );

		$this->visit( '/' );
		set_transient( 'latest', 'Public', 60 );
		$this->assertSame( 'Public', get_transient( 'latest' ) );
	}

	public function test_a_browser_goes_on_without_the_token(): void {
		$link  = $this->share( $this->create_post( self::draft( 'Secret' ) ) );
		$token = substr( $link['url'], strrpos( $link['url'], '=' ) + 1 );
		$clean = str_replace( $token, $link['id'], $link['url'] );
		$this->assert_closed( $clean, 'Allow cookies' );

		$_COOKIE[ Preview\COOKIE_PREFIX . $link['id'] ] = $token;
		$this->assertSame( array( 'Secret' ), $this->seen( $clean, 'Secret' ) );
		$this->expectOutputRegex( "/^(?!.*$token).*{$link['id']}/s" );
		Preview\print_bar();
		Preview\print_link_script();
	}

	public function test_the_token_is_sent_on_only_to_the_sites_other_domains(): void {
		$release = self::create_release();
		$url     = $this->share( $release )['url'];
		add_filter( 'draft_blocks_home_addresses', static fn ( array $homes ): array => array( ...$homes, 'http://de.example' ) );
		add_filter( 'wp_redirect', static fn ( string $address ) => throw new \DomainException( $address ) );
		foreach ( array( 'http://de.example.net/', 'http://de.example@other.example/', home_url( '/a/' ) ) as $other ) {
			$this->go_to( add_query_arg( Preview\ONWARD_ARG, rawurlencode( $other ), $url ) );
		}

		$this->expectExceptionMessageMatches( "~^http://de.example/a/\?draft-blocks-share=$release-\w{40}$~" );
		$this->go_to( add_query_arg( Preview\ONWARD_ARG, rawurlencode( 'http://de.example/a/' ), $url ) );
	}

	public function test_a_guest_who_comments_on_a_shared_draft_is_told_why_not(): void {
		$id   = $this->create_post( 'Text', array( 'post_status' => 'draft' ) );
		$link = $this->share( $id );
		$this->assertSame( 'comment_on_draft', wp_handle_comment_submission( array( 'comment_post_ID' => $id ) )->get_error_code() );

		$_COOKIE[ Preview\COOKIE_PREFIX . $link['id'] ] = 'token';
		$this->expectExceptionMessage( 'takes no comments' );
		wp_handle_comment_submission( array( 'comment_post_ID' => $id ) );
	}

	public function test_a_shared_front_page_has_its_second_page(): void {
		$id = $this->create_post( 'One<!--nextpage-->Two', array( 'post_type' => 'page' ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $id );

		$this->assertSame( array( 'Two' ), $this->seen( str_replace( '/?', '/page/2/?', $this->share( $id )['url'] ), 'One<', 'Two' ) );
	}

	public function test_leaving_a_preview_leads_to_what_visitors_get(): void {
		$id = $this->create_post( 'Text', array( 'post_name' => 'shop' ) );
		$this->go_to( '/shop/?preview=true&draft-blocks-preview=1' );
		$this->assertSame( '/shop/', Preview\public_address() );

		$id = $this->create_post( 'Text', array( 'post_status' => 'draft' ) );
		$this->visit( "/?p=$id&preview=true&draft-blocks-preview=1" );
		$this->assertSame( home_url( '/' ), Preview\public_address() );
	}

	public function test_the_bar_says_that_a_new_page_starts_later(): void {
		$release = self::create_release();
		$page    = $this->create_post( 'Text', array( 'post_status' => 'draft' ) + array( 'post_name' => 'offers' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $page ) ) + array( 'publishAt' => '2090-01-01T00:00:00Z' ) );
		$url = str_replace( '/?', '/offers/?', $this->share( $release )['url'] );

		$this->go_to( $url );
		$this->assertStringNotContainsString( 'starts later', self::bar() );
		$this->go_to( "$url&draft-blocks-date=2089-01-01T00:00" );
		$this->assertStringContainsString( 'starts later: on January 1, 2090', self::bar() );
	}

	public function test_a_link_keeps_its_name(): void {
		$route = '/draft-blocks/v1/posts/' . $this->create_post( 'Text' ) . '/share-links';
		$this->rest( 'POST', $route, array( 'name' => ' For <Legal> ' ) );

		$this->assertSame( 'For <Legal>', $this->rest( 'GET', $route )->get_data()[0]['name'] );
		$this->assertSame( 400, $this->rest( 'POST', $route, array( 'name' => str_repeat( 'a', 101 ) ) )->get_status() );
	}
}
