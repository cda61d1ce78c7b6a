<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\GlobalState;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing\Records;

/**
 * A start and an end, with the database failing at each query and with the process ending at each write.
 *
 * @group once
 * @group database-server
 */
final class ReleaseFaultsTest extends TestCase {
	use Faults;
	use Releasing;

	/** Makes a release whose start, or whose end, has come. */
	private function arrange( bool $is_end ): array {
		add_filter( 'wp_revisions_to_keep', '__return_zero' );
		$this->log_in_as( 1 );
		$id    = self::create_release();
		$page  = $this->create_post( self::pair( $id, 'Old' . self::marker( 'n1', 1 ) ), array( 'post_type' => 'page' ) );
		$whole = $this->create_post( 'Landing', array( 'post_type' => 'page' ) + array( 'post_status' => 'draft' ) );
		update_post_meta( $page, 'footnotes', '[{"content":"Small print","id":"n1"}]' );
		Releases\edit_release(
			$id,
			array(
				'posts'     => array( $whole ),
				'publishAt' => self::in( 3600 ),
				'revertAt'  => self::in( 3 * 3600 ),
			)
		);
		Clock::pass( 2 * HOUR_IN_SECONDS );
		if ( $is_end ) {
			self::work();
			Clock::pass( 2 * HOUR_IN_SECONDS );
		}
		$this->log_in_as( 0 );

		return compact( 'id', 'page', 'whole', 'is_end' );
	}

	/** Has a visitor and then the worker come, and checks that all is as it should be and that the text is all there. */
	private function check_next_visit( array $data, \ArrayObject $calls ): void {
		[ 'id' => $id, 'page' => $page, 'whole' => $whole, 'is_end' => $is_end ] = $data;
		// Nothing may be written ahead of the commit.
		if ( ( $is_end ? 'live' : 'scheduled' ) === Release::find( $id )->status ) {
			$this->assertSame(
				$is_end ? array( 'New', 'publish' ) : array( 'Old1', 'draft' ),
				array( self::shown( $page ), get_post_status( $whole ) )
			);
		}
		$visit = static fn (): array => array( self::words( \DraftBlocks\get_public_content( $page ) ), get_post_status( $whole ) );
		$this->assertSame( $is_end ? array( 'Old1', 'draft' ) : array( 'New', 'publish' ), $this->as_visitor( $visit ) );
		$this->work_after_pause();

		$release = Release::find( $id );
		$this->assertSame(
			$is_end ? array( 'reverted', null, 'Old1', 'draft' ) : array( 'live', null, 'New', 'publish' ),
			array( $release->status, $release->job, self::shown( $page ), get_post_status( $whole ) )
		);
		$this->assertSame( array( $release->status ), (array) $calls );
		$calls->exchangeArray( array() );

		// The original and its footnote are in the page or in the record, and only in one of them.
		$kept  = array_values( Records::read( Source::post( $page ) )->kept( self::opened( Source::post( $page ) ) )->active_swaps() );
		$notes = json_decode( get_post_meta( $page, 'footnotes', true ), true ) + array_values( $kept[0]->notes ?? array() );
		$texts = array(
			...array_map( static fn ( Swap $swap ): string => self::words( $swap->kept_markup() ), $kept ),
			self::written( $page ),
		);
		$this->assertSame(
			array( 'Old1 New', array( 'Small print' ), array(), array() ),
			array( implode( ' ', $texts ), array_column( $notes, 'content' ), $release->reports, $this->mails )
		);
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_a_failing_query_at_each_step( bool $is_end ): void {
		$data  = $this->arrange( $is_end );
		$calls = self::watch_releases();
		$this->fail_each_query(
			static fn (): array => $data,
			static fn () => self::work(),
			fn ( array $data ) => $this->check_next_visit( $data, $calls )
		);
	}

	/**
	 * A process that is killed makes no further statement, not even from a `finally`, and its locks end. Refusing every
	 * later statement leaves the same rows. ReleaseProcessesTest kills a real one.
	 *
	 * @testWith [false]
	 *           [true]
	 */
	public function test_a_kill_after_each_write( bool $is_end ): void {
		global $wpdb;
		$data  = $this->arrange( $is_end );
		$calls = self::watch_releases();
		$wpdb->query( 'SAVEPOINT arranged' );

		for ( $kill_at = 0, $writes = 1; $writes > $kill_at - 1; $kill_at++ ) {
			$writes  = 0;
			$is_dead = static function ( string $query ) use ( &$writes, $kill_at ): bool {
				$writes += preg_match( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)/', $query );
				return $writes > $kill_at;
			};
			$this->in_new_request( fn () => $this->with_failing_queries( $is_dead, self::work( ... ) ) );
			$wpdb->query( 'DO RELEASE_ALL_LOCKS()' );
			$this->in_new_request( fn () => $this->check_next_visit( $data, $calls ) );
			$wpdb->query( 'ROLLBACK TO SAVEPOINT arranged' );
		}
		$this->assertGreaterThan( 20, $kill_at );
	}

	/** Runs something as a new request would, and forgets what it left in memory. */
	private function in_new_request( callable $run ): void {
		$state = new GlobalState();
		wp_cache_flush();
		wp_load_alloptions();
		$run();
		$state->restore();
	}
}
