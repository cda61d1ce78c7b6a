<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\TestCase;

final class SearchTest extends TestCase {
	use BothForms;

	/** @dataProvider forms */
	public function test_only_live_text_matches( callable $store ): void {
		$id = $this->create_raw_post( $store( self::live( 'Before' ) . self::draft( "zebra 50% o'clock" ) . self::live( 'After Café' ) ), array( 'post_title' => 'Giraffe' ) );

		foreach ( array( 'before', 'after', 'CAFE', 'giraffe before', 'after -zebra', 'after -sealed' ) as $search ) {
			$this->assertSame( array( $id ), self::find( $search ), $search );
		}
		$guess = substr( base64_encode( self::draft( 'zebra' ) ), 0, 40 );
		foreach ( array( 'zebra', 'after zebra', '"zebra 50%"', "o'clock", 'isBlockDraft', 'sealed', 'draft-blocks', $guess, 'giraffe -after' ) as $search ) {
			$this->assertSame( array(), self::find( $search ), $search );
			$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/search', compact( 'search' ) )->get_data(), $search );
			$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/posts', compact( 'search' ) )->get_data(), $search );
		}
	}

	public function test_a_word_of_the_seal_is_found_in_live_text_and_titles(): void {
		$this->create_post( self::draft( 'Other' ) );
		$this->assertSame( array(), self::find( 'sealed' ) );

		$in_text  = $this->create_post( self::draft( 'Other' ) . self::live( 'Signed and sealed' ) );
		$in_title = $this->create_post( self::draft( 'Other' ), array( 'post_title' => 'Sealed' ) );
		$this->assertSame( array( $in_title, $in_text ), self::find( 'sealed' ) );
	}

	public function test_a_draft_does_not_change_the_order(): void {
		$older = $this->create_raw_post( self::live( 'fox, red' ) . self::draft( 'red fox' ), array( 'post_date' => '2020-01-01' ) );
		$newer = $this->create_raw_post( self::live( 'fox, red' ) );

		$this->assertSame( array( $newer, $older ), self::find( 'red fox' ) );
	}

	public function test_more_posts_than_one_batch(): void {
		global $wpdb;
		$row = $wpdb->prepare( "(%s, '', '', '', '', '')", self::draft( 'zebra' ) );
		$wpdb->query( "INSERT INTO $wpdb->posts (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered) VALUES " . implode( ',', array_fill( 0, 450, $row ) ) ); // phpcs:ignore WordPress.DB.PreparedSQL
		$live = $this->create_post( self::live( 'zebra' ) );

		$this->assertSame( array( $live ), self::find( 'zebra' ) );
	}

	private static function find( string $search ): array {
		return array_column( ( new \WP_Query( array( 's' => $search ) ) )->posts, 'ID' );
	}
}
