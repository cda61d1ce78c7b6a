<?php
/**
 * Tests the server's side of the `isBlockDraft` attribute.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Editor;

use DraftBlocks\Tests\TestCase;
use WP_Block_Type_Registry;

use function DraftBlocks\Content\has_draft_mark;

final class AttributeTest extends TestCase {

	public function test_every_block_type_has_it_once_the_rest_api_has_started(): void {
		register_block_type( 'test/early' );
		rest_get_server();
		register_block_type( 'test/no-attributes', array( 'attributes' => null ) );
		$types = WP_Block_Type_Registry::get_instance()->get_all_registered();

		$this->assertArrayHasKey( 'core/paragraph', $types );
		foreach ( $types as $name => $type ) {
			$this->assertSame( array( 'type' => 'boolean' ), $type->get_attributes()['isBlockDraft'] ?? null, $name );
		}
	}

	public function test_a_live_block_renders_with_the_attributes_that_it_would_have_anyway(): void {
		rest_get_server();
		register_block_type(
			'test/echo',
			array( 'render_callback' => static fn ( array $attributes ): string => (string) wp_json_encode( $attributes ) )
		);

		$this->assertSame( '{"a":1}', do_blocks( '<!-- wp:test/echo {"a":1} /-->' ) );
	}

	/**
	 * @testWith ["core/archives", "<ul"]
	 *           ["core/calendar", "<table"]
	 */
	public function test_the_editor_can_preview_a_draft( string $name, string $expected ): void {
		$this->log_in_as( 'editor' );
		$this->create_post( self::live( 'Something to list' ) );

		$response = $this->rest(
			'GET',
			"/wp/v2/block-renderer/$name",
			array(
				'context'    => 'edit',
				'attributes' => array( 'isBlockDraft' => 'true' ),
			)
		);

		$this->assertSame( 200, $response->get_status() );
		$this->assertStringContainsString( $expected, $response->get_data()['rendered'] );
	}

	public function test_the_marks_are_those_of_the_editor(): void {
		$cases = wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/draft-marks.json', array( 'associative' => true ) );

		foreach ( $cases as $case ) {
			$this->assertSame( $case['isDraft'], has_draft_mark( $case['attributes'] ), (string) wp_json_encode( $case ) );
		}
	}
}
