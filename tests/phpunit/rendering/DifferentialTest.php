<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

/**
 * Every core block type, as a draft and as the parent of one, against the same post with the draft deleted.
 */
final class DifferentialTest extends TestCase {
	use BothForms;
	use Visits;

	// These go with their draft part instead of being left broken; see PartsTest.
	private const NEED_THEIR_PARTS = array( 'core/tabs', 'core/accordion-item' );

	private int $post_id;

	public function test_every_core_block_type(): void {
		$this->post_id = $this->create_post( '', array( 'post_title' => 'Title' ) );
		$names         = preg_grep( '~^core/~', array_keys( \WP_Block_Type_Registry::get_instance()->get_all_registered() ) );
		$this->assertGreaterThan( 90, count( $names ) );

		$before = self::live( 'Before' ) . "\n\n";
		$after  = "\n\n" . self::live( 'After' );
		$plain  = $this->channels( $before . $after );

		// A few types to a post, to keep the run short.
		foreach ( array_chunk( $names, 8 ) as $types ) {
			$label  = implode( ', ', $types );
			$drafts = self::each_of( $types, 'zebra' . self::live( 'zebra' ), array( 'isBlockDraft' => true ) );
			$this->assert_same_in_both_forms( $plain, $before . $drafts . $after, "Draft $label" );

			$parents = array_diff( $types, self::NEED_THEIR_PARTS );
			foreach ( array( self::live( 'Child' ), ' ' ) as $sibling ) {
				$deleted = $this->channels( $before . self::each_of( $parents, $sibling ) );
				$this->assert_same_in_both_forms(
					$deleted,
					$before . self::each_of( $parents, self::draft( 'zebra' ) . $sibling ),
					"Draft in $label"
				);
			}
		}
	}

	public function test_each_channel_shows_live_text(): void {
		$this->post_id = $this->create_post();
		$channels      = $this->channels( self::live( 'zebra' ) );

		$this->assertSame( '1', $channels['search'] );
		unset( $channels['search'] );
		foreach ( $channels as $channel => $output ) {
			$this->assertStringContainsString( 'zebra', $output, $channel );
		}
	}

	private function assert_same_in_both_forms( array $expected, string $markup, string $label ): void {
		foreach ( self::forms() as $form => [ $store ] ) {
			$this->assertSame( $expected, $this->channels( $store( $markup ) ), "$label, $form" );
		}
	}

	private static function each_of( array $names, string $inner, array $attributes = array() ): string {
		return implode( "\n\n", array_map( static fn ( string $name ): string => self::typed( $name, $inner, $attributes ), $names ) );
	}

	private static function typed( string $name, string $inner, array $attributes = array() ): string {
		$needed = match ( $name ) {
			'core/navigation-link', 'core/navigation-submenu', 'core/home-link' => array(
				'label' => 'Link',
				'url'   => '/link',
			),
			'core/rss' => array( 'feedURL' => '' ),
			default => array(),
		};

		return self::block( $name, '<div class="wp-block-' . substr( $name, 5 ) . "\">$inner</div>", $attributes + $needed );
	}

	private function channels( string $stored ): array {
		$this->overwrite( $this->post_id, $stored );
		$page = $this->content_of( $this->post_id );
		$rest = $this->rest( 'GET', "/wp/v2/posts/$this->post_id", array( '_fields' => 'content,excerpt' ) )->get_data();

		return array_map(
			self::comparable( ... ),
			array(
				'page'    => $page,
				'feed'    => get_the_content_feed( 'rss2' ),
				'excerpt' => get_the_excerpt( $this->post_id ),
				'rest'    => $rest['content']['rendered'] . $rest['excerpt']['rendered'],
				// As a pattern or a template part is rendered: with no filter before the parser.
				'parsed'  => do_blocks( $stored ),
				'search'  => (string) ( new \WP_Query( array( 's' => 'zebra' ) ) )->post_count,
			)
		);
	}
}
