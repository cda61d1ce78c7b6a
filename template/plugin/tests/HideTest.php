<?php

declare( strict_types = 1 );

namespace My_Extension;

use PHPUnit\Framework\TestCase;

final class HideTest extends TestCase {

	private const SECRET = '<!-- wp:paragraph --><p>Secret</p><!-- /wp:paragraph -->';

	private static bool $is_member = false;

	public static function setUpBeforeClass(): void {
		register_block_extension(
			array( 'attributes' => array( 'testMembers' => array( 'type' => 'boolean' ) ) ),
			hide: static fn ( array $values ): bool => $values['testMembers'] && ! self::$is_member
		);
	}

	protected function setUp(): void {
		self::$is_member = false;
	}

	private static function group( string $inner, string $attributes = '{"testMembers":true}' ): string {
		return "<!-- wp:group $attributes --><div class=\"wp-block-group\">$inner</div><!-- /wp:group -->";
	}

	/** Makes a post that is in no database. */
	private static function post( string $content ): \WP_Post {
		return new \WP_Post(
			(object) array(
				'ID'           => -1,
				'post_content' => "<!-- wp:paragraph --><p>Open</p><!-- /wp:paragraph -->$content",
				'filter'       => 'raw',
			)
		);
	}

	public static function places(): array {
		$hidden = self::group( self::SECRET );
		$link   = '<!-- wp:navigation-link {"label":"Secret","url":"/","testMembers":true} /-->';
		$open   = '<!-- wp:navigation-link {"label":"Open","url":"/"} /-->';

		return array(
			'a page'             => array( static fn () => do_blocks( self::post( $hidden )->post_content ) ),
			'an excerpt'         => array( static fn () => get_the_excerpt( self::post( $hidden ) ) ),
			'a nested excerpt'   => array( static fn () => get_the_excerpt( self::post( self::group( $hidden, '{}' ) ) ) ),
			'the following page' => array(
				static fn () => implode( generate_postdata( self::post( self::group( '<!--nextpage-->' . self::SECRET ) ) )['pages'] ),
			),
			'a menu'             => array( static fn () => do_blocks( "<!-- wp:navigation -->$open$link<!-- /wp:navigation -->" ) ),
		);
	}

	/**
	 * @dataProvider places
	 */
	public function test_a_block_is_hidden_from_visitors_and_shown_to_members( callable $read ): void {
		$this->assertStringContainsString( 'Open', $read() );
		$this->assertStringNotContainsString( 'Secret', $read() );

		self::$is_member = true;
		$this->assertStringContainsString( 'Secret', $read() );
	}

	public function test_the_children_of_a_hidden_block_do_not_render(): void {
		$renders = 0;
		$count   = static function () use ( &$renders ): string {
			return (string) ++$renders;
		};
		register_block_type( 'test/counter', array( 'render_callback' => $count ) );
		do_blocks( self::group( '<!-- wp:test/counter /-->' ) . '<!-- wp:test/counter /-->' );

		$this->assertSame( 1, $renders );
	}

	public function test_an_invalid_value_hides_the_block(): void {
		$this->assertSame( '', do_blocks( self::group( self::SECRET, '{"testMembers":"true"}' ) ) );
		$this->assertStringContainsString( 'Secret', do_blocks( self::group( self::SECRET, '{"testMembers":false}' ) ) );
	}
}
