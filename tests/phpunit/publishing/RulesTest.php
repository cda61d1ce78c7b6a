<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Tests\Edits;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;

/**
 * The rules that the editor applies too, from the cases that it shares.
 */
final class RulesTest extends TestCase {
	use Edits;

	private static function fixture( string $name ): array {
		return wp_json_file_decode( dirname( __DIR__, 2 ) . "/fixtures/$name.json", array( 'associative' => true ) );
	}

	public function test_dates(): void {
		update_option( 'timezone_string', 'Europe/Zurich' );
		foreach ( self::fixture( 'dates' )['cases'] as $case ) {
			$this->assertSame( $case['time'], Content\read_date( $case['value'] ), wp_json_encode( $case['value'] ) );
		}
	}

	public function test_schedule_problems(): void {
		foreach ( self::fixture( 'schedule-problems' )['cases'] as $case ) {
			$markup = get_comment_delimited_block_content( 'core/paragraph', $case['attributes'], '<p>Text</p>' );
			$this->assertSame( $case['problem'], Content\Fields::from_attributes( $case['attributes'] )->problem, $case['name'] );
			$this->assertSame( $case['state'], ( Timeline\list_entries( $markup )[0] ?? null )?->state(), $case['name'] );

			$this->assertSame( $case['isDue'], array() !== Timeline\apply_due( $markup, PHP_INT_MAX )->changes, $case['name'] );
		}
	}

	public function test_swaps(): void {
		$fixture = self::fixture( 'swaps' );
		foreach ( $fixture['cases'] as $case ) {
			$reference = Timeline\list_entries( $case['before'] )[ $case['publish'] ]->reference;
			$this->assertSame(
				$case['after'],
				self::publish_entry( $case['before'], $reference, strtotime( $fixture['now'] ) )->content,
				$case['name']
			);
		}
	}

	public function test_timelines(): void {
		$write = static function ( array $block ): string {
			[ $text, $fields ] = $block;

			$metadata   = array(
				'draftBlocks' => array_diff_key( $fields, array( 'noteId' => 0 ) ),
			) + array_intersect_key( $fields, array( 'noteId' => 0 ) );
			$attributes = array( 'isBlockDraft' => '*' === $text[0] ) + compact( 'metadata' );

			return str_replace(
				'"base":true',
				'"base":"0"',
				get_comment_delimited_block_content( 'core/paragraph', $attributes, ltrim( $text, '*' ) )
			);
		};
		$read  = static function ( array $block ): array {
			$metadata = $block['attrs']['metadata'] ?? array();
			$fields   = ( $metadata['draftBlocks'] ?? array() ) + array_intersect_key( $metadata, array( 'noteId' => 0 ) );

			return array(
				( empty( $block['attrs']['isBlockDraft'] ) ? '' : '*' ) . $block['innerHTML'],
				( isset( $fields['base'] ) ? array( 'base' => true ) : array() ) + $fields,
			);
		};
		$take  = static function ( string $content, array $step ): string {
			foreach ( Timeline\list_entries( $content ) as $entry ) {
				if ( wp_strip_all_tags( $entry->block->markup( $content ) ) === ( $step['publish'] ?? null ) ) {
					return self::publish_entry( $content, $entry->reference, strtotime( $step['at'] ) )->content;
				}
			}

			return Timeline\apply_due( $content, strtotime( $step['at'] ) )->content;
		};

		foreach ( self::fixture( 'timelines' )['cases'] as $case ) {
			$first   = implode( '', array_map( $write, $case['blocks'] ) );
			$content = $first;
			foreach ( $case['steps'] as $step ) {
				$content = $take( $content, $step );
				$this->assertEquals( $step['blocks'], array_map( $read, parse_blocks( $content ) ), "{$case['name']}, {$step['at']}" );
			}
			if ( ! array_column( $case['steps'], 'publish' ) ) {
				$this->assertSame( $content, $take( $first, $step ), "{$case['name']}, in one jump" );
			}
		}
	}

	public function test_fingerprints_differ_by_case_and_survive_kses_and_serialising(): void {
		$cases = self::fixture( 'fingerprints' )['cases'];
		$this->assertCount( count( $cases ), array_unique( array_column( $cases, 'fingerprint' ) ) );
		foreach ( $cases as $case ) {
			$this->assertSame( $case['fingerprint'], hash( 'fnv1a32', $case['text'] ) );
			foreach ( $case['markups'] as $markup ) {
				foreach ( array( $markup, wp_kses_post( $markup ), serialize_blocks( parse_blocks( $markup ) ) ) as $variant ) {
					$this->assertSame( $case['fingerprint'], Content\fingerprint( $variant ), $variant );
				}
			}
		}
	}
}
