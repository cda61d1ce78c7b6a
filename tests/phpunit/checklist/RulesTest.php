<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist;
use DraftBlocks\Checklist\Check;
use DraftBlocks\Checklist\Post_State;
use DraftBlocks\Tests\TestCase;

/** The cases that src/features/checklist/test/rules.test.ts runs too. */
final class RulesTest extends TestCase {
	private static function fixture(): array {
		return json_decode( file_get_contents( dirname( __DIR__, 2 ) . '/fixtures/checklist.json' ), true );
	}

	/** Gives the faults by check, without our namespace. */
	private static function problems( Post_State $post ): array {
		$found = array();
		foreach ( Checklist\built_in_checks() as $check ) {
			$result = $check->run( $post );
			self::assertNotSame( 'error', $result->status, $check->name );
			$found[ basename( $check->name ) ] = $result->problems;
		}
		return array_filter( $found );
	}

	public function test_content(): void {
		$fixture = self::fixture();
		add_filter( 'post_link', static fn (): string => $fixture['address'] );
		$id = $this->create_post();
		foreach ( $fixture['patterns'] as $pattern => $markup ) {
			$this->create_post( $markup, array( 'post_type' => 'wp_block' ) + array( 'import_id' => $pattern ) );
		}

		foreach ( $fixture['content'] as $case ) {
			$post = new Post_State(
				$id,
				'post',
				'Title',
				'Excerpt',
				$case['markup'],
				5,
				array( 'category' => array( 2 ) ),
				date: isset( $case['date'] ) ? strtotime( $case['date'] ) : null
			);
			$this->assertSame( $case['problems'], self::problems( $post ), $case['name'] );
		}
	}

	public function test_fields(): void {
		foreach ( self::fixture()['fields'] as $case ) {
			$fields = $case['post'];
			$post   = new Post_State(
				0,
				'post',
				$fields['title'],
				$fields['excerpt'],
				'',
				$fields['featured_media'],
				array( 'category' => $fields['categories'] )
			);
			$this->assertSame( $case['incomplete'], array_keys( self::problems( $post ) ), $case['name'] );
		}
	}

	public function test_a_renamed_default_category_counts(): void {
		$post = new Post_State( 0, 'post', changed_terms: array( 'category' => array( 1 ) ) );
		$this->assertArrayHasKey( 'category', self::problems( $post ) );

		wp_update_term( 1, 'category', array( 'name' => 'News' ) );

		$this->assertArrayNotHasKey( 'category', self::problems( $post ) );
	}

	public function test_a_post_type_gets_the_checks_for_the_fields_that_it_has(): void {
		register_post_type(
			'note',
			array(
				'show_ui'  => true,
				'supports' => array( 'editor' ),
			)
		);
		$fields = static fn ( string $type ): array => array_values(
			array_intersect(
				array( 'title', 'excerpt', 'featured-image', 'category' ),
				array_map( static fn ( Check $check ): string => basename( $check->name ), Checklist\checks_at( $type, 'off', 'advisory' ) )
			)
		);

		$this->assertSame( array( 'title', 'excerpt', 'featured-image', 'category' ), $fields( 'post' ) );
		$this->assertSame( array( 'title', 'featured-image' ), $fields( 'page' ) );
		$this->assertSame( array(), $fields( 'note' ) );
		$this->assertArrayHasKey( 'draft-blocks/image-alt', Checklist\checks_at( 'note', 'advisory' ) );
		$this->assertSame( array(), Checklist\checks_at( 'wp_template', 'advisory' ) );
		$this->assertSame( array(), Checklist\checks_at( 'post', 'required' ) );
	}
}
