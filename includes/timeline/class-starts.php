<?php
/**
 * Keeps a start that was called off from running when a save brings it back.
 *
 * A start that was never stored, not even in an autosave, counts as new.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * The starts that a source has been stored with, by their time and type of block.
 *
 * A start was withdrawn if fewer blocks had it when its time came than at some point before. Only the blocks that still
 * had it then may run. So Undo, autosaves and restored revisions need not be told from any other save.
 *
 * @internal
 *
 * @phpstan-type Start array{most: int, blocks: list<string>}
 */
final class Starts {
	// So many withdrawn starts are remembered once their time has passed.
	private const MAX_PASSED = 500;

	/**
	 * Holds a record.
	 *
	 * @param array<string, Start> $starts For each, the most blocks that ever had it, and the fingerprints of those that last did.
	 */
	public function __construct( public readonly array $starts = array() ) {}

	/**
	 * Gives the record for content that has just been stored.
	 *
	 * @param string $markup All of the source's markup, opened.
	 * @param int    $time   The present time.
	 */
	public function after_save( string $markup, int $time ): self {
		$found  = self::find( $markup );
		$coming = array();
		$passed = array();
		foreach ( array_keys( $this->starts + $found ) as $key ) {
			$start = $this->starts[ $key ] ?? null;
			if ( (int) $key > $time ) {
				$sum_up         = static fn ( Node $node ): string => Content\fingerprint( $node->markup() );
				$blocks         = array_map( $sum_up, $found[ $key ] ?? array() );
				$coming[ $key ] = array( 'most' => max( $start['most'] ?? 0, count( $blocks ) ) ) + compact( 'blocks' );
			} elseif ( null !== $start && $start['most'] > count( $start['blocks'] ) ) {
				$passed[ $key ] = $start;
			}
		}

		return new self( array_slice( $passed, -self::MAX_PASSED ) + $coming );
	}

	/**
	 * Gives the record with the starts of an autosave or a revision, which count as withdrawn unless the source has them too.
	 *
	 * @param array<string, array<Node>> $found Those starts, from `find()`.
	 */
	public function with_copy( array $found ): self {
		$starts = $this->starts;
		foreach ( $found as $key => $nodes ) {
			if ( count( $nodes ) > ( $starts[ $key ]['most'] ?? 0 ) ) {
				$starts[ $key ] = array(
					'most'   => count( $nodes ),
					'blocks' => $starts[ $key ]['blocks'] ?? array(),
				);
			}
		}

		return new self( $starts );
	}

	/**
	 * Takes the dates from the blocks whose start has passed and had been withdrawn.
	 *
	 * @param State $state The source.
	 * @param int   $time  The moment.
	 */
	public function cancel_withdrawn( State $state, int $time ): void {
		$withdrawn = array_filter( $this->starts, static fn ( array $start ): bool => $start['most'] > count( $start['blocks'] ) );
		if ( array() === $withdrawn || ( first_due( $state->content ) ?? INF ) > $time ) {
			return;
		}

		$document = new Document( $state->content );
		foreach ( array_intersect_key( self::find_in( $document ), $withdrawn ) as $key => $nodes ) {
			foreach ( (int) $key > $time ? array() : $nodes as $node ) {
				if ( ! in_array( Content\fingerprint( $node->markup() ), $withdrawn[ $key ]['blocks'], true ) ) {
					$node->write( cleared( Fields::DATES ) );
					$document->changes[] = Change::of( Change::RESCHEDULED, $node );
					++$state->cancelled;
				}
			}
		}
		$state->adopt( $document );
	}

	/**
	 * Finds the starts in some markup.
	 *
	 * @param string $markup Opened markup.
	 * @return array<string, list<Node>>
	 */
	public static function find( string $markup ): array {
		return may_hold_schedules( $markup ) ? self::find_in( new Document( $markup ) ) : array();
	}

	/**
	 * Finds the drafts and staged removals that have a date. An original that comes back is an end, and not a start.
	 *
	 * @param Document $document The content.
	 * @return array<string, list<Node>>
	 */
	private static function find_in( Document $document ): array {
		$found = array();
		foreach ( $document->nodes as $node ) {
			if ( $node->fields->is_pending() && ! $node->fields->is_original && null !== $node->fields->due_at() ) {
				$found[ "{$node->fields->due_at()} {$node->block->name}" ][] = $node;
			}
		}

		return $found;
	}
}
