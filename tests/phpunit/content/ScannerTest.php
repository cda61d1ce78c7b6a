<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Content;

use DraftBlocks\Content;
use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\TestCase;
use WP_Block_Parser;

class ScannerTest extends TestCase {
	/** @group property */
	public function test_finds_the_delimiters_that_core_finds(): void {
		foreach ( MarkupGenerator::seeds( 1500 ) as $seed ) {
			$markup = ( new MarkupGenerator( $seed ) )->damaged_blocks();
			$found  = array();
			foreach ( Content\scan_delimiters( $markup ) as $delimiter ) {
				$found[] = array( $delimiter->kind, $delimiter->name, $delimiter->start, $delimiter->end );
			}
			$this->assertSame( self::core_delimiters( $markup ), $found, "Seed $seed: $markup" );
		}
	}

	/** @group property */
	public function test_builds_the_tree_that_core_builds(): void {
		$compared = 0;
		foreach ( MarkupGenerator::seeds( 1500 ) as $seed ) {
			$generator = new MarkupGenerator( $seed );
			$markup    = 0 === $seed % 2 ? $generator->blocks() : $generator->damaged_blocks();
			if ( self::is_balanced( $markup ) ) {
				$found = array_map(
					static fn ( $block ) => array( $block->name, $block->depth, $block->attributes() ),
					Content\scan_blocks( $markup )
				);
				$this->assertSame( self::flatten( parse_blocks( $markup ) ), $found, "Seed $seed: $markup" );
				++$compared;
			}
		}
		$this->assertGreaterThan( 700, $compared );
	}

	public function test_gives_offsets_and_parents(): void {
		$blocks = Content\scan_blocks( 'a<!-- wp:x -->b<!-- wp:y /-->c<!-- /wp:x --><!-- wp:z -->d' );

		$this->assertSame(
			array( array( 1, 14, 30, 44, null ), array( 15, 29, 29, 29, 0 ), array( 44, 57, 58, 58, null ) ),
			array_map( static fn ( $b ) => array( $b->start, $b->opener_end, $b->closer_start, $b->end, $b->parent_index ), $blocks )
		);
	}

	/** @dataProvider removals */
	public function test_removes_drafts_and_nothing_else( string $markup, string $expected ): void {
		$this->assertSame( $expected, Content\remove_drafts( $markup ) );
	}

	public function removals(): array {
		$draft = self::draft( 'Secret' );
		$live  = self::live( 'Say "isBlockDraft":true' );
		return array(
			'the mark in prose'      => array( $live . $draft . $live, $live . $live ),
			'after a stray closer'   => array( "<!-- /wp:group -->$draft$live", "<!-- /wp:group -->$live" ),
			'never closed'           => array( $live . '<!-- wp:group {"isBlockDraft":true} -->' . $live, $live ),
			'damaged JSON'           => array( '<!-- wp:paragraph {"isBlockDraft":true,} -->Secret<!-- /wp:paragraph -->a', 'a' ),
			'swallowed by an opener' => array( 'a<!-- wp:spacer {"height": ' . $draft . 'b', 'ab' ),
			'an unreadable seal'     => array( 'a<!-- wp:draft-blocks/sealed {"v":9} /-->b', 'ab' ),
		);
	}

	private static function core_delimiters( string $markup ): array {
		$kinds            = array(
			'block-opener' => 'opener',
			'block-closer' => 'closer',
			'void-block'   => 'void',
		);
		$parser           = new WP_Block_Parser();
		$parser->document = $markup;
		$parser->offset   = 0;
		$found            = array();
		for ( $token = $parser->next_token(); isset( $kinds[ $token[0] ] ); $token = $parser->next_token() ) {
			$parser->offset = $token[3] + $token[4];
			$found[]        = array( $kinds[ $token[0] ], $token[1], $token[3], $parser->offset );
		}
		return $found;
	}

	/** Core stops at a stray closer and flattens blocks that are never closed; the scanner does neither. */
	private static function is_balanced( string $markup ): bool {
		$depth = 0;
		foreach ( self::core_delimiters( $markup ) as [ $kind ] ) {
			$depth += (int) ( 'opener' === $kind ) - (int) ( 'closer' === $kind );
			if ( $depth < 0 ) {
				return false;
			}
		}
		return 0 === $depth;
	}

	private static function flatten( array $blocks, int $depth = 0 ): array {
		$flat = array();
		foreach ( $blocks as $block ) {
			if ( null !== $block['blockName'] ) {
				$flat = array(
					...$flat,
					array( $block['blockName'], $depth, $block['attrs'] ?? array() ),
					...self::flatten( $block['innerBlocks'], $depth + 1 ),
				);
			}
		}
		return $flat;
	}
}
