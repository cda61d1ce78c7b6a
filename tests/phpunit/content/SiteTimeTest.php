<?php
/**
 * Tests how a time with no zone is read.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Content;

use DraftBlocks\Tests\TestCase;

use function DraftBlocks\Content\read_date;
use function DraftBlocks\Content\read_site_time;

/** The cases that src/model/test/times.test.ts runs too. */
final class SiteTimeTest extends TestCase {
	public static function cases(): iterable {
		foreach ( json_decode( file_get_contents( dirname( __DIR__, 2 ) . '/fixtures/site-times.json' ), true )['cases'] as $case ) {
			yield $case['name'] => array( $case['zone'], $case['typed'], $case['date'] );
		}
	}

	/** @dataProvider cases */
	public function test_reads_a_site_time( string|float $zone, string $typed, ?string $date ): void {
		update_option( 'timezone_string', is_string( $zone ) ? $zone : '' );
		update_option( 'gmt_offset', is_string( $zone ) ? 0 : $zone );

		$this->assertSame( read_date( $date ), read_site_time( $typed, wp_timezone() ) );
		$this->assertSame( read_date( $date ), read_site_time( strtr( $typed, 'T', ' ' ) . ':00', wp_timezone() ) );
	}
}
