<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Valuing;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;
use DraftBlocks\Timeline\State;
use DraftBlocks\Writing\Records;

/**
 * Schedules and releases happen in the order of their times, whenever the worker runs, and the preview agrees.
 */
final class OrderTest extends TestCase {
	use Visits;
	use Valuing;

	private const HOURS = 8;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	private static function hour( int $hours ): string {
		return self::in( $hours * HOUR_IN_SECONDS );
	}

	private function dated_release( string $id, int $start, ?int $end ): void {
		$this->ask(
			'PATCH',
			$id,
			array( 'publishAt' => self::hour( $start ) ) + array( 'revertAt' => null === $end ? null : self::hour( $end ) )
		);
	}

	/** The words that the preview shows of a post, half an hour after some hours from now. */
	private function previewed( int $post, int $hours, bool $with_title = false ): string {
		$date = wp_date( 'Y-m-d\TH:i', (int) \DraftBlocks\now() + $hours * HOUR_IN_SECONDS + 1800 );
		$view = function () use ( $post, $date, $with_title ): string {
			$this->log_in_as( 1 );
			$this->go_to( "/?p=$post&draft-blocks-preview=1&draft-blocks-date=$date" );
			the_post();
			return self::words( apply_filters( 'the_content', get_the_content() ) ) . ( $with_title ? ' ' . get_the_title() : '' );
		};
		return $this->as_visitor( $view );
	}

	/** The price is 40 and the sale's is 29. Each case gives the block's own change, the sale's hours, and the price after each hour. */
	public static function prices(): array {
		return array(
			'a schedule during a sale'         => array( '35', array( 'publishAt' => 2 ), array( 1, null ), '29 35 35 35' ),
			'a schedule after a sale'          => array( '45', array( 'publishAt' => 3 ), array( 1, 2 ), '29 40 45 45' ),
			'a sale within a temporary change' => array(
				'35',
				array( 'publishAt' => 1 ) + array( 'revertAt' => 4 ),
				array( 2, 3 ),
				'35 29 35 40',
			),
		);
	}

	/** @dataProvider prices */
	public function test_a_sale_and_a_schedule_of_one_price( string $price, array $dates, array $sale, string $expected ): void {
		foreach ( explode( ' ', $expected ) as $index => $shown ) {
			$id   = self::create_release();
			$post = $this->create_post(
				self::pair( $id, '40', '29' ) . self::draft( $price, array( 'replaces' => 'a' ) + array_map( self::hour( ... ), $dates ) )
			);
			$this->dated_release( $id, ...$sale );
			$seen = array( $this->previewed( $post, $index + 1 ) );

			// Nobody visits in between.
			Clock::pass( ( $index + 1.5 ) * HOUR_IN_SECONDS );
			$seen[] = $this->public_words( $post );
			self::work();

			$this->assertSame( array( $shown, $shown, $shown ), array( ...$seen, self::shown( $post ) ), 'After hour ' . ( $index + 1 ) );
		}
	}

	public function test_a_member_inside_a_block_that_another_release_replaces_says_why_it_is_not_seen(): void {
		[ $outer, $inner ] = array( self::create_release( 'New cover' ), self::create_release( 'New heading' ) );
		$fields            = static fn ( array $own ): array => array( 'metadata' => array( 'draftBlocks' => $own ) );
		$post              = $this->create_post(
			self::block( 'core/cover', '<div>' . self::pair( $inner ) . '</div>', $fields( array( 'id' => 'c' ) ) )
			. self::block(
				'core/cover',
				'<div>Sale</div>',
				array( 'isBlockDraft' => true ) + $fields( array( 'replaces' => 'c' ) + array( 'release' => $outer ) )
			)
		);
		$says              = function () use ( $inner ): void {
			$problems = $this->ask( 'GET', $inner )['problems'];
			$this->assertSame( array( 'covered' ), array_column( $problems, 'reason' ) );
			$this->assertStringContainsString( '“New cover”', $problems[0]['message'] );
		};

		$says();
		$this->finish( "$outer/publish" );
		$says();
		$this->assertSame( 1, $this->finish( "$inner/publish" )['count'] );
		$says();
		$this->assertSame( 'Sale', self::shown( $post ) );

		$this->finish( "$outer/revert" );
		$this->assertSame( array( 'New', array() ), array( self::shown( $post ), $this->ask( 'GET', $inner )['problems'] ) );
	}

