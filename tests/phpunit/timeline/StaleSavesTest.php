<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * A save changes when something is public only where the saver changed that.
 */
final class StaleSavesTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	private function sale_page(): int {
		return $this->create_post( self::live( 'Intro' ) . self::pair( $this->id, '40', '29' ) );
	}

	private function open_editor( int $post ): string {
		return $this->rest( 'GET', "/wp/v2/posts/$post?context=edit" )->get_data()['content']['raw'];
	}

	/** Saves what an editor has, with its first word changed. */
	private function save_editor( int $post, string $opened ): void {
		$answer = $this->rest( 'POST', "/wp/v2/posts/$post", array( 'content' => str_replace( 'Intro', 'Hello', $opened ) ) );
		$this->assertSame( self::opened( Source::post( $post ) ), $answer->get_data()['content']['raw'] );
	}

	/** Changes a post as a plugin does that writes by SQL, and fires no save hook. */
	private static function write_by_sql( int $post, string $content ): void {
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $content ), array( 'ID' => $post ) );
		clean_post_cache( $post );
	}

	public function test_a_sale_that_was_reverted_and_deleted_stays_over(): void {
		[ $edited, $restored ] = array( $this->sale_page(), $this->sale_page() );
		$this->finish( "$this->id/publish" );
		$opened   = $this->open_editor( $edited );
		$revision = array_key_first( wp_get_post_revisions( $restored ) );
		$this->assertSame( 'Intro 29', self::words( get_post( $revision )->post_content ) );
		$this->finish( "$this->id/revert" );
		$this->ask( 'DELETE', $this->id );

		$this->save_editor( $edited, $opened );
		wp_restore_post_revision( $revision );

		$this->assertSame( array( 'Hello 40', 'Intro 40' ), array( self::shown( $edited ), self::shown( $restored ) ) );
		$this->assertSame( 'Hello 40 29', self::written( $edited ) );
	}

	public function test_a_change_that_was_published_and_deleted_stays_live(): void {
		$post   = $this->sale_page();
		$opened = $this->open_editor( $post );
		$this->finish( "$this->id/publish" );
		$this->ask( 'DELETE', $this->id );
		$this->save_editor( $post, $opened );

		$this->assertSame( array( 'Hello 29', 'Hello 29 40' ), array( self::shown( $post ), self::written( $post ) ) );
	}

	public function test_deleting_the_sales_block_after_a_revert_leaves_the_original(): void {
		$post = $this->sale_page();
		$this->finish( "$this->id/publish" );
		$this->open_editor( $post );
		$this->finish( "$this->id/revert" );
		$this->save_editor( $post, self::live( 'Intro' ) );

		$this->assertSame( 'Hello 40', self::written( $post ) );
	}

	public function test_what_was_done_in_the_overview_holds(): void {
		$date   = self::in( 600 );
		$later  = self::in( 9000 );
		$post   = $this->create_post(
			self::live( 'Intro' ) . self::draft( 'Published' ) . self::draft( 'Discarded' )
				. self::draft( 'Moved', array( 'publishAt' => $date ) )
			. self::draft( 'Joined' ) . self::draft( 'Left', array( 'release' => $this->id ) )
		);
		$opened = $this->open_editor( $post );
		$change = function ( string $text, string $method, string $path = '', array $params = array() ) use ( $post ): void {
			$ids = array_column( $this->rest( 'GET', '/draft-blocks/v1/drafts', compact( 'post' ) )->get_data(), 'id', 'excerpt' );
			$this->assertSame( 200, $this->rest( $method, "/draft-blocks/v1/drafts/{$ids[ $text ]}$path", $params )->get_status() );
		};
		$change( 'Published', 'POST', '/publish' );
		$change( 'Discarded', 'DELETE' );
		$change( 'Moved', 'PATCH', '', array( 'publishAt' => $later ) );
		$change( 'Joined', 'PATCH', '', array( 'release' => $this->id ) );
		$change( 'Left', 'PATCH', '', array( 'release' => null ) );
		$expected = str_replace( 'Intro', 'Hello', self::opened( Source::post( $post ) ) );

		$this->save_editor( $post, $opened );
		$this->assertEquals( parse_blocks( $expected ), parse_blocks( self::opened( Source::post( $post ) ) ) );

		// An editor that has seen a change can reverse it.
		self::save( $post, str_replace( $later, $date, $this->open_editor( $post ) ) );
		$this->assertStringContainsString( $date, self::opened( Source::post( $post ) ) );
	}

	public function test_a_save_for_later_does_not_bring_back_a_date_that_was_postponed(): void {
		$later  = self::in( 9000 );
		$post   = $this->create_post( self::live( 'Intro' ) . self::draft( 'Moved', array( 'publishAt' => self::in( 600 ) ) ) );
		$opened = $this->open_editor( $post );
		$draft  = $this->rest( 'GET', '/draft-blocks/v1/drafts', compact( 'post' ) )->get_data()[0]['id'];
		$this->rest( 'PATCH', "/draft-blocks/v1/drafts/$draft", array( 'publishAt' => $later ) );
		Clock::pass( 5 );

		$content = $opened . self::draft( 'Sale', array( 'release' => $this->id ) );
		$saved   = $this->rest( 'PUT', "/wp/v2/posts/$post", compact( 'content' ) + array( 'draftBlocksForLater' => true ) );
		$this->assertSame( 200, $saved->get_status() );

		Clock::pass( 700 );
		$this->assertSame( 'Intro', $this->public_words( $post ) );
		Clock::pass( 9000 );
		$this->assertSame( 'Intro Moved', $this->public_words( $post ) );
		$this->assertSame( 'Intro Moved Sale', self::written( $post ) );
	}

	public function test_an_autosave_from_before_a_temporary_change_brings_back_its_words_and_the_sale_goes_on(): void {
		$dates   = array( 'publishAt' => self::in( 600 ) ) + array( 'revertAt' => self::in( 1800 ) );
		$content = self::live( 'Intro' ) . self::live( '40', array( 'id' => 'a' ) )
			. self::draft( '29', array( 'replaces' => 'a' ) + $dates );
		$post    = $this->create_post( $content );
		$copy    = $this->rest(
			'POST',
			"/wp/v2/posts/$post/autosaves",
			array( 'content' => str_replace( 'Intro', 'Hello', $content ) )
		)->get_data()['id'];
		Clock::pass( 700 );
		self::work();

		wp_restore_post_revision( $copy );
		$this->assertSame( 'Hello 29', self::shown( $post ) );

		Clock::pass( 1800 );
		$this->assertSame( 'Hello 40', $this->public_words( $post ) );
	}

	public function test_undo_brings_a_deleted_draft_back_with_no_date_once_its_time_has_passed(): void {
		$content          = self::live( 'Intro' ) . self::draft( 'Secret', array( 'publishAt' => self::in( 600 ) ) );
		[ $late, $early ] = array( $this->create_post( $content ), $this->create_post( $content ) );
		array_map( static fn ( int $post ) => self::save( $post, self::live( 'Intro' ) ), array( $late, $early ) );
		$this->save_editor( $early, $content );
		Clock::pass( 700 );
		self::work();
		$this->save_editor( $late, $content );

		$this->assertSame( self::live( 'Hello' ) . self::draft( 'Secret' ), self::opened( Source::post( $late ) ) );
		$this->assertSame( 'Hello Secret', self::shown( $early ) );
	}

	public function test_a_revision_from_the_middle_of_a_sale_that_hid_a_note_shows_the_note(): void {
		$dates = array( 'unpublishAt' => self::in( 600 ) ) + array( 'revertAt' => self::in( 1200 ) );
		$posts = array(
			$this->create_post( self::removal( 'Note', $this->id ) ),
			$this->create_post( self::live( 'Note', array( 'removal' => true ) + $dates ) ),
		);
		$this->finish( "$this->id/publish" );
		Clock::pass( 700 );
		self::work();
		$this->assertSame( array( '', '' ), array_map( self::shown( ... ), $posts ) );
		$revisions = array_map( static fn ( int $post ): int => array_key_first( wp_get_post_revisions( $post ) ), $posts );
		$this->finish( "$this->id/revert" );
		Clock::pass( 700 );
		self::work();

		array_map( 'wp_restore_post_revision', $revisions );
		$this->assertSame( array( 'Note', 'Note' ), array_map( self::shown( ... ), $posts ) );
	}

	public function test_a_working_copy_from_before_the_sale_changes_the_price_that_comes_back(): void {
		$post = $this->sale_page();
		$copy = str_replace( '>40<', '>50<', $this->stored_content( $post ) );
		$this->finish( "$this->id/publish" );
		self::save( $post, $copy );
		$this->assertSame( 'Intro 29', self::shown( $post ) );

		$this->assertSame( array(), $this->finish( "$this->id/revert" )['problems'] );
		$this->assertSame( array( 'Intro 50', 'Intro 50 29' ), array( self::shown( $post ), self::written( $post ) ) );
	}

	public function test_one_editor_that_is_saved_through_two_runs_causes_no_report(): void {
		$post   = $this->sale_page();
		$opened = $this->open_editor( $post );
		$this->finish( "$this->id/publish" );
		foreach ( array( $opened, $this->open_editor( $post ) ) as $content ) {
			foreach ( array( 'revert', 'publish', 'revert', 'publish' ) as $action ) {
				$this->finish( "$this->id/$action" );
				$this->save_editor( $post, $content );
				$this->assertSame(
					array( 'publish' === $action ? 'Hello 29' : 'Hello 40', array() ),
					array( self::shown( $post ), $this->ask( 'GET', $this->id )['problems'] )
				);
			}
		}
	}

	public function test_a_whole_posts_newer_autosave_is_still_offered_after_a_revert(): void {
		$post = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->finish( "$this->id/publish" );
		$this->rest( 'POST', "/wp/v2/posts/$post/autosaves", array( 'content' => 'Unsaved' ) );
		// The post was published a minute ago, and the autosave was made half a minute later.
		foreach ( array( $post => 60 ) + array( wp_get_post_autosave( $post )->ID => 30 ) as $id => $age ) {
			$date = gmdate( 'Y-m-d H:i:s', time() - $age );
			$GLOBALS['wpdb']->update(
				$GLOBALS['wpdb']->posts,
				array_fill_keys( array( 'post_modified', 'post_modified_gmt' ), $date ),
				array( 'ID' => $id )
			);
		}
		wp_cache_flush();
		$this->finish( "$this->id/revert" );

		// The editor deletes an autosave that is no newer than its post.
		$this->assertSame( 'draft', get_post_status( $post ) );
		$this->assertGreaterThan( get_post( $post )->post_modified_gmt, wp_get_post_autosave( $post )->post_modified_gmt );
	}

	public function test_an_end_and_a_member_that_went_by_sql_are_listed_and_run_on_time(): void {
		$post = $this->create_post( self::live( 'Offer' ) );
		$this->schedule( $this->id );
		self::write_by_sql( $post, self::live( 'Offer', array( 'unpublishAt' => self::in( 600 ) ) ) . self::pair( $this->id, '40', '29' ) );

		$this->assertCount( 2, $this->rest( 'GET', '/draft-blocks/v1/drafts', compact( 'post' ) )->get_data() );
		$this->assertSame( 'Offer 40', $this->public_words( $post ) );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assertSame( '29', $this->public_words( $post ) );
	}

	public function test_a_copy_from_during_a_sale_that_goes_in_by_sql_after_it_keeps_its_edit(): void {
		$post = $this->sale_page();
		$this->finish( "$this->id/publish" );
		$copy = str_replace( 'Intro', 'Hello', $this->stored_content( $post ) );
		$this->finish( "$this->id/revert" );
		self::write_by_sql( $post, $copy );

		$this->assertSame( 'Hello 40', $this->public_words( $post ) );
		self::work();
		$this->assertSame( array( 'Hello 40', 'Hello 40 29' ), array( self::shown( $post ), self::written( $post ) ) );
	}

	public function test_a_replaced_group_with_a_draft_is_kept_where_there_are_no_revisions(): void {
		remove_post_type_support( 'post', 'revisions' );
		$group   = static fn ( string $inner, array $attributes = array() ): string
			=> get_comment_delimited_block_content( 'core/group', $attributes, "<div>$inner</div>" );
		$change  = array( 'replaces' => 'g' ) + array( 'publishAt' => self::in( -5 ) );
		$content = $group(
			self::live( 'Old' ) . self::draft( 'Idea' ),
			array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'g' ) ) )
		)
			. $group( self::live( 'New' ), array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => $change ) ) );
		$sources = array( Source::post( $this->create_post( $content ) ), self::save_widget( 70, $group( $content ) ) );
		self::work();
		add_post_type_support( 'post', 'revisions' );

		foreach ( $sources as $source ) {
			$this->assertSame( array( 'New', 'New Old Idea' ), array( self::shown( $source ), self::words( self::opened( $source ) ) ) );
		}
	}
}
