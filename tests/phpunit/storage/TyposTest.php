<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\TestCase;

/**
 * No typo in a delimiter publishes a draft or hides live text. The code editor sends its text to these routes as it is.
 *
 * @group property
 */
final class TyposTest extends TestCase {
	private const FIXTURE = __DIR__ . '/../../fixtures/typos.html';
	private const KEYS    = '<>!-/ :{}",xW1' . "\n";

	/**
	 * @testWith [1]
	 *           ["author"]
	 */
	public function test_a_small_edit_is_harmless_or_refused_with_a_line( int|string $user ): void {
		$author  = $this->log_in_as( $user );
		$markup  = file_get_contents( self::FIXTURE );
		$id      = $this->create_post( $markup, array( 'post_author' => $author ) );
		$results = array();
		add_filter( 'wp_revisions_to_keep', '__return_zero' );

		foreach ( MarkupGenerator::seeds( 400 ) as $seed ) {
			$before   = $this->stored_content( $id );
			$content  = self::with_typo( $markup, "$user $seed" );
			$response = $this->rest( 'PUT', "/wp/v2/posts/$id?_fields=id", compact( 'content' ) );
			$stored   = $this->stored_content( $id );

			$results[ $response->get_status() ] = true;
			if ( 200 === $response->get_status() ) {
				$this->assertStringNotContainsString( 'SECRET', $stored, "Seed $seed: $content" );
				$this->assertSame(
					substr_count( $markup, 'PUBLIC' ),
					substr_count( do_blocks( $stored ), 'PUBLIC' ),
					"Seed $seed: $content"
				);
			} else {
				$this->assertSame(
					array( 'draft_blocks_damaged', $before ),
					array( $response->get_data()['code'], $stored ),
					"Seed $seed"
				);
				$this->assertMatchesRegularExpression( '/line \d+/', $response->get_data()['message'], "Seed $seed: $content" );
			}
		}

		$this->assertEqualsCanonicalizing( array( 200, 400 ), array_keys( $results ) );
	}

	/** @dataProvider typos */
	public function test_the_line_is_named_in_every_kind_of_save( string $from, string $to, int $line ): void {
		$this->log_in_as( 1 );
		$markup  = file_get_contents( self::FIXTURE );
		$content = preg_replace( '/' . preg_quote( $from, '/' ) . '/', $to, $markup, 1 );
		$id      = $this->create_post( $markup );
		$widget  = array( 'id_base' => 'block' ) + array(
			'sidebar' => register_sidebar( array( 'id' => 'side' ) ),
		) + array( 'instance' => array( 'raw' => compact( 'content' ) ) );
		add_theme_support( 'widgets-block-editor' );

		foreach ( array( "posts/$id", "posts/$id/autosaves", 'templates/twentytwentyfive//single', 'widgets' ) as $route ) {
			$response = $this->rest( 'POST', "/wp/v2/$route", 'widgets' === $route ? $widget : compact( 'content' ) );
			$this->assertSame( $line, $response->get_data()['data']['line'] ?? null, $route );
		}
		$this->assertSame( $line, wp_insert_post( array( 'post_content' => wp_slash( $content ) ), true )->get_error_data()['line'] );
	}

	public function typos(): array {
		return json_decode( file_get_contents( __DIR__ . '/../../fixtures/typos.json' ), true );
	}

	public function test_deleting_the_opener_of_the_only_draft_is_refused_and_publishing_it_is_not(): void {
		$this->log_in_as( 1 );
		$id      = $this->create_post( self::draft( 'Secret' ) );
		$content = strstr( self::draft( 'Secret' ), "\n" );

		$this->assertSame( 400, $this->rest( 'PUT', "/wp/v2/posts/$id", compact( 'content' ) )->get_status() );
		$this->assertSame( 0, wp_update_post( array( 'ID' => $id ) + array( 'post_content' => $content ) ) );
		$this->assertSame( 200, $this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => self::live( 'Secret' ) ) )->get_status() );
	}

	public function test_a_draft_that_has_been_through_a_word_processor_is_refused(): void {
		$this->log_in_as( 1 );
		$changes = array(
			array( '--' => '–' ),
			array( '--' => '—' ) + array( '"' => '”' ),
			array( ' ' => "\u{a0}" ),
			array( ' ' => '&nbsp;' ),
			array( '"' => '“' ),
		);
		foreach ( $changes as $change ) {
			$content = self::live( 'Public' ) . strtr( self::draft( 'Secret' ), $change );
			$this->assertSame(
				'draft_blocks_damaged',
				$this->rest( 'POST', '/wp/v2/posts', compact( 'content' ) )->get_data()['code'] ?? null,
				$content
			);
		}
	}

	public function test_text_may_quote_a_mark_and_content_without_drafts_may_be_damaged(): void {
		$this->log_in_as( 1 );
		$allowed = array(
			self::live( '<code>&lt;!-- wp:paragraph {"isBlockDraft":true} --></code>' ),
			self::live( 'Set "isBlockDraft":true. <!-- isBlockDraft is ours -->' ),
			'<!-- wp:acme/link {"isBlockLink":true} /--><!-- /wp:group --><!-- wp:a{ -->',
			'<style><!-- .thisblog { color: red } --></style>',
			"<script><!--\nif ( isBlocked ) { stop() }\n--></script>",
		);
		foreach ( $allowed as $content ) {
			$this->assertSame( $content, $this->stored_content( $this->create_post( $content ) ) );
		}
	}

	private static function with_typo( string $markup, string $seed ): string {
		$draw = static fn ( string $what, int $limit ): int => crc32( md5( "$seed $what" ) ) % $limit;
		preg_match_all( '/<!--.*?-->/', $markup, $found, PREG_OFFSET_CAPTURE );

		list( $delimiter, $start ) = $found[0][ $draw( 'delimiter', count( $found[0] ) ) ];

		$at  = $start + $draw( 'place', strlen( $delimiter ) );
		$key = self::KEYS[ $draw( 'key', strlen( self::KEYS ) ) ];

		return match ( $draw( 'edit', 6 ) ) {
			0, 1 => substr_replace( $markup, '', $at, 1 ),
			2    => substr_replace( $markup, $key, $at, 0 ),
			3    => substr_replace( $markup, $key, $at, 1 ),
			4    => substr_replace( $markup, strrev( substr( $markup, $at, 2 ) ), $at, 2 ),
			5    => substr_replace( $markup, '', $start, strlen( $delimiter ) ),
		};
	}
}
