<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/** Saves that carry values from before a start or an end, as each screen makes them. */
final class StaleSavesTest extends TestCase {
	use Valuing;

	private string $id;

	private int $page;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->register_price();
		update_option( 'blogdescription', 'Usual' );
		$this->id   = self::create_release();
		$this->page = $this->create_page( 'Prices', array( 'post_content' => self::pair( $this->id ) ) );
		update_post_meta( $this->page, 'price', '20' );
	}

	protected function tearDown(): void {
		unset( $_COOKIE[ LOGGED_IN_COOKIE ] );
	}

	private function open(): array {
		return $this->rest( 'GET', self::route( $this->page ), array( 'context' => 'edit' ) )->get_data();
	}

	private function assert_shown( mixed $expected, ?callable $read = null ): void {
		$read ??= fn (): string => $this->public_values( $this->page ) . '|' . $this->public_words( $this->page );
		$this->assertSame( $expected, $read(), 'Unwritten' );
		self::work();
		Clock::pass( 60 );
		$this->assertSame( $expected, $read(), 'Written' );
	}

	public function test_a_screen_that_was_opened_before_anything_was_staged(): void {
		$_COOKIE[ LOGGED_IN_COOKIE ] = wp_generate_auth_cookie( 1, time() + 600, 'logged_in' );
		$this->stage_sale( $this->id, $this->page );
		$this->finish( "$this->id/publish" );

		update_option( 'blogdescription', 'Usual' );
		update_post_meta( $this->page, 'price', '20' );
		$this->assert_shown( 'Sale|12|Hurry|New' );

		$this->rest( 'GET', self::route( 0 ) );
		update_option( 'blogdescription', 'Usual' );
		$this->assert_shown( 'Sale|12|Usual|New' );
	}

	public function test_a_save_that_writes_meta_together_with_its_title(): void {
		$this->stage_sale( $this->id, $this->page );
		$this->finish( "$this->id/publish" );
		$this->open();
		$this->finish( "$this->id/revert" );

		$fields = array( 'post_title' => 'Sale' ) + array( 'meta_input' => array( 'price' => '12' ) );
		wp_update_post( array( 'ID' => $this->page ) + $fields );
		$this->assert_shown( 'Prices|20|Usual|Old' );
	}

	public function test_a_field_with_several_rows_is_put_back_whole(): void {
		register_post_meta( 'page', 'sizes', array( 'type' => 'integer' ) + array( 'show_in_rest' => true ) );
		$save = fn () => $this->rest( 'POST', self::route( $this->page ), array( 'meta' => array( 'sizes' => array( 38, 40 ) ) ) );
		$save();
		$this->stage( $this->id, $this->page, array( 'meta' => array( 'sizes' => array( 42, 44 ) ) ) );
		$this->open();
		$this->finish( "$this->id/publish" );

		$save();
		$sizes = fn (): array => get_post_meta( $this->page, 'sizes' );
		$this->assert_shown( array( '42', '44' ), fn (): array => $this->as_visitor( $sizes ) );
	}

	public function test_the_title_of_a_restored_revision_stays_in_step_with_its_blocks(): void {
		$this->stage_sale( $this->id, $this->page );
		$this->finish( "$this->id/publish" );
		$revision = current( wp_get_post_revisions( $this->page ) );
		$this->assertSame( 'Sale', $revision->post_title );
		$this->finish( "$this->id/revert" );

		$this->open();
		wp_restore_post_revision( $revision->ID );
		$this->assert_shown( 'Prices|20|Usual|Old' );
	}

	public function test_a_page_that_is_unpublished_from_an_old_screen_stays_so(): void {
		$this->stage( $this->id, $this->page, array( 'status' => 'draft' ) );
		$status = fn (): string => $this->as_visitor( fn (): string => get_post_status( $this->page ) );
		$this->open();
		$this->finish( "$this->id/publish" );

		$this->rest( 'POST', self::route( $this->page ), array( 'status' => 'publish' ) );
		$this->assert_shown( 'draft', $status );

		$this->finish( "$this->id/revert" );
		$this->rest( 'POST', self::route( $this->page ), array( 'status' => 'draft' ) );
		$this->assert_shown( 'draft', $status );
	}
}
