<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Editor;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\Clock;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

use function DraftBlocks\now;

final class CatchUpTest extends TestCase {
	use Scheduling;

	private const ROUTE = '/draft-blocks/v1/timeline';

	private int $id;
	private float $since;

	private function open( array $fields = array() ): string {
		$this->log_in_as( 1 );
		$live     = self::live( 'Old', array( 'id' => 'a' ) );
		$fields  += array(
			'replaces' => 'a',
			'base'     => Content\fingerprint( $live ),
		);
		$this->id = $this->create_post( $live . self::draft( 'New', $fields ) . self::live( 'Intro' ) );
		$content  = $this->rest( 'GET', "/wp/v2/posts/$this->id", array( 'context' => 'edit' ) )->get_data()['content']['raw'];

		$this->since = now();
		Clock::pass( 5 );

		return $content;
	}

	private function catch_up( string $content ): array {
		$params = array(
			'source' => "post-$this->id",
			'since'  => $this->since,
		);

		return $this->rest( 'POST', self::ROUTE, $params + compact( 'content' ) )->get_data();
	}

	private function publish_from_overview(): void {
		$reference = self::references( Source::post( $this->id ) )[0];
		$this->assertSame( 200, $this->rest( 'POST', "/draft-blocks/v1/drafts/post-$this->id-$reference/publish" )->get_status() );
		Clock::pass( 5 );
	}

	private static function drafts( string $content ): array {
		return array_map(
			static fn ( array $block ): bool => $block['attrs']['isBlockDraft'] ?? false,
			array_values( array_filter( parse_blocks( $content ), static fn ( array $block ): bool => null !== $block['blockName'] ) )
		);
	}

	public function causes(): array {
		return array(
			'a schedule'   => array( true ),
			'the overview' => array( false ),
		);
	}

	/**
	 * @dataProvider causes
	 */
	public function test_unsaved_edits_stay_also_in_the_block_that_is_replaced( bool $is_scheduled ): void {
		$content = $this->open( $is_scheduled ? array( 'publishAt' => self::in( 60 ) ) : array() );
		$before  = $this->catch_up( $content );
		$this->assertSame( $content, $before['content'] );

		$is_scheduled ? Clock::pass( 60 ) : $this->publish_from_overview();

		$answer = $this->catch_up( str_replace( 'Intro', 'Typed', $content ) );
		$this->assertNotSame( $before['version'], $answer['version'] );
		$this->assertSame( 'NewTyped', str_replace( ' ', '', self::words( $answer['content'] ) ) );
		$this->assertFalse( $answer['keptEdits'] );

		$answer = $this->catch_up( str_replace( 'Old', 'Typed', $content ) );
		$this->assertSame( 'NewTypedIntro', str_replace( ' ', '', self::words( $answer['content'] ) ) );
		$this->assertSame( array( false, true, false ), self::drafts( $answer['content'] ) );
		$this->assertTrue( $answer['keptEdits'] );
		$this->assertStringNotContainsString( 'Typed', self::opened( Source::post( $this->id ) ) );
	}

	public function test_an_answer_that_the_editor_drops_does_not_count_as_seen(): void {
		$content = $this->open();
		$this->publish_from_overview();
		$this->catch_up( $content );

		$this->rest( 'POST', "/wp/v2/posts/$this->id", compact( 'content' ) );

		$this->assertStringStartsWith( 'New', $this->public_words( $this->id ) );
	}

	public function test_the_version_follows_the_status(): void {
		$this->open();
		$read   = fn (): array => $this->rest( 'GET', self::ROUTE, array( 'source' => "post-$this->id" ) )->get_data();
		$before = $read();
		$this->rest( 'POST', "/wp/v2/posts/$this->id", array( 'status' => 'draft' ) );

		$this->assertSame( array( 'publish', 'draft' ), array( $before['status'], $read()['status'] ) );
		$this->assertNotSame( $before['version'], $read()['version'] );
	}

	public function test_it_takes_the_right_to_edit(): void {
		$content = $this->open();
		$this->log_in_as( 'author' );

		$this->assertSame( 'draft_blocks_cannot_edit', $this->catch_up( $content )['code'] );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE, array( 'source' => "post-$this->id" ) )->get_status() );
	}
}
