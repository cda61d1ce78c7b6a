<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Tests\TestCase;

/**
 * A save straight from the code editor, whose markup no parser has mended.
 */
final class MistypedMarksTest extends TestCase {
	public function test_a_mistyped_mark_is_sealed_or_refused(): void {
		$this->log_in_as( 1 );
		foreach ( json_decode( file_get_contents( __DIR__ . '/../../fixtures/mistyped-marks.json' ) ) as $case ) {
			$id       = $this->create_post( self::live( 'Before' ) );
			$response = $this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => "$case->opener<p>Secret</p><!-- /wp:paragraph -->" ) );

			$this->assertSame(
				'refuses' === $case->server ? 'draft_blocks_damaged' : null,
				$response->get_data()['code'] ?? null,
				$case->opener
			);
			$this->assertSame( 'publishes' === $case->server, str_contains( $this->stored_content( $id ), 'Secret' ), $case->opener );
			$this->assertSame( 'refuses' === $case->server, str_contains( $this->stored_content( $id ), 'Before' ), $case->opener );

			$saved = wp_insert_post( array( 'post_content' => wp_slash( "$case->opener<p>Secret</p><!-- /wp:paragraph -->" ) ) );
			$this->assertSame( 'refuses' === $case->server, 0 === $saved, $case->opener );
		}
	}

	public function test_one_that_is_stored_does_not_keep_its_post_from_being_renamed(): void {
		$content = '<!-- wp:paragraph {isBlockDraft:true} --><p>Text</p><!-- /wp:paragraph -->';
		$id      = $this->create_raw_post( $content );
		$this->log_in_as( 1 );

		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Renamed' ) )->get_status() );
		$this->assertSame( $content, $this->stored_content( $id ) );
	}
}
