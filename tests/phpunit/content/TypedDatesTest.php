<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Content;

use DateTimeZone;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

use function DraftBlocks\Content\read_typed_date;

/** Dates as people and programs write them in a request. */
final class TypedDatesTest extends TestCase {
	use Lists;
	use Releasing;

	private const DATE = '2030-03-04T07:00:00Z';

	public function test_a_date_is_read_wherever_its_zone_is_certain(): void {
		$time   = strtotime( self::DATE );
		$zurich = new DateTimeZone( 'Europe/Zurich' );
		$zoned  = array( 'T08:00+0100', ' 08:00:00+01:00', ' 8:00 +01', 'T06:30:00.5-00:30', ' 08:00 GMT+1' );
		foreach ( array( ...$zoned, 'T07:00:00Z ', "t07:00z\n", ' 07:00 UTC', "\u{A0}07:00Z" ) as $text ) {
			$this->assertSame( $time, read_typed_date( "2030-03-04$text" ), $text );
			$this->assertSame( $time, read_typed_date( " 2030-03-04$text", new DateTimeZone( 'Asia/Tokyo' ) ), $text );
		}
		foreach ( array( ' 8:00', ' 08:00 ', 'T08:00:00' ) as $text ) {
			$this->assertSame( $time, read_typed_date( "2030-03-04$text", $zurich ), $text );
			$this->assertNull( read_typed_date( "2030-03-04$text" ), $text );
		}
		foreach ( array( '', ' 8:00 pm', ' 8:00 CST', ' 24:00', ' 8:0', 'T08:00 01:00', 'T08:00+25:00', "T08:00\xFF" ) as $text ) {
			$this->assertNull( read_typed_date( "2030-03-04$text", $zurich ), $text );
		}
		$this->assertNull( read_typed_date( '2030-02-30 08:00Z' ) );
	}

	public function test_the_routes_and_wp_cli_read_them(): void {
		update_option( 'timezone_string', 'Europe/Zurich' );
		$this->log_in_as( 1 );
		$this->create_post( self::draft( 'One' ) . self::draft( 'Two' ) );
		[ $one, $two ] = $this->items();
		$typed         = array( 'publishAt' => '2030-03-04 08:00:00+0100 ' );

		$this->assertSame( self::DATE, $this->ask( 'PATCH', self::create_release(), $typed )['publishAt'] );
		$this->assertSame( self::DATE, $this->rest( 'PATCH', "/draft-blocks/v1/drafts/{$one->id()}", $typed )->get_data()['publishAt'] );
		$this->wp_cli( 'draft-blocks', 'schedule', $two->id(), '--publish-at=2030-03-04 8:00 ' );
		$this->assertEquals( array_fill( 0, 2, strtotime( self::DATE ) ), $this->indexed( 'publish_at' ) );
	}
}
