<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

class NothingLostTest extends TestCase {
	use Scheduling;
	use Visits;

	private const NOTES = "\n\n<!-- wp:footnotes /-->";

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	public function test_an_autosave_is_still_offered_after_a_schedule_has_run(): void {
		$id = $this->create_post( self::due_swap(), array( 'post_date' => '2019-01-01 00:00:00' ) );
		$this->rest( 'POST', "/wp/v2/posts/$id/autosaves", array( 'content' => self::live( 'Unsaved' ) ) );
		self::work();

		$this->assertStringContainsString( 'New', $this->stored_content( $id ) );
		$this->assertGreaterThan( get_post( $id )->post_modified_gmt, wp_get_post_autosave( $id )->post_modified_gmt );
	}

	public function test_with_no_revision_to_keep_it_an_edited_live_block_stays_as_a_draft(): void {
		$change = self::draft(
			'New',
			array(
				'replaces'  => 'a',
				'base'      => Content\fingerprint( self::live( 'Old' ) ),
				'publishAt' => '2020-01-01T00:00:00Z',
			)
		);
		$id     = array( 'id' => 'a' );
		add_filter( 'wp_post_revisions_to_keep', static fn () => 1 );
		$kept = array(
			self::save_widget( 50, self::live( 'Edited', $id ) . $change ),
			Source::post( $this->create_post( self::live( 'Edited', $id ) . $change ) ),
		);
		$gone = array(
			self::save_widget( 51, self::live( 'Old', $id ) . $change ),
			Source::post( $this->create_post( self::live( 'Edited', $id ) . $change, array( 'post_type' => 'page' ) ) ),
		);
		self::work();

		$this->assertSame(
			array_fill( 0, 2, self::live( 'New', $id ) . self::draft( 'Edited' ) ),
			array_map( self::opened( ... ), $kept )
		);
		$this->assertSame( array_fill( 0, 2, self::live( 'New', $id ) ), array_map( self::opened( ... ), $gone ) );
	}

	public function test_the_note_of_a_deleted_draft_goes_with_it(): void {
		$live = self::live( 'A' . self::marker( 'a', 1 ) );
		$id   = $this->post_with_notes( $live . self::draft( 'B' . self::marker( 'b', 2 ) ) );
		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => $live . self::NOTES ) );

		$this->assertStringContainsString( 'Note a', $this->content_of( $id ) );
		$this->assertStringNotContainsString( 'Note b', $this->content_of( $id ) );
	}

	/** @dataProvider stale_edits */
	public function test_text_that_a_stale_editor_brings_back_has_its_note( string $from, string $to, array $order ): void {
		$content = self::due_swap( 'Old' . self::marker( 'a', 1 ), 'New' . self::marker( 'b', 2 ) );
		$id      = $this->post_with_notes( $content );
		$notes   = static fn () => array_column( json_decode( get_post_meta( $id, 'footnotes', true ), true ), 'content' );
		self::work();
		$this->assertSame( array( 'Note b' ), $notes() );

		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => str_replace( $from, $to, $content ) . self::NOTES ) );
		$this->assertSame( $order, $notes() );
	}

	public function stale_edits(): array {
		return array(
			'postponed'        => array( '2020-', '2040-', array( 'Note a', 'Note b' ) ),
			'old block edited' => array( 'Old', 'Edited', array( 'Note b', 'Note a' ) ),
		);
	}

	public function test_a_marker_in_a_blocks_attributes_keeps_its_note_and_is_renumbered(): void {
		register_block_type( 'test/dynamic', array( 'render_callback' => static fn ( $attributes ) => $attributes['text'] ) );
		$id   = $this->post_with_notes(
			self::draft( 'A' . self::marker( 'a', 1 ) ) . self::block( 'test/dynamic', '', array( 'text' => self::marker( 'b', 2 ) ) )
		);
		$page = $this->content_of( $id );

		$this->assertStringContainsString( self::marker( 'b', 1 ), $page );
		$this->assertStringContainsString( 'Note b', $page );
		$this->assertStringNotContainsString( 'Note a', $page );
	}

	public function test_a_block_bound_to_the_footnotes_shows_only_live_notes(): void {
		$binding = array(
			'content' => array(
				'source' => 'core/post-meta',
				'args'   => array( 'key' => 'footnotes' ),
			),
		);
		$bound   = self::block( 'paragraph', '<p></p>', array( 'metadata' => array( 'bindings' => $binding ) ) );
		$page    = $this->content_of(
			$this->post_with_notes( $bound . self::live( self::marker( 'a', 1 ) ) . self::draft( self::marker( 'b', 2 ) ) )
		);

		$this->assertSame( array( 2, 0 ), array( substr_count( $page, 'Note a' ), substr_count( $page, 'Note b' ) ) );
	}

	private function post_with_notes( string $content ): int {
		$notes = '[{"id":"a","content":"Note a"},{"id":"b","content":"Note b"}]';
		return $this->create_post( $content . self::NOTES, array( 'meta_input' => array( 'footnotes' => $notes ) ) );
	}
}
