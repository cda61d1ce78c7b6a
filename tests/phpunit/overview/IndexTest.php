<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Overview;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\TestCase;

final class IndexTest extends TestCase {
	use Lists;

	private function update( int $id, array $fields ): void {
		wp_update_post( wp_slash( array( 'ID' => $id ) + $fields ) );
	}

	public function test_follows_saves_trash_and_deletion(): void {
		$id = $this->create_post( self::live( 'Live' ) . self::draft( 'One' ) . self::draft( 'Two' ) );
		$this->assertSame( array( 'One', 'Two' ), $this->indexed() );

		$this->update( $id, array( 'post_content' => self::draft( 'Three' ) ) );
		$this->assertNotEmpty( wp_get_post_revisions( $id ) );
		$this->assertSame( array( 'Three' ), $this->indexed() );

		wp_trash_post( $id );
		$this->assertSame( array(), $this->indexed() );
		wp_untrash_post( $id );
		$this->assertSame( array( 'draft' ), $this->indexed( 'status' ) );
		wp_publish_post( $id );
		$this->assertSame( array( 'publish' ), $this->indexed( 'status' ) );

		$this->update( $id, array( 'post_content' => self::live( 'Three' ) ) );
		$this->assertSame( array(), $this->indexed() );

		$this->update( $id, array( 'post_content' => self::draft( 'Four' ) ) );
		$this->assertSame( array( 'Four' ), $this->indexed() );
		wp_delete_post( $id, true );
		$this->assertSame( array(), $this->indexed() );
	}

	public function test_covers_every_kind_of_source(): void {
		$types = array( 'post', 'page', 'wp_template', 'wp_template_part', 'wp_block', 'wp_navigation', 'attachment' );
		foreach ( $types as $type ) {
			$this->create_post( self::draft( $type ), array( 'post_type' => $type ) );
		}
		$this->create_post( self::draft( 'Never saved' ), array( 'post_status' => 'auto-draft' ) );
		update_option( 'widget_block', array( 7 => array( 'content' => self::draft( 'widget' ) ) ) );
		$this->assertSame( array( ...$types, 'widget' ), $this->indexed() );

		update_option( 'widget_block', array( 8 => array( 'content' => self::live( 'widget' ) ) ) );
		$this->assertSame( $types, $this->indexed() );
	}

	public function test_knows_each_state(): void {
		$later = array( 'publishAt' => '2040-01-01T00:00:00Z' );
		$this->create_post(
			self::live( 'Old', array( 'id' => 'a' ) ) . self::draft( 'New', array( 'replaces' => 'a' ) ) . self::draft( 'Later', $later )
			. self::live( 'Offer', array( 'unpublishAt' => '2041-01-01T00:00:00Z' ) ) . self::draft( 'Odd', array( 'publishAt' => 'soon' ) )
		);
		$items = $this->items();

		$this->assertSame( array( 'staged', 'scheduled', 'ending', 'draft' ), array_column( $items, 'state' ) );
		$this->assertSame( array( null, 2208988800, null, null ), array_column( $items, 'publish_at' ) );
		$this->assertSame( array( null, null, null, 'unreadable-start' ), array_column( $items, 'problem' ) );
		$this->assertSame( array( 'Later' ), $this->excerpts( due_before: 2208988801 ) );
	}

	public function test_lists_unreadable_seals_only_on_request(): void {
		$id = $this->create_post( self::draft( 'Fine' ) . '<!-- wp:draft-blocks/sealed {"v":9,"data":"?"} /-->' );

		$this->assertSame( array( 'Fine' ), $this->excerpts() );
		$this->assertSame(
			array( $id ),
			array_column( array_column( $this->items( states: array( Drafts\UNREADABLE ) ), 'source' ), 'id' )
		);
	}

	public function test_of_many_drafts_only_the_changed_are_written_and_the_rows_are_those_of_a_rebuild(): void {
		$content = implode( '', array_map( static fn ( int $number ): string => self::draft( "Draft $number." ), range( 1, 80 ) ) );
		$id      = $this->create_post( $content );
		$written = '';
		$note    = static function ( string $sql ) use ( &$written ): string {
			$written .= str_starts_with( $sql, 'REPLACE' ) ? $sql : '';
			return $sql;
		};
		add_filter( 'query', $note );
		wp_update_post(
			array(
				'ID'           => $id,
				'post_title'   => 'Renamed',
				'post_content' => str_replace( array( 'Draft 7.', self::draft( 'Draft 79.' ) ), array( 'Edited.', '' ), $content ),
			)
		);
		preg_match_all( '/Edited|Draft \d+/', $written, $texts );
		$this->assertSame( array( 'Edited', 'Draft 80' ), $texts[0] );

		$read = static fn (): array => Drafts\run_sql( 'SELECT * FROM %i ORDER BY ordinal' );
		$rows = $read();
		Drafts\index_source( Storage\Source::post( $id ), true );
		$this->assertCount( 79, $rows );
		$this->assertSame( $read(), $rows );
	}

