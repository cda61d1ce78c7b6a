<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use RuntimeException;

final class RunnerTest extends TestCase {
	use Scheduling;

	public function test_all_that_is_due_in_a_post_changes_in_one_update(): void {
		$later   = self::draft( 'Later', array( 'publishAt' => self::in( 600 ) ) );
		$id      = $this->create_post( self::due_swap() . self::live( 'Offer', array( 'unpublishAt' => self::in( -5 ) ) ) . $later );
		$updates = did_action( 'post_updated' );
		$heard   = array();
		foreach ( array( 'content_changed', 'block_published', 'block_unpublished' ) as $action ) {
			$listen = static function ( mixed ...$args ) use ( &$heard, $action ): void {
				$heard[ $action ][] = $args;
			};
			add_action( "draft_blocks_$action", $listen, 10, 3 );
		}

		do_action( Queue\CRON_EVENT );
		do_action( Queue\CRON_EVENT );

		$this->assertSame( self::swapped() . self::draft( 'Offer' ) . $later, self::opened( Source::post( $id ) ) );
		$this->assertStringNotContainsString( 'Offer', $this->stored_content( $id ) );
		$this->assertSame( $updates + 1, did_action( 'post_updated' ) );
		$published = array(
			'action'     => 'published',
			'block_name' => 'core/paragraph',
			'block_id'   => 'a',
			'due_at'     => 1577836800,
			'replaced'   => true,
			'repeated'   => false,
		);
		$this->assertSame( array( array( 'post', $id, $published ) ), $heard['block_published'] );
		$this->assertSame(
			array( array( 'post', $id, array( $published, $heard['block_unpublished'][0][2] ) ) ),
			$heard['content_changed']
		);
		$this->assertGreaterThan( time() + 500, self::next_due() );
	}

	public function test_every_kind_of_source_is_changed(): void {
		$sources = array( self::save_widget( 70, self::due_swap() ) );
		foreach ( array( 'page', 'wp_template', 'wp_template_part', 'wp_block', 'wp_navigation' ) as $type ) {
			$sources[] = Source::post( $this->create_post( self::due_swap(), array( 'post_type' => $type ) ) );
		}
		$this->assertTrue( Queue\is_overdue() );

		self::work();

		$this->assertSame(
			array_fill( 0, 6, self::swapped() ),
			array_map( static fn ( Source $source ): string => $source->stored_content(), $sources )
		);
		$this->assertFalse( Queue\is_overdue() );
	}

	/**
	 * @testWith ["pre_post_update", true]
	 *           ["save_post_post", true]
	 *           ["wp_insert_post_empty_content", false]
	 * @group database-server
	 */
	public function test_a_failing_post_backs_off_and_is_reported( string $hook, bool $throws ): void {
		$bad   = $this->create_post( self::due_swap(), array( 'post_title' => 'Fish & <em>chips</em>' ) );
		$good  = $this->create_post( self::due_swap() );
		$tries = 0;
		$fail  = static function ( mixed $value, mixed $post ) use ( $bad, $throws, &$tries ): mixed {
			if ( ( $throws ? $value : $post['ID'] ?? 0 ) !== $bad ) {
				return $value;
			}
			++$tries;
			return $throws ? throw new RuntimeException( 'Broken' ) : true;
		};
		add_filter( $hook, $fail, 10, 2 );

		self::work();
		self::work();

		$this->assertSame( 1, $tries );
		$this->assertSame( self::swapped(), $this->stored_content( $good ) );
		$this->assertSame( 'New', $this->public_words( $bad ) );
		$this->assertEqualsWithDelta( time() + 60, Queue\list_failures( 1 )[0]->time, 10 );
		Clock::pass( 70 );
		self::work();
		$this->assertEqualsWithDelta( time() + 70 + 120, Queue\list_failures( 1 )[0]->time, 10 );
		$this->assertCount( 1, $this->mails );
		$this->assertSame( '', $this->notice_for( 'editor' ) );
		$this->assertStringContainsString( 'Fish &amp; &lt;em&gt;chips', $this->notice_for( 1 ) );

		remove_filter( $hook, $fail );
		Clock::pass( 130 );
		self::work();
		$this->assertSame( self::swapped(), $this->stored_content( $bad ) );
		$this->assertSame( array( self::due_swap(), self::swapped() ), self::revisions( $bad ) );
		$this->assertSame( '', $this->notice_for( 1 ) );
		$this->assertNull( self::next_due() );
	}

	private function notice_for( string|int $user ): string {
		$this->log_in_as( $user );
		ob_start();
		Queue\show_failures();

		return ob_get_clean();
	}

	public function test_an_editor_that_was_left_open_neither_undoes_nor_repeats(): void {
		$this->log_in_as( 'editor' );
		$id        = $this->create_post( self::due_swap() );
		$save      = fn ( string $content )
			=> $this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$id", compact( 'content' ) )->get_status() );
		self::work();
		$announced = did_action( 'draft_blocks_block_published' );

		$save( self::due_swap() . self::live( 'Added' ) );
		$this->assertSame( self::swapped() . self::live( 'Added' ), $this->stored_content( $id ) );

		$save( self::due_swap( 'Old', 'New, edited' ) );
		$this->assertSame( self::swapped( 'New, edited' ), $this->stored_content( $id ) );

		foreach ( array( 1, 2 ) as $time ) {
			$save( self::due_swap( 'Old, edited' ) );
			$this->assertSame( self::swapped() . "\n\n" . self::draft( 'Old, edited' ), self::opened( Source::post( $id ) ), "Save $time" );
		}
		$this->assertSame( $announced, did_action( 'draft_blocks_block_published' ) );
	}

	public function test_a_widgets_screen_that_was_left_open_does_not_undo_an_end(): void {
		$ending = array( 'unpublishAt' => self::in( -5 ) );
		$source = self::save_widget( 70, self::live( 'Offer', $ending ) );
		self::work();

		self::save_widget( 70, self::live( 'Offer, edited', $ending ) );

		$this->assertSame( self::draft( 'Offer, edited' ), self::opened( $source ) );
		$this->assertSame( '', Content\remove_drafts( $source->stored_content() ) );
	}

	public function test_a_rollback_to_before_a_change_was_drafted_has_its_note(): void {
		$id = $this->create_post( self::live( 'Old' . self::marker( 'n1', 1 ), array( 'id' => 'a' ) ) );
		update_post_meta( $id, 'footnotes', '[{"content":"Old note","id":"n1"}]' );
		$revision = wp_save_post_revision( $id );
		wp_update_post( array( 'ID' => $id ) + array( 'post_content' => wp_slash( self::due_swap( 'Old' . self::marker( 'n1', 1 ) ) ) ) );
		self::work();

		wp_restore_post_revision( $revision );

		$this->assertStringStartsWith( self::live( 'Old' . self::marker( 'n1', 1 ), array( 'id' => 'a' ) ), $this->stored_content( $id ) );
		$this->assertSame( array( 'Old note' ), array_column( json_decode( get_post_meta( $id, 'footnotes', true ), true ), 'content' ) );
	}
}
