<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Preview;

use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * How each kind of change shows, with no date and as of one.
 */
final class ChangesTest extends TestCase {
	use Previewing;
	use Releasing;

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 1 );
		$this->create_design( 'wp_template', 'single', '<!-- wp:post-content /-->' );
	}

	public function test_temporary_changes_and_removals(): void {
		$id = $this->create_post(
			self::live( '40', array( 'id' => 'a' ) ) . self::draft(
				'29',
				array( 'replaces' => 'a' ) + array( 'publishAt' => self::in( 3600 ) ) + array( 'revertAt' => self::in( 3 * 3600 ) )
			)
			. self::live( 'Join', array( 'id' => 'b' ) ) . self::draft( 'Buy', array( 'replaces' => 'b' ) ) . self::draft( 'Extra' )
			. self::live( 'Note', array( 'removal' => true ) )
			. self::live(
				'Away',
				array( 'removal' => true ) + array( 'unpublishAt' => self::in( 3600 ) ) + array( 'revertAt' => self::in( 3 * 3600 ) )
			)
		);

		foreach ( array( "/?p=$id&draft-blocks-preview=1", $this->share( $id )['url'] ) as $url ) {
			$this->log_in_as( str_contains( $url, 'share' ) ? 0 : 1 );
			$this->assertSame( 'Temporary:29 Changed:Buy New:Extra -“Note” and “Away”', $this->outline( $url ) );
			$this->assertSame( '40 Join Note Away', $this->outline( $url, 0 ) );
			$this->assertSame( 'Temporary:29 Join Note -“Away”', $this->outline( $url, 2 ) );
			$this->assertSame( '40 Join Note Away', $this->outline( $url, 4 ) );
			$this->assertSame( '29 Buy Extra', $this->outline( "$url&draft-blocks-outline=0" ) );
		}
	}

	public function test_an_original_that_is_waiting_shows_from_its_date(): void {
		$id = $this->create_post(
			self::live( '29', array( 'id' => 'a' ) )
				. self::draft( '40', array( 'replaces' => 'a' ) + array( 'original' => true ) + array( 'publishAt' => self::in( 3600 ) ) )
		);

		$this->assertSame( '29', $this->outline( "/?p=$id&draft-blocks-preview=1" ) );
		$this->assertSame( 'Restored:40', $this->outline( "/?p=$id&draft-blocks-preview=1", 2 ) );
	}

	public function test_a_release_before_and_after_it_goes_live(): void {
		$release = self::create_release();
		$id      = $this->create_post(
			self::pair( $release ) . self::draft( 'Banner', compact( 'release' ) ) . self::removal( 'Note', $release )
		);
		$url     = "/?p=$id&draft-blocks-preview=1&draft-blocks-release=$release";

		$this->assertSame( 'Changed:New New:Banner -“Note”', $this->outline( $url ) );
		$this->assertStringNotContainsString( 'As of', self::bar(), 'It has no dates.' );
		$this->schedule( $release );
		$this->assertSame( 'Old Note', $this->outline( $url, 4 ) );
		$this->assertStringContainsString( 'As of', self::bar() );

		$this->go_to( '/' );
		$this->finish( "$release/publish" );
		$this->assertSame( 'New Banner', $this->outline( $url ) );
		$this->assertStringContainsString( 'This release is live. It ends on', self::bar() );
		$this->assertSame( 'Restored:Old New:Note -“Banner”', $this->outline( $url, 4 ) );
	}

	public function test_before_shows_the_site_without_the_release_also_while_it_is_live(): void {
		$release = self::create_release();
		$id      = $this->create_post(
			self::pair( $release ) . self::draft( 'Banner', compact( 'release' ) ) . self::removal( 'Note', $release )
		);
		$whole   = $this->create_post( self::live( 'Offers' ), array( 'post_status' => 'draft' ) );
		$this->ask( 'PATCH', $release, array( 'posts' => array( $whole ) ) );
		$link = $this->share( $release )['url'];

		foreach ( array( 'open', 'scheduled', 'live', 'reverted' ) as $status ) {
			$this->go_to( '/' );
			$this->log_in_as( 1 );
			match ( $status ) {
				'open'      => null,
				'scheduled' => $this->schedule( $release ),
				'live'      => $this->finish( "$release/publish" ),
				'reverted'  => $this->finish( "$release/revert" ),
			};
			$this->log_in_as( 0 );

			$this->assertSame( 'To be changed:Old To be removed:Note', $this->outline( "$link&p=$id&draft-blocks-before=1" ), $status );
			$this->assertSame( 'New Banner', $this->outline( "$link&p=$id&draft-blocks-outline=0" ), $status );
			$this->assertSame( 'Offers', $this->outline( "$link&p=$whole" ), $status );
			$this->assertStringNotContainsString( 'Offers', $this->visit( "$link&p=$whole&draft-blocks-before=1" ), $status );
			$this->assertTrue( is_404(), $status );
			$this->assertStringContainsString( 'This page is new.', self::bar(), $status );
		}
	}

	public function test_the_bar_quotes_only_what_visitors_see_of_a_removed_block(): void {
		$removal = array( 'metadata' => array( 'draftBlocks' => array( 'removal' => true ) ) );
		$group   = self::block(
			'core/group',
			'<div>' . self::live( 'Free &lt;b&gt;' ) . self::draft( 'Secret', array( 'publishAt' => self::in( 9999 ) ) ) . '</div>',
			$removal
		);
		$content = str_replace(
			'"removal":true',
			'"removal":true,"unpublishAt":"' . self::in( 60 ) . '"',
			$group . str_repeat( self::block( 'core/spacer', '<div></div>', $removal ), 4 )
		);
		$id      = $this->create_post( $content );

		$this->assertSame( ' -“Free &lt;b&gt;”, Spacer, Spacer, and 2 more blocks', $this->outline( "/?p=$id&draft-blocks-preview=1", 1 ) );

		$this->go_to( '/' );
		wp_update_post( array( 'ID' => $id ) + array( 'post_password' => 'x' ) );
		$this->assertStringNotContainsString( 'Free', $this->outline( $this->share( $id )['url'], 1 ) );
	}

	public function test_two_releases_that_change_one_block_end_with_the_original(): void {
		list( $first, $second ) = array( self::create_release(), self::create_release() );

		$id = $this->create_post( self::pair( $first, '40', '29' ) . self::change( '19', $second ) );
		$this->ask( 'PATCH', $first, array( 'publishAt' => self::in( 3600 ) ) + array( 'revertAt' => self::in( 5 * 3600 ) ) );
		$this->ask( 'PATCH', $second, array( 'publishAt' => self::in( 3 * 3600 ) ) + array( 'revertAt' => self::in( 7 * 3600 ) ) );

		$this->assertSame(
			array( '40', 'Changed:29', 'Changed:19', 'Changed:19', '40' ),
			array_map( fn ( int $hours ): string => $this->outline( "/?p=$id&draft-blocks-preview=1", $hours ), array( 0, 2, 4, 6, 8 ) )
		);
	}

	/**
	 * Gives each paragraph with its label, and then what the bar says was removed.
	 */
	private function outline( string $url, ?int $hours = null ): string {
		$html = $this->visit(
			null === $hours ? $url : "$url&draft-blocks-date=" . wp_date( 'Y-m-d\TH:i', time() + $hours * HOUR_IN_SECONDS )
		);
		$text = self::words(
			preg_replace( array( '/<p [^>]*data-draft-blocks-label="([\w ]+)"[^>]*>/', '~</p>~' ), array( '$1:', ' ' ), $html )
		);

		return $text . ( 1 === preg_match( '/Removed from this page: (.*)/', trim( self::bar() ), $removed ) ? " -$removed[1]" : '' );
	}
}
