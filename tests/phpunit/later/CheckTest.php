<?php
/**
 * A save that is sent as “for later” changes nothing public, or is refused.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Later;

use DraftBlocks\Tests\TestCase;

class CheckTest extends TestCase {
	private const MARKER = '<sup data-fn="n" class="fn"><a href="#n" id="n-link">1</a></sup>';
	private const NOTES  = '[{"id":"n","content":"Per month"}]';

	private function save_for_later( string $route, array $params, string $method = 'PUT' ) {
		return $this->rest( $method, $route, $params + array( 'draftBlocksForLater' => true ) );
	}

	private static function staged( string $live = '40' ): string {
		return self::live( $live, array( 'id' => 'a' ) ) . "\n\n" . self::draft( '29', array( 'replaces' => 'a' ) );
	}

	public function test_staged_work_is_saved(): void {
		$this->log_in_as( 'editor' );
		$id      = $this->create_post( self::live( '40' ) . self::live( 'Note' ), array( 'post_title' => 'Prices' ) );
		$content = self::staged() . "\n\n" . self::live( 'Note', array( 'removal' => true ) ) . self::draft( 'New' );

		$response = $this->save_for_later( "/wp/v2/posts/$id", compact( 'id', 'content' ) + array( 'title' => 'Prices' ) );

		$this->assertSame( $content, $response->get_data()['content']['raw'] );
	}

	public static function public_changes(): array {
		$text = '40' . self::MARKER;
		$with = static fn ( string $from, string $to ) => array( array( 'content' => str_replace( $from, $to, self::staged( $text ) ) ) );
		$past = '2020-01-01T00:00:00Z';

		return array(
			'text'              => $with( '40', '41' ),
			'a class'           => $with( '<p>40', '<p class="big">40' ),
			'a setting'         => $with( '{"metadata"', '{"dropCap":true,"metadata"' ),
			'a lost mark'       => $with( '"isBlockDraft":true,', '' ),
			'a start now'       => $with( '"replaces"', "\"publishAt\":\"$past\",\"replaces\"" ),
			'an end now'        => $with( '"id"', "\"unpublishAt\":\"$past\",\"id\"" ),
			'no content'        => array( array( 'content' => '' ) ),
			'raw content'       => array( array( 'content' => array( 'raw' => self::live( '41' ) ) ) ),
			'a footnote'        => array( array( 'meta' => array( 'footnotes' => str_replace( 'month', 'year', self::NOTES ) ) ) ),
			'deleted notes'     => array( array( 'meta' => array( 'footnotes' => null ) ) ),
			'other meta'        => array( array( 'meta' => array( 'price' => '29' ) ) ),
			'the title'         => array( array( 'title' => 'Sale' ) ),
			'the status'        => array( array( 'status' => 'draft' ) ),
			'deleting the post' => array( array(), 'DELETE' ),
		);
	}

	/** @dataProvider public_changes */
	public function test_a_public_change_is_refused( array $params, string $method = 'PUT' ): void {
		$this->log_in_as( 'editor' );
		$id     = $this->create_post( self::live( '40' . self::MARKER ), array( 'meta_input' => array( 'footnotes' => self::NOTES ) ) );
		$before = array( get_post( $id )->to_array(), get_post_meta( $id, 'footnotes' ) );

		$response = $this->save_for_later( "/wp/v2/posts/$id", $params, $method );

		$this->assertSame(
			array( 409, 'draft_blocks_would_publish' ),
			array( $response->get_status(), $response->get_data()['code'] ?? null )
		);
		$this->assertSame( $before, array( get_post( $id )->to_array(), get_post_meta( $id, 'footnotes' ) ) );
		$this->assertSame(
			200,
			$this->rest( $method, "/wp/v2/posts/$id", $params )->get_status(),
			'Without the flag it is an ordinary save.'
		);
	}

	public function test_sanitising_counts_only_where_it_takes_something_away(): void {
		$author = $this->log_in_as( 'author' );
		$save   = function ( string $html ) use ( $author ) {
			$id = $this->create_raw_post( self::live( $html ), array( 'post_author' => $author ) );
			return $this->save_for_later( "/wp/v2/posts/$id", array( 'content' => self::staged( $html ) ) );
		};

		$this->assertSame( 200, $save( "Fish & chips<br/><a href='/?a=1&b=2' style='color: red;'>40</a>" )->get_status() );
		$this->assertStringContainsString( 'not allowed to save', $save( '40<iframe src="/map"></iframe>' )->get_data()['message'] );
	}

	public function test_a_theme_file_is_compared_as_the_editor_got_it(): void {
		$this->log_in_as( 1 );
		$route   = '/wp/v2/template-parts/twentytwentyfive//footer';
		$content = $this->rest( 'GET', $route, array( 'context' => 'edit' ) )->get_data()['content']['raw'];

		$this->assertSame( 409, $this->save_for_later( $route, array( 'content' => $content . self::live( 'Sale' ) ) )->get_status() );
		$this->assertSame( 200, $this->save_for_later( $route, array( 'content' => $content . self::draft( 'Sale' ) ) )->get_status() );
	}

	public function test_classic_text_may_get_the_paragraphs_that_it_is_shown_with(): void {
		$this->log_in_as( 'editor' );
		$id = $this->create_post( "One\n\nTwo" );

		$response = $this->save_for_later( "/wp/v2/posts/$id", array( 'content' => "<p>One</p>\n<p>Two</p>\n\n" . self::draft( 'Sale' ) ) );

		$this->assertSame( 200, $response->get_status() );
	}
}
