<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Tests\WpDieException;

final class PreviewTest extends TestCase {
	use Visits;

	private const ON = '&draft-blocks-preview=1';

	public static function roles(): array {
		return array(
			'visitor'       => array( null, array() ),
			'subscriber'    => array( 'subscriber', array() ),
			'contributor'   => array( 'contributor', array() ),
			'author'        => array( 'author', array( 'own' ) ),
			'editor'        => array( 'editor', array( 'own', 'other', 'synced' ) ),
			'administrator' => array( 'administrator', array( 'own', 'other', 'synced', 'template', 'part', 'pattern', 'menu', 'widget' ) ),
		);
	}

	/** @dataProvider roles */
	public function test_a_person_sees_the_drafts_of_what_they_may_edit( ?string $role, array $expected ): void {
		$user = null === $role ? 0 : $this->create_user( $role );
		$id   = $this->build_site( $user );
		$this->log_in_as( $user );

		$this->assertEqualsCanonicalizing( $expected, $this->drafts_seen( "/?p=$id" . self::ON ) );
		$this->assertSame( array(), $this->drafts_seen( "/?p=$id&preview=true" ), 'The ordinary preview.' );
	}

	public function test_a_share_link_opens_one_post_even_for_an_administrator(): void {
		$id = $this->build_site( $this->log_in_as( 'author' ) );

		$url = $this->rest( 'POST', "/draft-blocks/v1/posts/$id/share-links" )->get_data()['url'];
		foreach ( array( 0, 1 ) as $viewer ) {
			$this->log_in_as( $viewer );
			$this->assertSame( array( 'own' ), $this->drafts_seen( $url . self::ON ) );
		}
	}

	public function test_a_preview_changes_nothing_that_is_stored_or_cached(): void {
		global $wpdb, $wp_object_cache;
		$id   = $this->build_site( $this->log_in_as( 1 ) );
		$rows = $wpdb->get_results( "SELECT * FROM $wpdb->posts" );
		wp_cache_flush();

		$this->assertCount( 8, $this->drafts_seen( "/?p=$id" . self::ON ) );
		$this->assertEquals( $rows, $wpdb->get_results( "SELECT * FROM $wpdb->posts" ) );
		$this->assertStringNotContainsString( 'draft:', wp_json_encode( array( $wp_object_cache->cache, $GLOBALS['wp_query']->posts ) ) );

		$headers = apply_filters( 'wp_headers', array( 'Cache-Control' => 'max-age=600' ) );
		$this->assertStringContainsString( 'no-store', $headers['Cache-Control'] );
		$this->assertStringContainsString( 'noindex', $headers['X-Robots-Tag'] );
		$this->assertSame( 'no-referrer', $headers['Referrer-Policy'] );
		$this->assertTrue( DONOTCACHEPAGE );
	}

	public function test_a_staged_change_takes_its_place_with_its_footnote(): void {
		$this->log_in_as( 'editor' );
		$id = $this->create_post(
			self::live( self::noted( 'Old', 'a', 1 ), array( 'id' => 'x' ) )
				. self::draft( self::noted( 'New', 'b', 2 ), array( 'replaces' => 'x' ) ) . '<!-- wp:footnotes /-->'
		);
		update_post_meta( $id, 'footnotes', '[{"id":"a","content":"First"},{"id":"b","content":"Second"}]' );

		$this->assertSame( 'New1Second ↩︎', $this->text( "/?p=$id" . self::ON ) );
		$this->assertSame( 'Old1First ↩︎', $this->text( "/?p=$id" ) );
	}

	public function test_as_of_a_date_in_the_sites_time_zone(): void {
		update_option( 'timezone_string', 'Asia/Kolkata' );
		$this->log_in_as( 'editor' );
		$id = $this->create_post(
			self::live( 'Ends', array( 'unpublishAt' => '2090-02-01T00:00:00Z' ) )
				. self::draft( 'Starts', array( 'publishAt' => '2090-01-01T03:30:00Z' ) ) . self::draft( 'Undated' )
		);
		$at = fn ( string $date ): string => $this->text( "/?p=$id&draft-blocks-date=$date" . self::ON );

		$this->assertSame( 'Ends', $at( '2090-01-01T08:59' ) );
		$this->assertSame( 'Ends Starts', $at( '2090-01-01T09:00' ) );
		$this->assertSame( 'Starts', $at( '2090-03-01T00:00' ) );
		$this->assertSame( 'Ends Starts Undated', $at( '' ) );
	}

	/**
	 * @testWith ["soon"]
	 *           ["2090-02-31T09:00"]
	 */
	public function test_an_unreadable_date_is_refused( string $date ): void {
		$this->log_in_as( 'editor' );

		$this->expectException( WpDieException::class );
		$this->expectExceptionMessage( 'date cannot be read' );
		$this->go_to( "/?draft-blocks-date=$date" . self::ON );
	}

	public function test_outlines_mark_the_outermost_elements_and_can_be_turned_off(): void {
		$this->log_in_as( 1 );
		$html = self::block(
			'html',
			'<div><img src="a.png"><b>One</b></div><script>1</script><hr><p>Two</p>',
			array( 'isBlockDraft' => true )
		);
		$id   = $this->create_post( self::live( 'Live' ) . $html );

		preg_match_all( '/<(\w+) [^>]*class="draft-blocks-changed"/', $this->visit( "/?p=$id" . self::ON ), $outlined );
		$this->assertSame( array( 'div', 'script', 'hr', 'p' ), $outlined[1] );

		$plain = $this->visit( "/?p=$id&draft-blocks-outline=0" . self::ON );
		$this->assertStringContainsString( '<p>Two</p>', $plain );
		$this->assertStringNotContainsString( 'draft-blocks-changed', $plain );
	}

