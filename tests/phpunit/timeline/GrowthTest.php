<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * How the number of queries grows with the number of releases and of whole posts.
 */
final class GrowthTest extends TestCase {
	use Releasing;

	private static function count_queries( callable $work ): int {
		wp_cache_flush();
		$before = get_num_queries();
		$work();
		return get_num_queries() - $before;
	}

	public function test_a_page_of_releases_costs_the_same_however_many_there_are(): void {
		$this->log_in_as( 1 );
		$queries = array();
		foreach ( array( 10, 40 ) as $total ) {
			array_map(
				static fn ( int $number ): string => self::create_release( "Release $number" ),
				range( 10 === $total ? 1 : 11, $total )
			);
			$queries[] = self::count_queries( fn () => $this->call( 'GET', '', array( 'per_page' => 5 ) ) );
		}
		$page = $this->call( 'GET', '', array( 'per_page' => 2 ) + array( 'page' => 2 ) );

		$this->assertLessThanOrEqual( $queries[0], $queries[1] );
		$this->assertSame( array( 'Release 38', 'Release 37' ), array_column( $page->get_data(), 'name' ) );
		$this->assertSame( 40, (int) $page->get_headers()['X-WP-Total'] );
	}

	public function test_whole_posts_with_one_title_get_their_slugs_in_linear_time(): void {
		$this->log_in_as( 1 );
		$queries = array();
		foreach ( array( 10, 40 ) as $size ) {
			$id    = self::create_release();
			$posts = array_map(
				fn (): int => $this->create_post( 'Text', array( 'post_status' => 'draft' ) + array( 'post_title' => "Offer of $size" ) ),
				range( 1, $size )
			);
			$this->ask( 'PATCH', $id, compact( 'posts' ) );

			$queries[] = self::count_queries( fn () => $this->finish( "$id/publish" ) );
			$this->assertCount(
				$size,
				array_unique( array_filter( array_map( static fn ( int $post ): string => get_post( $post )->post_name, $posts ) ) )
			);
		}

		$this->assertLessThan( 4.4 * $queries[0], $queries[1] );
	}
}
