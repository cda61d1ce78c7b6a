<?php

declare( strict_types = 1 );

namespace My_Extension;

use PHPUnit\Framework\TestCase;

final class BlockExtensionTest extends TestCase {

	/**
	 * @testWith [{"type": "string"}, "", 1]
	 *           [{"type": "boolean"}, false, "true"]
	 *           [{"type": "integer", "maximum": 5}, 0, 6]
	 *           [{"type": "number"}, 1.5, "1"]
	 *           [{"type": "array"}, [1], {"a": 1}]
	 *           [{"type": "array", "items": {"type": "string", "enum": ["a"]}}, ["a"], ["a", "b"]]
	 *           [{"type": "object"}, {"a": 1}, [1]]
	 *           [{"type": "object", "properties": {"a": {"type": "integer"}}}, {"a": 1}, {"a": "x"}]
	 *           [{"type": "object", "properties": {"a": {"type": "integer"}}, "required": ["a"]}, {"a": 1}, {}]
	 */
	public function test_a_value_must_match_its_definition( array $definition, mixed $valid, mixed $invalid ): void {
		$definitions = array( 'a' => $definition );

		$this->assertSame( array( 'a' => $valid ), valid_values( $definitions, array( 'a' => $valid ) ) );
		$this->assertSame( array(), valid_values( $definitions, array( 'a' => $invalid ) ) );
	}

	public function test_items_reach_php_in_their_declared_type(): void {
		$definitions = json_decode( '{"a": {"type": "array", "items": {"type": "boolean"}}}', true );

		$this->assertSame( array( 'a' => array( false ) ), valid_values( $definitions, array( 'a' => array( 'false' ) ) ) );
	}

	public function test_a_default_fills_in_but_does_not_run_the_render_function(): void {
		$attributes = '{"testA": {"type": "string", "default": "a"}, "testB": {"type": "string", "default": "b"}}';
		register_block_extension(
			array( 'attributes' => json_decode( $attributes, true ) ),
			static fn ( array $values ): string => $values['testA'] . $values['testB']
		);
		$render = static fn ( string $json ): string => do_blocks( "<!-- wp:test/any $json -->Rye<!-- /wp:test/any -->" );

		$this->assertSame( 'Rye', $render( '{}' ) );
		$this->assertSame( 'Rye', $render( '{"testA":"a","testB":1}' ) );
		$this->assertSame( 'xb', $render( '{"testA":"x","testB":1}' ) );
	}

	/**
	 * @testWith ["<p class=\"a\"><b>x</b></p>", {"class": "a b  c"}, "<p class=\"a b c\"><b>x</b></p>"]
	 *           ["<p style=\"top:0;\">x</p>", {"style": "left:0"}, "<p style=\"top:0;left:0\">x</p>"]
	 *           ["<p>x</p>", {"title": "\"><b>"}, "<p title=\"&quot;&gt;&lt;b&gt;\">x</p>"]
	 *           ["<style></style><p>x</p>", {"hidden": true}, "<style></style><p hidden>x</p>"]
	 *           ["No element", {"class": "a"}, "No element"]
	 */
	public function test_attributes_go_on_the_first_element( string $html, array $attributes, string $expected ): void {
		$this->assertSame( $expected, add_html_attributes( $html, $attributes ) );
	}

	public function test_block_types_get_the_attributes_whenever_they_register(): void {
		$early = register_block_type( 'test/early', array( 'attributes' => array( 'size' => array( 'default' => 2 ) ) ) );
		register_block_extension(
			array(
				'blockTypes' => array( 'test/early', 'test/late' ),
				'attributes' => array( 'size' => array( 'type' => 'integer' ) ),
			)
		);

		$this->assertSame( 2, $early->attributes['size']['default'] );
		$this->assertSame( 'integer', $early->attributes['size']['type'] );
		$this->assertArrayHasKey( 'size', register_block_type( 'test/late' )->attributes );
		$this->assertArrayNotHasKey( 'size', register_block_type( 'test/other' )->attributes );
	}

	public function test_render_can_replace_the_html_of_any_block_that_has_a_value_and_shows_something(): void {
		register_block_extension(
			array( 'attributes' => array( 'testSuffix' => array( 'type' => 'string' ) ) ),
			static fn ( array $values, array $block, string $html ): string => $html . $values['testSuffix']
		);

		$this->assertSame( 'Rye!', do_blocks( '<!-- wp:test/any {"testSuffix":"!"} -->Rye<!-- /wp:test/any -->' ) );
		$this->assertSame( 'Rye', do_blocks( '<!-- wp:test/any {"testSuffix":1} -->Rye<!-- /wp:test/any -->' ) );
		$this->assertSame( '', do_blocks( '<!-- wp:test/any {"testSuffix":"!"} /-->' ) );
	}
}
