<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

final class MediaCleanerTest extends TestCase {
	use Releasing;

	public function test_an_image_that_only_a_draft_uses_counts_as_used(): void {
		$id = $this->create_post(
			self::live( '<img class="wp-image-1">' ) . self::draft( '<img class="wp-image-2">' )
				. '<!-- wp:draft-blocks/sealed {"v":2} /-->'
		);

		$this->assertSame( array( 1, 2 ), self::find_used_images( $id ) );
	}

	public function test_an_image_that_a_live_release_has_replaced_counts_as_used(): void {
		$this->log_in_as( 1 );
		$release = self::create_release();
		$id      = $this->create_post( self::pair( $release, '<img class="wp-image-1">', '<img class="wp-image-2">' ) );
		$this->finish( "$release/publish" );

		$this->assertStringNotContainsString( 'wp-image-1', self::opened( \DraftBlocks\Storage\Source::post( $id ) ) );
		$this->assertSame( array( 2, 1 ), self::find_used_images( $id ) );
	}

	public function test_the_images_of_block_widgets_count_as_used(): void {
		$this->log_in_as( 1 );
		update_option(
			'widget_block',
			array( 2 => array( 'content' => self::live( '<img class="wp-image-1">' ) . self::draft( '<img class="wp-image-2">' ) ) )
		);

		$this->assertSame( array( 1, 2 ), self::find_used_images( null ) );
	}

	/** Stands in for Media Cleaner's scan of one post, or of the widgets. */
	private static function find_used_images( ?int $id ): array {
		$used = array();
		$scan = static function ( string $html ) use ( &$used ): void {
			preg_match_all( '/wp-image-(\d+)/', $html, $found );
			$used += array_flip( $found[1] );
		};
		add_action( 'wpmc_scan_post', $scan );
		null === $id ? do_action( 'wpmc_scan_widgets' ) : do_action( 'wpmc_scan_post', get_post_field( 'post_content', $id ), $id );

		return array_keys( $used );
	}
}
