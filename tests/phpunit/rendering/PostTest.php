<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

use function DraftBlocks\get_editable_content;
use function DraftBlocks\get_public_content;

final class PostTest extends TestCase {
	use BothForms;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );
	private const BREAK = "<!-- wp:nextpage -->\n<!--nextpage-->\n<!-- /wp:nextpage -->";
	private const MORE  = "<!-- wp:more -->\n<!--more-->\n<!--noteaser-->\n<!-- /wp:more -->";

	/** @dataProvider forms */
	public function test_a_leading_draft_group_is_in_no_summary( callable $store ): void {
		$id = $this->create_raw_post(
			$store( self::block( 'group', '<div>' . self::live( 'Secret' ) . '</div>', self::DRAFT ) . self::live( 'Shown' ) )
		);
		$this->go_to( "/?p=$id" );

		$this->assertSame( 'Shown', get_the_excerpt( $id ) );
		$this->assertSame( 'Shown', wp_strip_all_tags( get_queried_object()->post_content ) );
		$this->assertFalse( has_block( 'group' ) );
		$this->assertTrue( has_block( 'paragraph' ) );
		foreach ( array( 'excerpt', 'full_post' ) as $mode ) {
			$list = do_blocks( "<!-- wp:latest-posts {\"displayPostContent\":true,\"displayPostContentRadio\":\"$mode\"} /-->" );
			$this->assertStringContainsString( 'Shown', $list );
			$this->assertDoesNotMatchRegularExpression( '/Secret|sealed/', $list );
		}
		$this->assertSame( $this->stored_content( $id ), get_post( $id )->post_content, 'The cached post is as stored.' );
	}

	/** @dataProvider forms */
	public function test_breaks_in_a_draft_do_not_cut( callable $store ): void {
		$draft = self::block( 'group', self::MORE . self::BREAK, self::DRAFT );
		$id    = $this->create_raw_post( $store( self::live( 'One' ) . $draft . self::live( 'Two' ) ) );

		$this->assertSame( 'One Two', get_the_excerpt( $id ) );
		$this->assertSame( 1, generate_postdata( $id )['numpages'] );
		$this->go_to( "/?p=$id&page=2" );
		$this->assertTrue( is_404() );
	}

	/** @dataProvider forms */
	public function test_live_breaks_fall_where_core_puts_them( callable $store ): void {
		$live    = self::BREAK . "\n\n" . self::live( 'One' ) . "\n\n" . self::BREAK . "\n\n" . self::live( 'Two' );
		$drafted = $this->create_raw_post( $store( self::draft( 'Secret' ) . "\n\n$live" ) );

		$this->assertCount( 2, generate_postdata( $drafted )['pages'] );
		$this->assertSame( generate_postdata( $this->create_raw_post( $live ) )['pages'], generate_postdata( $drafted )['pages'] );
	}

	/** @dataProvider forms */
	public function test_a_draft_runs_no_callback_and_loads_no_script( callable $store ): void {
		$calls = 0;
		$count = static function () use ( &$calls ): string {
			return 'Call ' . ( ++$calls );
		};
		add_shortcode( 'counted', $count );
		wp_register_script( 'counted', '/counted.js', array(), '1', true );
		register_block_type(
			'test/counted',
			array(
				'render_callback'     => $count,
				'view_script_handles' => array( 'counted' ),
			)
		);
		$markup = static fn ( array $attributes ): string
			=> $store( self::block( 'test/counted', '', $attributes ) . self::block( 'shortcode', '[counted]', $attributes ) );

		$this->content_of( $this->create_raw_post( $markup( self::DRAFT ) ) );
		$this->assertSame( array( 0, false ), array( $calls, wp_script_is( 'counted' ) ) );
		$this->content_of( $this->create_raw_post( $markup( array() ) ) );
		$this->assertSame( array( 2, true ), array( $calls, wp_script_is( 'counted' ) ) );
	}

	/** @dataProvider forms */
	public function test_footnotes_of_drafts_are_hidden_and_the_rest_renumbered( callable $store ): void {
		$notes = '[{"id":"a","content":"Secret note"},{"id":"b","content":"Shown \"note\""}]';
		$id    = $this->create_raw_post(
			$store(
				self::draft( self::noted( 'Secret', 'a', 1 ) ) . self::live( self::noted( 'Shown', 'b', 2 ) ) . '<!-- wp:footnotes /-->'
			)
		);
		$plain = $this->create_raw_post( self::live( self::noted( 'Shown', 'b', 1 ) ) . '<!-- wp:footnotes /-->' );
		update_post_meta( $id, 'footnotes', wp_slash( $notes ) );
		update_post_meta( $plain, 'footnotes', wp_slash( '[{"id":"b","content":"Shown \"note\""}]' ) );

		$this->assertStringContainsString( '<li id="b">', $this->content_of( $id ) );
		$this->assertSame( $this->content_of( $plain ), $this->content_of( $id ) );
		foreach ( array( 'content', 'meta' ) as $field ) {
			$this->assertSame(
				$this->rest( 'GET', "/wp/v2/posts/$plain" )->get_data()[ $field ],
				$this->rest( 'GET', "/wp/v2/posts/$id" )->get_data()[ $field ]
			);
		}

		$this->assertSame( $notes, get_post_meta( $id, 'footnotes', true ) );
		$this->assertSame( 401, $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_status() );
		$this->log_in_as( 'editor' );
		$this->assertSame( $notes, $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['meta']['footnotes'] );
	}

	/** @dataProvider forms */
	public function test_the_first_image_is_the_first_live_one( callable $store ): void {
		$draft = self::block( 'image', '<figure><img src="/secret.png"/></figure>', self::DRAFT );
		$block = '<!-- wp:post-featured-image {"useFirstImageFromPost":true} /-->';

		$this->content_of(
			$this->create_raw_post( $store( $draft . self::block( 'image', '<figure><img src="/shown.png"/></figure>' ) ) )
		);
		$this->assertStringContainsString( 'src="/shown.png"', do_blocks( $block ) );
		$this->content_of( $this->create_raw_post( $store( $draft ) ) );
		$this->assertSame( '', do_blocks( $block ) );
	}

	/** @dataProvider forms */
	public function test_time_to_read_counts_live_words( callable $store ): void {
		if ( ! \WP_Block_Type_Registry::get_instance()->is_registered( 'core/post-time-to-read' ) ) {
			$this->markTestSkipped( 'This WordPress has no Time to Read block.' );
		}
		$id = $this->create_raw_post(
			$store( self::draft( 'One two three' ) . self::live( 'Four five' ) . '<!-- wp:post-time-to-read {"displayMode":"words"} /-->' )
		);

		$this->assertStringContainsString( '>2 words<', $this->content_of( $id ) );
	}

	/** @dataProvider forms */
	public function test_damaged_markup_shows_neither_draft_nor_seal( callable $store ): void {
		foreach ( array( '<!-- /wp:group -->', '<!-- wp:group --><!-- wp:group -->' ) as $damage ) {
			$stored  = $store( $damage . self::draft( 'Secret' ) . self::live( 'Shown' ) );
			$pattern = $this->create_raw_post( $stored, array( 'post_type' => 'wp_block' ) );

			$renderings = array(
				$this->content_of( $this->create_raw_post( $stored ) ),
				do_blocks( $stored ),
				do_blocks( "<!-- wp:block {\"ref\":$pattern} /-->" ),
			);
			foreach ( $renderings as $html ) {
				$this->assertStringContainsString( 'Shown', $html );
				$this->assertDoesNotMatchRegularExpression( '/Secret|sealed/', $html );
			}
		}
	}

	/** @dataProvider forms */
	public function test_the_two_public_functions( callable $store ): void {
		$markup = self::live( 'Shown' ) . self::draft( 'Secret \\ text' );
		$id     = $this->create_raw_post( $store( $markup ) );

		$this->assertSame( self::live( 'Shown' ), get_public_content( $id ) );
		$this->assertSame( array( '', '' ), array( get_public_content( 999999 ), get_editable_content( 999999 ) ) );

		$this->log_in_as( 'author' );
		$this->assertStringNotContainsString( 'Secret', get_editable_content( $id ) );
		wp_update_post(
			array(
				'ID'           => $id,
				'post_content' => wp_slash( get_editable_content( $id ) ),
			)
		);
		$this->log_in_as( 'editor' );
		$this->assertSame( $markup, get_editable_content( get_post( $id ) ) );
	}
}
