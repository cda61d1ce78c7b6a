<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;

/**
 * Changes that end, in stored posts, and what restoring a revision does to them.
 */
final class TemporaryTest extends TestCase {
	use Scheduling;
	use Visits;

	private const FRIDAY = '2020-01-03T09:00:00Z';
	private const MONDAY = '2020-01-06T09:00:00Z';
	private const LATER  = '2040-01-01T00:00:00Z';

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	private static function sale( string $end, string $old = 'Forty', string $new = 'Sale' ): string {
		return self::live( $old, array( 'id' => 'a' ) ) . self::draft(
			$new,
			array(
				'replaces'  => 'a',
				'publishAt' => self::FRIDAY,
				'revertAt'  => $end,
			)
		);
	}

	private function shown( int $id ): string {
		return self::words( $this->content_of( $id ) );
	}

	/** Records the live text of everything that is written to a post. */
	private function record_writes( int $id ): \ArrayObject {
		$written = new \ArrayObject();
		add_action(
			'post_updated',
			fn ( int $updated )
				=> $updated === $id && $written->append( self::words( Content\remove_drafts( $this->stored_content( $id ) ) ) )
		);
		return $written;
	}

	public function test_the_original_is_sealed_and_booked_while_the_change_is_live(): void {
		$id = $this->create_post( self::sale( self::LATER ) );
		self::work();

		$this->assertSame( 'Sale', $this->shown( $id ) );
		$this->assertStringNotContainsString( 'Forty', $this->stored_content( $id ) );
		$this->assertSame( strtotime( self::LATER ), self::next_due() );
	}

	public function test_after_any_temporary_changes_the_original_is_back_and_no_version_is_lost(): void {
		mt_srand( 12 );
		for ( $round = 0; $round < 200; $round++ ) {
			$content = self::live( 'Original', array( 'id' => 'a' ) );
			$spans   = array();
			foreach ( range( 0, mt_rand( 0, 3 ) ) as $number ) {
				$start               = mt_rand( 1, 5 );
				$spans[ "V$number" ] = array( $start, $start + mt_rand( 1, 4 ) );
				$content            .= self::draft(
					"V$number",
					array( 'replaces' => 'a' ) + array_combine(
						array( 'publishAt', 'revertAt' ),
						array_map( Content\write_date( ... ), $spans[ "V$number" ] )
					)
				);
			}
			$state = $content;
			foreach ( range( 1, 9 ) as $time ) {
				$state   = Timeline\apply_due( $state, $time )->content;
				$running = array_keys( array_filter( $spans, static fn ( array $span ): bool => $span[0] <= $time && $time < $span[1] ) );

				$this->assertContains(
					self::words( Content\remove_drafts( $state ) ),
					$running ? $running : array( 'Original' ),
					"At $time: $content"
				);
				$this->assertEqualsCanonicalizing( array( 'Original', ...array_keys( $spans ) ), explode( ' ', self::words( $state ) ) );
			}
			$this->assertNull( Timeline\first_due( $state ) );
		}
	}

	public function test_visitors_never_see_a_change_that_was_over_before_it_ran(): void {
		$id      = $this->create_post( self::sale( self::MONDAY ) );
		$written = $this->record_writes( $id );
		self::work();

		$this->assertSame( array( 'Forty' ), (array) $written );
		$this->assertSame( 'staged', Timeline\list_entries( self::opened( Source::post( $id ) ) )[0]->state() );
		$this->assertNull( self::next_due() );
	}

