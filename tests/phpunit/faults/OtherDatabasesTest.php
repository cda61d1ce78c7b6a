<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Storage\Stored_Row;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Writing;

/**
 * Databases that differ from the one that the tests run on.
 */
final class OtherDatabasesTest extends TestCase {
	use Faults;
	use Scheduling;

	/**
	 * @testWith ["\\b(MD5|SHA1?)\\s*\\("]
	 *           ["GET_LOCK"]
	 */
	public function test_it_works_without_a_function( string $missing ): void {
		$run = function (): array {
			$sources = array(
				Source::post( $this->create_post( self::due_swap() ) ),
				self::save_widget( 70, self::due_swap() ),
				Source::post( $this->create_raw_post( self::due_swap() ) ),
			);
			Storage\seal_in_place( $sources[2] );
			self::work();

			return array_map( self::opened( ... ), $sources );
		};

		$this->assertSame(
			array_fill( 0, 3, self::swapped() ),
			$this->with_failing_queries( static fn ( string $query ): bool => 1 === preg_match( "/$missing/i", $query ), $run )
		);
	}

	public function test_a_latin1_table(): void {
		global $wpdb;
		$wpdb->query( "ALTER TABLE $wpdb->posts MODIFY post_content longtext CHARACTER SET latin1 NOT NULL" );
		$source = Source::post( $this->create_raw_post( self::live( 'Café' ) . self::draft( 'Thé' ) ) );

		$this->assertTrue( Storage\seal_in_place( $source ) );
		$this->assertStringNotContainsString( 'Thé', $this->stored_content( $source->id ) );
		Writing\publish( $source, self::references( $source )[0] );
		$this->assertSame( self::live( 'Café' ) . self::live( 'Thé' ), $this->stored_content( $source->id ) );
	}

	/**
	 * @testWith [10]
	 *           [600000]
	 */
	public function test_a_change_of_case_at_the_end_stops_a_write( int $length ): void {
		global $wpdb;
		$id  = $this->create_raw_post( str_repeat( 'a', $length ) . 'é' );
		$row = Stored_Row::read( $wpdb->posts, "ID = $id", 'post_content' );
		$wpdb->query( "UPDATE $wpdb->posts SET post_content = REPLACE( post_content, 'é', 'É' ) WHERE ID = $id" );

		$this->assertFalse( $row->update( array( 'post_content' => 'Ours' ) ) );
		$this->assertTrue( Stored_Row::read( $wpdb->posts, "ID = $id", 'post_content' )->update( array( 'post_content' => '100% ours' ) ) );
		$this->assertSame( '100% ours', $this->stored_content( $id ) );
	}

	public function test_a_read_only_database_sends_no_stream_of_emails(): void {
		$id = $this->create_post( self::due_swap() );
		foreach ( range( 1, 3 ) as $request ) {
			$this->with_failing_queries(
				static fn ( string $query ): bool => ! str_starts_with( ltrim( $query ), 'SELECT' ),
				self::work( ... )
			);
		}
		$this->assertLessThan( 2, count( $this->mails ) );

		$this->work_after_pause();
		$this->assertSame( self::swapped(), $this->stored_content( $id ) );
	}

	public function test_an_old_copy_of_the_autoloaded_options_costs_no_event(): void {
		$old = wp_load_alloptions();
		$id  = $this->create_post( self::due_swap() );
		wp_cache_set( 'alloptions', array( 'cron' => wp_load_alloptions()['cron'] ) + $old, 'options' );
		$this->assertFalse( Queue\is_overdue() );

		$this->log_in_as( 1 );
		\DraftBlocks\Lifecycle\repair_queue();
		$this->assertNotFalse( wp_next_scheduled( Queue\CRON_EVENT ) );

		wp_cache_set( 'alloptions', $old, 'options' );
		do_action( Queue\CRON_EVENT );
		$this->assertSame( self::swapped(), $this->stored_content( $id ) );
	}
}
