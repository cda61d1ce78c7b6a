<?php
/**
 * Opened content while it is being changed.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;

defined( 'ABSPATH' ) || exit;

/**
 * A tree over the content's bytes. It is scanned once however many blocks change, and blocks keep their identity.
 *
 * @internal
 */
final class Document {
	/**
	 * Holds the top-level blocks.
	 *
	 * @var Node
	 */
	public readonly Node $root;

	/**
	 * Every block as it was read, parents first.
	 *
	 * @var list<Node>
	 */
	public readonly array $nodes;

	/**
	 * The blocks that have, or once had, each `id`.
	 *
	 * @var array<string, list<Node>>
	 */
	public array $by_id = array();

	/**
	 * The drafts that replace, or once replaced, each `id`.
	 *
	 * @var array<string, list<Node>>
	 */
	public array $by_replaces = array();

	/**
	 * What has been done so far.
	 *
	 * @var list<Change>
	 */
	public array $changes = array();

	/**
	 * Reads content.
	 *
	 * @param string $content Opened content.
	 */
	public function __construct( public readonly string $content ) {
		$cut        = static fn ( int $start, int $end ): string => substr( $content, $start, $end - $start );
		$this->root = new Node( new Block( '', '', 0, 0, strlen( $content ), strlen( $content ), -1, null ), '', '' );
		$add_gap    = static function ( Node $outer, int $end ) use ( $cut ): int {
			$slot     = count( $outer->gaps ) * Node::SPACING;
			$previous = $outer->children[ $slot - Node::SPACING ] ?? null;

			$outer->gaps[ $slot ] = $cut( $previous->block->end ?? $outer->block->opener_end, $end );

			return $slot;
		};

		$nodes = array();
		foreach ( Content\scan_blocks( $content ) as $block ) {
			$node  = new Node( $block, $cut( $block->start, $block->opener_end ), $cut( $block->closer_start, $block->end ) );
			$outer = $nodes[ $block->parent_index ?? -1 ] ?? $this->root;
			$outer->adopt( $node, $add_gap( $outer, $block->start ) );
			$this->index( $node );
			$nodes[] = $node;
		}
		foreach ( array( $this->root, ...$nodes ) as $node ) {
			$add_gap( $node, $node->block->closer_start );
		}
		$this->nodes = $nodes;
	}

	/**
	 * Makes a block findable by its present `id` and `replaces`.
	 *
	 * @param Node $node The block.
	 */
	public function index( Node $node ): void {
		if ( null !== $node->fields->id ) {
			$this->by_id[ $node->fields->id ][] = $node;
		}
		if ( null !== $node->fields->replaces ) {
			$this->by_replaces[ $node->fields->replaces ][] = $node;
		}
	}

	/**
	 * Lists the drafts, the staged removals and the live blocks that have an end, as they now stand.
	 *
	 * @return list<Node>
	 */
	public function entry_nodes(): array {
		return array_values( array_filter( $this->root->descendants(), static fn ( Node $node ): bool => $node->fields->is_entry() ) );
	}

	/**
	 * Names each entry of the content as it was read.
	 *
	 * @return array<string, Node>
	 */
	public function references(): array {
		$entries = array_keys( array_filter( $this->nodes, static fn ( Node $node ): bool => $node->fields->is_entry() ) );
		$indexes = name_entries( $this->content, array_column( $this->nodes, 'block' ), $entries );

		return array_map( fn ( int $index ): Node => $this->nodes[ $index ], $indexes );
	}

	/**
	 * Writes the content out as it now stands, with its footnote markers in order.
	 */
	public function markup(): string {
		return Content\renumber_footnotes( $this->content, $this->root->markup() );
	}
}
