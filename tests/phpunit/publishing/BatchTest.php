<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Publishing;

use DraftBlocks\Tests\Edits;
use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Writing\Batch;
use DraftBlocks\Writing\Request;

/**
 * Requests that share one reading of the content do what they would do one after another.
 *
 * @group property
 */
final class BatchTest extends TestCase {
	use Edits;

	private const DATES = array( null, '2090-01-01T00:00:00Z', '2091-01-01T00:00:00Z' );

	private static function pick( array $choices ): mixed {
		return $choices[ array_rand( $choices ) ];
	}

	/** Live blocks, drafts, removals, and chains of staged and temporary changes, some of them in groups. */
	private static function blocks( array &$ids, int $depth = 0 ): string {
		$blocks = array();
		for ( $left = self::pick( range( 2, 5 ) ); $left > 0; $left-- ) {
			$id       = 'b' . count( $ids );
			$staged   = array_filter( array( 'replaces' => self::pick( array_slice( $ids, -2 ) ) ) + compact( 'id' ) );
			$ids[]    = $id;
			$blocks[] = match ( self::pick( range( $depth > 1 ? 1 : 0, 6 ) ) ) {
				0       => get_comment_delimited_block_content(
					'core/group',
					self::pick( array( array(), array( 'isBlockDraft' => true ) ) ),
					"\n<div>" . self::blocks( $ids, $depth + 1 ) . "</div>\n"
				),
				1, 2    => self::live( $id, compact( 'id' ) ),
				3       => self::live( $id, compact( 'id' ) + array( 'removal' => true ) ),
				4       => self::draft( $id, $staged + array( 'revertAt' => self::DATES[2] ) ),
				default => self::draft( $id, $staged ),
			};
		}

		return implode( "\n\n", $blocks );
	}

	public function test_a_batch_gives_what_its_requests_give_one_by_one(): void {
		$made = 0;
		foreach ( MarkupGenerator::seeds( 300 ) as $seed ) {
			mt_srand( $seed ); // phpcs:ignore WordPress.WP.AlternativeFunctions
			$ids        = array( null );
			$content    = self::blocks( $ids );
			$lock       = self::pick( array( false, false, 'contentOnly', 'all' ) );
			$references = array_column( Timeline\list_entries( $content ), 'reference' );
			$requests   = array();
			foreach ( array( ...$references, ...array_slice( $references, 0, 1 ) ) as $reference ) {
				$action     = self::pick( array( Change::PUBLISHED, Change::RESCHEDULED, Change::DISCARDED ) );
				$requests[] = new Request( $action, $reference, array( self::pick( Request::FIELDS ) => self::pick( self::DATES ) ) );
			}
			$batch = new Batch( $content, $requests, 0, $lock );

			// Discarding comes last, from the bottom up.
			$discards = array_filter( $requests, static fn ( Request $request ): bool => Change::DISCARDED === $request->action );
			$places   = array_flip( $references );
			uasort( $discards, static fn ( Request $a, Request $b ): int => $places[ $b->target ] <=> $places[ $a->target ] );
			$names    = array_combine( $references, $references );
			$refusals = array();
			foreach ( array_diff_key( $requests, $discards ) + $discards as $key => $request ) {
				$step = self::make_request( $content, $request->with_target( $names[ $request->target ] ), 0, $lock );
				if ( is_wp_error( $step ) ) {
					$refusals[ $key ] = $step;
				} else {
					$content = $step->content;
					$names   = array_map( $step->reference_after( ... ), $names );
				}
			}

			$this->assertSame( $content, $batch->outcome->content, "Seed $seed" );
			$this->assertEquals( $refusals, $batch->refusals, "Seed $seed" );
			$made += count( $batch->outcome->changes );
		}//end foreach
		$this->assertGreaterThan( 300, $made );
	}
}
