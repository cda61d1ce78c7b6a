<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Convert;

use DraftBlocks\Convert;
use DraftBlocks\Storage;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

final class ConvertTest extends TestCase {
	use Lists;
	use Scheduling;

	private const DRAFT  = '{"isBlockDraft":true}';
	private const HIDDEN = '{"metadata":{"blockVisibility":false}}';
	private const SECRET = '<!-- wp:paragraph --><p>Secret</p><!-- /wp:paragraph -->';

	protected function setUp(): void {
		if ( ! function_exists( 'wp_render_block_visibility_support' ) ) {
			$this->markTestSkipped( 'Hide came with WordPress 6.9.' );
		}
		$this->log_in_as( 1 );
	}

	private function convert( array $params = array() ): array {
		return $this->rest( 'POST', '/draft-blocks/v1/convert', $params + array( 'dryRun' => false ) )->get_data();
	}

	/** All that a visitor is sent of a post: its HTML and its script data. */
	private function shown( string $content ): string {
		$GLOBALS['wp_interactivity'] = null;
		$this->go_to( get_permalink( $this->create_raw_post( $content ) ) );
		the_post();
		$html = apply_filters( 'the_content', get_the_content() );

		return $html . wp_json_encode( wp_interactivity()->filter_script_module_interactivity_data( array() ) );
	}

	public function test_changes_only_the_marks_everywhere(): void {
		$markup = static fn ( string $outer, string $inner ): string => "<!-- wp:html --><script>a\\b</script>"
			. "<!-- /wp:html -->\r\n<!-- wp:group  $outer --><div><!-- wp:paragraph $inner --><p>Secret</p>"
			. '<!-- /wp:paragraph --></div><!-- /wp:group -->';
		$before = $markup( '{"x":1.0,"isBlockDraft":true,"metadata":{"name":"A","draftBlocks":{"id":"g"}}}', self::DRAFT );
		$after  = $markup( '{"x":1.0,"metadata":{"name":"A","blockVisibility":false}}', self::HIDDEN );
		$posts  = array(
			$this->create_post( $before ),
			$this->create_raw_post( $before ),
			$this->create_post( $before, array( 'post_type' => 'wp_block' ) ),
			$this->create_post( $before, array( 'post_status' => 'trash' ) ),
		);
		$widget = self::save_widget( 50, $before );

		$this->assertSame( 10, $this->convert( array( 'dryRun' => true ) )['converted'] );
		$this->assertSame( $before, Storage\open( $this->stored_content( $posts[0] ) ) );

		$result = $this->convert();
		$this->assertSame( array( 10, array(), null ), array( $result['converted'], $result['kept'], $result['position'] ) );
		$this->assertSame(
			array_fill( 0, 5, $after ),
			array( ...array_map( $this->stored_content( ... ), $posts ), $widget->stored_content() )
		);
		$this->assertSame( 'trash', get_post_status( $posts[3] ) );
		$this->assertSame( array(), $this->indexed() );
		$this->assertSame( 0, $this->convert()['converted'] );
	}

	public static function blocks(): array {
		$group = static fn ( string $inside ): string => "<!-- wp:group {%} --><div>$inside</div><!-- /wp:group -->";
		$link  = '<!-- wp:navigation-link {"label":"Secret","url":"/s",%} /-->';
		$image = static fn ( string $more ): string => '<!-- wp:image {"lightbox":{"enabled":true}' . $more
			. '} --><figure><img src="/Secret.png" alt="Secret"/></figure><!-- /wp:image -->';
		$track = static fn ( string $more ): string => '<!-- wp:playlist-track {"id":1,"title":"Secret","src":"/a.mp3"' . $more . '} /-->';

		return array(
			'a group'               => array( $group( self::SECRET ), null ),
			'a list item'           => array(
				'<!-- wp:list --><ul><!-- wp:list-item {%} --><li>Secret</li><!-- /wp:list-item --></ul><!-- /wp:list -->',
				null,
			),
			'a menu link'           => array( "<!-- wp:navigation -->$link<!-- /wp:navigation -->", null ),
			'a submenu link'        => array(
				"<!-- wp:navigation --><!-- wp:navigation-submenu {\"label\":\"A\"} -->$link<!-- "
					. '/wp:navigation-submenu --><!-- /wp:navigation -->',
				null,
			),
			'in a widget group'     => array( '<!-- wp:widget-group -->' . $group( self::SECRET ) . '<!-- /wp:widget-group -->', null ),
			'a gallery image'       => array( '<!-- wp:gallery --><figure>' . $image( ',%' ) . '</figure><!-- /wp:gallery -->', null ),
			'an unregistered block' => array( '<!-- wp:acme/card {%} -->Secret<!-- /wp:acme/card -->', 'unregistered' ),
			'a page break'          => array( $group( '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->' ) . 'Public', 'break' ),
			'a lightbox'            => array( $group( $image( '' ) ), 'script-data' ),
			'a playlist'            => array(
				$group( '<!-- wp:playlist --><figure>' . $track( '' ) . '</figure><!-- /wp:playlist -->' ),
				'script-data',
			),
			'a track'               => array(
				'<!-- wp:playlist --><figure>' . $track( ',%' ) . '</figure><!-- /wp:playlist -->',
				'parent',
			),
			'a parent that reads'   => array( '<!-- wp:acme/slider -->' . $group( self::SECRET ) . '<!-- /wp:acme/slider -->', 'parent' ),
		);
	}

