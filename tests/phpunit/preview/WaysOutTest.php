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
		echo wp_json_encode( Preview\describe_scope( Preview\current_preview() ) );
	}

	public function test_the_token_is_sent_on_only_to_the_sites_other_domains(): void {
		$release = self::create_release();
		$url     = $this->share( $release )['url'];
		add_filter( 'draft_blocks_preview_homes', static fn ( array $homes ): array => array( ...$homes, 'http://de.example' ) );
		add_filter( 'wp_redirect', static fn ( string $address ) => throw new \DomainException( $address ) );
		foreach ( array( 'http://de.example.net/', 'http://de.example@other.example/', home_url( '/a/' ) ) as $other ) {
			$this->go_to( add_query_arg( Preview\ONWARD_ARG, rawurlencode( $other ), $url ) );
		}

		$this->expectExceptionMessageMatches( "~^http://de.example/a/\?draft-blocks-share=$release-\w{40}$~" );
		$this->go_to( add_query_arg( Preview\ONWARD_ARG, rawurlencode( 'http://de.example/a/' ), $url ) );
	}
}
