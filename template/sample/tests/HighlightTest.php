<?php

declare( strict_types = 1 );

namespace My_Extension;

use PHPUnit\Framework\TestCase;

final class HighlightTest extends TestCase {

	private static function render( string $name, mixed $kind, string $html = '' ): string {
		return do_blocks( get_comment_delimited_block_content( $name, array( 'myExtensionHighlight' => $kind ), $html ) );
	}

	public function test_a_static_and_a_dynamic_block_are_highlighted(): void {
		foreach ( array( self::render( 'core/paragraph', 'tip', '<p>Rye</p>' ), self::render( 'core/site-title', 'tip' ) ) as $html ) {
			$this->assertStringContainsString( 'has-my-extension-highlight', $html );
			$this->assertStringContainsString( 'data-my-extension-highlight="tip"', $html );
		}
	}

	public function test_an_unknown_value_and_another_block_type_are_left_alone(): void {
		$this->assertSame( self::render( 'core/paragraph', null, '<p>Rye</p>' ), self::render( 'core/paragraph', 'shout', '<p>Rye</p>' ) );
		$this->assertSame( '<pre>Rye</pre>', self::render( 'core/verse', 'tip', '<pre>Rye</pre>' ) );
	}

	public function test_every_kind_has_a_label(): void {
		$attributes = \WP_Block_Type_Registry::get_instance()->get_registered( 'core/paragraph' )->attributes;

		$this->assertSame( $attributes['myExtensionHighlight']['enum'], array_keys( labels() ) );
	}

	public function test_visitors_cannot_read_the_labels(): void {
		$this->assertSame( 401, rest_do_request( '/my-extension/v1/labels' )->get_status() );
	}
}
