<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Releases\Release;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * A member goes live only as someone with the right to publish it has seen it, and adding one gives no right over a release.
 */
final class ApprovalTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/** Lets two hours pass with no worker, and gives the release's status once a visitor has come. */
	private function reach_date(): string {
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->as_visitor();
		$status = Release::find( $this->id )->status;
		self::work();
		return $status;
	}

	private function reasons(): array {
		return array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' );
	}

	/**
	 * @testWith ["refused save"]
	 *           ["held and postponed"]
	 *           ["bulk edit"]
	 *           ["new end"]
	 *           ["postponed by days"]
	 *           ["title"]
	 *           ["featured image"]
	 *           ["footnotes"]
	 */
	public function test_a_contributors_rewrite_waits_for_approval( string $case ): void {
		$contributor = $this->create_user( 'contributor' );
		$post        = $this->create_post( 'Reviewed', array( 'post_status' => 'pending' ) + array( 'post_author' => $contributor ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$start = $this->schedule( $this->id )['publishAt'];

		$this->log_in_as( $contributor );
		$rewrite = array( 'content' => 'Unseen' );
		match ( $case ) {
			'refused save'   => $this->assertSame(
				400,
				$this->rest( 'POST', "/wp/v2/posts/$post", $rewrite + array( 'meta' => array( 'footnotes' => 1 ) ) )->get_status()
			),
			'title'          => $this->rest( 'POST', "/wp/v2/posts/$post", array( 'title' => 'Unseen' ) ),
			'featured image' => update_post_meta( $post, '_thumbnail_id', 1 ),
			'footnotes'      => update_post_meta( $post, 'footnotes', '[{"id":"n","content":"Unseen"}]' ),
			default          => $this->rest( 'POST', "/wp/v2/posts/$post", $rewrite ),
		};

		$this->log_in_as( 1 );
		match ( $case ) {
			'held and postponed' => array(
				$this->assertSame( 'held', $this->reach_date() ),
				$this->ask( 'PATCH', $this->id, array( 'postpone' => 2 * HOUR_IN_SECONDS ) ),
			),
			'bulk edit'          => bulk_edit_posts(
				array( 'post' => array( $post ) ) + array( '_status' => -1 ) + array( 'tax_input' => array( 'post_tag' => 'sale' ) )
			),
			'new end'            => $this->ask(
				'PATCH',
				$this->id,
				array( 'publishAt' => $start ) + array( 'revertAt' => self::in( 9 * HOUR_IN_SECONDS ) )
			),
			'postponed by days'  => array( $this->ask( 'PATCH', $this->id, array( 'postponeDays' => 1 ) ), Clock::pass( DAY_IN_SECONDS ) ),
			default              => null,
		};
		$this->assertSame( array( 'unapproved' ), $this->reasons() );
		$this->assertSame( array( 'held', 'pending' ), array( $this->reach_date(), get_post_status( $post ) ) );

		$this->assertSame( array(), $this->ask( 'POST', "$this->id/approve" )['problems'] );
		$this->assertSame( 400, $this->call( 'PATCH', $this->id, array( 'postpone' => 60 ) )->get_status() );
		$this->ask( 'PATCH', $this->id, array( 'postpone' => 2 * HOUR_IN_SECONDS ) );
		$this->assertSame( array( 'live', 'publish' ), array( $this->reach_date(), get_post_status( $post ) ) );
	}

	public function test_an_end_that_a_contributor_set_publishes_nothing_unreviewed(): void {
		$this->log_in_as( 'contributor' );
		$this->id = self::create_release();
		$post     = $this->create_post( self::pair( $this->id, 'Unreviewed', 'Harmless' ), array( 'post_status' => 'pending' ) );
		$this->ask( 'PATCH', $this->id, array( 'revertAt' => self::in( HOUR_IN_SECONDS ) ) );
		$this->call( 'POST', "$this->id/publish" );

		$this->log_in_as( 1 );
		$reviewed = self::shown( $post );
		wp_update_post( array( 'ID' => $post ) + array( 'post_status' => 'publish' ) );
		$this->reach_date();

		$this->assertSame( array( 'publish', $reviewed ), array( get_post_status( $post ), $this->public_words( $post ) ) );
	}

	public function test_adding_a_member_gives_no_right_and_holds_nothing_up(): void {
		$page = $this->create_post( self::pair( $this->id ) );
		$this->schedule( $this->id );
		$empty = self::create_release();
		$this->schedule( $empty );

		$this->log_in_as( 'author' );
		$this->create_post( self::pair( $empty ) );
		$this->assertSame(
			array( 403, 403 ),
			array( $this->call( 'POST', "$empty/publish" )->get_status(), $this->call( 'DELETE', $empty )->get_status() )
		);

		$own = $this->create_post( 'Mine', array( 'post_status' => 'draft' ) );
		$this->call( 'PATCH', $this->id, array( 'addPosts' => array( $own ) ) );
		wp_trash_post( $own );
		$this->assertSame( array( 'live', 'New' ), array( $this->reach_date(), self::shown( $page ) ) );
	}

	public function test_an_author_keeps_control_of_a_release_to_which_a_contributor_adds(): void {
		$author   = $this->log_in_as( 'author' );
		$this->id = self::create_release();
		$own      = $this->create_post( self::pair( $this->id ) );
		$add      = function () use ( $author ): int {
			$this->log_in_as( 'contributor' );
			$post = $this->create_post( self::pair( $this->id ), array( 'post_status' => 'pending' ) );
			$this->log_in_as( $author );
			return $post;
		};
		$this->schedule( $this->id );
		$early = $add();
		$this->assertSame( array( 'live', 'New', 'Old' ), array( $this->reach_date(), self::shown( $own ), self::shown( $early ) ) );

		$add();
		$this->assertSame( array( 'reverted', 'Old' ), array( $this->finish( "$this->id/revert" )['status'], self::shown( $own ) ) );
	}

	public function test_an_autosave_of_a_whole_draft_shows_as_a_change(): void {
		$post = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->schedule( $this->id );
		$this->assertSame( array( false ), array_column( $this->ask( 'GET', $this->id )['pages'], 'edited' ) );

		wp_set_post_lock( $post );
		$this->rest( 'POST', "/wp/v2/posts/$post/autosaves", array( 'content' => 'Half a sent' ) );
		$this->assertSame( 'Half a sent', $this->stored_content( $post ) );
		$this->assertSame( array( true ), array_column( $this->ask( 'GET', $this->id )['pages'], 'edited' ) );
	}

	public function test_an_administrator_can_end_a_release_whose_members_type_is_gone(): void {
		register_post_type( 'product', array( 'public' => true ) );
		$product = $this->create_post( self::pair( $this->id ), array( 'post_type' => 'product' ) );
		$this->finish( "$this->id/publish" );
		unregister_post_type( 'product' );

		$this->ask( 'PATCH', $this->id, array( 'revertAt' => self::in( 600 ) ) );
		$this->assertSame( 'New', self::shown( $product ) );
		$this->finish( "$this->id/revert" );
		$this->assertSame( 'Old', self::shown( $product ) );
		$this->assertTrue( $this->ask( 'DELETE', $this->id )['deleted'] );
	}

	public function test_a_member_in_another_themes_header_is_named(): void {
		$header = $this->create_post(
			self::pair( $this->id ),
			array( 'post_type' => 'wp_template_part' ) + array( 'post_name' => 'header' )
		);
		wp_set_object_terms( $header, get_stylesheet(), 'wp_theme' );
		$this->assertSame( array(), $this->schedule( $this->id )['problems'] );

		add_filter( 'stylesheet', static fn (): string => 'another' );
		do_action( 'after_switch_theme', 'Old', wp_get_theme() );
		do_action( 'switch_theme', 'Another', wp_get_theme(), wp_get_theme() );
		self::work();

		$this->assertSame( array( 'theme' ), $this->reasons() );
		$this->assertSame( array( 'held', array( 'theme' ) ), array( $this->reach_date(), $this->reasons() ) );
	}

	public function test_a_save_that_edits_one_member_and_adds_another_holds_nothing_up(): void {
		$author = $this->create_user( 'author' );
		$post   = $this->create_post( self::pair( $this->id ), array( 'post_author' => $author ) );
		$this->schedule( $this->id );

		$this->log_in_as( $author );
		$added = self::draft( 'Added', array( 'release' => $this->id ) );
		self::save( $post, $added . self::pair( $this->id, 'Old', 'Edited' ) );
		self::retype( $post, 'Added', 'Added again' );

		$this->assertSame( array( 'live', 'Edited' ), array( $this->reach_date(), self::shown( $post ) ) );
	}
}
