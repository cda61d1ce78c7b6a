<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Storage;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

use function DraftBlocks\get_public_content;

/** The markup has the shape that each plugin's block saves. */
final class CopiesTest extends TestCase {
	use Releasing;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );
	private const PAST  = '2020-01-01T00:00:00Z';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
	}

	/** Each gives content in which the word "Secret" belongs to a block with the given attributes. */
	public static function pages(): array {
		$headings = static fn ( array $attributes ): string
			=> self::heading( 'Tea', 'tea' ) . self::heading( 'Secret &amp; <em>more</em>', 'secret', $attributes );
		$lines    = array(
			'tea'    => 'Tea',
			'secret' => 'Secret & more',
		);

		return array(
			'Rank Math'      => array( static fn ( array $attributes ): string => self::rank_math( $lines ) . $headings( $attributes ) ),
			'All in One SEO' => array( static fn ( array $attributes ): string => self::aioseo( $lines ) . $headings( $attributes ) ),
			'with no HTML'   => array(
				static fn ( array $attributes ): string => self::aioseo( $lines, false ) . $headings( $attributes ),
			),
			'in a group'     => array(
				static fn ( array $attributes ): string => self::rank_math( $lines ) . self::heading( 'Tea', 'tea' )
					. self::block( 'group', self::heading( 'Secret &amp; more', 'secret' ), $attributes ),
			),
			'first tab'      => array(
				static fn ( array $attributes ): string => self::tabs( array( 'Secret', 'Tea' ), array( $attributes, array() ) ),
			),
			'last tab'       => array(
				static fn ( array $attributes ): string => self::tabs( array( 'Tea', 'Secret' ), array( array(), $attributes ) ),
			),
		);
	}

	/** @dataProvider pages */
	public function test_the_copy_is_not_stored_and_the_editor_gets_its_own_bytes_back( callable $page ): void {
		foreach ( array( 1, 'author' ) as $user ) {
			$this->log_in_as( $user );
			$id = $this->rest( 'POST', '/wp/v2/posts', array( 'content' => $page( self::DRAFT ) ) )->get_data()['id'];
			// A save that does not touch the content, as in Quick Edit.
			wp_publish_post( $id );
			$stored = $this->stored_content( $id );
			wp_update_post( array( 'ID' => $id ) );

			$this->assertSame( $stored, $this->stored_content( $id ) );
			$this->assertStringNotContainsStringIgnoringCase(
				'secret',
				$stored,
				'Descriptions, search and a site with the plugin off read this.'
			);
			$this->assertStringContainsString( 'Tea', $stored );
			$this->assertStringNotContainsString( 'sealed', $this->content_of( $id ) );
			$this->assertSame(
				1 === $user ? $page( self::DRAFT ) : wp_kses_post( $page( self::DRAFT ) ),
				$this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw']
			);
		}
		$this->log_in_as( 1 );
		$this->assertSame( $page( array() ), $this->stored_content( $this->create_post( $page( array() ) ) ) );
	}

	/** @dataProvider pages */
	public function test_the_copy_is_cut_from_content_that_was_stored_with_it( callable $page ): void {
		$draft  = \DraftBlocks\Content\find_drafts( $page( self::DRAFT ) )[0]->markup( $page( self::DRAFT ) );
		$sealed = str_replace( $draft, Storage\seal( $draft ), $page( self::DRAFT ) );

		foreach ( array( $page( self::DRAFT ), $sealed ) as $content ) {
			$this->assertStringNotContainsStringIgnoringCase( 'secret', get_public_content( $this->create_raw_post( $content ) ) );
			$this->assertStringNotContainsStringIgnoringCase( 'secret', $this->content_of( $this->create_raw_post( $content ) ) );
		}
	}

	/** @dataProvider pages */
	public function test_the_copy_comes_and_goes_with_its_schedule( callable $page ): void {
		$starting = $this->create_post(
			$page( self::DRAFT + self::fields( array( 'publishAt' => self::PAST ) ) ) . self::draft( 'Later' )
		);
		$ending   = $this->create_post( $page( self::fields( array( 'unpublishAt' => self::PAST ) ) ) );
		do_action( 'draft_blocks_run_due' );

		$this->assertSame( $page( array() ), get_public_content( $starting ) );
		$this->assertStringNotContainsStringIgnoringCase( 'secret', $this->stored_content( $ending ) );
		$this->assertSame(
			substr_count( $page( array() ), 'Secret' ),
			substr_count( Storage\open( $this->stored_content( $ending ) ), 'Secret' )
		);
	}

	/** @dataProvider pages */
	public function test_the_copy_goes_with_a_discarded_draft( callable $page ): void {
		$id    = $this->create_post( $page( self::DRAFT ) );
		$items = $this->rest( 'GET', "/draft-blocks/v1/drafts?post=$id" )->get_data();
		$this->assertCount( 1, $items );
		$this->assertSame( 200, $this->rest( 'DELETE', "/draft-blocks/v1/drafts/{$items[0]['id']}" )->get_status() );

		$this->assertStringNotContainsStringIgnoringCase( 'secret', Storage\open( $this->stored_content( $id ) ) );
	}

	public function test_a_draft_heading_in_a_synced_pattern_is_left_out(): void {
		$pattern = fn ( string $content ): int => $this->create_post( $content, array( 'post_type' => 'wp_block' ) );
		$use     = static fn ( int $ref, array $attributes = array() ): string
			=> get_comment_delimited_block_content( 'core/block', compact( 'ref' ) + $attributes, '' );
		$tea     = self::heading( 'Tea', 'tea' );
		$live    = $pattern( self::heading( 'Secret', 'secret' ) );
		$drafted = $pattern( $tea . self::heading( 'Secret', 'secret', self::DRAFT ) );
		$table   = self::rank_math( array( 'tea' => 'Tea' ) + array( 'secret' => 'Secret' ) );

		foreach ( array( $use( $drafted ), $use( $pattern( $use( $drafted ) ) ), $tea . $use( $live, self::DRAFT ) ) as $headings ) {
			$id = $this->rest( 'POST', '/wp/v2/posts', array( 'content' => $table . $headings ) )->get_data()['id'];
			wp_update_post( array( 'ID' => $id ) + array( 'post_status' => 'publish' ) );

			$this->assertStringNotContainsStringIgnoringCase( 'secret', $this->stored_content( $id ) . $this->content_of( $id ) );
			$this->assertStringContainsString( 'href="#tea"', $this->content_of( $id ) );
			$this->assertSame( $table . $headings, $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
		}
		$this->assertSame( $table . $use( $live ), $this->stored_content( $this->create_post( $table . $use( $live ) ) ) );
	}

	public function test_what_is_left_is_what_the_plugins_would_save(): void {
		$headings = self::heading( 'Tea', 'tea' );
		$draft    = self::heading( 'Secret', 'secret', self::DRAFT );
		$lines    = array(
			'secret' => 'Secret',
			'tea'    => 'Tea',
		);

		foreach ( array( self::rank_math( ... ), self::aioseo( ... ) ) as $table ) {
			$this->assertSame(
				$table( array( 'tea' => 'Tea' ) ) . $headings,
				get_public_content( $this->create_post( $table( $lines ) . $draft . $headings ) )
			);
		}
		$this->assertSame(
			self::tabs( array( 'Tea' ), array( array() ) ),
			get_public_content( $this->create_post( self::tabs( array( 'Tea', 'Secret' ), array( array(), self::DRAFT ) ) ) )
		);
	}

	public static function staged_headings(): array {
		return array(
			'new text, same anchor'      => array( array( array( 'a', 'Old' ), array( 'a', 'New' ) ), 'New', 'a', '#a Old', '#a New' ),
			'same text, numbered anchor' => array(
				array( array( 'a', 'Old' ), array( 'a-1', 'Old' ) ),
				'Old',
				'a-1',
				'#a Old',
				'#a-1 Old',
			),
			'an edited line'             => array( array( array( 'a', 'Old' ), array( 'b', 'Short' ) ), 'New', 'b', '#a Old', '#b Short' ),
			'an edited link'             => array( array( array( 'a', 'Old' ), array( 'top', 'New' ) ), 'New', 'b', '#a Old', '#top New' ),
		);
	}

	/** @dataProvider staged_headings */
	public function test_a_staged_heading_takes_the_line_of_the_one_that_it_replaces(
		array $lines,
		string $text,
		string $anchor,
		string $before,
		string $after
	): void {
		$headings = array_map( static fn ( array $line ): array => self::line( $line[1], 2 ) + array( 'link' => "#$line[0]" ), $lines );
		$change   = array(
			'replaces'  => 'x',
			'publishAt' => self::PAST,
		);
		$id       = $this->create_post(
			self::block( 'rank-math/toc-block', '<nav></nav>', compact( 'headings' ) )
			. self::heading( 'Old', 'a', self::fields( array( 'id' => 'x' ) ) )
			. self::heading( $text, $anchor, self::DRAFT + self::fields( $change ) )
		);
		$links    = fn (): string
			=> preg_replace( '~^.*<nav><ul><li><a href="([^"]*)">(\w+)</a></li></ul></nav>.*$~s', '$1 $2', $this->stored_content( $id ) );

		$this->assertSame( $before, $links() );
		do_action( 'draft_blocks_run_due' );
		$this->assertSame( $after, $links() );
	}

	public function test_a_reverted_release_gives_the_old_heading_its_line_back(): void {
		foreach ( array( self::rank_math( ... ), self::aioseo( ... ) ) as $table ) {
			$release = self::create_release();
			$id      = $this->create_post(
				$table( array_combine( array( 'tea', 'old', 'new' ), array( 'Tea', 'Old & dear', 'New' ) ) )
				. self::heading( 'Tea', 'tea' )
				. self::heading( 'Old &amp; dear', 'old', self::fields( array( 'id' => 'x' ) ) )
				. self::heading( 'New', 'new', self::DRAFT + self::fields( array( 'replaces' => 'x' ) + compact( 'release' ) ) )
			);
			$links   = fn (): string => preg_replace( '~^.*(<ul>.*</ul>).*$~s', '$1', $this->stored_content( $id ) );
			$before  = $links();
			$this->assertStringContainsString( 'Old', $before );

			$this->finish( "$release/publish" );
			$this->assertSame( self::links( array_combine( array( 'tea', 'new' ), array( 'Tea', 'New' ) ) ), $links() );
			$this->finish( "$release/revert" );
			$this->assertSame( $before, $links() );
		}
	}

	public function test_the_live_headings_under_a_draft_move_under_the_heading_before_it(): void {
		$headings = array(
			self::line( 'Tea', 2 ) + array( 'anchor' => 'tea' ),
			self::line( 'Secret', 2 ) + array( 'headings' => array( self::line( '<b>Green', 3 ) + array( 'anchor' => 'green' ) ) ),
		);
		$id       = $this->create_post(
			self::block( 'aioseo/table-of-contents', '<ul></ul>', compact( 'headings' ) ) . self::heading( 'Secret', 'secret', self::DRAFT )
		);

		$this->assertSame(
			'<ul><li><a href="#tea">Tea</a><ul><li><a href="#green">&lt;b&gt;Green</a></li></ul></li></ul>',
			trim( $this->content_of( $id ) )
		);
	}

	public function test_an_original_is_sanitised_for_whoever_saves_it(): void {
		$table  = str_replace( '<nav>', '<script>alert(1)</script><nav>', self::rank_math( array( 'secret' => 'Secret' ) ) );
		$stored = $this->stored_content( $this->create_post( $table . self::heading( 'Secret', 'secret', self::DRAFT ) ) );
		$this->assertStringContainsString( '<script>', Storage\open( $stored ) );

		$this->log_in_as( 'author' );
		$by_hand = self::block(
			'rank-math/toc-block',
			self::block( 'rank-math/toc-block', '<script>alert(1)</script>', self::DRAFT + array( 'draftBlocksOriginal' => true ) )
		);
		foreach ( array( $stored, $by_hand ) as $content ) {
			$this->assertStringNotContainsString( '<script>', Storage\open( $this->stored_content( $this->create_post( $content ) ) ) );
		}
	}

	public function test_a_table_that_is_stored_twice_opens_whole(): void {
		$lines   = array(
			'a' => 'First',
			'b' => 'Second',
		);
		$content = self::rank_math( $lines ) . self::heading( 'First', 'a', self::DRAFT );
		$added   = self::heading( 'Second', 'b', self::DRAFT );
		$stored  = Storage\seal( Storage\seal( $content ) . $added );

		$this->assertDoesNotMatchRegularExpression( '/First|Second/', $stored );
		$this->assertSame( $content . $added, Storage\open( $stored ) );
	}

	public function test_a_stored_original_keeps_opening(): void {
		$folder = dirname( __DIR__, 2 ) . '/fixtures/original-v1';

		$this->assertSame( file_get_contents( "$folder/opened.html" ), Storage\open( file_get_contents( "$folder/stored.html" ) ) );
	}

	public function test_unsealing_for_a_search_and_replace_reaches_the_original(): void {
		$content = self::tabs( array( 'Tea', 'Secret' ), array( array(), self::DRAFT ) );
		$id      = $this->create_post( $content );

		$this->assertSame( 0, $this->wp_cli( 'draft-blocks', 'unseal', '--yes' )->exit_code );
		$this->assertStringNotContainsString( 'Secret', get_public_content( $this->create_raw_post( $this->stored_content( $id ) ) ) );
		$this->overwrite( $id, str_replace( array( 'Secret', 'secret' ), array( 'Hidden', 'hidden' ), $this->stored_content( $id ) ) );
		$this->assertSame( 0, $this->wp_cli( 'draft-blocks', 'seal' )->exit_code );

		$this->assertStringNotContainsString( 'Hidden', $this->stored_content( $id ) );
		$this->assertSame(
			self::tabs( array( 'Tea', 'Hidden' ), array( array(), self::DRAFT ) ),
			Storage\open( $this->stored_content( $id ) )
		);
	}

	private static function fields( array $fields ): array {
		return array( 'metadata' => array( 'draftBlocks' => $fields ) );
	}

	private static function heading( string $html, string $anchor, array $attributes = array() ): string {
		return self::block( 'heading', "<h2 id=\"$anchor\">$html</h2>", $attributes );
	}

	private static function line( string $content, int $level ): array {
		return compact( 'content', 'level' );
	}

	/** @param array<string, string> $lines The text of each line, by its anchor. */
	private static function links( array $lines ): string {
		return '<ul>' . implode(
			'',
			array_map(
				static fn ( string $anchor, string $text ): string => "<li><a href=\"#$anchor\">" . esc_html( $text ) . '</a></li>',
				array_keys( $lines ),
				$lines
			)
		) . '</ul>';
	}

	private static function rank_math( array $lines ): string {
		$headings = array_map(
			static fn ( string $anchor, string $text ): array => self::line( $text, 2 ) + array( 'link' => "#$anchor" ),
			array_keys( $lines ),
			$lines
		);

		return self::block( 'rank-math/toc-block', '<div><nav>' . self::links( $lines ) . '</nav></div>', compact( 'headings' ) );
	}

	private static function aioseo( array $lines, bool $has_html = true ): string {
		$headings = array_map(
			static fn ( string $anchor, string $text ): array
				=> self::line( $text, 2 ) + compact( 'anchor' ) + array( 'headings' => array() ),
			array_keys( $lines ),
			$lines
		);

		return self::block(
			'aioseo/table-of-contents',
			$has_html ? '<div>' . self::links( $lines ) . '</div>' : '',
			compact( 'headings' )
		);
	}

	/** @param list<array> $tabs The attributes of each tab. */
	private static function tabs( array $labels, array $tabs ): string {
		$list   = '';
		$panels = '';
		foreach ( $labels as $index => $label ) {
			$number  = $index + 1;
			$list   .= '<li id="tab-' . strtolower( $label )
				. "\" class=\"kt-title-item kt-title-item-$number\"><a data-tab=\"$number\">$label</a></li>";
			$panels .= self::block(
				'kadence/tab',
				"<div>Panel $number</div>",
				( $index > 0 ? array( 'id' => $number ) : array() ) + $tabs[ $index ]
			);
		}
		$attributes = array(
			'tabCount' => count( $labels ),
			'titles'   => array_map( static fn ( string $text ): array => compact( 'text' ), $labels ),
		);

		return self::block(
			'kadence/tabs',
			'<div class="kt-tabs-has-' . count( $labels ) . "-tabs\"><ul>$list</ul><div>$panels</div></div>",
			$attributes
		);
	}
}
