<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Tests\TestCase;

final class MediaCleanerTest extends TestCase {
	public function test_an_image_that_only_a_draft_uses_counts_as_used(): void {
		$id   = $this->create_post( self::live( '<img class="wp-image-1">' ) . self::draft( '<img class="wp-image-2">' ) . '<!-- wp:draft-blocks/sealed {"v":2} /-->' );
		$used = array();
		$scan = static function ( string $html, int $post_id ) use ( &$used ): void {
			preg_match_all( '/wp-image-(\d+)/', $html, $found );
			$used += array_fill_keys( $found[1], $post_id );
		};
		add_action( 'wpmc_scan_post', $scan, 10, 2 );

		do_action( 'wpmc_scan_post', get_post_field( 'post_content', $id ), $id );

		$this->assertSame( array_fill( 1, 2, $id ), $used );
	}
}