	/**
	 * @dataProvider blocks
	 */
	public function test_keeps_exactly_what_hide_would_let_through( string $template, ?string $reason ): void {
		if ( str_contains( $template, 'playlist' ) && ! function_exists( 'render_block_core_playlist' ) ) {
			$this->markTestSkipped( 'This WordPress has no Playlist block.' );
		}
		register_block_type(
			'acme/slider',
			array(
				'render_callback' => static fn ( $attributes, $content, $block ) => serialize_blocks( $block->parsed_block['innerBlocks'] ),
			)
		);
		$with = static fn ( string $json ): string => str_replace( '%', substr( $json, 1, -1 ), $template );
		$id   = $this->create_post( $with( self::DRAFT ) );
		$was  = $this->stored_content( $id );

		$this->assertSame( (array) $reason, array_column( $this->convert()['kept'], 'reason' ) );
		$this->assertSame( null === $reason ? $with( self::HIDDEN ) : $was, $this->stored_content( $id ) );

		$hidden = $this->shown( $with( self::HIDDEN ) );
		if ( 'break' === $reason ) {
			$this->assertSame( 2, $GLOBALS['numpages'] );
		} else {
			$this->assertSame( null !== $reason, str_contains( $hidden, 'Secret' ) );
			$this->assertStringContainsString( 'Secret', $this->shown( $with( '{"x":1}' ) ) );
		}
	}

	public function test_reports_what_it_leaves_and_seals_it_inside_a_hidden_block(): void {
		$nested = '<!-- wp:shortcode ' . self::DRAFT . ' -->[secret]<!-- /wp:shortcode -->';
		$rest   = self::draft( 'Note' . self::marker( 'n', 1 ) ) . self::live( 'Offer', array( 'unpublishAt' => self::in( 900 ) ) )
			. '<!-- wp:paragraph {"isBlockDraft":true,} --><p>Damaged</p><!-- /wp:paragraph --><!-- wp:draft-blocks/sealed {"v":99} /-->';
		$id     = $this->create_raw_post(
			'<!-- wp:group ' . self::DRAFT . " -->$nested<!-- /wp:group -->$rest",
			array( 'post_title' => 'A &amp; B' )
		);

		$kept = $this->convert()['kept'];

		$this->assertSame( array( 'unsupported', 'footnotes', 'ending', 'damaged', 'unreadable' ), array_column( $kept, 'reason' ) );
		$this->assertSame(
			array( "post-$id", 'A & B', 'Shortcode', '[secret]' ),
			array( $kept[0]['source'], $kept[0]['title'], $kept[0]['block'], $kept[0]['excerpt'] )
		);
		$this->assertStringNotContainsString( '[secret]', $this->stored_content( $id ) );
		$this->assertSame(
			'<!-- wp:group ' . self::HIDDEN . " -->$nested<!-- /wp:group -->$rest",
			Storage\open( $this->stored_content( $id ) )
		);
	}

	public function test_a_running_temporary_change_is_reported_and_still_ends(): void {
		$dates = array( 'publishAt' => self::in( -60 ) ) + array( 'revertAt' => self::in( 900 ) );
		$id    = $this->create_post( self::live( '40', array( 'id' => 'a' ) ) . self::draft( '29', array( 'replaces' => 'a' ) + $dates ) );
		self::work();

		foreach ( array( true, false ) as $dry_run ) {
			$kept = $this->convert( array( 'dropSchedules' => true ) + array( 'dryRun' => $dry_run ) )['kept'];
			$this->assertSame( array( 40 => 'temporary' ), array_column( $kept, 'reason', 'excerpt' ) );
		}
		$this->assertSame( '29', $this->public_words( $id ) );
		Clock::pass( 1000 );
		$this->assertSame( '40', $this->public_words( $id ) );
	}

