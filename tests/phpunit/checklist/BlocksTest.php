<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Checklist;

use DraftBlocks\Checklist;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Checks;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use WP_Error;

/** Publishing and scheduling single blocks. */
final class BlocksTest extends TestCase {
	use Checks;
	use Releasing;

	private const DATE = '2099-01-04T08:00:00Z';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in_as( 'editor' );
	}

	/** Publishes or schedules a post's first draft, and lists the checks that held it back. */
	private function held_by( string $content, bool $schedule = false ): array {
		$id        = $this->create_post( $content );
		$stored    = $this->stored_content( $id );
		$reference = Timeline\list_entries( Storage\open( $stored ) )[0]->reference;
		$outcome   = $schedule
			? Writing\reschedule( Source::post( $id ), $reference, array( 'publishAt' => self::DATE ) )
			: Writing\publish( Source::post( $id ), $reference );

		$this->assertSame( $outcome instanceof WP_Error, $stored === $this->stored_content( $id ) );
		return $outcome instanceof WP_Error ? array_map( 'basename', $outcome->get_error_data()['checks'] ) : array();
	}

	private static function heading( int $level, string $json = '' ): string {
		return "<!-- wp:heading $json--><h$level id=\"h$level\">Title</h$level><!-- /wp:heading -->";
	}

	/**
	 * @testWith [false]
	 *           [true]
	 */
	public function test_a_block_answers_for_its_own_faults_only( bool $schedule ): void {
		self::add_example_check();
		self::require_checks( 'image-alt', 'heading-levels', 'excerpt', 'example/no-filler' );
		$faults = self::bare_image( 'old.png' ) . self::heading( 4 ) . self::live( 'Lorem ipsum' );

		$this->assertSame( array(), $this->held_by( $faults . self::draft( 'Fine' ), $schedule ) );
		$this->assertSame( array( 'image-alt' ), $this->held_by( $faults . self::bare_image( 'old.png', array() ), $schedule ) );
		$this->assertSame( array( 'no-filler' ), $this->held_by( $faults . self::draft( 'Lorem ipsum' ), $schedule ) );
	}

	public function test_a_block_is_judged_among_its_neighbours(): void {
		self::require_checks( 'heading-levels', 'draft-anchors' );
		$draft     = '{"isBlockDraft":true} ';
		$scheduled = '{"isBlockDraft":true,"metadata":{"draftBlocks":{"publishAt":"' . self::DATE . '"}}} ';
		$link      = self::draft( '<a href="#h2">Go</a>' );

		$this->assertSame( array(), $this->held_by( self::heading( 2 ) . self::heading( 3, $draft ) ) );
		$this->assertSame( array( 'heading-levels' ), $this->held_by( self::heading( 2 ) . self::heading( 4, $draft ) ) );
		$this->assertSame( array( 'heading-levels' ), $this->held_by( self::heading( 2 ) . self::heading( 4, $scheduled ) ) );
		$this->assertSame( array(), $this->held_by( $link . self::heading( 2 ) ) );
		$this->assertSame( array( 'draft-anchors' ), $this->held_by( $link . self::heading( 2, $draft ) ) );
	}

	public function test_a_scheduled_block_is_judged_among_those_that_are_live_by_then(): void {
		self::require_checks( 'draft-anchors' );
		$link   = self::draft( '<a href="#h2">Go</a>' );
		$target = static fn ( string $date ): string
			=> self::heading( 2, '{"isBlockDraft":true,"metadata":{"draftBlocks":{"publishAt":"' . $date . '"}}} ' );

		$this->assertSame( array(), $this->held_by( $link . $target( self::DATE ), true ) );
		$this->assertSame( array( 'draft-anchors' ), $this->held_by( $link . $target( '2099-01-04T08:00:01Z' ), true ) );
		$this->assertSame( array( 'draft-anchors' ), $this->held_by( $link . $target( self::DATE ) ) );

		$route  = '/draft-blocks/v1/checklist/' . $this->create_post( $link . $target( self::DATE ) ) . '/blocks';
		$live   = self::live( '<a href="#h2">Go</a>' );
		$fields = array(
			'blocks'        => $live,
			'content_after' => $live . $target( self::DATE ),
		);
		$this->assertCount( 1, $this->rest( 'POST', $route, $fields )->get_data()['errors'] );
		$this->assertCount( 0, $this->rest( 'POST', $route, $fields + array( 'time' => strtotime( self::DATE ) ) )->get_data()['errors'] );
	}

	public function test_a_removal_is_refused_if_it_leaves_a_gap_in_the_headings(): void {
		self::require_checks( 'heading-levels' );
		$removal = self::heading( 2, '{"metadata":{"draftBlocks":{"removal":true}}} ' );

		$this->assertSame( array( 'heading-levels' ), $this->held_by( $removal . self::heading( 3 ) ) );
		$this->assertSame( array(), $this->held_by( $removal . self::heading( 2 ) ) );
	}

	public function test_a_release_is_judged_once_for_each_page_and_once_for_each_member(): void {
		self::require_checks( 'heading-levels', 'image-alt' );
		$release = self::create_release();
		$fine    = str_repeat( self::draft( 'Fine', compact( 'release' ) ), 3 );
		$member  = '{"isBlockDraft":true,"metadata":{"draftBlocks":{"release":"' . $release . '"}}} ';
		$this->create_post( $fine . self::heading( 3, $member ) . self::bare_image( 'a.png', compact( 'release' ) ) );

		$problems = wp_json_encode( $this->ask( 'PATCH', $release, array( 'publishAt' => self::DATE ) )['problems'] );

		$this->assertSame( 1, substr_count( $problems, 'alternative text' ) );
		$this->assertSame( 1, substr_count( $problems, 'heading level' ) );
	}

	public function test_a_refusal_says_what_to_do_about_each_check(): void {
		self::add_example_check();
		self::require_checks( 'image-alt', 'example/no-filler' );
		$blocks = self::live( 'Lorem ipsum' ) . self::bare_image( 'a.png' );
		$route  = "/draft-blocks/v1/checklist/{$this->create_post()}/blocks";
		$answer = $this->rest( 'POST', $route, compact( 'blocks' ) + array( 'content_after' => $blocks ) );

		$this->assertMatchesRegularExpression(
			'/^Required checks are incomplete\. Add alternative text to each image\. Complete “.+”\. Replace “Lorem ipsum”/',
			$answer->get_data()['errors'][0]
		);
		foreach ( Checklist\built_in_checks() as $check ) {
			$is_general = str_starts_with( Checklist\advice_for( $check ), 'Complete “' );
			$this->assertSame( Checklist\HIDDEN_DRAFTS === $check->name, $is_general, $check->name );
		}
	}

	/**
	 * @testWith ["publish"]
	 *           ["reschedule"]
	 */
	public function test_a_batch_is_judged_together_and_only_those_at_fault_are_held( string $action ): void {
		self::require_checks( 'image-alt', 'heading-levels', 'draft-anchors' );
		$draft  = '{"isBlockDraft":true} ';
		$fine   = array_map( self::draft( ... ), array( 'One', 'Two', 'Three' ) );
		$linked = array( self::draft( '<a href="#h2">Go</a>' ), self::heading( 2, $draft ) );
		$held   = function ( string ...$blocks ) use ( $action ): array {
			$post    = $this->create_post( implode( '', $blocks ) );
			$fields  = compact( 'action' ) + ( 'publish' === $action ? array() : array( 'publishAt' => self::DATE ) );
			$listed  = fn (): array => $this->rest( 'GET', "/draft-blocks/v1/drafts?post=$post&state=draft" )->get_data();
			$changes = array_map( static fn ( array $item ): array => array( 'id' => $item['id'] ) + $fields, $listed() );
			$answers = $this->rest( 'POST', '/draft-blocks/v1/drafts/batch', compact( 'changes' ) )->get_data();
			$refused = array_keys( array_filter( array_column( $answers, 'error' ) ) );
			$this->assertSameSize( $refused, $listed() );

			return $refused;
		};

		$this->assertSame( array(), $held( ...$linked, ...$fine ) );
		$this->assertSame( array( 0 ), $held( self::bare_image( 'a.png', array() ), ...$linked, ...$fine ) );
		$this->assertSame( array( 3 ), $held( ...$linked, ...array( $fine[0], self::heading( 5, $draft ), $fine[1], $fine[2] ) ) );
	}

	public function test_a_block_that_is_scheduled_already_can_get_an_end_but_no_other_start(): void {
		$source = Source::post( $this->create_post( self::bare_image( 'a.png', array( 'publishAt' => self::DATE ) ) ) );
		$set    = static fn ( string $field ): object => Writing\reschedule(
			$source,
			Timeline\list_entries( Storage\open( $source->stored_content() ) )[0]->reference,
			array( $field => 'publishAt' === $field ? '2098-01-01T00:00:00Z' : '2099-02-01T00:00:00Z' )
		);
		self::require_checks( 'image-alt' );

		$this->assertCount( 1, $set( 'unpublishAt' )->changes );
		$this->assertInstanceOf( WP_Error::class, $set( 'publishAt' ) );
	}

	public function test_advisory_checks_and_the_capability_let_a_block_through(): void {
		$image = self::bare_image( 'a.png', array() );
		$this->assertSame( array(), $this->held_by( $image ) );

		self::require_checks( 'image-alt' );
		wp_get_current_user()->add_cap( 'draft_blocks_override_checklist' );

		$this->assertSame( array(), $this->held_by( $image ) );
	}
}
