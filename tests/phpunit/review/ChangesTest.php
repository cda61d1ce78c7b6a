<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Review;

use DraftBlocks\Releases\Release;
use DraftBlocks\Review;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/**
 * Which changes a release lists, for whom, and with which notes.
 */
final class ChangesTest extends TestCase {
	use Lists;
	use Valuing;

	private string $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	private function changes( array $params = array() ): array {
		return $this->ask( 'GET', "$this->id/changes", $params );
	}

	private static function lines( array $rows ): array {
		return array_map( static fn ( array $row ): string => "{$row['change']} {$row['before']}>{$row['after']}", $rows );
	}

	/** The reasons of each row's notes, by its new text. */
	private function notes(): array {
		$reasons = static fn ( array $notes ): string => implode( ' ', array_column( $notes, 'reason' ) );
		return array_map( $reasons, array_column( $this->changes(), 'notes', 'after' ) );
	}

	private static function group( string $inner, array $attributes ): string {
		return get_comment_delimited_block_content( 'core/group', $attributes, "<div>$inner</div>" );
	}

	public function test_the_list_is_the_same_before_during_and_after_a_run(): void {
		$content = self::draft( 'Banner', array( 'release' => $this->id ) ) . self::pair( $this->id )
			. self::removal( 'Delivery', $this->id );
		$page    = $this->create_post( $content . self::draft( 'Secret' ), array( 'post_title' => 'Tea &amp; cake' ) );
		$landing = $this->create_post(
			self::live( 'Welcome' ) . self::draft( 'Secret' ),
			array( 'post_status' => 'draft' ) + array( 'post_title' => 'Sale' )
		);
		$pattern = $this->create_post( self::pair( $this->id, 'Open', 'Closed' ), array( 'post_type' => 'wp_block' ) );
		$user    = $this->create_post( "<!-- wp:block {\"ref\":$pattern} /-->" );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $landing ) ) );
		$lines = array( 'replace Open>Closed', 'add >Banner', 'replace Old>New', 'remove Delivery>', "post >Sale\nWelcome" );

		$rows = $this->changes();
		$this->assertSame( $lines, self::lines( $rows ) );
		$this->assertSame(
			array( "post-$page", 'Tea & cake', 'Paragraph', null ),
			array( $rows[1]['source'], $rows[1]['title'], $rows[1]['label'], $rows[1]['before'] )
		);
		$this->assertSame( array( get_permalink( $user ), get_permalink( $page ) ), array( $rows[0]['url'], $rows[1]['url'] ) );
		$this->assertStringEndsWith( 'draft-block=1', $rows[2]['editUrl'] );
		$this->assertSame( 'New', $this->rest( 'GET', "/draft-blocks/v1/drafts/{$rows[2]['draft']}" )->get_data()['excerpt'] );
		$this->assertSame( array_keys( Review\change_schema()['properties'] ), array_keys( $rows[0] ) );

		foreach ( array( 'publish', 'revert' ) as $action ) {
			$this->finish( "$this->id/$action" );
			$rows = $this->changes();
			$this->assertSame( $lines, self::lines( $rows ) );
			$this->assertSame( array_fill( 0, 5, 'publish' === $action ), array_column( $rows, 'isLive' ) );
			$this->assertSame( array(), array_filter( $this->notes() ) );

			$pages = array_map(
				fn ( int $page ): array => self::lines( $this->changes( compact( 'page' ) + array( 'per_page' => 2 ) ) ),
				range( 1, 4 )
			);
			$this->assertSame( array( ...array_chunk( $lines, 2 ), array() ), $pages );
			$headers = $this->call( 'GET', "$this->id/changes", array( 'per_page' => 2 ) )->get_headers();
			$this->assertSame( array( '5', '3' ), array( $headers['X-WP-Total'], $headers['X-WP-TotalPages'] ) );
		}
	}

	public function test_values_are_listed_with_their_page_before_during_and_after_a_run(): void {
		update_option( 'blogdescription', 'Flowers' );
		$page = $this->create_post( self::pair( $this->id ), array( 'post_title' => 'Prices' ) );
		$this->stage( $this->id, $page, array( 'title' => 'Sale' ) );
		$this->stage( $this->id, $this->create_page( 'Delivery' ), array( 'status' => 'draft' ) );
		$this->stage( $this->id, 0, array( 'description' => 'Cheap' ) );
		$this->stage( $this->id, self::styles_post(), self::with_accent( '#d00000' ) );
		$lines = array( 'value Flowers>Cheap', 'value #FFEE58>#d00000', 'value Prices>Sale', 'replace Old>New', 'offline Published>Draft' );

		$rows = $this->changes();
		$this->assertSame( array( 'Site', 'Styles', 'Prices', 'Prices', 'Delivery' ), array_column( $rows, 'title' ) );
		$this->assertSame( array( '#d00000', home_url( '/' ) ), array( $rows[1]['afterMedia'], $rows[1]['url'] ) );
		$this->assertSame( $lines, self::lines( Review\list_changes( Release::find( $this->id ), 1, 50, 1 )['items'] ) );
		foreach ( array( 'publish', 'revert' ) as $action ) {
			$this->finish( "$this->id/$action" );
			$row = fn ( int $page ): array => $this->changes( compact( 'page' ) + array( 'per_page' => 1 ) )[0];
			$this->assertSame( $lines, self::lines( array_map( $row, range( 1, 5 ) ) ) );
			$this->assertSame( array_fill( 0, 5, 'publish' === $action ), array_column( $this->changes(), 'isLive' ) );
			$this->assertSame( array(), array_filter( $this->notes() ) );
		}

		$editor = $this->log_in_as( 'editor' );
		$this->assertSame( array_slice( $lines, 2 ), self::lines( $this->changes() ) );
		$shared = Review\list_changes( Release::find( $this->id ), 1, 50, $editor );
		$this->assertSame( array_slice( $lines, 2 ), self::lines( $shared['items'] ) );
		$this->ask( 'DELETE', "$this->id/values/{$rows[2]['id']}" );
		$this->assertSame( array_slice( $lines, 3 ), self::lines( $this->changes() ) );
	}

	public function test_a_value_says_what_keeps_it_from_visitors(): void {
		$this->stage( $this->id, $this->create_post( self::pair( $this->id ) ), array( 'status' => 'draft' ) );
		$this->schedule( $this->id );
		$this->log_in_as( 'author' );
		$this->stage( $this->id, $this->create_post( 'Text' ), array( 'title' => 'Late' ) );
		$this->log_in_as( 1 );
		$notes = array( 'New' => 'offline' );
		$this->assertSame( $notes + array( 'Late' => 'unapproved' ), array_filter( $this->notes() ) );

		Clock::pass( 2 * HOUR_IN_SECONDS );
		self::work();
		$this->assertSame( $notes + array( 'Late' => 'late' ), array_filter( $this->notes() ) );
	}

	public function test_bad_requests_are_refused(): void {
		$this->assertSame( 404, $this->call( 'GET', 'nothing/changes' )->get_status() );
		$this->assertSame( 400, $this->call( 'GET', "$this->id/changes", array( 'per_page' => 101 ) )->get_status() );
		$this->assertSame( array(), $this->changes( array( 'page' => PHP_INT_MAX >> 1 ) ) );
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->call( 'GET', "$this->id/changes" )->get_status() );
	}

	public function test_a_user_gets_only_what_they_may_edit(): void {
		$author = $this->create_user( 'author' );
		$this->create_post( self::pair( $this->id, 'Old', 'Theirs' ) );
		self::save_widget( 70, self::draft( 'Widget', array( 'release' => $this->id ) ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Own' ), array( 'post_author' => $author ) );
		$denied = $this->create_post( self::pair( $this->id, 'Old', 'Denied' ), array( 'post_author' => $author ) );
		$this->assertSame( array( 'Widget', 'Theirs', 'Own', 'Denied' ), array_column( $this->changes(), 'after' ) );

		$this->log_in_as( $author );
		$this->assertSame( array( 'Own', 'Denied' ), array_column( $this->changes(), 'after' ) );
		$this->assertSame( '2', $this->call( 'GET', "$this->id/changes", array( 'per_page' => 1 ) )->get_headers()['X-WP-Total'] );

		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $user, $args ) => array( $denied ) === $args ? array( 'do_not_allow' ) : $caps,
			10,
			4
		);
		$this->assertSame( array( 'Own' ), array_column( $this->changes(), 'after' ) );
	}

	public function test_a_share_link_gets_only_what_its_maker_may_publish_and_the_public_would_see(): void {
		$author = $this->create_user( 'author' );
		$post   = fn ( $content, $args = array() ) => $this->create_post( $content, $args + array( 'post_author' => $author ) );
		$post( self::pair( $this->id, 'Old', 'Theirs' ), array( 'post_author' => 1 ) );
		$hidden = self::group( self::draft( 'Inner', array( 'release' => $this->id ) ), array( 'isBlockDraft' => true ) );
		$post( self::pair( $this->id, 'Old', 'Own' ) . $hidden );
		$post( self::pair( $this->id, 'Old', 'Private' ), array( 'post_status' => 'private' ) );
		$post( self::pair( $this->id, 'Old', 'Locked' ), array( 'post_password' => 'x' ) );
		$post( self::pair( $this->id, 'Old', 'Unpublished' ), array( 'post_status' => 'draft' ) );
		$this->ask(
			'PATCH',
			$this->id,
			array( 'posts' => array( $post( '', array( 'post_status' => 'draft' ) + array( 'post_title' => 'Whole' ) ) ) )
		);
		$this->assertCount( 7, $this->changes() );

		wp_set_current_user( 0 );
		$shared = fn ( int $user ): array => Review\list_changes( Release::find( $this->id ), 1, 50, $user );
		$list   = $shared( $author );
		$this->assertSame( array( array( 'Own', 'Whole' ), 2 ), array( array_column( $list['items'], 'after' ), $list['total'] ) );
		$this->assertSame( array( null, null ), array( $list['items'][0]['draft'], $list['items'][0]['editUrl'] ) );
		$this->assertSame( array( 'Theirs', 'Own', 'Whole' ), array_column( $shared( 1 )['items'], 'after' ) );
		$this->assertSame( array(), $shared( 0 )['items'] );
	}

	public function test_the_list_and_publishing_give_the_notes_of_the_drafts_tab(): void {
		$member = array( 'release' => $this->id );
		$added  = array( 'isBlockDraft' => true ) + array( 'metadata' => array( 'draftBlocks' => $member ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Fine' ) . self::group( self::draft( 'Nested', $member ), $added ) );
		$this->create_post( self::pair( $this->id, 'Old', 'Unpublished' ), array( 'post_status' => 'draft' ) );
		$this->create_post( self::group( self::draft( 'Inner', $member ), array( 'isBlockDraft' => true ) ) );
		$base = \DraftBlocks\Content\fingerprint( self::live( 'Older' ) );
		$link = compact( 'base' ) + array( 'replaces' => 'a' );
		$this->create_post( self::live( 'Old', array( 'id' => 'a' ) ) . self::draft( 'Outdated', $member + $link ) );
		$this->create_post( self::change( 'Orphan', $this->id ) );
		$notes = array_combine(
			array( 'Unpublished', 'Inner', 'Outdated', 'Orphan' ),
			array( 'unpublished', 'inside-draft', 'live-changed', 'live-gone' )
		);

		$this->assertSame( $notes, array_filter( $this->notes() ) );
		$problems = $this->ask( 'POST', "$this->id/publish", array( 'dryRun' => true ) )['problems'];
		$this->assertSame( array_values( $notes ), array_column( $problems, 'reason' ) );
		$this->assertSame(
			array( 'Paragraph “Inner”', array() ),
			array( $problems[1]['member'], array_filter( array_column( $problems, 'blocking' ) ) )
		);
		$this->assertSame( 'live', $this->finish( "$this->id/publish" )['status'] );
	}

	public function test_only_the_member_that_changed_after_dating_asks_for_approval(): void {
		$page = $this->create_post( self::pair( $this->id ) . self::draft( 'Banner', array( 'release' => $this->id ) ) );
		$this->schedule( $this->id );
		wp_set_current_user( 0 );
		self::retype( $page, 'New', 'Newer' );
		$this->log_in_as( 1 );
		$this->assertSame( array( 'Newer' => 'unapproved' ) + array( 'Banner' => '' ), $this->notes() );

		$this->ask( 'POST', "$this->id/approve" );
		$this->assertSame( array(), array_filter( $this->notes() ) );
	}

	public function test_a_whole_post_that_its_owner_has_edited_since_dating_says_so(): void {
		$post = $this->create_post( self::live( 'Welcome' ), array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $post ) ) );
		$this->schedule( $this->id );
		$this->assertFalse( $this->changes()[0]['edited'] );

		self::retype( $post, 'Welcome', 'Hello' );
		$this->assertTrue( $this->changes()[0]['edited'] );
	}

	public function test_members_that_are_covered_late_or_deleted_stay_listed(): void {
		$other = self::create_release( 'Redesign' );
		$outer = self::group(
			self::pair( $this->id, 'Old', 'Inner' ),
			array( 'metadata' => array( 'draftBlocks' => array( 'id' => 'g' ) ) )
		);
		$this->create_post( $outer . self::change( 'Redesigned', $other, 'g' ) );
		$this->assertSame( array( 'Inner' => 'covered' ), $this->notes() );
		$this->finish( "$other/publish" );
		$this->assertSame( array( 'Inner' => 'covered' ), $this->notes() );

		$page = $this->create_post( self::pair( $this->id ) );
		$this->finish( "$this->id/publish" );
		self::save( $page, self::draft( 'Late', array( 'release' => $this->id ) ) );
		$this->assertSame( array_combine( array( 'Inner', 'Late', 'New' ), array( 'covered', 'late', 'missing' ) ), $this->notes() );
	}

	public function test_a_page_of_the_list_takes_as_many_queries_in_a_larger_release(): void {
		$count = function ( int $more ): int {
			array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 1, $more ) );
			$this->changes();
			wp_cache_flush();
			return count( $this->queries_of( fn () => $this->assertCount( 2, $this->changes( array( 'per_page' => 2 ) ) ) ) );
		};

		$this->assertSame( $count( 3 ), $count( 12 ) );
	}

	/**
	 * @group once
	 */
	public function test_wp_cli_prints_the_list_and_keeps_text_as_text(): void {
		$this->create_post(
			self::pair( $this->id, '=1+1', 'A \\"b", c' ),
			array( 'post_title' => 'Prices' ) + array( 'post_status' => 'draft' )
		);
		$print = fn ( string ...$args ): string => $this->wp_cli( 'draft-blocks', 'release', 'changes', $this->id, ...$args )->stdout;

		$this->assertSame(
			array( 'Prices', 'replace', 'Paragraph', '', "'=1+1", 'A \\"b", c', 'unpublished' ),
			str_getcsv( explode( "\n", $print( '--format=csv' ) )[1], escape: '' )
		);
		$this->assertSame( '=1+1', json_decode( $print( '--format=json' ) )[0]->before );
		$this->assertSame( '0', trim( $print( '--format=count', '--user=' . $this->create_user( 'author' ) ) ) );
	}
}