	/** Draws a page's blocks, the hours of two releases, and the hours at which an editor is opened and saved. */
	private static function draw( int $seed ): array {
		mt_srand( $seed );
		$until  = static fn ( int $start ): array => array( $start, mt_rand( $start + 1, self::HOURS + 1 ) );
		$span   = static fn (): array => $until( mt_rand( 1, self::HOURS - 2 ) );
		$maybe  = static fn ( int $odds ): bool => 1 === mt_rand( 1, $odds );
		$blocks = array();
		foreach ( array( 'a', 'b', 'c' ) as $id ) {
			$ends     = $maybe( 5 ) ? array( 'unpublishAt' => $span()[1] ) : array();
			$removal  = ! $ends && $maybe( 5 ) ? array( 'removal' => true ) + array( 'release' => mt_rand( 0, 1 ) ) : array();
			$blocks[] = array( false, compact( 'id' ) + $ends + $removal );
			$dates    = array_combine( array( 'publishAt', 'revertAt' ), $span() );
			$timings  = array( array( 'release' => 0 ), array( 'release' => 1 ), $maybe( 2 ) ? $dates : array_slice( $dates, 0, 1 ) );
			foreach ( $timings as $when ) {
				$blocks[] = $maybe( 2 ) ? array( true, ( $maybe( 5 ) ? array() : array( 'replaces' => $id ) ) + $when ) : null;
			}
		}
		$blocks = array_values( array_filter( $blocks ) );
		$opened = mt_rand( 1, self::HOURS - 1 );

		return array(
			'blocks'   => $blocks,
			'releases' => array( $span(), $span() ),
			'editor'   => array( $opened, mt_rand( $opened, self::HOURS - 1 ) ),
			'edited'   => mt_rand( 0, count( $blocks ) - 1 ),
			'late'     => array_filter( range( 1, self::HOURS ), static fn (): bool => $maybe( 3 ) ),
		);
	}

	private static function page_of( array $drawn, array $ids, callable $date ): string {
		$page = self::live( 'intro' );
		foreach ( $drawn['blocks'] as $index => [ $is_draft, $fields ] ) {
			$dates   = array_map( $date, wp_array_slice_assoc( $fields, array( 'publishAt', 'unpublishAt', 'revertAt' ) ) );
			$release = isset( $fields['release'] ) ? array( 'release' => $ids[ $fields['release'] ] ) : array();
			$page   .= $is_draft
				? self::draft( "w{$index}x", $dates + $release + $fields )
				: self::live( "w{$index}x", $dates + $release + $fields );
		}
		return $page;
	}

	/** @group once */
	public function test_working_out_a_time_gives_the_same_from_any_earlier_time(): void {
		$ids  = array( str_repeat( 'a', 20 ), str_repeat( 'b', 20 ) );
		$live = static fn ( State $state ): string => self::words( Content\remove_drafts( $state->content ) );
		foreach ( range( 1, 40 ) as $seed ) {
			$drawn = self::draw( $seed );
			$plans = array();
			foreach ( $drawn['releases'] as $index => $hours ) {
				$plans[ $ids[ $index ] ] = new Plan( array( 1 => new Run( $ids[ $index ], 1, ...$hours ) ) );
			}
			$at      = static fn ( State $state, int $time ): State
				=> Timeline\source_at( $state, static fn ( string $id ): Plan => $plans[ $id ], $time );
			$first   = new State( self::page_of( $drawn, $ids, Content\write_date( ... ) ), approvals: null );
			$on_time = $first;
			$late    = $first;
			foreach ( range( 1, self::HOURS + 1 ) as $time ) {
				$on_time = $at( $on_time, $time );
				$now     = $at( $late, $time );
				$late    = in_array( $time, $drawn['late'], true ) ? $now : $late;
				$this->assertSame(
					array_fill( 0, 2, $live( $on_time ) ),
					array( $live( $now ), $live( $at( $first, $time ) ) ),
					"Seed $seed at $time"
				);
			}
		}
	}

