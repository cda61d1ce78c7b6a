<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Review;

use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use WP_Block_Patterns_Registry;

/**
 * How the list of changes words one change.
 */
final class WordsTest extends TestCase {
	use Releasing;

	private string $id;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->id = self::create_release();
	}

	/** Marks the second block as a staged change of the first. */
	private function staged( string $live, string $change, string $id = 'a' ): string {
		[ $old, $new ] = array( ( new Document( $live ) )->nodes[0], ( new Document( $change ) )->nodes[0] );
		$old->write( compact( 'id' ) );
		$new->write( array( 'replaces' => $id ) + array( 'release' => $this->id ), true );
		return $old->markup() . $new->markup();
	}

	private function rows( string $content ): array {
		$post = $this->create_post( $content );
		return array_values( wp_list_filter( $this->ask( 'GET', "$this->id/changes" ), array( 'source' => "post-$post" ) ) );
	}

	/** Stages a change to each block of some markup that has one of these texts. */
	private function lines( string $content, array $changes ): array {
		foreach ( array_reverse( ( new Document( $content ) )->nodes ) as $index => $node ) {
			$old = Timeline\words_of( $node->own_html() );
			if ( isset( $changes[ $old ] ) ) {
				$pair    = $this->staged( $node->markup(), str_replace( ">$old<", ">$changes[$old]<", $node->markup() ), "b$index" );
				$content = substr_replace( $content, $pair, $node->block->start, $node->block->end - $node->block->start );
			}
		}
		return array_map(
			static fn ( array $row ): string => "{$row['context']}: {$row['before']} → {$row['after']}",
			$this->rows( $content )
		);
	}

	private static function pattern( string $name ): string {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( "twentytwentyfive/$name" )['content'];
	}

	private static function group( string ...$blocks ): string {
		return '<!-- wp:group --><div>' . implode( '', $blocks ) . '</div><!-- /wp:group -->';
	}

	private static function heading( string $text ): string {
		return "<!-- wp:heading --><h2>$text</h2><!-- /wp:heading -->";
	}

	public function test_the_themes_prices_are_told_apart(): void {
		$three = self::pattern( 'pricing-3-col' );

		$this->assertSame(
			array( 'Free: 0€ → 5€', 'Single: 20€ → 12€', 'Expert: 40€ → 24€' ),
			$this->lines( $three, array_combine( array( '0€', '20€', '40€' ), array( '5€', '12€', '24€' ) ) )
		);
		$this->assertSame(
			array(
				'Free: Join → Buy',
				'Choose your membership: Single → Solo',
				'Single: Month → Year',
				'Single: Join → Buy',
				'Expert: Month → Year',
				'Expert: Join → Buy',
			),
			$this->lines( $three, array_combine( array( 'Single', 'Month', 'Join' ), array( 'Solo', 'Year', 'Buy' ) ) )
		);
		$this->assertSame(
			array( 'Single: 20€/month → 12€/month' ),
			$this->lines( self::pattern( 'pricing-2-col' ), array( '20€/month' => '12€/month' ) )
		);
	}

	public function test_the_context_is_the_blocks_own_card_and_never_another_draft(): void {
		$context = fn ( string $content ): ?string => $this->rows( $content )[0]['context'];
		$price   = self::pair( $this->id, '20 EUR', '12 EUR' );
		$secret  = '<!-- wp:heading {"isBlockDraft":true} --><h2>Secret</h2><!-- /wp:heading -->';

		$this->assertSame( 'Tea', $context( self::group( self::heading( 'Cake' ) ) . self::group( $price, self::heading( 'Tea' ) ) ) );
		$this->assertSame( 'Basic', $context( self::heading( 'Plans' ) . self::group( self::live( 'Basic' ), $price ) ) );
		$this->assertSame( '3 months', $context( self::heading( '3 months' ) . self::heading( '$9 / month' ) . $secret . $price ) );
		$this->assertSame(
			'Cost?',
			$context( "<!-- wp:details --><details><summary>Cost?</summary>$price</details><!-- /wp:details -->" )
		);
		$cards = self::group( self::group( self::heading( 'Cake' ) ), self::group( self::heading( 'Tea' ) ) );
		$this->assertSame( 'Menu', $context( self::heading( 'Menu' ) . $cards . $price ) );
		$from = $this->staged( self::heading( 'From 20€' ), self::heading( 'From 12€' ) );
		$this->assertSame( 'Tea', $context( self::heading( 'Tea' ) . $from ) );
		$this->assertNull( $context( $price . self::heading( 'Next' ) ) );
	}

	public function test_a_change_with_the_same_text_is_named_as_compare_names_it(): void {
		foreach ( wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/differences.json' ) as $case ) {
			[ $row ] = $this->rows( $this->staged( $case->live, $case->change ) );
			$without = static fn ( string $side ): string => preg_replace( "/^Join( us)?\n/", '', $row[ $side ] );

			$this->assertSame(
				array( "$case->label: $case->before", "$case->label: $case->after" ),
				array( $without( 'before' ), $without( 'after' ) )
			);
		}
	}

	public function test_images_have_thumbnails_and_colors_swatches(): void {
		$media = function ( string $live, string $change ): array {
			[ $row ] = $this->rows( $this->staged( $live, $change ) );
			return array( $row['type'], $row['beforeMedia'], $row['afterMedia'], $row['after'] );
		};
		$image = static fn ( string $src ): string => "<!-- wp:image --><figure><img src=\"$src\" alt=\"\"/></figure><!-- /wp:image -->";
		$color = static fn ( string $json ): string => "<!-- wp:paragraph $json --><p>Hi</p><!-- /wp:paragraph -->";

		$this->assertSame( array( 'image', '/a.png', '/b.png', 'Image: b.png' ), $media( $image( '/a.png' ), $image( '/b.png' ) ) );
		$this->assertNull( $media( $image( '/a.png' ), $image( 'javascript:alert(1)' ) )[2] );
		$this->assertSame(
			array( 'color', null, '#FFEE58', "Hi\nBackground color: Accent 1" ),
			$media( self::live( 'Hi' ), $color( '{"backgroundColor":"accent-1"}' ) )
		);
		$this->assertNull( $media( self::live( 'Hi' ), $color( '{"style":{"color":{"text":"red;top:0"}}}' ) )[2] );
	}

	public function test_no_difference_goes_unsaid(): void {
		$sides = function ( string $live, string $change ): array {
			[ $row ] = $this->rows( $this->staged( $live, $change ) );
			return array( $row['before'], $row['after'] );
		};

		$this->assertSame(
			array( "Buy\nLink: /a", "Order\nLink: /b" ),
			$sides( self::live( '<a href="/a">Buy</a>' ), self::live( '<a href="/b">Order</a>' ) )
		);
		$this->assertSame(
			array( "Hi\nBlock type: Paragraph", "Hi\nBlock type: Heading" ),
			$sides( self::live( 'Hi' ), self::heading( 'Hi' ) )
		);
		$this->assertSame(
			array( "Hi\nHTML: <p>Hi</p>", "Hi\nHTML: <p><kbd>Hi</kbd></p>" ),
			$sides( self::live( 'Hi' ), self::live( '<kbd>Hi</kbd>' ) )
		);

		$form = static fn ( int $id ): string => "<!-- wp:shop/form {\"id\":$id} /-->";
		$this->assertSame( array( 'HTML: {"id":1}', 'HTML: {"id":2}' ), $sides( $form( 1 ), $form( 2 ) ) );

		$long = str_repeat( 'Größer. ', 2000 );
		$this->assertMatchesRegularExpression(
			'/^….{60,90} 12€ .{60,90}…$/u',
			$sides( self::live( "{$long}20€ $long" ), self::live( "{$long}12€ $long" ) )[1]
		);
	}

	public function test_a_setting_is_named_beside_new_words_but_not_its_move_to_a_new_attribute(): void {
		$after = fn ( string $live, string $change ): string => $this->rows( $this->staged( $live, $change ) )[0]['after'];
		$with  = static fn ( string $json, string $text ): string => "<!-- wp:paragraph $json --><p>$text</p><!-- /wp:paragraph -->";
		$moved = '{"anchor":"price","style":{"typography":{"textAlign":"right"}}}';

		$this->assertSame( "12€\nFont size: Large", $after( self::live( '20€' ), $with( '{"fontSize":"large"}', '12€' ) ) );
		$this->assertSame( "20€ 12€\nStrikethrough: 20€", $after( self::live( '20€' ), self::live( '<s>20€</s> 12€' ) ) );
		$this->assertSame( '12€', $after( self::live( '<em>20€</em>' ), self::live( '<em>12€</em>' ) ) );
		$this->assertSame( '12€', $after( $with( '{"align":"right"}', '20€' ), $with( $moved, '12€' ) ) );
	}

	public function test_a_footnote_is_read_and_a_draft_inside_a_member_is_not(): void {
		$pair = $this->staged(
			self::group( self::live( 'Tea' . self::marker( 'n1', 1 ) ), self::draft( 'Secret' ) ),
			self::group( self::live( 'Tea' . self::marker( 'n2', 2 ) ), self::draft( 'Secret too' ) )
		);
		$this->create_post(
			$pair,
			array( 'meta_input' => array( 'footnotes' => '[{"id":"n1","content":"Tax"},{"id":"n2","content":"No tax"}]' ) )
		);
		[ $row ] = $this->ask( 'GET', "$this->id/changes" );

		$this->assertSame( array( "Tea\nFootnotes: Tax", "Tea\nFootnotes: No tax" ), array( $row['before'], $row['after'] ) );
	}
}
