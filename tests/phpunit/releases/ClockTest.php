<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Adapters;
use DraftBlocks\Drafts;
use DraftBlocks\Health\Site_Health;
use DraftBlocks\Queue;
use DraftBlocks\Reading;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Rendering;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/**
 * Releases that start and end by their dates.
 */
final class ClockTest extends TestCase {
	use Checks;
	use Releasing;
	use Visits;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/** Lets the next date come, and gives the status that the worker leaves. */
	private function reach_start(): string {
		Clock::pass( 2 * HOUR_IN_SECONDS );
		self::work();
		return Release::find( $this->id )->status;
	}

	private function reasons(): array {
		return array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' );
	}

	public function test_it_starts_and_ends_on_time_once_as_its_owner(): void {
		$editor = $this->log_in_as( 'editor' );
		$page   = $this->create_post( self::pair( $this->id ) );
		$calls  = self::watch_releases();
		$this->schedule( $this->id );

		wp_load_alloptions();
		$queries = $GLOBALS['wpdb']->num_queries;
		Reading\begin_request();
		$this->assertSame( array( $queries, 'Old' ), array( $GLOBALS['wpdb']->num_queries, self::shown( $page ) ) );

		foreach ( array( 'New', 'Old' ) as $shown ) {
			Clock::pass( 2 * HOUR_IN_SECONDS );
			$stored = $this->stored_content( $page );
			$this->assertSame( array( $shown, $stored ), array( $this->public_words( $page ), $this->stored_content( $page ) ) );
			self::work();
			self::work();
			$this->assertSame(
				array( $shown, $editor ),
				array( self::shown( $page ), (int) current( wp_get_post_revisions( $page ) )->post_author )
			);
		}
		$this->assertSame( array( 'live', 'reverted' ), (array) $calls );
		$this->assertSame( Queue\NEVER, Queue\read_summary()['due'] );
	}

	public function test_visitors_never_see_it_if_both_times_have_passed(): void {
		$page  = $this->create_post( self::pair( $this->id ) );
		$calls = self::watch_releases();
		$this->schedule( $this->id );
		Clock::pass( 2 * HOUR_IN_SECONDS );

		$this->assertSame( 'reverted', $this->reach_start() );
		$this->assertSame(
			array( 'Old', array(), array(), 'missed' ),
			array( self::shown( $page ), self::revisions( $page ), (array) $calls, Release::find( $this->id )->history[0][0] )
		);
	}