	/** Plays a drawing through, with the worker running after some hours. Gives what visitors see after each hour, and the previews. */
	private function play( array $drawn, array $works, string $name ): array {
		$ids   = array( self::create_release(), self::create_release() );
		$zero  = (int) \DraftBlocks\now();
		$date  = static fn ( int $hours, int $seconds = 0 ): string => Content\write_date( $zero + $hours * HOUR_IN_SECONDS + $seconds );
		$post  = $this->create_post( self::page_of( $drawn, $ids, $date ), array( 'post_title' => 'usual' ) );
		$words = explode( ' ', self::written( $post ) );
		foreach ( $drawn['releases'] as $index => [ $start, $end ] ) {
			$this->stage( $ids[ $index ], $post, array( 'title' => "title$index" ) );
			// A second apart, as two releases of the same second go by their ids.
			$this->ask(
				'PATCH',
				$ids[ $index ],
				array( 'publishAt' => $date( $start, $index ) ) + array( 'revertAt' => $date( $end, $index ) )
			);
		}
		$hours    = range( 1, self::HOURS );
		$previews = array() === $works ? array_map( fn ( int $hour ): string => $this->previewed( $post, $hour, true ), $hours ) : null;

		$seen = array();
		Clock::pass( 1800 );
		foreach ( $hours as $hour ) {
			Clock::pass( HOUR_IN_SECONDS );
			in_array( $hour, $works, true ) && self::work();
			if ( $hour === $drawn['editor'][0] ) {
				$opened = self::opened( Source::post( $post ) );
				$title  = $this->rest( 'GET', "/wp/v2/posts/$post?context=edit&_fields=id,title" )->get_data()['title']['raw'];
			}
			if ( $hour === $drawn['editor'][1] ) {
				$content = preg_replace( "/intro|w{$drawn['edited']}x/", '$0+', $opened );
				$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$post", compact( 'content', 'title' ) )->get_status() );
				$words = array( ...$words, ...preg_grep( '/\+$/', explode( ' ', self::words( $content ) ) ) );
			}
			$seen[] = $this->public_words( $post ) . ' ' . $this->as_visitor( static fn (): string => get_the_title( $post ) );
		}
		self::work();

		$this->assertSame( end( $seen ), self::shown( $post ) . ' ' . get_post( $post )->post_title, $name );
		$this->assertContains(
			'usual',
			array_column( $this->rest( 'GET', "/draft-blocks/v1/values?route[]=/wp/v2/posts/$post" )->get_data(), 'live' )
		);
		$this->assertStringStartsWith( 'intro+', end( $seen ), $name );
		$content = self::opened( Source::post( $post ) );
		$kept    = Records::read( Source::post( $post ) )->state( $content )->all_markup();
		// What a schedule has replaced for good is in a revision.
		$kept .= implode( '', self::revisions( $post ) );
		$this->assertSame( array(), array_filter( $words, static fn ( string $word ): bool => ! str_contains( $kept, $word ) ), $name );
		array_map( fn ( string $id ): array => $this->ask( 'DELETE', $id ), $ids );

		return array( str_replace( '+', '', $seen ), $previews );
	}

	/** @group once */
	public function test_a_page_is_the_same_on_time_late_never_and_in_the_preview_and_loses_no_text(): void {
		foreach ( range( 1, 4 ) as $seed ) {
			$drawn                = self::draw( $seed );
			$name                 = "Seed $seed: " . wp_json_encode( $drawn );
			[ $never, $previews ] = $this->play( $drawn, array(), $name );

			$this->assertSame( $previews, $never, "Never. $name" );
			$this->assertSame( $previews, $this->play( $drawn, range( 1, self::HOURS ), $name )[0], "On time. $name" );
			$this->assertSame( $previews, $this->play( $drawn, array( 0, ...$drawn['late'] ), $name )[0], "Late. $name" );
		}
	}

	public function test_a_change_to_a_block_that_ends_with_a_sale_ends_with_it(): void {
		$id   = self::create_release();
		$post = $this->create_post( self::pair( $id, '40', '29' ) );
		$this->finish( "$id/publish" );
		$change = self::draft( 'Hurry', array( 'replaces' => 'x' ) + array( 'publishAt' => self::in( -1 ) ) );
		self::save(
			$post,
			$this->stored_content( $post ) . self::live( 'Now', array( 'id' => 'x' ) + array( 'endsWith' => $id ) ) . $change
		);
		self::work();
		$this->assertSame( '29 Hurry', self::shown( $post ) );

		$this->finish( "$id/revert" );
		$this->assertSame( '40', self::shown( $post ) );
	}

	/**
	 * @testWith ["29"]
	 *           ["28"]
	 */
	public function test_a_group_that_was_staged_during_a_sale_gets_the_price_back_and_no_warning( string $copied ): void {
		$id    = self::create_release();
		$group = static fn ( string $inner, array $fields, array $mark = array() ): string
			=> self::block( 'core/group', "<div>$inner</div>", $mark + array( 'metadata' => array( 'draftBlocks' => $fields ) ) );
		$post  = $this->create_post( $group( self::live( 'Price' ) . self::pair( $id, '40', '29' ), array( 'id' => 'g' ) ) );
		$this->finish( "$id/publish" );
		$live   = $this->stored_content( $post );
		$fields = array( 'replaces' => 'g' ) + array( 'base' => Content\fingerprint( $live ) );
		$copy   = $group(
			self::live( 'Cost' ) . self::live( $copied, array( 'endsWith' => $id ) ),
			$fields,
			array( 'isBlockDraft' => true )
		);
		self::save( $post, $live . $copy );
		$this->finish( "$id/revert" );

		$drafts = array_column( $this->rest( 'GET', '/draft-blocks/v1/drafts', compact( 'post' ) )->get_data(), null, 'blockName' );
		$this->assertSame( 'Price 40', self::shown( $post ) );
		$this->assertSame( 'unchanged', $drafts['core/group']['liveStatus'] );

		$this->rest( 'POST', "/draft-blocks/v1/drafts/{$drafts['core/group']['id']}/publish" );
		$this->assertSame( 'Cost 40', self::shown( $post ) );
		$this->finish( "$id/publish" );
		$this->assertSame( "Cost $copied", self::shown( $post ) );
	}
}
