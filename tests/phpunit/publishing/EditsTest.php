<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Tests\Edits;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;

final class EditsTest extends TestCase {
	use Edits;
	use Scheduling;

	private const MONDAY  = '2030-01-07T08:00:00Z';
	private const TUESDAY = '2030-01-08T08:00:00Z';
	private const FRIDAY  = '2030-01-11T08:00:00Z';

	private static function staged( string $text, string $replaces, ?string $date = null, array $more = array() ): string {
		return self::draft( $text, array_filter( array( 'replaces' => $replaces ) + array( 'publishAt' => $date ) ) + $more );
	}

	private static function first( string $content ): string {
		return Timeline\list_entries( $content )[0]->reference;
	}

	public static function openers(): array {
		$odd = '"n":1.0, "o":{},"big":12345678901234567890,"s":"\u003c\\\\\",}:{","l":[{"isBlockDraft":1}]';

		return array(
			'other bytes stay'  => array( "<!--  wp:a/b {{$odd},\"isBlockDraft\" : true }\r\n/-->", "<!--  wp:a/b {{$odd}}\r\n/-->" ),
			'the only one'      => array( '<!-- wp:a/b {"isBlockDraft":true} /-->', '<!-- wp:a/b /-->' ),
			'a repeated key'    => array(
				'<!-- wp:a/b {"isBlockDraft":true,"x":1,"isBlockDraft":"true"} /-->',
				'<!-- wp:a/b {"x":1} /-->',
			),
			'an escaped key'    => array( '<!-- wp:a/b {"\u0069sBlockDraft":true,"":2} /-->', '<!-- wp:a/b {"":2} /-->' ),
			'strange metadata'  => array( '<!-- wp:a/b {"isBlockDraft":true,"metadata":[]} /-->', '<!-- wp:a/b {"metadata":[]} /-->' ),
			'an unknown field'  => array(
				'<!-- wp:a/b {"isBlockDraft":true,"metadata":{"draftBlocks":{"publishAt":5,"x":{}}}} /-->',
				'<!-- wp:a/b {"metadata":{"draftBlocks":{"x":{}}}} /-->',
			),
			'no closer follows' => array( '<!-- wp:a/b {"isBlockDraft":true} -->text', '<!-- wp:a/b -->text' ),
		);
	}

	/**
	 * @dataProvider openers
	 */
	public function test_publishing_changes_only_our_attributes( string $before, string $after ): void {
		$this->assertSame( $after, self::publish_entry( $before, self::first( $before ), 0 )->content );
	}

	public function test_a_written_value_cannot_end_the_comment(): void {
		$opener = Content\set_attribute( '<!-- wp:a/b /-->', array( 'metadata', 'draftBlocks', 'id' ), '"} --><b>\\ x' );
		$this->assertSame( '"} --><b>\\ x', parse_blocks( $opener )[0]['attrs']['metadata']['draftBlocks']['id'] );
	}

	public function test_reading_and_writing_any_markup_is_the_identity(): void {
		mt_srand( 4 );
		$pieces = array(
			'<!-- wp:group -->',
			'<!-- /wp:group -->',
			'<!-- wp:a/b {"isBlockDraft":true} /-->',
			"\n\n",
			' ',
			'text',
			'<!-- wp:x {"broken} -->',
			self::due_swap(),
		);
		for ( $round = 0; $round < 300; $round++ ) {
			$markup = implode( '', array_map( static fn (): string => $pieces[ mt_rand( 0, 7 ) ], range( 0, mt_rand( 0, 14 ) ) ) );
			$this->assertSame( $markup, ( new Timeline\Document( $markup ) )->root->markup() );

			$once = Timeline\apply_due( $markup, time() )->content;
			$this->assertSame( $once, Timeline\apply_due( $once, time() )->content, $markup );
			$this->assertSame( substr_count( $markup, 'text' ), substr_count( $once, 'text' ), $markup );
		}
	}

	public function test_entries(): void {
		$base    = array( 'base' => Content\fingerprint( self::live( 'Old' ) ) );
		$content = self::live( 'Old', array( 'id' => 'a' ) ) . self::staged( 'New', 'a', null, $base )
			. self::live( 'Edited', array( 'id' => 'b' ) ) . self::staged( 'New', 'b', self::MONDAY, $base ) . self::staged( 'Orphan', 'c' )
			. '<!-- wp:group {"isBlockDraft":true} -->' . self::draft( 'Inner' ) . '<!-- /wp:group -->'
				. self::live( 'Offer', array( 'unpublishAt' => self::FRIDAY ) );

		$this->assertSame(
			array( 'staged unchanged ', 'scheduled changed ', 'staged gone ', 'draft  ', 'draft  1', 'ending  ' ),
			array_map(
				static fn ( Timeline\Entry $entry ): string => "{$entry->state()} $entry->live_status $entry->inside_draft",
				Timeline\list_entries( $content )
			)
		);
	}