	public function test_writes_little(): void {
		$drafts = implode( '', array_map( static fn ( int $n ): string => self::draft( "Draft $n" ), range( 1, 200 ) ) );
		$id     = $this->create_post( $drafts );
		$save   = fn ( string $content ): array
			=> $this->index_queries_of( fn () => $this->update( $id, array( 'post_content' => $content ) ) );

		$this->assertSame( array( 'SELECT' ), $this->index_queries_of( fn () => clean_post_cache( $id ) ) );
		$this->assertSame( array( 'SELECT', 'UPDATE' ), $save( $drafts . self::live( 'More' ) ) );
		$this->assertSame( array( 'SELECT', 'SELECT', 'REPLACE', 'DELETE', 'UPDATE' ), $save( $drafts . self::draft( 'More' ) ) );
		$this->assertCount( 201, $this->indexed() );
		$this->assertSame( array(), $this->index_queries_of( fn () => $this->create_post( self::live( 'Plain' ) ) ) );
		$this->assertSame( array(), $this->index_queries_of( fn () => $this->go_to( get_permalink( $id ) ) ) );
	}

	public static function words(): array {
		return array(
			'formats and entities' => array( self::draft( 'Fi<em>sh</em>&nbsp;&amp; &lt;b&gt;chips<br>now' ), 'Fish & <b>chips now' ),
			'SQL and emoji'        => array( self::draft( "100% o'clock %s %i \\ 😀 日本語" ), "100% o'clock %s %i \\ 😀 日本語" ),
			'a menu link'          => array( '<!-- wp:navigation-link {"isBlockDraft":true,"label":"Shop","url":"/x"} /-->', 'Shop' ),
			'an image'             => array(
				'<!-- wp:image {"isBlockDraft":true} --><figure><img src="a.png" alt="A cat"/></figure><!-- /wp:image -->',
				'A cat',
			),
			'a < in the text'      => array( '<!-- wp:html {"isBlockDraft":true} -->1 <2 <b>yes</b><!-- /wp:html -->', '1 <2 yes' ),
			'a < in the name'      => array(
				'<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"name":"A\u003cB"}} --><p>Text</p><!-- /wp:paragraph -->',
				'A<B Text',
			),
			'a < in alt text'      => array(
				'<!-- wp:image {"isBlockDraft":true} --><figure><img alt="x<y"/><figcaption>Plot</figcaption></figure><!-- /wp:image -->',
				'x<y Plot',
			),
			'table cells'          => array(
				'<!-- wp:table {"isBlockDraft":true} --><table><tr><td>a</td><td>b</td></tr></table><!-- /wp:table -->',
				'a b',
			),
			'a footnote'           => array(
				self::draft( 'Fact<sup data-fn="x" class="fn"><a href="#x" id="x-link">1</a></sup>' ),
				'Fact',
			),
			'too long'             => array( self::draft( 'a' . str_repeat( '語', 30000 ) ), 'a' . str_repeat( '語', 19999 ) ),
		);
	}

	/** @dataProvider words */
	public function test_keeps_plain_words( string $markup, string $words ): void {
		$this->log_in_as( 1 );
		$this->create_post( $markup );
		$this->assertSame( array( $words ), $this->indexed() );
	}

	public function test_a_list_repairs_what_changed_without_a_save(): void {
		global $wpdb;
		$changed = $this->create_post( self::draft( 'Old' ) );
		$gone    = $this->create_post( self::draft( 'Gone' ) );
		$wpdb->update( $wpdb->posts, array( 'post_content' => self::draft( 'New' ) ), array( 'ID' => $changed ) );
		$wpdb->delete( $wpdb->posts, array( 'ID' => $gone ) );
		wp_cache_flush();

		$this->assertSame( array( 'New' ), $this->excerpts() );
	}

	public function test_the_sweep_indexes_what_it_seals(): void {
		Storage\seal_in_place( Storage\Source::post( $this->create_raw_post( self::draft( 'Raw' ) ) ) );
		$this->assertSame( array( 'Raw' ), $this->indexed() );
	}

	public function test_follows_posts_to_the_heir_of_a_deleted_user(): void {
		$author = $this->create_user( 'author' );
		$this->create_post( self::draft( 'Mine' ), array( 'post_author' => $author ) );
		wp_delete_user( $author, 1 );

		$this->assertSame( array( '1' ), $this->indexed( 'author' ) );
	}
}
