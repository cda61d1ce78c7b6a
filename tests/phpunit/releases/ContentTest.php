<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Queue;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Writing\Records;

/**
 * What starting and ending a release does to content that people go on editing.
 */
final class ContentTest extends TestCase {
	use Checks;
	use Releasing;

	private string $id;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	private function start( ?string $id = null ): void {
		$this->assertNull( Releases\publish_release( $id ?? $this->id, false, INF )->job );
	}

	/** @return list<string> The reasons of what could not be put back. */
	private function end( ?string $id = null ): array {
		return array_column( Releases\revert_release( $id ?? $this->id, false, INF )->reports, 1 );
	}

	private static function group( string $inner, array $fields = array(), array $attributes = array() ): string {
		return get_comment_delimited_block_content(
			'core/group',
			$attributes + ( $fields ? array( 'metadata' => array( 'draftBlocks' => $fields ) ) : array() ),
			"<div>$inner</div>"
		);
	}

	public function test_a_dry_run_publishes_one_release_and_no_other_draft(): void {
		$content = self::pair( $this->id ) . self::removal( 'Note', $this->id ) . self::draft( 'Other', array( 'release' => 'other' ) )
			. self::draft( 'Secret' );
		$outcome = Timeline\with_release_published( $content, $this->id );
		$this->assertSame( 'New', self::words( \DraftBlocks\Content\remove_drafts( $outcome->content ) ) );
	}

	public function test_it_keeps_what_it_replaced_sealed_with_its_footnotes_and_needs_no_revision(): void {
		add_filter( 'wp_revisions_to_keep', '__return_zero' );
		$page  = $this->create_post( self::pair( $this->id, 'Original' . self::marker( 'n1', 1 ) . '<iframe src="/map"></iframe>' ) );
		$notes = '[{"content":"Small print","id":"n1"}]';
		update_post_meta( $page, 'footnotes', $notes );
		$before = self::opened( Source::post( $page ) );

		$this->start();
		$this->assertSame( '[]', get_post_meta( $page, 'footnotes', true ) );
		$this->assertStringNotContainsString(
			'Original',
			$this->stored_content( $page ) . Storage\read_option_row( Records::KEPT_PREFIX . "post-$page" )
		);

		$this->log_in_as( 'editor' );
		$this->assertSame( array(), $this->end() );
		$this->assertEquals( parse_blocks( $before ), parse_blocks( self::opened( Source::post( $page ) ) ) );
		$this->assertSame( $notes, get_post_meta( $page, 'footnotes', true ) );
	}

	public function test_reverting_keeps_later_edits_and_stages_the_members_with_theirs(): void {
		$page = $this->create_post(
			self::live( 'Intro' ) . self::pair( $this->id ) . self::draft( 'Banner', array( 'release' => $this->id ) )
		);
		$this->start();
		self::save(
			$page,
			self::live( 'First' ) . strtr(
				self::opened( Source::post( $page ) ),
				array(
					'Intro'  => 'Hello',
					'New'    => 'Newer',
					'Banner' => 'Flag',
				)
			)
		);

		$this->assertSame( array(), $this->end() );
		$this->assertSame( 'First Hello Old', self::shown( $page ) );
		$this->start();
		$this->assertSame( 'First Hello Newer Flag', self::shown( $page ) );
	}

	public function test_a_member_that_cannot_be_put_back_is_reported_and_its_original_kept(): void {
		$pages = array_map(
			fn (): int => $this->create_post( self::live( 'Intro' ) . self::pair( $this->id ) ),
			array(
				'deleted' => 1,
				'hidden'  => 1,
				'unnamed' => 1,
				'copied'  => 1,
			)
		);
		$this->start();
		self::save( $pages['deleted'], self::live( 'Intro' ) );
		self::retype( $pages['hidden'], '{"metadata"', '{"isBlockDraft":true,"metadata"' );
		self::save( $pages['unnamed'], self::live( 'Intro' ) . self::live( 'New' ) );
		self::save( $pages['copied'], str_repeat( $this->stored_content( $pages['copied'] ), 2 ) );

		$this->assertSame(
			array( 'missing', 'hidden' ),
			array_column( $this->ask( 'POST', "$this->id/revert", array( 'dryRun' => true ) )['problems'], 'reason' )
		);
		$this->end();

		$this->assertSame(
			array(
				"post-{$pages['deleted']}" => 'missing',
				"post-{$pages['hidden']}"  => 'hidden',
			),
			array_column( $this->ask( 'GET', $this->id )['problems'], 'reason', 'source' )
		);
		$this->assertSame(
			array( 'Intro', 'Intro', 'Intro Old', 'Intro Old Intro New' ),
			array_values( array_map( self::shown( ... ), $pages ) )
		);
		$this->assertSame(
			array( 'Intro Old', 'Intro Old New' ),
			array( self::written( $pages['deleted'] ), self::written( $pages['hidden'] ) )
		);
		$this->assertSame( array(), Records::list_changed_by( null ) );
	}

