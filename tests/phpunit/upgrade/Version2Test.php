<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Upgrade;

use DraftBlocks\Lifecycle;
use DraftBlocks\Queue;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\StoredSites;
use DraftBlocks\Tests\TestCase;

/**
 * Today's code on the rows that release 0.2.0 wrote. Its dates are one and three hours after the fixture's time.
 *
 * The releases `starting`, `ending` and `leaving` were stopped in the middle of a start, an end and a deletion. A
 * contributor has rewritten the whole posts of `doubted` and `held`.
 */
final class Version2Test extends TestCase {
	use Faults;
	use Previewing;
	use Releasing;
	use StoredSites;

	/** What visitors get at the fixture's time. Every page that is not listed says "Old", and every whole post is hidden. */
	private const AT_FIRST = array(
		'live'                    => 'New Banner',
		'live whole'              => 'Landing',
		'overlap'                 => 'Newer',
		'leaving'                 => 'New',
		'starting written'        => 'New',
		'starting killed'         => 'New',
		'starting waiting'        => 'New',
		'starting whole done'     => 'Landing',
		'starting whole no hooks' => 'Landing',
		'starting whole waiting'  => 'Landing',
	);

	private const AFTER_STARTS = array(
		'scheduled'       => 'New',
		'scheduled whole' => 'Landing',
		'block schedule'  => 'New',
	) + self::AT_FIRST;

	private const AFTER_ENDS = array(
		'live'       => 'Old1 Delivery',
		'live whole' => null,
	) + self::AT_FIRST;

	private array $site;
	private array $pages;
	private array $releases;

	protected function setUp(): void {
		$this->site     = $this->load_site( 2 );
		$this->pages    = $this->site['pages'];
		$this->releases = $this->site['releases'];
		Clock::pass( $this->site['time'] + 60 - \DraftBlocks\now() );
	}

	/** Checks what a visitor gets of every page, and then that the worker writes the same. */
	private function assert_site( array $differences, array $widgets ): void {
		$expected = array();
		foreach ( array_keys( $this->pages ) as $name ) {
			$expected[ $name ] = str_contains( $name, 'whole' ) ? null : 'Old';
		}
		$expected = array_replace( $expected, $differences );
		$read     = fn ( callable $words ): array
			=> array_map( static fn ( int $id ): ?string => 'publish' === get_post_status( $id ) ? $words( $id ) : null, $this->pages );

		$this->assertSame(
			$expected,
			$this->as_visitor(
				static fn (): array => $read( static fn ( int $id ): string => self::words( \DraftBlocks\get_public_content( $id ) ) )
			)
		);
		$this->work_after_pause();
		$this->assertSame( $expected, $read( self::shown( ... ) ) );
		$this->assertSame( $widgets, array( self::shown( Source::widget( 20 ) ), self::shown( Source::widget( 21 ) ) ) );
		$this->assertSame( array(), array( ...Queue\list_failures( 1 ), ...array_filter( array_column( Release::all(), 'job' ) ) ) );
	}

	/** Follows the site through all its dates. */
	private function assert_work_is_finished(): void {
		$calls = self::watch_releases();
		$hooks = array();
		add_action(
			'transition_post_status',
			function ( string $to, string $from, \WP_Post $post ) use ( &$hooks ): void {
				$hooks[] = $to === $from || 'inherit' === $to ? null : array_search( $post->ID, $this->pages, true ) . ": $to";
			},
			10,
			3
		);

		$this->assert_site( self::AT_FIRST, array( 'Old', 'New' ) );
		$this->assertEqualsCanonicalizing( array( 'live', 'reverted' ), (array) $calls );
		$this->assertEqualsCanonicalizing(
			array(
				'starting whole no hooks: publish',
				'starting whole waiting: publish',
				'ending whole no hooks: draft',
				'ending whole waiting: draft',
			),
			array_filter( $hooks )
		);
		$this->assertSame(
			array( null, 'New Old', array() ),
			array( Release::find( $this->releases['leaving'], true ), self::written( $this->pages['leaving'] ), $this->mails )
		);

		Clock::pass( HOUR_IN_SECONDS );
		$this->assert_site( self::AFTER_STARTS, array( 'New', 'New' ) );
		$this->assertSame( array( 'held', 1 ), array( Release::find( $this->releases['doubted'] )->status, count( $this->mails ) ) );

		Clock::pass( 2 * HOUR_IN_SECONDS );
		$this->assert_site( self::AFTER_ENDS, array( 'Old', 'Old' ) );
		$this->assertSame( '[{"content":"Small print","id":"n1"}]', get_post_meta( $this->pages['live'], 'footnotes', true ) );
		$this->assertSame(
			'0000-00-00 00:00:00',
			get_post( $this->pages['live whole'] )->post_date_gmt,
			'Its next start would not date it.'
		);

		$this->log_in_as( 1 );
		foreach ( array( 'starting', 'live on top' ) as $name ) {
			$this->assertSame( array(), $this->finish( "{$this->releases[ $name ]}/revert" )['problems'] );
		}
		$this->assertSame( 'Old', self::shown( $this->pages['overlap'] ) );
		$this->assertEqualsCanonicalizing( array( 'Old', 'New', 'Newer' ), explode( ' ', self::written( $this->pages['overlap'] ) ) );
		foreach ( preg_grep( '/^(starting|ending) (?!whole)/', array_keys( $this->pages ) ) as $name ) {
			$this->assertSame(
				array( 'Old', 'Old New Secret' ),
				array( self::shown( $this->pages[ $name ] ), self::written( $this->pages[ $name ] ) ),
				$name
			);
		}
	}

