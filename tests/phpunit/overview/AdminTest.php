<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Overview\Post_List;
use DraftBlocks\Overview\Screen;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;

final class AdminTest extends TestCase {
	use Lists;

	private function cell( int $id ): string {
		ob_start();
		do_action( 'manage_posts_custom_column', 'draft_blocks', $id );
		return ob_get_clean();
	}

	public function test_the_column_counts_drafts_and_gives_the_next_time_with_no_query(): void {
		update_option( 'timezone_string', 'Asia/Kolkata' );
		$this->log_in_as( 'author' );
		$ending = self::live( 'Offer', array( 'unpublishAt' => '2039-01-01T00:00:00Z' ) );
		$mine   = $this->create_post( self::draft( 'A' ) . self::draft( 'B', array( 'publishAt' => '2040-01-01T00:00:00Z' ) ) . $ending );
		$live   = $this->create_post( $ending );
		$others = $this->create_post( self::draft( 'C' ), array( 'post_author' => 1 ) );

		$this->assertSame(
			'<a href="' . esc_url( Screen::url( $mine ) ) . '">2 drafts</a><br>Next change: January 1, 2039 at 5:30 am',
			$this->cell( $mine )
		);
		$this->assertSame( array(), $this->queries_of( fn () => array_map( $this->cell( ... ), array( $live, $others ) ) ) );
		$this->assertStringContainsString( '1 ending', $this->cell( $live ) );
		$this->assertSame( $this->cell( $this->create_post( 'Plain' ) ), $this->cell( $others ) );

		$columns = array_fill_keys( array( 'title', 'date' ), '' );
		$this->assertSame( array( 'title', 'draft_blocks', 'date' ), array_keys( apply_filters( 'manage_pages_columns', $columns ) ) );
		$this->assertSame( $columns, apply_filters( 'manage_posts_columns', $columns, 'attachment' ) );
	}

	public function test_the_column_says_the_same_of_a_long_post_and_trusts_no_stale_index(): void {
		$this->log_in_as( 1 );
		$blocks = self::draft( 'A', array( 'publishAt' => '2040-01-01T00:00:00Z' ) )
			. self::live( str_repeat( 'Offer ', 2000 ), array( 'unpublishAt' => '2039-01-01T00:00:00Z' ) );
		$id     = $this->create_post( $blocks );
		$this->assertStringEndsWith( '1 draft</a><br>Next change: January 1, 2039 at 12:00 am', $this->cell( $id ) );
		$this->assertSame( array( 'SELECT' ), $this->index_queries_of( fn () => $this->cell( $id ) ) );

		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $blocks . self::draft( 'B' ) ), array( 'ID' => $id ) );
		wp_cache_flush();
		$this->assertStringContainsString( '2 drafts', $this->cell( $id ) );
		wp_trash_post( $id );
		$this->assertStringStartsWith( '2 drafts<br>', $this->cell( $id ) );
	}

	public function test_the_filter_keeps_to_what_the_user_may_edit(): void {
		$this->log_in_as( 'author' );
		$draft  = $this->create_post( self::draft( 'A' ) );
		$ending = $this->create_post( self::live( 'B', array( 'unpublishAt' => '2039-01-01T00:00:00Z' ) ) );
		$this->create_post( self::draft( 'C' ), array( 'post_author' => 1 ) );

		$listed = function ( string $choice ): array {
			$_GET['draft_blocks'] = $choice;
			Post_List::load();
			$this->go_to( home_url( "/?draft_blocks=$choice" ) );
			remove_all_filters( 'posts_where' );
			return array_column( $GLOBALS['wp_query']->posts, 'ID' );
		};
		$this->assertSame( array( $draft ), $listed( 'drafts' ) );
		$this->assertSame( array( $ending ), $listed( 'scheduled' ) );
		$this->assertCount( 4, $listed( 'nonsense' ) );
	}

	public function test_the_filter_says_when_the_index_cannot_be_read(): void {
		$this->log_in_as( 1 );
		$this->create_post( self::draft( 'A' ) );
		remove_all_actions( 'admin_notices' );
		add_filter( 'query', static fn ( string $query ): string => str_contains( $query, 'draft_blocks_index`' ) ? 'REFUSED' : $query );
		$_GET['draft_blocks'] = 'drafts';
		Post_List::load();
		$this->go_to( home_url( '/?draft_blocks=drafts' ) );

		$this->expectOutputRegex( '/may leave some posts out/' );
		do_action( 'admin_notices' );
	}

	public function test_the_screen_names_only_what_the_user_may_edit(): void {
		$this->log_in_as( 'author' );
		$mine = $this->create_post( self::draft( 'A' ), array( 'post_title' => 'Mine' ) );
		$page = $this->create_post( '<!-- wp:spacer {"isBlockDraft":true} /-->', array( 'post_type' => 'page' ) );

		$_GET['post'] = (string) $page;
		$config       = Screen::config();
		$this->assertSame( array( 'Post', 'Paragraph' ), array_column( array_merge( $config['places'], $config['blocks'] ), 'label' ) );
		$this->assertSame( array( null, false ), array( $config['post'], $config['canRebuild'] ) );

		$_GET['post'] = (string) $mine;
		$this->assertSame( 'Mine', Screen::config()['post']['label'] );
	}
}
