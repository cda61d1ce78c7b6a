<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Rendering;

use DraftBlocks\Tests\BothForms;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;

use function DraftBlocks\Rendering\public_markup;

final class PartsTest extends TestCase {
	use BothForms;
	use Visits;

	private const DRAFT = array( 'isBlockDraft' => true );

	/** @dataProvider forms */
	public function test_a_draft_tab_takes_its_label_along( callable $store ): void {
		// Long enough to be sealed in several pieces.
		$draft = self::block( 'tab-panel', str_repeat( 'Secret ', 10000 ), self::DRAFT );
		$one   = self::block( 'tab-panel', '<section>One</section>' );
		$two   = self::block( 'tab-panel', '<section>Two</section>' );

		$drafted = $store( self::tabs( array( 'One', 'Secret', 'Two' ), $one . $draft . $two, 2 ) );
		$this->assertSame( self::tabs( array( 'One', 'Two' ), $one . $two, 1 ), public_markup( $drafted ) );
		$this->assertStringNotContainsString( 'Secret', do_blocks( $drafted ) );
		$this->assertSame(
			self::tabs( array( 'One' ), $one, 0 ),
			public_markup( $store( self::tabs( array( 'One', 'Secret' ), $one . $draft, 1 ) ) )
		);
		$this->assertSame(
			self::tabs( array( 'One', 'Two' ), $one . $two, 1 ),
			public_markup( $store( self::tabs( array( 'One', 'Two' ), $one . $draft . $two, 1 ) ) ),
			'A draft with no label.'
		);
	}

	/** @dataProvider forms */
	public function test_a_block_goes_with_a_part_that_it_needs( callable $store ): void {
		$heading = static fn ( array $attributes = array() ): string => self::block( 'accordion-heading', 'Heading', $attributes );
		$panel   = static fn ( array $attributes = array() ): string => self::block( 'accordion-panel', 'Panel', $attributes );
		$whole   = self::block( 'accordion-item', $heading() . $panel() );

		$this->assertSame(
			$whole,
			public_markup( $store( self::block( 'accordion-item', $heading( self::DRAFT ) . $panel() ) . $whole ) )
		);
		$this->assertSame( '', do_blocks( $store( self::block( 'accordion-item', $heading() . $panel( self::DRAFT ) ) ) ) );
		$this->assertSame(
			'',
			public_markup(
				$store( self::block( 'tabs', self::block( 'tab-list', 'Labels', self::DRAFT ) . self::block( 'tab-panels', 'Panels' ) ) )
			)
		);
		$this->assertSame(
			$whole,
			public_markup( $store( self::block( 'accordion-item', $heading() . $heading( self::DRAFT ) . $panel() ) ) ),
			'A staged change.'
		);
	}

	private static function tabs( array $labels, string $panels, int $active ): string {
		$list = self::block( 'tab-list', '<div><button>' . implode( '</button><button>', $labels ) . '</button></div>' );

		return self::block(
			'tabs',
			'<div>' . $list . self::block( 'tab-panels', "<div>$panels</div>" ) . '</div>',
			array( 'activeTabIndex' => $active )
		);
	}
}