	public function test_it_finishes_its_work_and_keeps_its_dates(): void {
		$this->assert_work_is_finished();

		$names = Storage\select_column( 'SELECT option_name FROM %i', Storage\database()->options );
		$this->assertSame(
			array(),
			preg_grep( '/^draft_blocks_(task_|doubt_|record_(due|queue|update|unannounced)|sweep|rescan|\w+_due$)/', $names )
		);
		$this->assertFalse( wp_next_scheduled( 'draft_blocks_run_releases' ) );
	}

	/**
	 * Each try is killed at the first write that no earlier try has come to.
	 *
	 * @group once
	 * @group database-server
	 */
	public function test_it_does_so_after_an_upgrade_that_was_killed_before_each_write(): void {
		$reached = array();
		do {
			$is_dead = false;
			$dies    = static function ( string $query ) use ( &$reached, &$is_dead ): bool {
				$write = substr( preg_replace( '/\d{10,}/', '', $query ), 0, 160 );
				if ( ! $is_dead && ! preg_match( '/^\s*(SELECT|SHOW)/', $write ) && ! isset( $reached[ $write ] ) ) {
					$reached[ $write ] = true;
					$is_dead           = true;
				}
				return $is_dead;
			};
			wp_cache_flush();
			$this->with_failing_queries( $dies, Lifecycle\upgrade( ... ) );
			$GLOBALS['wpdb']->query( 'DO RELEASE_ALL_LOCKS()' );
		} while ( $is_dead );

		$this->assertGreaterThan( 30, count( $reached ) );
		$this->assert_work_is_finished();
	}

	public function test_a_site_that_is_first_visited_after_its_starts(): void {
		Clock::pass( HOUR_IN_SECONDS );
		$this->assert_site( self::AFTER_STARTS, array( 'New', 'New' ) );
	}

	public function test_a_site_that_is_first_visited_after_its_ends(): void {
		Clock::pass( 3 * HOUR_IN_SECONDS );
		$this->assert_site( self::AFTER_ENDS, array( 'Old', 'Old' ) );
	}

	public function test_editors_get_the_same_content_and_releases(): void {
		$this->as_visitor();
		$this->log_in_as( 1 );
		foreach ( $this->site['opened'] as $id => $content ) {
			$this->assertSame(
				preg_replace( '/"base":"\w+"/', '', $content ),
				preg_replace( '/"base":"\w+"/', '', self::opened( Source::post( $id ) ) )
			);
		}
		self::work();

		$listed = array_column( $this->ask( 'GET' ), null, 'name' );
		$this->assertSame( array_column( $this->site['answers'], 'name' ), array_keys( $listed ) );
		foreach ( $this->site['answers'] as $old ) {
			$new = array( 'problems' => array_column( $listed[ $old['name'] ]['problems'], 'reason' ) ) + $listed[ $old['name'] ];
			$this->assertEquals( $old, array_intersect_key( $new, $old ) );
		}
		$change = $this->rest( 'GET', '/draft-blocks/v1/drafts', array( 'post' => $this->pages['note'] ) )->get_data()[0];
		$this->assertSame( 'unchanged', $change['liveStatus'] );

		$this->finish( "{$this->releases['held']}/publish" );
		$this->assertSame(
			array( 'New', 'publish' ),
			array( self::shown( $this->pages['held'] ), get_post_status( $this->pages['held whole'] ) )
		);
	}

	public function test_editors_that_were_open_across_the_update_undo_nothing(): void {
		$this->as_visitor();
		$this->log_in_as( 1 );
		foreach ( $this->site['staleSaves'] as $name => $content ) {
			$this->rest( 'POST', "/wp/v2/pages/{$this->pages[ $name ]}", array( 'content' => "$content\n\n" . self::live( 'Edit' ) ) );
		}

		$this->assertSame(
			array( 'New Banner Edit', 'Old Edit' ),
			array( self::shown( $this->pages['live'] ), self::shown( $this->pages['reverted'] ) )
		);
	}

	public function test_share_links_open_unless_they_were_revoked(): void {
		$this->as_visitor();
		$url = fn ( string $link, string $page ): string
			=> "/?page_id={$this->pages[ $page ]}&" . wp_parse_url( $this->site['shareLinks'][ $link ], PHP_URL_QUERY );

		$this->assertStringContainsString( '>New</p>', $this->visit( $url( 'post', 'note' ) ) );
		$this->assertStringContainsString( '>New</p>', $this->visit( $url( 'release', 'scheduled' ) ) );
		$this->assert_closed( $url( 'revoked', 'note' ) );
	}
}
