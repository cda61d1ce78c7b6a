<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Upgrade;

use DraftBlocks\Queue;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\StoredSites;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Tests\Visits;
use DraftBlocks\Tests\WpDieException;

/**
 * Today's code on the rows that release 0.1.0 wrote.
 */
class Version1Test extends TestCase {
	use Scheduling;
	use StoredSites;
	use Visits;

	private const HAS_RUN     = 9001;
	private const FAILED_ONCE = 9010;
	private const DUE         = 9020;
	private const WAITING     = 9030;

	private array $site;

	protected function setUp(): void {
		$this->site = $this->load_site( 1 );
		$this->as_visitor();
	}

	public function test_seals_open_whole_and_the_overview_lists_the_same_drafts(): void {
		$this->log_in_as( 1 );
		foreach ( $this->site['opened'] as $id => $content ) {
			$this->assertSame( $content, $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
		}

		// The IDs, the fields, and what the fingerprints say of each live block.
		$expected = array_column( $this->site['drafts'], null, 'id' );
		$listed   = array_column( $this->rest( 'GET', '/draft-blocks/v1/drafts?per_page=100' )->get_data(), null, 'id' );
		$this->assertEquals(
			$expected,
			array_map( static fn ( array $draft ): array => array_intersect_key( $draft, reset( $expected ) ), $listed )
		);
		$this->assertEqualsCanonicalizing(
			array( 'unchanged', 'unchanged', 'changed' ),
			array_filter( array_column( $listed, 'liveStatus' ) )
		);
	}

	public function test_visitors_see_the_due_schedules_and_the_later_ones_stay_queued(): void {
		$page = $this->as_visitor( static fn (): string => \DraftBlocks\get_public_content( self::DUE ) );
		$this->assertStringContainsString( 'Price: 15 € <iframe src="https://example.com/map">', $page );
		$this->assertDoesNotMatchRegularExpression( '/20&nbsp;€|Free delivery/', $page );

		self::work();
		$this->assertStringContainsString( 'Free delivery', Storage\open( $this->stored_content( self::DUE ) ) );
		$this->assertStringContainsString( 'Closed on Monday', Source::widget( 20 )->stored_content() );
		$this->assertSame( $this->site['opened'][ self::WAITING ], self::opened( Source::post( self::WAITING ) ) );

		// The post whose update had failed is tried again.
		$this->assertSame( self::live( 'Second try' ), $this->stored_content( self::FAILED_ONCE ) );
		$this->assertSame( array(), Queue\list_failures( 1 ) );
		$this->assertSame( strtotime( '2098-01-01T00:00:00Z' ), Queue\read_summary()['due'] );
	}

	public function test_the_booked_cron_event_runs_the_schedules(): void {
		$this->assertNotFalse( wp_next_scheduled( 'draft_blocks_run_due' ) );
		do_action( 'draft_blocks_run_due' );

		$this->assertStringContainsString( 'Price: 15 €', $this->stored_content( self::DUE ) );
	}

	public function test_a_schedule_that_has_run_is_run_again_when_an_old_editor_saves_it(): void {
		$this->log_in_as( 1 );
		$this->rest( 'PUT', '/wp/v2/posts/' . self::HAS_RUN, array( 'content' => $this->site['beforeItRan'] ) );

		$this->assertSame( $this->site['opened'][ self::HAS_RUN ], $this->stored_content( self::HAS_RUN ) );
	}

	public function test_a_share_link_opens_until_it_is_revoked(): void {
		$link = $this->site['shareLink'];
		$url  = '/?p=' . self::WAITING . '&' . wp_parse_url( $link['url'], PHP_URL_QUERY );
		$this->assertStringNotContainsString( 'New hero', $this->content_of( self::WAITING ) );
		$this->assertStringContainsString( 'New hero: καλημέρα', $this->visit( $url ) );

		$this->log_in_as( 1 );
		$route = '/draft-blocks/v1/posts/' . self::WAITING . '/share-links';
		$this->assertSame(
			array( $link['id'] => $link['expires'] ),
			array_column( $this->rest( 'GET', $route )->get_data(), 'expires', 'id' )
		);
		$this->assertSame( 200, $this->rest( 'DELETE', "$route/{$link['id']}" )->get_status() );

		$this->log_in_as( 0 );
		$this->expectException( WpDieException::class );
		$this->go_to( $url );
	}

	public function test_the_settings_apply(): void {
		$this->assertSame(
			array( 'required', 'off' ),
			array( Settings\check_level( 'page', 'title' ), Settings\check_level( 'page', 'excerpt' ) )
		);
		$this->assertSame( array( 'acme/legal' => 'Legal has read it' ), Settings\read_settings()['editor_items'] );
		$this->assertContains( 'core/html', apply_filters( 'draft_blocks_excluded_block_types', array() ) );
		$this->assertContains( 'posts_per_page', apply_filters( 'draft_blocks_allowed_options', array() ) );
		$this->assertSame( 30 * DAY_IN_SECONDS, apply_filters( 'draft_blocks_share_link_lifetime', WEEK_IN_SECONDS ) );
	}
}
