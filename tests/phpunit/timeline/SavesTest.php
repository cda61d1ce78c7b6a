<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Releases;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;

/**
 * Saves that must not change when something is public.
 */
final class SavesTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	private function publish_whole( string $title = 'Sale' ): int {
		$post = $this->create_post( self::live( 'Whole' ), array( 'post_status' => 'draft' ) + array( 'post_title' => $title ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->finish( "$this->id/publish" );
		$this->assertSame( 'publish', get_post_status( $post ) );
		return $post;
	}

	private static function rename( int $id, array $fields = array() ): void {
		wp_update_post( array( 'ID' => $id ) + array( 'post_title' => 'Renamed' ) + $fields );
	}

	public function test_a_block_that_joins_a_live_release_in_its_whole_post_stays_a_draft(): void {
		$post = $this->publish_whole();
		self::save( $post, self::live( 'Whole' ) . self::draft( 'Late', array( 'release' => $this->id ) ) );
		self::work();

		$this->assertSame( 'Whole', $this->public_words( $post ) );
		$this->assertSame( array( 'late' ), array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' ) );
	}

	public function test_a_block_that_joins_late_where_a_member_has_left_stays_a_draft(): void {
		$post = $this->create_post( self::pair( $this->id ) );
		$this->schedule( $this->id );
		self::save( $post, self::live( 'Old', array( 'id' => 'a' ) ) );
		Clock::pass( 3700 );
		self::work();
		self::save( $post, self::pair( $this->id, 'Old', 'Late' ) );
		self::work();

		$this->assertSame( 'Old', $this->public_words( $post ) );
	}

	public function test_a_whole_post_that_a_plugin_publishes_after_the_end_stays_published(): void {
		$post = $this->publish_whole();
		$this->finish( "$this->id/revert" );
		wp_publish_post( $post );
		self::rename( $post );

		$this->assertSame( 'publish', get_post_status( $post ) );
	}

	public function test_a_whole_post_that_a_plugin_takes_offline_by_sql_stays_offline(): void {
		$post = $this->publish_whole();
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_status' => 'draft' ), array( 'ID' => $post ) );
		clean_post_cache( $post );
		self::rename( $post );

		$this->assertSame( 'draft', get_post_status( $post ) );
	}

	public function test_a_classic_editor_from_before_the_end_does_not_publish_a_whole_post_again(): void {
		$post = $this->publish_whole();
		$this->finish( "$this->id/revert" );

		self::rename( $post, array( 'post_status' => 'publish' ) + array( 'original_post_status' => 'publish' ) );
		$this->assertSame( array( 'draft', 'Renamed' ), array( get_post_status( $post ), get_the_title( $post ) ) );

		self::rename( $post, array( 'post_status' => 'publish' ) + array( 'original_post_status' => 'draft' ) );
		$this->assertSame( 'publish', get_post_status( $post ) );
	}

	/**
	 * @testWith ["contributor", "pending"]
	 *           ["editor", "publish"]
	 */
	public function test_a_rewrite_that_races_the_start_is_published_only_for_one_who_may( string $role, string $status ): void {
		$user = $this->create_user( $role );
		$post = $this->create_post( self::live( 'Seen' ), array( 'post_status' => 'pending' ) + array( 'post_author' => $user ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->schedule( $this->id );
		$start = function (): void {
			Clock::pass( 3700 );
			Releases\commit( $this->id );
		};

		$this->log_in_as( $user );
		add_action( 'pre_post_update', $start );
		self::save( $post, self::live( 'Unseen' ) );
		remove_action( 'pre_post_update', $start );
		self::work();

		$this->assertSame( array( $status, 'Unseen' ), array( get_post_status( $post ), self::written( $post ) ) );
	}

	public function test_a_member_that_waits_is_not_approved_by_its_authors_next_edit(): void {
		$user = $this->create_user( 'author' );
		$post = $this->create_post( self::pair( $this->id ), array( 'post_author' => $user ) );
		$this->schedule( $this->id );
		$this->log_in_as( $user );
		self::save( $post, self::pair( $this->id ) . self::draft( 'Added', array( 'release' => $this->id ) ) );
		self::retype( $post, 'Added', 'Retyped' );
		Clock::pass( 3700 );
		$this->assertSame( 'New', $this->public_words( $post ) );
	}

	public function test_a_block_that_ends_with_a_release_elsewhere_takes_nothing_from_its_owner(): void {
		$author = $this->log_in_as( 'author' );
		$id     = self::create_release();
		$this->create_post( self::pair( $id ) );
		$this->finish( "$id/publish" );
		$this->log_in_as( 'contributor' );
		$this->create_post( self::live( 'Pasted', array( 'endsWith' => $id ) ), array( 'post_status' => 'draft' ) );
		$this->log_in_as( $author );
		$this->assertTrue( $this->ask( 'GET', $id )['canManage'] );
	}

	public function test_a_whole_post_with_a_title_in_another_script_gets_its_slug(): void {
		$this->assertSame( sanitize_title( 'Скидки 50%' ), get_post( $this->publish_whole( 'Скидки 50%' ) )->post_name );
	}

	public function test_a_block_that_was_made_a_draft_again_is_not_published_by_a_renaming(): void {
		$post = $this->create_post( self::live( 'Text' ) . self::draft( 'Offer' ) );
		$this->rest( 'GET', "/wp/v2/posts/$post", array( 'context' => 'edit' ) );
		Writing\publish( Source::post( $post ), self::references( Source::post( $post ) )[0] );
		$this->assertSame( 'Text Offer', $this->public_words( $post ) );

		$this->log_in_as( 'editor' );
		$this->rest( 'GET', "/wp/v2/posts/$post", array( 'context' => 'edit' ) );
		self::save( $post, self::live( 'Text' ) . self::draft( 'Offer' ) );
		$this->assertSame( 'Text', $this->public_words( $post ) );

		$this->log_in_as( 1 );
		self::rename( $post );
		$this->assertSame( 'Text', $this->public_words( $post ) );
	}

	public function test_nor_by_a_plugin_that_edits_the_content_as_someone_who_had_not_seen_that(): void {
		$post = $this->create_post( self::live( 'Text' ) . self::draft( 'Offer' ) );
		Writing\publish( Source::post( $post ), self::references( Source::post( $post ) )[0] );
		$this->log_in_as( 'editor' );
		self::save( $post, self::live( 'Text' ) . self::draft( 'Offer' ) );

		$this->log_in_as( 1 );
		self::retype( $post, 'Text', 'Words' );
		$this->assertSame( 'Words', $this->public_words( $post ) );
	}

	public function test_a_renaming_does_not_bring_back_an_original_that_was_deleted_after_the_end(): void {
		$post = $this->create_post( self::pair( $this->id ) . self::draft( 'Other' ) );
		$this->finish( "$this->id/publish" );
		$this->finish( "$this->id/revert" );
		$this->log_in_as( 'editor' );
		self::save( $post, self::draft( 'Other' ) );

		$this->log_in_as( 1 );
		self::rename( $post );
		$this->assertSame( 'Other', self::written( $post ) );
	}

	public function test_a_member_that_joined_from_the_overview_stays_approved_through_a_stale_save(): void {
		$stale = self::live( 'Text' ) . self::draft( 'Offer' );
		$post  = $this->create_post( $stale );
		Writing\reschedule( Source::post( $post ), self::references( Source::post( $post ) )[0], array( 'release' => $this->id ) );
		$this->schedule( $this->id );
		self::save( $post, str_replace( 'Text', 'Words', $stale ) );
		$this->assertSame( array( 'Words', array() ), array( $this->public_words( $post ), $this->ask( 'GET', $this->id )['problems'] ) );

		Clock::pass( 3700 );
		$this->assertSame( 'Words Offer', $this->public_words( $post ) );
	}

	public function test_a_member_that_joins_from_the_overview_after_dating_goes_live(): void {
		$post = $this->create_post( self::live( 'Text' ) . self::draft( 'Offer' ) );
		$this->schedule( $this->id );
		Writing\reschedule( Source::post( $post ), self::references( Source::post( $post ) )[0], array( 'release' => $this->id ) );

		Clock::pass( 3700 );
		$this->assertSame( 'Text Offer', $this->public_words( $post ) );
	}

	public function test_a_stale_save_keeps_its_edit_to_a_widget_block_that_was_replaced_from_the_overview(): void {
		$live   = self::live( 'Old', array( 'id' => 'a' ) );
		$stale  = $live . self::draft( 'New', array( 'replaces' => 'a' ) + array( 'base' => Content\fingerprint( $live ) ) );
		$widget = self::save_widget( 70, $stale );
		Writing\publish( $widget, self::references( $widget )[0] );
		self::save_widget( 70, str_replace( 'Old', 'Edited', $stale ) );

		$this->assertSame( 'New', self::shown( $widget ) );
		$this->assertStringContainsString( 'Edited', self::opened( $widget ) );
	}

	public function test_a_date_that_is_typed_with_spaces_runs(): void {
		$post = $this->create_post( str_replace( 'At":', 'At" : ', self::live( 'Offer', array( 'unpublishAt' => self::in( 3600 ) ) ) ) );
		$this->assertSame( 'Offer', $this->public_words( $post ) );

		Clock::pass( 3700 );
		$this->assertSame( '', $this->public_words( $post ) );
	}

	public function test_a_live_block_that_matches_any_of_a_base_is_unchanged(): void {
		$live  = self::live( 'Old', array( 'id' => 'a' ) );
		$stage = static fn ( string $base ): string => $live . self::draft( 'New', array( 'replaces' => 'a' ) + compact( 'base' ) );

		$this->assertSame( 'unchanged', Timeline\list_entries( $stage( '00000000 ' . Content\fingerprint( $live ) ) )[0]->live_status );
		$this->assertSame( 'changed', Timeline\list_entries( $stage( '00000000 11111111' ) )[0]->live_status );
	}

	public function test_a_menu_with_a_due_change_gives_visitors_no_draft(): void {
		$start = array( 'publishAt' => self::in( 3600 ) );
		$menu  = $this->create_post( self::draft( 'Due', $start ) . self::draft( 'Secret' ), array( 'post_type' => 'wp_navigation' ) );
		Clock::pass( 3700 );
		$answer = $this->as_visitor( fn (): string => wp_json_encode( $this->rest( 'GET', "/wp/v2/navigation/$menu" )->get_data() ) );

		$this->assertStringContainsString( 'Due', $answer );
		$this->assertStringNotContainsString( 'Secret', $answer );
	}
}
