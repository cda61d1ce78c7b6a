<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

final class BlocksTest extends TestCase {
	use BothForms;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );

	public function test_another_callback_cannot_bring_a_draft_back(): void {
		add_filter( 'pre_render_block', '__return_null', 1000 );

		$this->assertSame( 'Shown', wp_strip_all_tags( do_blocks( self::draft( 'Secret' ) . self::live( 'Shown' ) ) ) );
	}

	public function test_a_block_built_by_hand_needs_no_optional_keys(): void {
		$parent = array(
			'blockName'    => 'core/group',
			'attrs'        => array(),
			'innerBlocks'  => parse_blocks( self::draft( 'Secret' ) . self::live( 'Shown' ) ),
			'innerContent' => array( null, null ),
		);

		$this->assertSame( 'Shown', wp_strip_all_tags( render_block( $parent ) ) );
		$this->assertSame( 'Shown', wp_strip_all_tags( ( new \WP_Block( $parent + array( 'innerHTML' => '' ) ) )->render() ) );
	}

	public function test_cores_hide_is_left_alone(): void {
		$hidden = self::block( 'paragraph', '<p>Hidden</p>', array( 'metadata' => array( 'blockVisibility' => false ) ) );

		$this->assertSame( $hidden, \DraftBlocks\get_public_content( $this->create_post( $hidden . self::draft( 'Secret' ) ) ) );
	}

	public function test_the_editor_can_preview_a_draft_on_the_server(): void {
		$this->create_post( 'Text' );
		$this->log_in_as( 'editor' );
		foreach ( array( 'GET', 'POST' ) as $method ) {
			$response = $this->rest( $method, '/wp/v2/block-renderer/core/archives?context=edit', array( 'attributes' => self::DRAFT ) );

			$this->assertStringContainsString( 'wp-block-archives', $response->get_data()['rendered'] );
		}
	}

	/** @dataProvider forms */
	public function test_menus_are_as_if_the_draft_were_deleted( callable $store ): void {
		$link    = static fn ( string $label, array $more = array() ): string
			=> self::block( 'navigation-link', '', compact( 'label' ) + array( 'url' => "/$label" ) + $more );
		$submenu = static fn ( string $inner ): string => self::block( 'navigation-submenu', $inner, array( 'label' => 'Parent' ) );
		$draft   = $link( 'Secret', self::DRAFT );
		$menu    = $this->create_raw_post( '', array( 'post_type' => 'wp_navigation' ) );
		$render  = function ( string $items ) use ( $menu ): array {
			$this->overwrite( $menu, $items );
			$by_reference = do_blocks( "<!-- wp:navigation {\"ref\":$menu} /-->" );

			return array_map(
				self::comparable( ... ),
				array( $by_reference, do_blocks( '<!-- wp:navigation /-->' ), do_blocks( self::block( 'navigation', $items ) ) )
			);
		};
		$this->create_post( '', array( 'post_type' => 'page' ) );

		$menus = array(
			$link( 'One' ) . $draft . $link( 'Two' ),
			$submenu( $draft ),
			$submenu( $link( 'One' ) . $submenu( $draft ) ),
			$draft,
		);
		foreach ( $menus as $items ) {
			$this->assertSame( $render( str_replace( $draft, '', $items ) ), $render( $store( $items ) ) );
		}
		$three = $render( $store( $link( 'One' ) . $draft . $link( 'Two' ) ) )[0];
		$this->assertSame( array( 1, 2 ), array( substr_count( $three, '<ul' ), substr_count( $three, '<li' ) ) );
	}

	/** @dataProvider forms */
	public function test_a_synced_pattern_hides_drafts_and_their_overrides( callable $store ): void {
		$bound   = static fn ( string $name ): array => array(
			'metadata' => array(
				'name'     => $name,
				'bindings' => array( 'content' => array( 'source' => 'core/pattern-overrides' ) ),
			),
		);
		$content = self::block( 'paragraph', '<p>Default</p>', $bound( 'a' ) + self::DRAFT )
			. self::block(
				'group',
				'<div>' . self::draft( 'Secret' ) . self::block( 'paragraph', '<p>Default</p>', $bound( 'b' ) ) . '</div>'
			)
			. self::block( 'widget-group', self::draft( 'Secret' ) );
		$id      = $this->create_raw_post( $store( $content ), array( 'post_type' => 'wp_block' ) );

		$html = do_blocks( "<!-- wp:block {\"ref\":$id,\"content\":{\"a\":{\"content\":\"Secret\"},\"b\":{\"content\":\"Shown\"}}} /-->" );
		$this->assertSame( 'Shown', wp_strip_all_tags( $html ) );
	}

	/** @dataProvider forms */
	public function test_a_synced_pattern_runs_only_its_live_embeds_and_cannot_loop( callable $store ): void {
		$asked = array();
		add_filter(
			'pre_oembed_result',
			static function ( $html, string $url ) use ( &$asked ): string {
				$asked[] = $url;
				return 'Player';
			},
			10,
			2
		);
		$id      = $this->create_raw_post( '', array( 'post_type' => 'wp_block' ) );
		$use     = "<!-- wp:block {\"ref\":$id} /-->";
		$content = self::draft( '[embed]https://vimeo.com/1[/embed]' ) . self::live( '[embed]https://vimeo.com/2[/embed]' ) . $use;
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => $store( $content ) ), array( 'ID' => $id ) );
		wp_cache_delete( $id, 'posts' );

		$this->assertSame( 'Player', wp_strip_all_tags( do_blocks( $use ) ) );
		$this->assertSame( array( 'https://vimeo.com/2' ), $asked );
	}

	/** @dataProvider forms */
	public function test_templates_parts_and_patterns( callable $store ): void {
		add_shortcode( 'forbidden', fn () => $this->fail( 'A draft shortcode ran.' ) );
		$drafts = self::draft( 'Secret' ) . self::block( 'shortcode', '[forbidden]', self::DRAFT );
		register_block_pattern(
			'test/pattern',
			array(
				'title'   => 'Pattern',
				'content' => $store( $drafts . self::live( 'Pattern' ) ),
			)
		);
		$contents = array(
			'wp_template'      => self::live( 'Template' )
				. '<!-- wp:template-part {"slug":"single"} /--><!-- wp:pattern {"slug":"test/pattern"} /-->'
				. '<!-- wp:template-part {"slug":"footer"} /-->',
			'wp_template_part' => self::live( 'Part' ),
		);
		foreach ( $contents as $post_type => $content ) {
			$id = $this->create_raw_post( $store( $drafts . $content ), compact( 'post_type' ) + array( 'post_name' => 'single' ) );
			wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
		}
		add_filter(
			'get_block_file_template',
			static function ( \WP_Block_Template $part ) use ( $drafts ): \WP_Block_Template {
				$part->content = $drafts . self::live( 'File' );
				return $part;
			}
		);
		add_filter( 'get_block_file_template', static fn ( $part ) => $part ?? new \WP_Block_Template(), 9 );

		$html = $this->visit( '/?p=' . $this->create_post() );
		$this->assertSame( 'Template Part Pattern File', preg_replace( '/\s+/', ' ', wp_strip_all_tags( $html ) ) );
		$this->assertStringContainsString(
			$store( $drafts ),
			get_block_template( get_stylesheet() . '//single' )->content,
			'What may be saved again keeps its drafts.'
		);
	}

	/** @dataProvider forms */
	public function test_no_block_is_hooked_to_a_draft( callable $store ): void {
		register_block_type( 'test/hooked', array( 'render_callback' => static fn (): string => '[Hooked]' ) );
		add_filter(
			'hooked_block_types',
			static fn ( array $types, string $position ): array => 'after' === $position ? array( 'test/hooked' ) : $types,
			10,
			2
		);
		$stored  = $store( self::draft( 'Secret' ) . self::live( 'Shown' ) );
		$pattern = $this->create_raw_post( $stored, array( 'post_type' => 'wp_block' ) );
		$post    = $this->create_raw_post( $stored );

		$this->assertSame( 1, substr_count( $this->content_of( $post ), '[Hooked]' ) );
		$this->assertSame( 1, substr_count( do_blocks( "<!-- wp:block {\"ref\":$pattern} /-->" ), '[Hooked]' ) );
	}

	/** @dataProvider forms */
	public function test_widgets_leave_no_empty_wrapper( callable $store ): void {
		$show = static function ( string $content ): string {
			ob_start();
			the_widget( 'WP_Widget_Block', compact( 'content' ) );
			return ob_get_clean();
		};

		$this->assertSame( '', $show( $store( self::draft( 'Secret' ) ) . "\n" ) );
		$this->assertStringContainsString( 'widget_text', $show( self::live( 'Shown' ) ) );
		$this->assertSame(
			$show( self::live( 'Shown' ) ),
			$show( $store( self::block( 'search', '', self::DRAFT ) . "\n\n" . self::live( 'Shown' ) ) )
		);
	}

	public function test_a_sidebar_of_drafts_is_not_active(): void {
		add_filter( 'sidebars_widgets', static fn (): array => array( 'side' => array( 'block-2' ) ) );

		update_option( 'widget_block', array( 2 => array( 'content' => self::draft( 'Secret' ) ) ) );
		$this->assertFalse( is_active_sidebar( 'side' ) );
		update_option( 'widget_block', array( 2 => array( 'content' => self::draft( 'Secret' ) . self::live( 'Shown' ) ) ) );
		$this->assertTrue( is_active_sidebar( 'side' ) );
	}
}
