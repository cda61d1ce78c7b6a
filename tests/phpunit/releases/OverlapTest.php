<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Releases;

use DraftBlocks\Content;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;
use DraftBlocks\Timeline\State;

/**
 * Three releases on random pages, started and ended in random orders. At each step visitors must see what they would
 * if only the live ones had ever started, in that order.
 *
 * @group once
 */
final class OverlapTest extends TestCase {
	use Releasing;

	/** @var list<string> */
	private array $ids;
	private int $words = 0;

	/** @var array<string, array<int, Run>> */
	private array $runs;

	protected function setUp(): void {
		$this->log_in_as( 1 );
		$this->ids = array_map( self::create_release( ... ), array( 'A', 'B', 'C' ) );
	}

	/** A paragraph with a word of its own, or a group of random blocks. */
	private function random_block( int $depth, array $fields, bool $is_draft = false ): string {
		$word       = 'w' . ( ++$this->words ) . 'x';
		$attributes = ( $is_draft ? array( 'isBlockDraft' => true ) : array() ) + (
			$fields ? array( 'metadata' => array( 'draftBlocks' => $fields ) ) : array()
		);

		return "\n\n" . ( $depth > 0 && 0 === mt_rand( 0, 2 )
			? get_comment_delimited_block_content( 'core/group', $attributes, "<div>$word {$this->random_blocks( $depth - 1 )}</div>" )
			: get_comment_delimited_block_content( 'core/paragraph', $attributes, "<p>$word</p>" ) );
	}

	/** Live blocks, each perhaps with a staged removal, changes of several releases, and a draft after it. */
	private function random_blocks( int $depth ): string {
		$markup = '';
		$any    = fn (): array => array( 'release' => $this->ids[ mt_rand( 0, 2 ) ] );
		for ( $left = mt_rand( 1, 2 ); $left > 0; $left-- ) {
			$id      = "b$this->words";
			$markup .= $this->random_block(
				$depth,
				compact( 'id' ) + ( 0 === mt_rand( 0, 3 ) ? array( 'removal' => true ) + $any() : array() )
			);
			foreach ( $this->ids as $release ) {
				$markup .= 0 === mt_rand( 0, 2 )
					? $this->random_block( $depth, array( 'replaces' => $id ) + compact( 'release' ), true )
					: '';
			}
			$markup .= 0 === mt_rand( 0, 3 ) ? $this->random_block( $depth, $any(), true ) : '';
		}

		return $markup;
	}

	/** Starts or ends each release in turn, and at last ends those that are left. Each step gives the release and those that are then live. */
	private static function steps( array $turns ): iterable {
		$live = array();
		while ( array() !== $turns || array() !== $live ) {
			$id   = array_shift( $turns ) ?? $live[ array_rand( $live ) ];
			$live = in_array( $id, $live, true ) ? array_values( array_diff( $live, array( $id ) ) ) : array( ...$live, $id );
			yield $id => $live;
		}
	}

	/** Starts a release, or ends it if it is live. */
	private function turn( State $state, string $id, int $time ): State {
		$last = end( $this->runs[ $id ] );
		$run  = false === $last || null !== $last->end
			? new Run( $id, count( $this->runs[ $id ] ) + 1, $time, null )
			: new Run( $id, $last->number, $last->start, $time );

		$this->runs[ $id ][ $run->number ] = $run;
		return $this->state_at( $state, $time );
	}

	private function state_at( State $state, float $time ): State {
		return Timeline\source_at( $state, fn ( string $id ): Plan => new Plan( $this->runs[ $id ] ), $time );
	}

	private static function sorted( string $words ): array {
		$words = explode( ' ', $words );
		sort( $words );

		return $words;
	}

	private static function visible( string $content, array $live = array() ): string {
		return self::words(
			Content\remove_drafts(
				array_reduce(
					$live,
					static fn ( string $so_far, string $id ): string => Timeline\with_release_published( $so_far, $id )->content,
					$content
				)
			)
		);
	}

	/** Each word of some content, with the change that a release would make to its block. */
	private static function staging_of( string $content ): array {
		$staging = array();
		foreach ( ( new Document( $content ) )->nodes as $node ) {
			$staging[] = implode(
				' ',
				array(
					strtok( self::words( $node->markup() ), ' ' ),
					$node->fields->release,
					(int) $node->fields->is_draft,
					(int) $node->fields->is_removal,
					$node->fields->replaces,
				)
			);
		}
		sort( $staging );

		return $staging;
	}

	public function test_any_order_loses_nothing_and_keeps_later_edits(): void {
		// The further seeds give a removal, or a change, inside a block that another release replaces.
		foreach ( array( ...range( 1, 60 ), 165, 225, 354, 671, 797 ) as $seed ) {
			mt_srand( $seed );
			$this->words = 0;
			$staged      = $this->random_blocks( 1 + $seed % 2 );
			$content     = $staged;
			$state       = new State( $staged, approvals: null );
			$this->runs  = array_fill_keys( $this->ids, array() );
			$trail       = '';
			foreach ( self::steps( array_map( fn (): string => $this->ids[ mt_rand( 0, 2 ) ], range( 1, 8 ) ) ) as $id => $live ) {
				$trail         .= array_search( $id, $this->ids, true );
				$state->content = $content;
				$state          = $this->turn( $state, $id, strlen( $trail ) );
				$content        = $state->content;
				$this->assertSame(
					array( self::sorted( self::visible( $staged, $live ) ), array() ),
					array( self::sorted( self::visible( $content ) ), $state->reports ),
					"Seed $seed, after $trail"
				);

				// Somebody edits a word that is in the page.
				$words                    = explode( ' ', self::words( $content ) );
				$word                     = $words[ array_rand( $words ) ];
				list( $staged, $content ) = str_replace( $word, "{$word}e", array( $staged, $content ) );
			}
			$this->assertSame(
				array( self::visible( $staged ), self::staging_of( $staged ), array() ),
				array( self::visible( $content ), self::staging_of( $content ), $state->kept->active ),
				"Seed $seed, after $trail"
			);
		}
	}

	public function test_an_editor_that_was_opened_at_any_step_can_save_at_any_later_one(): void {
		// The further seeds make a swap again on top of other swaps than the first time.
		foreach ( array( ...range( 1, 40 ), 127, 219, 283, 285 ) as $seed ) {
			mt_srand( $seed );
			$this->words = 0;
			$staged      = $this->random_blocks( $seed % 2 );
			$opened      = array( $staged );
			$state       = new State( $staged, approvals: null );
			$this->runs  = array_fill_keys( $this->ids, array() );
			$trail       = '';
			$turns       = array( ...$this->ids, ...$this->ids );
			shuffle( $turns );
			$saves = array_map( static fn ( int $last ): int => mt_rand( 0, $last ), range( 1, 6 ) );

			foreach ( self::steps( $turns ) as $id => $live ) {
				$state    = $this->turn( $state, $id, count( $opened ) );
				$opened[] = $state->content;
				$step     = array_shift( $saves );
				$trail   .= ' ' . array_search( $id, $this->ids, true ) . "s$step";

				$state->content = $opened[ $step ];
				$state          = $this->state_at( $state, count( $opened ) - 0.5 );
				$this->assertSame(
					self::sorted( self::visible( $staged, $live ) ),
					self::sorted( self::visible( $state->content ) ),
					"Seed $seed, after$trail"
				);
			}

			$this->assertSame(
				array(),
				array_diff( self::staging_of( $staged ), self::staging_of( $state->content ) ),
				"Seed $seed, after$trail"
			);
		}
	}
}