	public function test_a_staged_change_becomes_a_copy_and_a_schedule_goes_only_on_request(): void {
		$live   = self::live( 'Old', array( 'id' => 'a' ) );
		$hidden = static fn ( string $text ): string => '<!-- wp:paragraph ' . self::HIDDEN . " -->\n<p>$text</p>\n<!-- /wp:paragraph -->";
		$id     = $this->create_post(
			$live . self::draft( 'New', array( 'replaces' => 'a' ) ) . self::draft( 'Later', array( 'publishAt' => self::in( 900 ) ) )
		);

		$this->assertSame( array( 'scheduled' ), array_column( $this->convert()['kept'], 'reason' ) );
		$this->assertCount( 1, $this->rest( 'GET', '/draft-blocks/v1/drafts?state=scheduled' )->get_data() );

		$this->assertSame( array(), $this->convert( array( 'dropSchedules' => true ) )['kept'] );
		Clock::pass( 1000 );
		self::work();
		$this->assertSame( $live . $hidden( 'New' ) . $hidden( 'Later' ), $this->stored_content( $id ) );
		$this->assertNull( self::next_due() );
	}

	public function test_a_post_that_is_open_or_forbidden_is_reported_and_stops_no_other(): void {
		[ $open, $forbidden ] = array_map(
			fn (): int => $this->create_post( self::draft( 'Secret' ), array( 'post_title' => 'Title' ) ),
			range( 1, 3 )
		);
		update_post_meta( $open, '_edit_lock', time() . ':' . $this->create_user() );
		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $user, $args ) => 'edit_post' === $cap && $forbidden === $args[0] ? array( 'do_not_allow' ) : $caps,
			10,
			4
		);

		$result = $this->convert();

		$this->assertSame( 1, $result['converted'] );
		$this->assertSame( array( 'failed', 'failed' ), array_column( $result['kept'], 'reason' ) );
		$this->assertSame( array( 'Title', "post-$forbidden" ), array_column( $result['kept'], 'title' ) );
	}

	public function test_goes_on_where_the_time_ran_out(): void {
		$ids = array( $this->create_post( self::draft( 'A' ) ), $this->create_post( self::draft( 'B' ) ) );
		self::save_widget( 50, self::draft( 'C' ) );

		$steps = array();
		for ( $position = 0; null !== $position; $position = $batch['position'] ) {
			$batch   = Convert\convert_batch( $position, false, false, true, 0 );
			$steps[] = array( $batch['converted'], $batch['position'] );
		}

		$this->assertSame( array( array( 2, $ids[0] ), array( 1, $ids[1] ), array( 0, null ) ), $steps );
	}

	public function test_a_hidden_link_splits_its_menu_as_the_docs_say(): void {
		$link = static fn ( string $json ): string => "<!-- wp:navigation-link $json /-->";
		$live = $link( '{"label":"A","url":"/a"}' );

		$this->assertSame(
			2,
			substr_count( do_blocks( "<!-- wp:navigation -->$live" . $link( self::HIDDEN ) . "$live<!-- /wp:navigation -->" ), '<ul' )
		);
	}

	public function test_hidden_words_are_found_by_search_as_the_warning_says(): void {
		$id = $this->create_post( self::draft( 'Zeppelin' ) );
		$this->assertSame( array(), get_posts( 's=Zeppelin&fields=ids' ) );
		$this->convert();
		$this->assertSame( array( $id ), get_posts( 's=Zeppelin&fields=ids' ) );
	}

	public function test_members_and_removals_are_reported(): void {
		$content = self::draft( 'Member', array( 'release' => 'sale' ) ) . self::live( 'Note', array( 'removal' => true ) );
		$dropped = Convert\hide_drafts( $content, true );

		$this->assertSame( array( 'scheduled', 'removal' ), array_column( Convert\hide_drafts( $content, false )['kept'], 'reason' ) );
		$this->assertSame( array( 'blockVisibility' => false ), parse_blocks( $dropped['outcome']->content )[0]['attrs']['metadata'] );
	}
}
