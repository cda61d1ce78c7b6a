<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;

/**
 * The last result for long content is kept. It must never outlive what it depended on.
 */
class LongContentTest extends TestCase {
	private static function long( string $text ): string {
		return self::live( str_repeat( 'Long words. ', 1000 ) ) . self::draft( $text );
	}

	public function test_content_of_the_same_length_is_not_mistaken_for_the_last(): void {
		foreach ( array( 'one', 'two', 'two', 'one' ) as $text ) {
			$this->assertSame( self::long( $text ), Storage\open( Storage\seal( self::long( $text ) ) ) );
		}
	}

	public function test_a_new_key_counts_at_once(): void {
		$content = self::long( '<script>run()</script>' );
		$sealed  = Storage\seal( $content );
		$this->assertSame( $content, Storage\open( $sealed ) );

		update_option( Storage\KEY_OPTION, 'another' );
		$this->assertNotSame( $sealed, Storage\seal( $content ) );
		$this->assertStringNotContainsString( '<script>', Storage\open( $sealed ) );

		add_filter( 'wp_kses_allowed_html', static fn ( array $tags ): array => $tags + array( 'script' => array() ) );
		$this->assertStringContainsString( '<script>', Storage\open( $sealed ) );
	}

	public function test_a_new_address_counts_at_once(): void {
		$sealed = Storage\seal( self::long( 'http://example.org/page' ) );
		$this->assertStringContainsString( 'http://example.org/page', Storage\open( $sealed ) );

		update_option( 'home', 'https://moved.example' );
		$this->assertStringContainsString( 'https://moved.example/page', Storage\open( $sealed ) );
	}
}
