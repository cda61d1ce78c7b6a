<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Queue;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

/**
 * Real processes on one database.
 */
final class ScheduleProcessesTest extends TestCase {
	use Scheduling;

	private const REPORT = 'add_action( "draft_blocks_content_changed", fn ( $kind ) => fwrite( STDOUT, "[$kind]" ) );';

	public function test_ten_requests_all_see_it_and_their_workers_apply_it_once(): void {
		$id = $this->create_post( self::due_swap() );
		self::save_widget( 70, self::due_swap() );

		// Each has the old content in its cache, and reads it when another may have written the new one.
		$read = "echo DraftBlocks\get_public_content( $id ); the_widget( 'WP_Widget_Block', get_option( 'widget_block' )[70] );";
		$all  = '';
		foreach ( $this->run_together( self::REPORT . "get_post( $id );", array_fill( 0, 10, self::WORK . $read ) ) as $request ) {
			$this->assertSame( '', $request->stderr );
			$this->assertStringEndsWith( 'New New', self::words( $request->stdout ) );
			$all .= $request->stdout;
		}
		$this->assertSame( array( 1, 1 ), array( substr_count( $all, '[post]' ), substr_count( $all, '[widget]' ) ) );
		$this->assertSame( array( self::due_swap(), self::swapped() ), self::revisions( $id ) );
		$this->assertFalse( Queue\is_overdue() );
	}

	/**
	 * @testWith ["pre_post_update"]
	 *           ["set_object_terms"]
	 *           ["save_post_post"]
	 * @group database-server
	 */
	public function test_the_next_worker_finishes_for_one_that_was_killed( string $hook ): void {
		$id = $this->create_post( self::due_swap( 'Old' . self::marker( 'n1', 1 ) ) );
		update_post_meta( $id, 'footnotes', '[{"content":"Old note","id":"n1"}]' );

		$killed = $this->run_php( "add_action( '$hook', fn () => exec( 'kill -9 ' . getmypid() ) );" . self::WORK . 'echo "survived";' );
		$this->assertSame( array( '', 'New' ), array( $killed->stdout, $this->public_words( $id ) ) );
		$next = $this->run_php( 'add_action( "save_post_post", fn () => fwrite( STDOUT, "[purged]" ) );' . self::REPORT . self::WORK );

		$this->assertSame( '[purged][post]', $next->stdout . $next->stderr );
		$this->assertSame( array( self::due_swap( 'Old' . self::marker( 'n1', 1 ) ), self::swapped() ), self::revisions( $id ) );
		$this->assertSame( '[]', get_post_meta( $id, 'footnotes', true ) );
		$this->assertFalse( Queue\is_overdue() );
	}

	/** @group database-server */
	public function test_an_update_that_always_kills_stops_being_tried(): void {
		$content = self::draft( 'New', array( 'publishAt' => self::in( 60 ) ) );
		$id      = $this->create_post( $content );
		Clock::pass( 60 );

		$plugin = 'add_filter( "pre_wp_mail", "__return_true" ); add_action( "pre_post_update", fn () => exit );';
		$ends   = array_map( fn (): string => $this->run_php( $plugin . self::WORK . 'echo "survived";' )->stdout, range( 1, 3 ) );

		$this->assertSame( array( '', '', 'survived' ), $ends );
		$this->assertSame( array( "post-$id" ), array_column( Queue\list_failures( 10 ), 'subject' ) );
		$this->assertSame( array( $content, 'New' ), array( self::opened( Source::post( $id ) ), $this->public_words( $id ) ) );
	}

	public function test_a_visitor_needs_no_worker_and_writes_nothing(): void {
		$id = $this->create_post( self::due_swap() );
		$this->assertSame( self::swapped(), $this->run_php( "echo DraftBlocks\get_public_content( $id );" )->stdout );
		$this->assertSame( self::due_swap(), self::opened( Source::post( $id ) ) );
	}
}
