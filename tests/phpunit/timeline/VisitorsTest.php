<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Timeline;

use DraftBlocks\Queue;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/**
 * What visitors get while the worker has not written what is due.
 */
final class VisitorsTest extends TestCase {
	use Releasing;
	use Visits;

	private function due( string $type, string $name, array $args = array() ): int {
		return $this->create_post( self::due_swap( "Stale $name", "Fresh $name" ), array( 'post_type' => $type ) + $args );
	}

	/** Collects the statements that change the database. */
	private static function watch_writes(): \ArrayObject {
		$writes = new \ArrayObject();
		add_filter(
			'query',
			static fn ( string $query ): string
				=> preg_match( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)/', $query ) ? $writes[] = $query : $query
		);
		return $writes;
	}

	public function test_all_that_a_page_shows_is_up_to_date_and_none_of_it_is_written(): void {
		$pattern = $this->due( 'wp_block', 'pattern' );
		$menu    = $this->due( 'wp_navigation', 'menu' );
		wp_set_object_terms( $this->due( 'wp_template_part', 'footer', array( 'post_name' => 'footer' ) ), get_stylesheet(), 'wp_theme' );
		self::save_widget( 70, self::due_swap( 'Stale widget', 'Fresh widget' ) );
		$blocks = "<!-- wp:block {\"ref\":$pattern} /--><!-- wp:navigation {\"ref\":$menu} /-->";
		$page   = $this->create_post( self::due_swap( 'Stale page', 'Fresh page' ) . $blocks, array( 'post_type' => 'page' ) );
		$stored = $this->stored_content( $page );

		[ $html, $writes, $saves, $cached ] = $this->as_visitor(
			function () use ( $page ): array {
				$writes = self::watch_writes();
				$saves  = did_action( 'save_post' );
				$html   = $this->visit( get_permalink( $page ) );
				ob_start();
				the_widget( 'WP_Widget_Block', get_option( 'widget_block' )[70] );
				return array(
					$html . ob_get_clean(),
					(array) $writes,
					did_action( 'save_post' ) - $saves,
					get_post( $page )->post_content,
				);
			}
		);

		$this->assertStringNotContainsString( 'Stale', $html );
		foreach ( array( 'page', 'pattern', 'menu', 'footer', 'widget' ) as $name ) {
			$this->assertStringContainsString( "Fresh $name", $html );
		}
		$this->assertSame(
			array( array(), 0, $stored ),
			array( preg_grep( '/posts|postmeta|widget_block|draft_blocks/', $writes ), $saves, $cached )
		);
	}

	public function test_so_are_the_rest_api_excerpts_feeds_and_the_public_functions(): void {
		$id   = $this->due( 'post', 'post' );
		$read = function () use ( $id ): array {
			$this->go_to( '/?feed=rss2' );
			the_post();
			$answer = $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data();
			return array(
				get_the_content_feed(),
				$answer['content']['rendered'],
				$answer['excerpt']['rendered'],
				get_the_excerpt( get_posts( array( 'include' => $id ) )[0] ),
				\DraftBlocks\get_public_content( $id ),
			);
		};

		$this->assertSame( array_fill( 0, 5, 'Fresh post' ), array_map( self::words( ... ), $this->as_visitor( $read ) ) );
	}

	public function test_a_query_keeps_what_other_plugins_put_into_its_results(): void {
		$id = $this->due( 'post', 'post' );
		add_filter( 'posts_fields', static fn ( string $fields ): string => "$fields, 5 AS distance" );

		$this->assertSame( '5', $this->as_visitor( static fn () => ( new \WP_Query( array( 'p' => $id ) ) )->post->distance ) );
	}

	public function test_the_first_visitor_to_a_large_release_does_no_more_than_to_a_small_one(): void {
		$this->log_in_as( 1 );
		$pages   = array_map( fn (): int => $this->create_post( '', array( 'post_type' => 'page' ) ), range( 1, 12 ) );
		$queries = array();
		foreach ( array( 2, 12 ) as $size ) {
			$id = self::create_release();
			array_map( static fn ( int $page ) => self::save( $page, self::pair( $id ) ), array_slice( $pages, 0, $size ) );
			$this->schedule( $id );
			Clock::pass( 2 * HOUR_IN_SECONDS );
			$before = get_num_queries();
			$html   = $this->as_visitor( fn (): string => $this->visit( get_permalink( $pages[0] ) ) );

			$queries[] = get_num_queries() - $before;
			$this->assertStringContainsString( 'wp-block-page-list', $html );
			$this->assertSame( array( true, 'Old' ), array( str_contains( $html, '>New<' ), self::shown( $pages[0] ) ) );
			Clock::pass( 2 * HOUR_IN_SECONDS );
			self::work();
		}

		$this->assertLessThanOrEqual( $queries[0], $queries[1] );
	}

	public function test_cron_writes_all_of_it(): void {
		$ids = array_map( fn (): int => $this->create_post( self::due_swap() ), range( 1, 8 ) );
		do_action( Queue\CRON_EVENT );

		$this->assertSame( array_fill( 0, 8, self::swapped() ), array_map( $this->stored_content( ... ), $ids ) );
		$this->assertNull( self::next_due() );
	}

	/**
	 * @group multisite
	 */
	public function test_another_site_that_has_had_no_request_shows_no_sale_that_has_ended(): void {
		$this->log_in_as( 1 );
		$site = $this->create_site();
		switch_to_blog( $site );
		$id    = self::create_release();
		$post  = $this->create_post( self::pair( $id, '40', '29' ) );
		$whole = $this->create_post( 'Landing', array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $id, array( 'posts' => array( $whole ) ) );
		$this->schedule( $id );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		self::work();
		restore_current_blog();

		$list = static function () use ( $site, $post, $whole ): array {
			switch_to_blog( $site );
			$posts = get_posts( array( 'include' => array( $post, $whole ) ) + array( 'orderby' => 'post__in' ) );
			$words = array_map( static fn ( \WP_Post $one ): string => get_the_excerpt( $one ), $posts );
			restore_current_blog();
			return $words;
		};
		$this->assertSame( array( '29', 'Landing' ), $this->as_visitor( $list ) );
		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assertSame( array( '40' ), $this->as_visitor( $list ) );
	}
}
