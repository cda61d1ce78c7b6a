<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Releases\Release;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/**
 * Staging, starting and ending values, with the database failing at each query, and from each query on.
 *
 * @group once
 * @group database-server
 */
final class ValueFaultsTest extends TestCase {
	use Faults;
	use Valuing;

	private function arrange(): array {
		add_filter( 'wp_revisions_to_keep', '__return_zero' );
		$this->log_in_as( 1 );
		$this->register_price();
		update_option( 'blogdescription', 'Usual' );
		$id   = self::create_release();
		$page = $this->create_page( 'Prices', array( 'meta_input' => array( 'price' => '20' ) ) );
		$this->stage( $id, 0, array( 'description' => 'Hurry' ) );
		$this->schedule( $id );

		return array( $id, $page );
	}

	/**
	 * An outage leaves the same rows as a process that is killed.
	 *
	 * @testWith [false, false]
	 *           [true, true]
	 */
	public function test_a_start_or_an_end_is_shown_and_finished( bool $is_end, bool $is_outage ): void {
		[ $id, $page ] = $this->arrange();
		$this->stage( $id, $page, array( 'title' => 'Sale' ) + array( 'meta' => array( 'price' => '12' ) ) );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		if ( $is_end ) {
			self::work();
			Clock::pass( 2 * HOUR_IN_SECONDS );
		}
		$this->log_in_as( 0 );

		$check = function () use ( $id, $page, $is_end ): void {
			$expected = $is_end ? 'Prices|20|Usual' : 'Sale|12|Hurry';
			$this->assertSame( $expected, $this->public_values( $page ) );
			$this->work_after_pause();

			wp_cache_flush();
			$stored = array( get_post( $page )->post_title, get_post_meta( $page, 'price', true ), get_option( 'blogdescription' ) );
			$values = \DraftBlocks\Releases\describe_values( Release::find( $id ), null );
			$this->assertSame( $expected, implode( '|', $stored ) );
			$this->assertSame( array( 'Usual', 'Prices', '20' ), array_column( $values, 'before' ) );
			$this->assertSame( array( null, array() ), array( Release::find( $id )->job, Release::find( $id )->reports ) );
		};
		$this->fail_each_query( static fn (): array => array(), static fn () => self::work(), $check, $is_outage );
	}

	public function test_staging_is_all_or_nothing_and_never_public(): void {
		[ $id, $page ] = $this->arrange();
		$values        = array( 'title' => 'Sale' ) + array( 'meta' => array( 'price' => '12' ) );

		$stage = fn () => $this->call( 'POST', "$id/values", array( 'route' => "/wp/v2/pages/$page" ) + array( 'values' => $values ) );
		$check = function ( array $data, $response ) use ( $id, $page ): void {
			$staged = implode( ' ', array_column( $this->ask( 'GET', "$id/values" ), 'after' ) );
			$this->assertContains(
				$staged,
				200 === $response->get_status() ? array( 'Hurry Sale 12' ) : array( 'Hurry', 'Hurry Sale 12' )
			);
			$this->assertSame( 'Prices|20|Usual', $this->public_values( $page ) );
		};
		$this->fail_each_query( static fn (): array => array(), $stage, $check );
	}
}