	public function test_a_page_that_only_a_draft_makes_can_be_previewed(): void {
		$this->log_in_as( 'editor' );
		$id = $this->create_post(
			self::live( 'One' )
				. self::block( 'group', '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->', array( 'isBlockDraft' => true ) )
				. self::live( 'Two' )
		);

		$this->assertSame( 'Two', $this->text( "/?p=$id&page=2" . self::ON ) );
		$this->go_to( "/?p=$id&page=3" . self::ON );
		$this->assertTrue( is_404() );
	}

	public function test_a_synced_pattern_keeps_its_overrides_and_cannot_loop(): void {
		$this->log_in_as( 1 );
		$pattern = $this->create_post( '', array( 'post_type' => 'wp_block' ) );
		$use     = "<!-- wp:block {\"ref\":$pattern,\"content\":{\"a\":{\"content\":\"Override\"}}} /-->";
		$this->overwrite(
			$pattern,
			'<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"name":"a",'
				. '"bindings":{"content":{"source":"core/pattern-overrides"}}}} --><p>Default</p><!-- /wp:paragraph -->'
				. $use
		);

		$this->assertSame( 'Override', $this->text( '/?p=' . $this->create_post( $use ) . self::ON ) );
	}

	public function test_unsaved_edits_of_a_template_part_show_to_their_author_only(): void {
		$edits = array(
			'type'    => 'wp_template_part',
			'id'      => get_stylesheet() . '//header',
			'content' => self::draft( 'draft:unsaved' ),
		);
		foreach ( array( 0, 'subscriber', 'contributor', 'author', 'editor' ) as $user ) {
			$this->log_in_as( $user );
			$this->assertSame( 'draft_blocks_cannot_edit', $this->rest( 'POST', '/draft-blocks/v1/previews', $edits )->get_data()['code'] );
		}

		$this->log_in_as( 'administrator' );
		$this->assertSame( 400, $this->rest( 'POST', '/draft-blocks/v1/previews', array( 'content' => array() ) + $edits )->get_status() );
		$url = $this->rest( 'POST', '/draft-blocks/v1/previews', $edits )->get_data()['url'];
		$this->assertSame( array( 'unsaved' ), $this->drafts_seen( $url ) );
		$this->assertSame( array(), $this->drafts_seen( '/?' . self::ON ) );
		$this->log_in_as( 'administrator' );
		$this->assertSame( array(), $this->drafts_seen( $url ) );
	}

	/**
	 * Puts a draft into each kind of source that one post's page shows.
	 */
	private function build_site( int $author ): int {
		$draft  = static fn ( string $name ): string => self::live( 'Live' ) . self::draft( "draft:$name" );
		$synced = $this->create_post(
			$draft( 'synced' ),
			array(
				'post_type'   => 'wp_block',
				'post_author' => 1,
			)
		);
		$menu   = $this->create_post(
			'<!-- wp:navigation-link {"label":"draft:menu","url":"/a","isBlockDraft":true} /-->',
			array( 'post_type' => 'wp_navigation' )
		);
		$design = array(
			'wp_template_part' => $draft( 'part' ) . "<!-- wp:navigation {\"ref\":$menu} /-->",
			'wp_template'      => $draft( 'template' )
				. '<!-- wp:template-part {"slug":"single"} /--><!-- wp:pattern {"slug":"test/pattern"} /--><!-- wp:post-content /-->'
				. '<!-- wp:query {"query":{"perPage":5,"postType":"post"}} --><div><!-- wp:post-template -->'
				. '<!-- wp:post-excerpt /--><!-- /wp:post-template --></div><!-- /wp:query -->',
		);
		foreach ( $design as $post_type => $content ) {
			wp_set_object_terms(
				$this->create_post( $content, compact( 'post_type' ) + array( 'post_name' => 'single' ) ),
				get_stylesheet(),
				'wp_theme'
			);
		}
		register_block_pattern(
			'test/pattern',
			array(
				'title'   => 'Pattern',
				'content' => $draft( 'pattern' ),
			)
		);
		update_option( 'widget_block', array( 2 => array( 'content' => $draft( 'widget' ) ) ) );
		$this->create_post( $draft( 'other' ), array( 'post_author' => 1 ) );

		return $this->create_post( $draft( 'own' ) . "<!-- wp:block {\"ref\":$synced} /-->", array( 'post_author' => $author ) );
	}

	private function drafts_seen( string $url ): array {
		$html = $this->visit( $url );
		ob_start();
		the_widget( 'WP_Widget_Block', get_option( 'widget_block' )[2] ?? array() );
		preg_match_all( '/draft:([a-z]+)/', $html . ob_get_clean(), $names );

		return array_values( array_unique( $names[1] ) );
	}

	private function text( string $url ): string {
		$this->go_to( $url );
		the_post();

		return preg_replace(
			'/\s+/',
			' ',
			wp_strip_all_tags( str_replace( "</p>\n<ol", '</p><ol', apply_filters( 'the_content', get_the_content() ) ) )
		);
	}
}
