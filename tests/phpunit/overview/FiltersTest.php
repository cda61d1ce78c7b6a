<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Overview\Post_List;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

final class FiltersTest extends TestCase {
	use Lists;
	use Releasing;

	private function posts_with_scheduled_blocks(): array {
		$_GET['draft_blocks'] = 'scheduled';
		Post_List::load();
		$this->go_to( home_url( '/?draft_blocks=scheduled' ) );
		remove_all_filters( 'posts_where' );
		return array_column( $GLOBALS['wp_query']->posts, 'ID' );
	}

	public function test_a_search_takes_plain_and_typographic_marks_for_each_other(): void {
		$this->log_in_as( 1 );
		$curly = 'It’s “on” 9–5…';
		$plain = 'It\'s "on" 9-5...';
		$this->create_post( self::draft( $curly ) . self::draft( $plain ) . self::draft( 'Itas xonx 9x5xxx' ) );
		$this->create_post( self::draft( 'Titled' ), array( 'post_title' => 'Ann&#8217;s' ) );

		foreach ( array( "it's", 'it’s', '"on"', '„on“', '9-5', '9—5', '5...', '5…' ) as $search ) {
			$this->assertSame( array( $curly, $plain ), $this->excerpts( search: $search ), $search );
		}
		$this->assertSame( array( 'Titled' ), $this->excerpts( search: "ann's" ) );
	}

	public function test_whatever_waits_for_a_date_is_listed_as_scheduled(): void {
		$this->log_in_as( 1 );
		$sale    = self::create_release();
		$undated = self::create_release( 'Some day' );
		$member  = $this->create_post( self::pair( $sale ) . self::removal( 'Note', $sale ) );
		$removal = $this->create_post( self::removal( 'Own date', '', array( 'unpublishAt' => '2040-01-01T00:00:00Z' ) ) );
		$this->create_post( self::pair( $undated, 'Old', 'Undated' ) . self::removal( 'No date', '' ) );
		$this->assertSame( array( 'Own date' ), $this->excerpts( states: array( 'scheduled' ) ) );
		$this->assertSame( array( $removal ), $this->posts_with_scheduled_blocks() );

		$this->ask( 'PATCH', $sale, array( 'publishAt' => '2039-01-01T09:00:00Z' ) );
		$this->assertEqualsCanonicalizing( array( 'New', 'Note', 'Own date' ), $this->excerpts( states: array( 'scheduled' ) ) );
		$this->assertEqualsCanonicalizing( array( $member, $removal ), $this->posts_with_scheduled_blocks() );

		$this->expectOutputRegex( '/2 drafts.*Next change: January 1, 2039 at 9:00 am/' );
		Post_List::render_cell( 'draft_blocks', $member );
	}
}