	public function test_each_page_shows_all_of_a_large_release_from_the_first_instant(): void {
		$pair    = fn ( string $name ): string => self::pair( $this->id, "old-$name", "new-$name" );
		$others  = array_map( fn (): int => $this->create_post( $pair( 'other' ), array( 'post_type' => 'page' ) ), range( 1, 8 ) );
		$pattern = $this->create_post( $pair( 'pattern' ), array( 'post_type' => 'wp_block' ) );
		$menu    = $this->create_post(
			'<!-- wp:navigation-link {"label":"new-menu","url":"/sale","isBlockDraft":true,"metadata":{"draftBlocks":{"release":"'
				. $this->id . '"}}} /-->',
			array( 'post_type' => 'wp_navigation' )
		);
		$header  = $this->create_post(
			$pair( 'header' ) . "<!-- wp:navigation {\"ref\":$menu} /-->",
			array( 'post_type' => 'wp_template_part' ) + array( 'post_name' => 'header' )
		);
		wp_set_object_terms( $header, get_stylesheet(), 'wp_theme' );
		$this->create_post( $pair( 'post' ) . "<!-- wp:block {\"ref\":$pattern} /-->" );
		$whole  = $this->create_post( $pair( 'whole' ), array( 'post_status' => 'draft' ) );
		$widget = self::save_widget( 70, $pair( 'widget' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );
		$this->schedule( $this->id );
		$calls = self::watch_releases();
		$read  = function (): array {
			$html = $this->visit( '/' );
			ob_start();
			the_widget( 'WP_Widget_Block', get_option( 'widget_block' )[70] );
			preg_match_all( '/\b(?:old|new)-[a-z]+/', wp_strip_all_tags( $html . ob_get_clean() ), $words );
			return array_unique( $words[0] );
		};

		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assertEqualsCanonicalizing(
			array( 'new-header', 'new-menu', 'new-post', 'new-pattern', 'new-whole', 'new-widget' ),
			$this->as_visitor( $read )
		);
		$this->assertSame( array( 'old-other', array() ), array( self::shown( $others[0] ), (array) $calls ) );
		// The end overtakes the start, of which no page was written.
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assertEqualsCanonicalizing( array( 'old-header', 'old-post', 'old-pattern', 'old-widget' ), $this->as_visitor( $read ) );
		self::work();
		$this->assertSame(
			array( 'old-other', array(), array( 'reverted' ) ),
			array( self::shown( $others[0] ), self::revisions( $others[0] ), (array) $calls )
		);
		$this->assertSame( Queue\NEVER, Queue\read_summary()['due'] );
	}

	public function test_a_held_release_changes_nothing_and_its_owner_is_told_once(): void {
		$editor = $this->log_in_as( 'editor' );
		$good   = $this->create_post( self::pair( $this->id ) );
		$bad    = $this->create_post( self::bare_image( 'a.png', array( 'release' => $this->id ) ), array( 'post_title' => 'Gallery' ) );
		$this->schedule( $this->id );
		self::require_checks( 'image-alt' );

		$this->assertSame( array( 'held', 'held', 'Old' ), array( $this->reach_start(), $this->reach_start(), self::shown( $good ) ) );
		$this->assertSame( array( get_userdata( $editor )->user_email ), array_column( $this->mails, 'to' ) );
		$this->assertStringContainsString(
			'- Gallery, Image: A required check is incomplete. Add alternative text to each image.',
			$this->mails[0]['message']
		);
		$this->assertSame( array( 'refused' ), $this->reasons() );
		$this->assertStringContainsString( '“Sale” could not go ahead', Site_Health::run()['description'] );

		self::retype( $bad, 'alt=""', 'alt="A shelf"' );
		$this->schedule( $this->id );
		$this->assertSame( array( 'live', 'New' ), array( $this->reach_start(), self::shown( $good ) ) );
	}

	public function test_damage_that_went_by_sql_is_found_in_the_last_of_many_pages(): void {
		$pages = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 21 ) );
		$this->schedule( $this->id );
		$damaged = str_replace( '"data":"', '"data":"!', $this->stored_content( end( $pages ) ) );
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $damaged ), array( 'ID' => end( $pages ) ) );
		wp_cache_flush();

		$this->assertSame( array( 'held', array( 'sealed' ) ), array( $this->reach_start(), $this->reasons() ) );
	}

	public function test_the_owners_rights_are_judged_at_the_start_and_never_hold_the_end(): void {
		$author   = $this->log_in_as( 'author' );
		$this->id = self::create_release();
		$own      = $this->create_post( self::pair( $this->id ) );
		$home     = $this->create_post( self::pair( $this->id ), array( 'post_title' => 'Confidential' ) );
		$this->schedule( $this->id );
		$this->log_in_as( 1 );
		wp_update_post( array( 'ID' => $home ) + array( 'post_author' => 1 ) );
		$this->assertSame(
			array( 'held', 'Old', array( 'forbidden' ) ),
			array( $this->reach_start(), self::shown( $home ), $this->reasons() )
		);
		$this->assertStringNotContainsString( 'Confidential', $this->mails[0]['message'] );

		wp_delete_post( $home, true );
		$this->log_in_as( $author );
		$this->schedule( $this->id );
		$this->assertSame( 'live', $this->reach_start() );
		get_userdata( $author )->set_role( 'subscriber' );
		$this->assertSame( array( 'reverted', 'Old' ), array( $this->reach_start(), self::shown( $own ) ) );
	}

	public function test_what_others_add_after_the_dating_waits_for_approval_and_holds_up_nothing(): void {
		[ $contributor, $author ] = array_map( $this->create_user( ... ), array( 'contributor', 'author' ) );
		$this->schedule( $this->id );
		$managed = $this->create_post( self::pair( $this->id ) );
		$this->log_in_as( $author );
		$own = $this->create_post( self::pair( $this->id ) );
		$this->log_in_as( $contributor );
		$pending = $this->create_post( self::pair( $this->id ), array( 'post_status' => 'pending' ) );
		$this->log_in_as( 1 );
		$this->assertSame( array( false, false ), array_column( $this->ask( 'GET', $this->id )['problems'], 'blocking' ) );

		wp_update_post( array( 'ID' => $pending ) + array( 'post_status' => 'publish' ) );
		self::retype( $pending, 'Old', 'Older' );
		$this->ask( 'PATCH', $this->id, array( 'postpone' => 60 ) );
		$this->assertSame(
			array( 'live', 'New', 'Old', 'Older' ),
			array( $this->reach_start(), ...array_map( self::shown( ... ), array( $managed, $own, $pending ) ) )
		);

		$this->assertSame( 'reverted', $this->reach_start() );
		$this->schedule( $this->id );
		$this->assertSame( array( 'live', 'New', 'New' ), array( $this->reach_start(), self::shown( $pending ), self::shown( $own ) ) );
	}

	public function test_a_later_writer_does_not_get_the_owners_right_to_publish_or_to_override(): void {
		[ $contributor, $author ] = array_map( $this->create_user( ... ), array( 'contributor', 'author' ) );
		wp_get_current_user()->add_cap( 'draft_blocks_override_checklist' );
		self::require_checks( 'image-alt' );
		$whole = $this->create_post( 'Reviewed', array( 'post_status' => 'pending' ) + array( 'post_author' => $contributor ) );
		$early = $this->create_post( self::bare_image( 'owner.png', array( 'release' => $this->id ) ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );
		$this->schedule( $this->id );
		$this->assertSame( array(), $this->reasons() );

		$this->log_in_as( $contributor );
		self::save( $whole, 'Unreviewed' );
		$this->log_in_as( $author );
		$late = $this->create_post( self::bare_image( 'author.png', array( 'release' => $this->id ) ) );
		$this->log_in_as( 1 );
		$this->assertSame( array( 'unapproved', 'unapproved' ), $this->reasons() );
		self::save( $whole, 'Reviewed again' );
		$this->assertSame( array( 'live', 'publish' ), array( $this->reach_start(), get_post_status( $whole ) ) );
		$this->assertStringNotContainsString( 'author.png', \DraftBlocks\get_public_content( $late ) );
		$this->assertStringContainsString( 'owner.png', \DraftBlocks\get_public_content( $early ) );
	}

	public function test_a_change_made_from_the_overview_counts_as_its_makers(): void {
		$contributor = $this->create_user( 'contributor' );
		$post        = $this->create_post(
			self::draft( 'Unreviewed' ),
			array( 'post_status' => 'pending' ) + array( 'post_author' => $contributor )
		);
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->schedule( $this->id );

		$this->log_in_as( $contributor );
		$this->assertNotInstanceOf(
			\WP_Error::class,
			Drafts\publish_draft( $this->rest( 'GET', '/draft-blocks/v1/drafts' )->get_data()[0]['id'] )
		);
		$this->assertSame( array( 'held', 'pending' ), array( $this->reach_start(), get_post_status( $post ) ) );
	}

	public function test_content_is_the_truth_without_the_index(): void {
		delete_option( Drafts\INDEX_OPTION );
		$page   = $this->create_raw_post( self::pair( $this->id ) );
		$widget = self::save_widget( 70, self::pair( $this->id ) );
		wp_save_post_revision( $page );

		$this->assertSame( 2, $this->schedule( $this->id )['count'] );
		$this->assertSame( array( 'live', 'New', 'New' ), array( $this->reach_start(), self::shown( $page ), self::shown( $widget ) ) );
	}

	/**
	 * @testWith ["pre_post_update"]
	 *           ["save_post"]
	 * @group database-server
	 */
	public function test_a_plugin_that_interrupts_a_pages_update_keeps_it_from_neither_the_start_nor_the_end( string $hook ): void {
		[ $bad, $good ] = array_map(
			fn (): int => $this->create_post( self::pair( $this->id, 'Old' . self::marker( 'n1', 1 ) ) ),
			range( 0, 1 )
		);
		$widget         = self::save_widget( 70, self::pair( $this->id ) );
		$notes          = '[{"content":"Small print","id":"n1"}]';
		$site           = fn (): array => array(
			$this->public_words( $bad ),
			self::shown( $good ),
			$this->as_visitor( static fn () => self::words( Rendering\shown_widget( $widget->stored_content() ) ) ),
		);
		$refuse         = static fn ( mixed $id ) => in_array( $id, array( $bad, 'widget_block' ), true ) ? wp_die( 'Not now' ) : null;
		$calls          = self::watch_releases();
		update_post_meta( $bad, 'footnotes', $notes );
		add_action( $hook, $refuse );
		add_action( 'update_option', $refuse );
		$this->schedule( $this->id );

		$this->assertSame( array( 'live', 'New', 'New', 'New' ), array( $this->reach_start(), ...$site() ) );
		$this->assertSame( 0, self::work() );
		$this->assertStringContainsString( 'Not now', $this->ask( 'POST', "$this->id/publish" )['problems'][0]['message'] );
		$this->assertSame( array( 1, array() ), array( count( $this->mails ), (array) $calls ) );
		$this->assertSame( array( 'reverted', 'Old1', 'Old1', 'Old' ), array( $this->reach_start(), ...$site() ) );

		remove_action( $hook, $refuse );
		$this->assertSame( 3, $this->finish( "$this->id/revert" )['count'] );
		$this->assertSame(
			array( 'Old1 New', array( 'reverted' ), $notes ),
			array( self::written( $bad ), (array) $calls, get_post_meta( $bad, 'footnotes', true ) )
		);
	}

	public function test_the_owner_is_told_what_an_end_could_not_put_back(): void {
		[ $page, $deleted ] = array_map(
			fn ( string $title ): int => $this->create_post( self::pair( $this->id ), array( 'post_title' => $title ) ),
			array( 'Prices', 'Gone' )
		);
		self::save_widget( 70, self::pair( $this->id ) );
		$this->schedule( $this->id );
		$this->reach_start();
		self::save( $page, self::live( 'Retyped' ) );
		wp_delete_post( $deleted, true );
		update_option( 'widget_block', array_diff_key( get_option( 'widget_block' ), array( 70 => true ) ) );
		$reasons = array( 'deleted', 'deleted', 'missing' );

		$this->assertEqualsCanonicalizing(
			$reasons,
			array_column( $this->ask( 'POST', "$this->id/revert", array( 'dryRun' => true ) )['problems'], 'reason' )
		);
		$this->assertSame( array( 'reverted', 'reverted', 1 ), array( $this->reach_start(), $this->reach_start(), count( $this->mails ) ) );
		$this->assertEqualsCanonicalizing( $reasons, $this->reasons() );
		$this->assertStringContainsString( '- Prices, Paragraph “New”: It was deleted or overwritten', $this->mails[0]['message'] );
	}

	public function test_page_caches_are_purged_at_the_commit_and_after_the_last_page(): void {
		$pages  = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 1 ) );
		$purges = array();
		$purge  = static function ( ?int $post ) use ( &$purges, $pages ): void {
			$purges[] = null === $post ? implode( ' ', array_map( self::shown( ... ), $pages ) ) : $post;
		};
		add_filter( 'draft_blocks_page_caches', static fn (): array => array( 'test' => $purge ) );
		Adapters\Purges::$sites = array();

		$this->finish( "$this->id/publish" );
		Adapters\purge_waiting_sites();
		$this->assertSame( array( 'Old Old', ...$pages, 'New New' ), $purges );
	}

	/**
	 * @group multisite
	 */
	public function test_a_release_belongs_to_one_site_of_a_network(): void {
		$here = $this->create_post( self::pair( $this->id ) );
		switch_to_blog( $this->create_site() );
		$copy = $this->create_post( self::pair( $this->id ) );
		$this->assertSame( array(), Release::all() );
		$id  = self::create_release();
		$own = $this->create_post( self::pair( $id ) );
		Releases\publish_release( $id, false, INF );
		$this->assertSame( array( 'Old', 'New' ), array( self::shown( $copy ), self::shown( $own ) ) );
		restore_current_blog();

		$this->assertSame( array( 'Old', null ), array( self::shown( $here ), Release::find( $id ) ) );
		// An owner who has left the site has no right there.
		$editor = $this->log_in_as( 'editor' );
		$this->schedule( $this->id );
		remove_user_from_blog( $editor );
		$this->assertSame( array( 'held', get_option( 'admin_email' ) ), array( $this->reach_start(), end( $this->mails )['to'] ) );
	}
}
