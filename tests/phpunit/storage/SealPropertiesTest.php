<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\TestCase;

/** @group property */
class SealPropertiesTest extends TestCase {
	public function test_opening_is_the_identity_and_sealing_is_idempotent(): void {
		foreach ( MarkupGenerator::seeds( 1500 ) as $seed ) {
			$generator = new MarkupGenerator( $seed );
			$markup    = 0 === $seed % 2 ? $generator->blocks() : $generator->damaged_blocks();
			$sealed    = Storage\seal( $markup );

			$this->assertSame( $markup, Storage\open( $sealed ), "Seed $seed" );
			$this->assertSame( $sealed, Storage\seal( $sealed ), "Seed $seed" );
			$this->assertFalse( self::has_draft( parse_blocks( $sealed ) ), "Seed $seed: $markup" );
		}
	}

	public function test_all_draft_text_and_no_live_text_is_sealed(): void {
		foreach ( MarkupGenerator::seeds( 500 ) as $seed ) {
			$markup = ( new MarkupGenerator( $seed ) )->blocks();
			$sealed = Storage\seal( $markup );

			$this->assertStringNotContainsString( 'SECRET', $sealed, "Seed $seed" );
			$this->assertSame( substr_count( $markup, 'public' ), substr_count( $sealed, 'public' ), "Seed $seed" );
		}
	}

	public function test_kses_never_lets_text_out_of_a_draft(): void {
		$this->log_in_as( 'author' );
		$stored = 0;
		// Longer runs found leaks with the first seven.
		foreach ( array( 128, 10322, 10766, 11417, 12697, 21880, 37150, ...MarkupGenerator::seeds( 600 ) ) as $seed ) {
			$markup    = ( new MarkupGenerator( $seed ) )->damaged_blocks();
			$sanitised = stripslashes( sanitize_post_field( 'post_content', addslashes( $markup ), 0, 'db' ) );
			// Damage can itself move text out of a draft; the save is not to blame for that. Control characters do not count.
			$live = wp_kses_no_null( Content\remove_drafts( $markup ) ) . Content\remove_drafts( wp_kses_no_null( $markup ) );
			if ( null === Storage\Current_Save::$problem && ! str_contains( $live, 'SECRET' ) ) {
				$this->assertStringNotContainsString( 'SECRET', $sanitised, "Seed $seed: $markup" );
				++$stored;
			}
		}
		$this->assertGreaterThan( 200, $stored );
	}

	public function test_an_author_can_save_all_well_formed_markup(): void {
		$this->log_in_as( 'author' );
		foreach ( MarkupGenerator::seeds( 200 ) as $seed ) {
			$markup = ( new MarkupGenerator( $seed ) )->blocks();
			$sealed = stripslashes( sanitize_post_field( 'post_content', addslashes( $markup ), 0, 'db' ) );

			$this->assertNull( Storage\Current_Save::$problem, "Seed $seed: $markup" );
			$this->assertSame( stripslashes( wp_filter_post_kses( addslashes( $markup ) ) ), Storage\open( $sealed ), "Seed $seed" );
		}
	}

	private static function has_draft( array $blocks ): bool {
		foreach ( $blocks as $block ) {
			if ( Content\has_draft_mark( $block['attrs'] ?? array() ) || self::has_draft( $block['innerBlocks'] ) ) {
				return true;
			}
		}
		return false;
	}
}