	public function test_an_original_that_a_lost_key_would_strip_waits_for_the_key(): void {
		$page = $this->create_post( self::pair( $this->id, 'Old<iframe src="/map"></iframe>' ) );
		$this->start();
		$key = get_option( 'draft_blocks_key' );
		update_option( 'draft_blocks_key', str_repeat( 'f', 64 ) );
		$this->assertSame( array( array( 'unreadable' ), 'New' ), array( $this->end(), self::shown( $page ) ) );

		update_option( 'draft_blocks_key', $key );
		$this->assertSame( array(), $this->end() );
		$this->assertStringContainsString( '<iframe', $this->stored_content( $page ) );
	}

	public function test_two_releases_change_one_block_in_every_order(): void {
		$ids    = array( 'A' => $this->id ) + array( 'B' => self::create_release() );
		$a      = $ids['A'];
		$staged = array( 'isBlockDraft' => true );
		// Each page, and what it shows while A, B, A then B, and B then A are live.
		$pages = array(
			array( self::pair( $a, 'O', 'A' ) . self::change( 'B', $ids['B'] ), array( 'A', 'B', 'B', 'A' ) ),
			array( self::removal( 'O', $a, array( 'id' => 'a' ) ) . self::change( 'B', $ids['B'] ), array( '', 'B', 'B', '' ) ),
			array(
				self::group( self::pair( $a, 'O', 'A' ), array( 'id' => 'g' ) )
					. self::group( self::live( 'B' ), array( 'replaces' => 'g' ) + array( 'release' => $ids['B'] ), $staged ),
				array( 'A', 'B', 'B', 'B' ),
			),
		);
		$posts = array_map( fn ( array $page ): int => $this->create_post( $page[0] ), $pages );

		foreach ( array( 'ABab', 'ABba', 'BAab', 'BAba', 'AaBb' ) as $order ) {
			$live = '';
			foreach ( str_split( $order ) as $step ) {
				$name = strtoupper( $step );
				$live = $step === $name ? $live . $name : str_replace( $name, '', $live );
				$step === $name ? $this->start( $ids[ $name ] ) : $this->assertSame( array(), $this->end( $ids[ $name ] ) );
				foreach ( $pages as $index => [ , $shows ] ) {
					$expected = '' === $live ? 'O' : $shows[ array_search( $live, array( 'A', 'B', 'AB', 'BA' ), true ) ];
					$this->assertSame( $expected, self::shown( $posts[ $index ] ), "Page $index, $order at $step" );
				}
			}
			foreach ( $posts as $index => $post ) {
				$this->assertEqualsCanonicalizing(
					explode( ' ', self::words( $pages[ $index ][0] ) ),
					explode( ' ', self::written( $post ) ),
					"Page $index after $order"
				);
			}
			$this->assertSame(
				array( 3, 3 ),
				array_map( static fn ( string $id ): int => array_sum( Releases\count_marks( $id ) ), array_values( $ids ) ),
				$order
			);
		}
	}

	public function test_a_release_and_a_temporary_change_of_one_block(): void {
		$temporary = static fn ( string $replaces ): string => self::draft(
			'Temporary',
			compact( 'replaces' ) + array( 'publishAt' => self::in( -60 ) ) + array( 'revertAt' => '2090-01-01T00:00:00Z' )
		);
		$first     = $this->create_post( self::pair( $this->id ) . $temporary( 'a' ) );
		$second    = $this->create_post( self::pair( $this->id ) );
		self::work();
		$this->start();
		self::save(
			$second,
			$this->stored_content( $second )
				. $temporary( parse_blocks( $this->stored_content( $second ) )[0]['attrs']['metadata']['draftBlocks']['id'] )
		);
		self::work();
		$this->assertSame( array( 'New', 'Temporary' ), array( self::shown( $first ), self::shown( $second ) ) );

		$this->end();
		$this->assertSame( array( 'Temporary', 'Temporary' ), array( self::shown( $first ), self::shown( $second ) ) );
		foreach ( array( $first, $second ) as $page ) {
			self::retype( $page, '2090-01-01', '2020-01-01' );
			self::work();
			$this->assertSame( 'Old', self::shown( $page ) );
			$this->assertEqualsCanonicalizing( array( 'Old', 'New', 'Temporary' ), explode( ' ', self::written( $page ) ) );
		}
	}