	/**
	 * @testWith ["2040-01-01T00:00:00Z", "Cheap", "Cheap Fifty"]
	 *           ["2020-01-06T09:00:00Z", "Fifty", "Fifty Cheap"]
	 */
	public function test_an_editor_that_was_left_open_loses_neither_version( string $end, string $shown, string $stored ): void {
		$id = $this->create_post( self::sale( $end ) );
		self::work();
		$published = did_action( 'draft_blocks_block_published' );
		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => self::sale( $end, 'Fifty', 'Cheap' ) ) );

		$this->assertSame( array( $shown, $stored ), array( $this->shown( $id ), self::words( self::opened( Source::post( $id ) ) ) ) );
		$this->assertSame( $published, did_action( 'draft_blocks_block_published' ) );
	}

	public function test_the_version_that_waits_keeps_its_footnote_out_of_sight(): void {
		$content = self::sale( self::LATER, 'Forty' . self::marker( 'a', 1 ), 'Sale' . self::marker( 'b', 2 ) ) . '<!-- wp:footnotes /-->';
		$id      = $this->create_post(
			$content,
			array( 'meta_input' => array( 'footnotes' => '[{"id":"a","content":"Usual"},{"id":"b","content":"Special"}]' ) )
		);
		$source  = Source::post( $id );

		self::work();
		$this->assertMatchesRegularExpression( '/^Sale1 Special \S*$/', $this->shown( $id ) );
		Writing\publish( $source, self::references( $source )[0] );
		$this->assertMatchesRegularExpression( '/^Forty1 Usual \S*$/', $this->shown( $id ) );
		$this->assertSame(
			array( 'Usual', 'Special' ),
			array_column( json_decode( get_post_meta( $id, 'footnotes', true ), true ), 'content' )
		);
	}

	public function test_a_preview_hides_removals_and_leaves_a_waiting_original(): void {
		$during = Timeline\apply_due( self::sale( self::LATER ), time() )->content . self::live( 'Delivery', array( 'removal' => true ) );

		$this->assertSame( 'Sale Delivery', self::words( Content\remove_drafts( $during ) ) );
		$this->assertSame( 'Sale', self::words( Content\remove_drafts( Timeline\publish_all( $during, time() )->content ) ) );
	}

	public static function revisions_with_passed_times(): array {
		$during = self::live( 'Sale', array( 'id' => 'a' ) ) . self::draft(
			'Forty',
			array(
				'replaces'  => 'a',
				'original'  => true,
				'publishAt' => self::MONDAY,
			)
		);
		$note   = array(
			'removal'     => true,
			'unpublishAt' => self::FRIDAY,
		);

		return array(
			'before a sale'    => array( self::sale( self::LATER ), 'Sale', 'Sale Forty' ),
			'during a sale'    => array( $during, 'Forty', 'Forty Sale' ),
			'before a removal' => array( self::live( 'Note', $note ), '', 'Note' ),
			'before an end'    => array(
				self::live( 'Stays' ) . self::live( 'Offer', array( 'unpublishAt' => self::MONDAY ) ),
				'Stays',
				'Stays Offer',
			),
		);
	}

	private function revision_of( string $content ): array {
		$id       = $this->create_post( $content );
		$revision = wp_save_post_revision( $id );
		self::work();
		wp_update_post(
			array(
				'ID'           => $id,
				'post_content' => 'Later',
			)
		);
		return array( $id, $revision );
	}

	/** @dataProvider revisions_with_passed_times */
	public function test_a_restored_revision_follows_the_times_that_have_run( string $content, string $shown, string $stored ): void {
		[ $id, $revision ] = $this->revision_of( $content );
		$announced         = did_action( 'draft_blocks_block_published' );
		wp_restore_post_revision( $revision );

		$this->assertSame( array( $shown, $stored ), array( $this->shown( $id ), self::words( self::opened( Source::post( $id ) ) ) ) );
		$this->assertSame( $announced, did_action( 'draft_blocks_block_published' ) );
	}

	/** Gives a post whose sale was called off before its start, which has now passed, and the revision that has that sale. */
	private function call_off_sale(): array {
		$ids = $this->revision_of( str_replace( self::FRIDAY, self::in( 600 ), self::sale( self::LATER ) ) );
		Clock::pass( 700 );
		self::work();
		return $ids;
	}

	public function test_restoring_through_code_launches_no_start_that_was_called_off(): void {
		[ $id, $revision ] = $this->call_off_sale();
		$shown             = array();
		add_action(
			'post_updated',
			function () use ( $id, &$shown ): void {
				$shown[] = self::words( \DraftBlocks\get_public_content( $id ) );
			}
		);
		wp_restore_post_revision( $revision );

		$this->assertSame( array( 'Forty' ), array_unique( $shown ) );
		$this->assertSame( 'Forty Sale', self::words( self::opened( Source::post( $id ) ) ) );
		$this->assertStringNotContainsString( 'ublishAt', self::opened( Source::post( $id ) ) );

		$_GET['post'] = (string) $id;
		foreach ( array( 1, 0 ) as $count ) {
			remove_all_actions( 'edit_form_top' );
			do_action( 'load-post.php' ); // phpcs:ignore WordPress.NamingConventions.ValidHookName
			ob_start();
			do_action( 'edit_form_top', get_post( $id ) );
			$this->assertSame( $count, substr_count( ob_get_clean(), 'It was not published' ) );
		}
	}

	public function test_nor_does_an_editor_that_brings_it_back_and_edits_it(): void {
		[ $id, $revision ] = $this->call_off_sale();
		$content           = $this->rest( 'GET', "/wp/v2/posts/$id/revisions/$revision?context=edit" )->get_data()['content']['raw'];
		$answer            = $this->rest(
			'PUT',
			"/wp/v2/posts/$id",
			array( 'content' => str_replace( 'Sale', 'Bargain', $content ) )
		)->get_data();

		$this->assertSame( array( 'Forty', 'Forty Bargain' ), array( $this->shown( $id ), self::words( $answer['content']['raw'] ) ) );
		$this->assertStringNotContainsString( 'ublishAt', $answer['content']['raw'] );
		$this->assertStringContainsString( 'It was not published', $answer['draftBlocksRestored'] );
	}

	public function test_a_save_with_no_edits_just_after_a_start_restores_nothing(): void {
		$content = str_replace( self::FRIDAY, self::in( -2 ), self::sale( self::LATER ) );
		$id      = $this->create_post( $content );
		wp_save_post_revision( $id );
		self::work();

		$answer = $this->rest( 'PUT', "/wp/v2/posts/$id", compact( 'content' ) )->get_data();
		$this->assertSame( array( '', 'Sale' ), array( $answer['draftBlocksRestored'], $this->shown( $id ) ) );
	}

	public function test_a_time_to_come_is_restored_and_typed_markup_is_no_revision(): void {
		[ $id, $revision ] = $this->revision_of( self::draft( 'Soon', array( 'publishAt' => self::LATER ) ) );
		wp_restore_post_revision( $revision );
		$this->assertSame( strtotime( self::LATER ), self::next_due() );

		$save = array( 'content' => self::sale( self::LATER ) );
		$this->assertSame( '', $this->rest( 'PUT', "/wp/v2/posts/$id", $save )->get_data()['draftBlocksRestored'] );
		self::work();
		$this->assertSame( 'Sale', $this->shown( $id ) );
	}
}
