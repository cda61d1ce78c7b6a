<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Faults;

use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Faults;
use DraftBlocks\Tests\Previewing;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/**
 * A release and a block end on time, with no worker and a failing database.
 *
 * @group database-server
 */
final class EndsTest extends TestCase {
	use Faults;
	use Previewing;
	use Releasing;

	private const AFTER_END = array(
		'page'      => 'Usual header, Usual page',
		'whole'     => 'Usual header',
		'REST page' => 'Usual page',
		'REST post' => '',
		'REST list' => '',
	);

	private int $page;
	private int $whole;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$id          = self::create_release();
		$ending      = self::live( '[Offer note]', array( 'unpublishAt' => self::in( 3 * HOUR_IN_SECONDS ) ) );
		$this->page  = $this->create_post(
			'<!-- wp:latest-posts /-->' . self::pair( $id, '[Usual page]', '[Offer page]' ) . $ending,
			array( 'post_type' => 'page' )
		);
		$this->whole = $this->create_post(
			self::live( '[Offer text]' ),
			array( 'post_title' => '[Offer post]' ) + array( 'post_status' => 'draft' )
		);
		$this->create_design( 'wp_template_part', 'header', self::pair( $id, '[Usual header]', '[Offer header]' ) );
		$this->ask( 'PATCH', $id, array( 'posts' => array( $this->whole ) ) );
		$this->schedule( $id );
		Clock::pass( HOUR_IN_SECONDS );
		self::work();
		$this->log_in_as( 0 );
		rest_get_server();

		$this->assertSame(
			array(
				'page'      => 'Offer header, Offer post, Offer page, Offer note',
				'whole'     => 'Offer header, Offer post, Offer text',
				'REST page' => 'Offer post, Offer page, Offer note',
				'REST post' => 'Offer text',
				'REST list' => 'Offer text',
			),
			array_map( $this->as_visitor( ... ), $this->readers() )
		);
		Clock::pass( 2 * HOUR_IN_SECONDS );
	}

	/** The ways in which a visitor can come to the offer. Each gives the labels that it finds. */
	private function readers(): array {
		$labels = static fn ( string $html ): string
			=> preg_match_all( '/(?<=\[)(Usual|Offer) \w+(?=])/', $html, $found ) ? implode( ', ', array_unique( $found[0] ) ) : '';
		$rest   = fn ( string $route ): string
			=> $labels( wp_json_encode( $this->rest( 'GET', "/wp/v2/$route?_fields=content" )->get_data() ) );

		return array(
			'page'      => fn (): string => $labels( $this->visit( "/?page_id=$this->page" ) ),
			'whole'     => fn (): string => $labels( $this->visit( "/?p=$this->whole" ) ),
			'REST page' => fn (): string => $rest( "pages/$this->page" ),
			'REST post' => fn (): string => $rest( "posts/$this->whole" ),
			'REST list' => fn (): string => $rest( 'posts' ),
		);
	}

	public function test_the_database_refuses_writes(): void {
		$is_write = static fn ( string $query ): bool => ! str_starts_with( ltrim( $query ), 'SELECT' );
		$visit    = fn ( callable $read ): mixed => $this->with_failing_queries( $is_write, fn (): string => $this->as_visitor( $read ) );

		$this->assertSame( self::AFTER_END, array_map( $visit, $this->readers() ) );
		$this->assertSame( 'publish', get_post_status( $this->whole ), 'The row was written after all.' );
	}

	/**
	 * Where one of core's own queries fails, a part of the page may be missing.
	 *
	 * @group once
	 * @testWith ["page"]
	 *           ["whole"]
	 *           ["REST post"]
	 */
	public function test_one_query_fails( string $reader ): void {
		$this->fail_each_query(
			static fn () => null,
			fn (): string => $this->as_visitor( $this->readers()[ $reader ] ),
			fn ( mixed $data, mixed $labels ) => $this->assertStringNotContainsString( 'Offer', is_string( $labels ) ? $labels : '' )
		);
	}
}