	public function test_an_editor_left_open_across_the_start_and_the_end(): void {
		$opened = self::live( 'Intro' ) . self::pair( $this->id ) . self::removal( 'Note', $this->id )
			. self::draft( 'Banner', array( 'release' => $this->id ) );
		$page   = $this->create_post( $opened );
		$widget = self::save_widget( 70, self::group( self::pair( $this->id ) ) );
		$this->start();
		$calls = self::watch_releases();

		$edited = strtr(
			$opened,
			array(
				'Intro'  => 'Hello',
				'Old'    => 'Older',
				'Banner' => 'Flag',
			)
		) . self::draft( 'Late', array( 'release' => $this->id ) );
		foreach ( array( $opened, $edited, $edited ) as $content ) {
			$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$page", compact( 'content' ) )->get_status() );
		}
		self::save_widget( 70, self::group( self::pair( $this->id ) ) );
		$this->assertSame(
			array( 'Hello New Flag', 'New', array() ),
			array( self::shown( $page ), self::shown( $widget ), (array) $calls )
		);
		$this->assertSame( array( 'late' ), array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' ) );

		$opened_while_live = self::opened( Source::post( $page ) );
		$this->assertSame( array(), $this->end() );
		$this->assertSame( 'Hello Older Note', self::shown( $page ) );
		self::save(
			$page,
			strtr(
				$opened_while_live,
				array(
					'Hello' => 'Hi',
					'New'   => 'Newer',
				)
			)
		);
		$this->assertSame(
			array( 'Hi Older Note', 'Hi Older Newer Note Flag Late' ),
			array( self::shown( $page ), self::written( $page ) )
		);
		$this->assertFalse( Queue\is_overdue() );
	}

	public function test_a_save_from_an_open_editor_cannot_get_past_a_required_check(): void {
		$author = $this->create_user( 'author' );
		$page   = $this->create_post( self::draft( 'Banner', array( 'release' => $this->id ) ), array( 'post_author' => $author ) );
		$this->start();
		self::require_checks( 'image-alt' );
		$this->log_in_as( $author );

		self::save( $page, self::draft( 'Banner<img src="/a.png" alt="">', array( 'release' => $this->id ) ) );
		$this->assertSame( '', self::shown( $page ) );
		self::retype( $page, 'alt=""', 'alt="A flag"' );
		$this->assertSame( 'Banner', self::shown( $page ) );
	}

	public function test_members_that_are_trashed_or_duplicated(): void {
		[ $early, $late, $copy ] = array_map( fn (): int => $this->create_post( self::pair( $this->id ) ), range( 0, 2 ) );
		$twice                   = $this->create_post( self::pair( $this->id ) . self::change( 'Newer', $this->id ) );
		$whole                   = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole ) ) );
		wp_trash_post( $early );
		$this->start();
		$this->assertSame( array( 'Old', 'New', 'Newer' ), array_map( self::shown( ... ), array( $early, $copy, $twice ) ) );

		array_map( 'wp_trash_post', array( $late, $whole ) );
		$copy_of_live = $this->create_post( $this->stored_content( $copy ) );
		wp_delete_post( $copy, true );
		$this->assertSame( array( 'deleted' ), $this->end() );

		$this->assertSame(
			array( 'Old', 'Old', 'Old', 'New' ),
			array_map( self::shown( ... ), array( $early, $late, $twice, $copy_of_live ) )
		);
		$this->assertSame(
			array( 'Old New Newer', 'trash', array() ),
			array( self::written( $twice ), get_post_status( $whole ), Records::list_changed_by( null ) )
		);
	}

	public function test_a_whole_post_gets_a_date_a_slug_and_cores_hooks(): void {
		$this->create_post( '', array( 'post_title' => 'Sale' ) );
		$draft                    = array( 'post_status' => 'pending' ) + array( 'post_title' => 'Sale' );
		[ $whole, $twin, $early ] = array_map( fn (): int => $this->create_post( '<iframe src="/map"></iframe>', $draft ), range( 0, 2 ) );
		$this->ask( 'PATCH', $this->id, array( 'posts' => array( $whole, $twin, $early ) ) );
		wp_update_post( array( 'ID' => $early ) + array( 'post_status' => 'publish' ) + array( 'post_name' => 'early' ) );
		$changes = array();
		add_action(
			'transition_post_status',
			static function ( string $new, string $old, \WP_Post $post ) use ( &$changes, $whole ): void {
				$changes[] = $post->ID === $whole ? "$old to $new" : null;
			},
			10,
			3
		);
		$count = get_category( 1 )->count;

		$this->start();
		$this->assertSame(
			array( 'sale-2', 'sale-3', $count + 2 ),
			array( get_post( $whole )->post_name, get_post( $twin )->post_name, get_category( 1 )->count )
		);
		$this->assertEqualsWithDelta( time(), get_post_timestamp( $whole ), 60 );
		$this->end();

		$this->assertSame(
			array( 'draft', 'publish', '0000-00-00 00:00:00' ),
			array( get_post_status( $whole ), get_post_status( $early ), get_post( $whole )->post_date_gmt )
		);
		$this->assertSame( array( 'pending to publish', 'publish to draft' ), array_values( array_filter( $changes ) ) );
		$this->assertSame( '<iframe src="/map"></iframe>', $this->stored_content( $whole ) );
	}
}