	public function test_a_reference_outlives_edits_to_other_blocks_only(): void {
		$reference = self::first( self::draft( 'Mine' ) );
		$this->assertMatchesRegularExpression( '/^[a-z0-9]{20}$/', $reference );
		$this->assertSame(
			self::draft( 'Other' ) . self::live( 'Mine' ),
			self::publish_entry( self::draft( 'Other' ) . self::draft( 'Mine' ), $reference, 0 )->content
		);
		$this->assertSame(
			'draft_blocks_not_found',
			self::publish_entry( self::draft( 'Mine, edited' ), $reference, 0 )->get_error_code()
		);

		$reference = self::first( self::draft( 'Twin' ) . self::live( 'Twin' ) );
		$this->assertSame(
			'draft_blocks_not_found',
			self::publish_entry( self::live( 'Twin' ) . self::draft( 'Twin' ), $reference, 0 )->get_error_code()
		);
	}

	public function test_due_changes_come_in_time_order(): void {
		$content = self::live( 'Old', array( 'id' => 'a' ) )
			. self::staged( 'Third', 'b', self::TUESDAY, array( 'unpublishAt' => self::FRIDAY ) )
			. self::staged( 'Second', 'a', self::MONDAY, array( 'id' => 'b' ) );
		$at      = static fn ( string $date, int $shift = 0 ): string
			=> wp_strip_all_tags( Content\remove_drafts( Timeline\apply_due( $content, strtotime( $date ) + $shift )->content ) );

		$this->assertSame(
			array( 'Old', 'Second', 'Third', '' ),
			array( $at( self::MONDAY, -1 ), $at( self::MONDAY ), $at( self::TUESDAY ), $at( self::FRIDAY ) )
		);
		$end = Timeline\apply_due( $content, strtotime( self::FRIDAY ) );
		$this->assertSame( array( 'published', 'published', 'unpublished' ), array_column( $end->changes, 'action' ) );
		$this->assertSame( array( 'id' => 'a' ), parse_blocks( $end->content )[0]['attrs']['metadata']['draftBlocks'] );
		$this->assertSame(
			self::live( 'Third', array( 'id' => 'a' ) ),
			Timeline\publish_all( $content, strtotime( self::FRIDAY ) )->content
		);
	}

	public function test_discarding_keeps_a_chain_whole(): void {
		$content = self::live( 'Old', array( 'id' => 'a' ) ) . "\n\n" . self::staged( 'New', 'a', null, array( 'id' => 'b' ) ) . "\n\n"
			. self::staged( 'Newer', 'b' );
		$this->assertSame(
			self::live( 'Old', array( 'id' => 'a' ) ) . "\n\n" . self::staged( 'Newer', 'a' ),
			self::discard_entry( $content, self::first( $content ) )->content
		);
	}

	public function test_rescheduling(): void {
		$content = self::draft( 'Text', array( 'publishAt' => self::TUESDAY ) );
		$with    = static fn ( array $dates ): object => self::reschedule_entry( $content, self::first( $content ), $dates );

		$this->assertSame(
			self::draft( 'Text', array( 'publishAt' => self::MONDAY ) ),
			$with( array( 'publishAt' => '2030-01-07T13:30:00+05:30' ) )->content
		);
		$this->assertSame( self::draft( 'Text' ), $with( array( 'publishAt' => null ) )->content );
		$this->assertSame( array(), $with( array( 'publishAt' => self::TUESDAY ) )->changes );
		$this->assertSame( 'draft_blocks_invalid_date', $with( array( 'publishAt' => 'soon' ) )->get_error_code() );
		$this->assertSame( 'draft_blocks_invalid_schedule', $with( array( 'unpublishAt' => self::MONDAY ) )->get_error_code() );
	}

	public function test_requests_that_make_no_sense_are_refused(): void {
		$live = self::live( 'Offer', array( 'unpublishAt' => self::FRIDAY ) );
		$this->assertSame( 'draft_blocks_not_a_draft', self::discard_entry( $live, self::first( $live ) )->get_error_code() );
		$this->assertSame(
			'draft_blocks_not_a_draft',
			self::reschedule_entry( $live, self::first( $live ), array( 'publishAt' => self::MONDAY ) )->get_error_code()
		);

		$damaged = '<!-- wp:a/b {"isBlockDraft":true,} /-->';
		$this->assertSame( 'draft_blocks_damaged_block', self::publish_entry( $damaged, self::first( $damaged ), 0 )->get_error_code() );
		$this->assertSame( $damaged, Timeline\publish_all( $damaged, 0 )->content );
		$this->assertSame( '', self::discard_entry( $damaged, self::first( $damaged ) )->content );
	}
}
