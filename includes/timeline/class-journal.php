<?php
/**
 * Keeps a stale save from undoing what a person has asked the server to do.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * A source's recent changes from the overview, REST and WP-CLI.
 *
 * The content cannot show whether a saver has reversed such a change or has never seen it. The times do.
 *
 * @internal
 *
 * @phpstan-type Line array{time: float, action: string, timing: string, fingerprint: string, twins: int, alike: int, fields: array<string, string|true|null>}
 */
final class Journal {
	private const KEPT_SECONDS = 30 * DAY_IN_SECONDS;
	private const MAX_LINES    = 2000;

	/**
	 * Holds a record. The names of the arguments are those of the stored format.
	 *
	 * @param list<Line> $lines  The changes, oldest first.
	 * @param float|null $unseen If the stored content is from a stale save, the time after which it has seen no change.
	 */
	public function __construct( public array $lines = array(), public ?float $unseen = null ) {}

	/**
	 * Adds the changes of one update.
	 *
	 * @param Outcome $outcome The update.
	 * @param float   $time    The present time.
	 */
	public function add( Outcome $outcome, float $time ): void {
		$left = self::index( new Document( $outcome->content ) );
		foreach ( $outcome->changes as $change ) {
			$after       = Fields::of( Content\scan_blocks( $change->markup )[0] );
			$timing      = self::sum_up( $change->block_name, $change->was ?? $after );
			$fingerprint = Content\fingerprint( $change->markup );

			$this->lines[] = compact( 'time', 'timing', 'fingerprint' ) + array(
				'action' => $change->action,
				'twins'  => count( $left[ $timing ][ $fingerprint ] ?? array() ),
				'alike'  => count( $left[ $timing ] ?? array() ),
				'fields' => timing_of( $after ),
			);
		}

		$recent      = array_filter( $this->lines, static fn ( array $line ): bool => $line['time'] > $time - self::KEPT_SECONDS );
		$this->lines = array_slice( array_values( $recent ), -self::MAX_LINES );
	}

	/**
	 * Takes content for up to date. Where it has a block as it was before a change, someone has knowingly reversed that change.
	 *
	 * @param string $content The opened content.
	 */
	public function settle( string $content ): void {
		$index        = array() === $this->lines ? array() : self::index( new Document( $content ) );
		$this->unseen = null;

		foreach ( $this->lines as &$line ) {
			$line['twins'] = max( $line['twins'], count( $index[ $line['timing'] ][ $line['fingerprint'] ] ?? array() ) );
			$line['alike'] = max( $line['alike'], count( $index[ $line['timing'] ] ?? array() ) );
		}
	}

	/**
	 * Makes the changes again that the saver of the content had not seen.
	 *
	 * @param State $state The source.
	 */
	public function redo_unseen( State $state ): void {
		$lines = array_filter( $this->lines, fn ( array $line ): bool => $line['time'] > ( $this->unseen ?? INF ) );
		if ( array() === $lines ) {
			return;
		}

		$document = new Document( $state->content );
		$index    = self::index( $document );
		foreach ( $lines as $line ) {
			$alike = $index[ $line['timing'] ] ?? array();
			$same  = $alike[ $line['fingerprint'] ] ?? array();
			// An edited block is known by its dates, release and links, if it has any and no other block shares them.
			$is_edited = array() === $same && 0 === $line['alike'] && 1 === count( $alike ) && str_contains( $line['timing'], ' ' );
			if ( ! $is_edited && count( $same ) <= $line['twins'] ) {
				continue;
			}

			$fingerprint              = $is_edited ? (string) array_key_first( $alike ) : $line['fingerprint'];
			$node                     = array_shift( $alike[ $fingerprint ] );
			$index[ $line['timing'] ] = array_filter( $alike );
			if ( null !== $node && $document->root->contains( $node ) ) {
				self::redo( $state, $document, $node, $line, $is_edited );
				$index[ self::sum_up( $node->block->name, $node->fields ) ][ $fingerprint ][] = $node;
			}
		}
		$state->adopt( $document );
	}

	/**
	 * Keeps an original whose place the saver has deleted, not knowing that a release had ended and brought it back.
	 *
	 * @param State $state The source, with the timeline played through.
	 */
	public function rescue_unseen( State $state ): void {
		$undone = array_diff_key( $state->kept->swaps, $state->kept->active );
		$unseen = array_filter( $undone, fn ( Swap $swap ): bool => $swap->time > ( $this->unseen ?? INF ) && null !== $swap->replaced );
		if ( array() === $unseen ) {
			return;
		}

		$document   = new Document( $state->content );
		$everywhere = new Document( $state->all_markup() );
		foreach ( $unseen as $swap ) {
			if ( ! isset( $everywhere->by_id[ (string) $swap->was ] ) && ! isset( $state->kept->swaps[ (string) $swap->was ] ) ) {
				rescue_originals( $document, $swap, $state->is_widget );
			}
		}
		$state->adopt( $document );
	}

	/**
	 * Makes one change again.
	 *
	 * @param State    $state     The source.
	 * @param Document $document  Its content.
	 * @param Node     $node      The block.
	 * @param Line     $line      What was done to it.
	 * @param bool     $is_edited Whether the saver has changed its text, which must then not be discarded.
	 */
	private static function redo( State $state, Document $document, Node $node, array $line, bool $is_edited ): void {
		if ( Change::DISCARDED === $line['action'] && ! $is_edited ) {
			discard_node( $document, $node );
		} elseif ( Change::PUBLISHED === $line['action'] || Change::UNPUBLISHED === $line['action'] ) {
			publish_keeping( $document, $node, (int) $line['time'], $state->would_lose_text( ... ), false );
		} else {
			$node->write( Change::DISCARDED === $line['action'] ? cleared( Fields::TIMING ) : $line['fields'] );
			$document->changes[] = Change::of( Change::RESCHEDULED, $node );
		}
	}

	/**
	 * Sorts a document's entries by `sum_up()`, and then by their fingerprints.
	 *
	 * @param Document $document The content.
	 * @return array<string, array<string, list<Node>>>
	 */
	private static function index( Document $document ): array {
		$index = array();
		foreach ( $document->entry_nodes() as $node ) {
			$index[ self::sum_up( $node->block->name, $node->fields ) ][ Content\fingerprint( $node->markup() ) ][] = $node;
		}

		return $index;
	}

	/**
	 * Sums up a block's type, and all that says when it is public. A plain draft gives its type alone.
	 *
	 * @param string $name   Its type.
	 * @param Fields $fields Its fields.
	 */
	private static function sum_up( string $name, Fields $fields ): string {
		$facts = array_filter( timing_of( $fields ) + array( 'base' => $fields->base ?? $fields->replaces ) );

		return array() === $facts ? $name : "$name " . hash( 'fnv1a64', (string) wp_json_encode( $facts ) );
	}
}
