<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Values;

use DraftBlocks\Convert;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;

/** Values over time: overlaps, later edits, stale saves, and leaving. */
final class TimelineTest extends TestCase {
	use Valuing;

	private string $id;

	private int $page;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->register_price();
		update_option( 'blogdescription', 'Usual' );
		$this->id   = self::create_release();
		$this->page = $this->create_page( 'Prices', array( 'meta_input' => array( 'price' => '20' ) ) );
		$this->stage_sale( $this->id, $this->page );
	}

	/** Reads the values as an editor does, and gives what saves them all again. */
	private function open_editor(): callable {
		$page = $this->rest( 'GET', self::route( $this->page ), array( 'context' => 'edit' ) )->get_data();
		$site = $this->rest( 'GET', self::route( 0 ) )->get_data();

		return fn () => $this->save_values( $page['title']['raw'], $page['meta']['price'], $site['description'] );
	}

	private function save_values( string $title, string $price, string $description ): void {
		$this->rest( 'POST', self::route( $this->page ), compact( 'title' ) + array( 'meta' => compact( 'price' ) ) );
		$this->rest( 'POST', self::route( 0 ), compact( 'description' ) );
	}

	private function assert_values( string $expected ): void {
		$this->assertSame( $expected, $this->public_values( $this->page ), 'Unwritten' );
		self::work();
		Clock::pass( 60 );
		$this->assertSame( $expected, $this->public_values( $this->page ), 'Written' );
	}

	/** Lists what is staged for the page, in any release or none. */
	private function staged( ?int $page = null ): array {
		$values = $this->rest(
			'GET',
			'/draft-blocks/v1/values',
			array( 'route' => array( self::route( $page ?? $this->page ) ) )
		)->get_data();

		return array_map( static fn ( array $value ): string => "{$value['after']} in " . ( $value['releaseName'] ?? 'none' ), $values );
	}

	/**
	 * @testWith [true]
	 *           [false]
	 */
	public function test_a_revert_leaves_a_changed_value_reports_it_and_keeps_the_original( bool $is_written ): void {
		$this->schedule( $this->id );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$is_written && self::work();
		$this->save_values( 'Mine', '15', 'Now' );
		$this->assert_values( 'Mine|15|Now' );

		$this->assertCount( 3, $this->ask( 'POST', "$this->id/revert", array( 'dryRun' => true ) )['problems'] );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assert_values( 'Mine|15|Now' );
		$this->assertSame( array_fill( 0, 3, 'changed' ), array_column( $this->ask( 'GET', $this->id )['problems'], 'reason' ) );
		$this->assertSame( array( 'Sale in Sale', 'Prices in none', '12 in Sale', '20 in none' ), $this->staged() );
		$this->assertCount( 1, $this->mails );
	}

	public function test_a_stale_save_neither_ends_a_sale_nor_brings_it_back(): void {
		$save = $this->open_editor();
		$this->finish( "$this->id/publish" );
		$save();
		$this->assert_values( 'Sale|12|Hurry' );

		$save = $this->open_editor();
		$this->finish( "$this->id/revert" );
		$save();
		$this->assert_values( 'Prices|20|Usual' );

		// Somebody who has looked since means it.
		$this->open_editor();
		$save();
		$this->assert_values( 'Sale|12|Hurry' );
	}

	public function test_a_save_that_loses_a_race_with_the_end_does_not_write_the_title_back(): void {
		$this->finish( "$this->id/publish" );
		$race = function ( array $data ) use ( &$race ): array {
			remove_filter( 'wp_insert_post_data', $race );
			$this->finish( "$this->id/revert" );

			return $data;
		};
		add_filter( 'wp_insert_post_data', $race );
		wp_update_post( array( 'ID' => $this->page ) + array( 'menu_order' => 3 ) );

		$this->assert_values( 'Prices|20|Usual' );
	}

	public function test_a_title_that_another_save_respells_is_still_taken_back(): void {
		$this->stage( $this->id, $this->page, array( 'title' => 'Tom & Co' ) );
		$this->finish( "$this->id/publish" );
		$this->log_in_as( 0 );
		wp_update_post( array( 'ID' => $this->page ) );
		$this->assertSame( 'Tom &amp; Co', get_post( $this->page )->post_title );

		$this->log_in_as( 1 );
		$this->finish( "$this->id/revert" );
		$this->assert_values( 'Prices|20|Usual' );
	}

	public function test_a_page_in_flight_across_a_start_shows_the_old_values(): void {
		$this->schedule( $this->id );
		Clock::pass( HOUR_IN_SECONDS - 10 );
		$page = function (): array {
			$moments = $GLOBALS['draft_blocks_moments'];
			Clock::pass( 15 );
			self::work();
			$GLOBALS['draft_blocks_moments'] = $moments;

			return array( get_post( $this->page )->post_title, get_the_title( $this->page ), get_bloginfo( 'description' ) );
		};

		$this->assertSame( array( 'Sale', 'Prices', 'Usual' ), $this->as_visitor( $page ) );
	}

	public function test_deleting_a_release_changes_nothing_and_loses_nothing(): void {
		$later = self::create_release( 'Later' );
		$this->stage( $later, $this->page, array( 'title' => 'Spring' ) );
		$this->finish( "$this->id/publish" );
		$this->ask( 'DELETE', $this->id );
		$this->ask( 'DELETE', $later );

		$this->assert_values( 'Sale|12|Hurry' );
		$this->assertSame( array( 'Spring in none', 'Prices in none', '20 in none' ), $this->staged() );

		foreach ( Releases\describe_source_values( $this->page, null ) as $value ) {
			$this->ask( 'DELETE', "{$value['release']}/values/{$value['id']}" );
		}
		$this->assertSame( array(), $this->staged() );
	}

	public function test_a_deleted_post_takes_its_values_with_it(): void {
		$this->schedule( $this->id );
		wp_delete_post( $this->page, true );

		$this->assertSame( array( 'Hurry' ), array_column( $this->ask( 'GET', "$this->id/values" ), 'after' ) );
		$this->assertSame( 'live', $this->finish( "$this->id/publish" )['status'] );
	}

	/** @group once */
	public function test_an_export_during_a_sale_has_the_usual_values_and_carries_the_others(): void {
		$this->schedule( $this->id );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		self::work();

		$file = $this->run_php( 'require ABSPATH . "wp-admin/includes/export.php"; export_wp();' )->stdout;
		$item = simplexml_load_string( $file )->xpath( "//item[wp:post_id=$this->page]" )[0];
		$meta = array();
		foreach ( $item->children( 'wp', true )->postmeta as $row ) {
			$meta[ (string) $row->meta_key ][] = (string) $row->meta_value;
		}
		$this->assertSame( array( 'Prices', array( '20' ) ), array( (string) $item->title, $meta['price'] ) );

		$copy = $this->create_page();
		add_post_meta( $copy, '_draft_blocks_values', wp_slash( $meta['_draft_blocks_values'][0] ) );
		$this->assertSame( array( 'Sale in none', '12 in none' ), $this->staged( $copy ) );
	}

	public function test_converting_names_values_and_uninstalling_keeps_them(): void {
		$this->finish( "$this->id/publish" );
		$this->assertSame( array( 'Prices', '20', 'Usual' ), array_column( Convert\list_leftovers( true ), 'excerpt' ) );

		Storage\delete_records( null );
		$this->finish( "$this->id/revert" );
		$this->assert_values( 'Prices|20|Usual' );
	}
}
