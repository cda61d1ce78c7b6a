<?php
/**
 * One block of a document that is being changed.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * A block as the bytes that it was written with, so that writing it out changes only what was asked for.
 *
 * @internal
 */
final class Node {
	// Blocks are read into slots this far apart, so that one can be added between two without moving the rest.
	public const SPACING = 16;
	/**
	 * The block around it. Null for the root, and for a block that was taken out.
	 *
	 * @var Node|null
	 */
	public ?Node $parent = null;

	/**
	 * Its key in the parent's `$children`.
	 *
	 * @var int
	 */
	public int $slot = 0;

	/**
	 * Inner blocks by slot. A block that was taken out leaves its slot empty.
	 *
	 * @var array<int, Node>
	 */
	public array $children = array();

	/**
	 * The text before each slot, and after the last.
	 *
	 * @var array<int, string>
	 */
	public array $gaps = array();

	/**
	 * What the opener says now.
	 *
	 * @var Fields
	 */
	public Fields $fields;

	/**
	 * Wraps a scanned block.
	 *
	 * @param Block  $block  Where it stood when the document was read.
	 * @param string $opener Its opening delimiter.
	 * @param string $closer Its closing delimiter; empty when it has none.
	 */
	public function __construct( public readonly Block $block, private string $opener, private readonly string $closer ) {
		$this->fields = Fields::of( $block );
	}

	/**
	 * Tells whether its attributes are valid JSON, and so can be changed.
	 */
	public function is_writable(): bool {
		return '' === $this->block->json || is_array( json_decode( $this->block->json, true ) );
	}

	/**
	 * Tells whether it has an end of its own, and so can be moved.
	 */
	public function is_closed(): bool {
		return '' !== $this->closer || str_ends_with( $this->opener, '/-->' );
	}

	/**
	 * Changes `metadata.draftBlocks`, and the draft mark.
	 *
	 * @param array<string, string|true|null> $fields   Null removes a field.
	 * @param bool|null                       $is_draft Null keeps the mark as it is.
	 */
	public function write( array $fields, ?bool $is_draft = null ): void {
		if ( null !== $is_draft ) {
			$this->opener = Content\set_attribute( $this->opener, array( 'isBlockDraft' ), $is_draft ? true : null );
		}
		foreach ( $fields as $name => $value ) {
			$this->opener = Content\set_attribute( $this->opener, array( 'metadata', 'draftBlocks', $name ), $value );
		}
		$this->fields = Fields::of( Content\scan_blocks( $this->opener )[0] );
	}

	/**
	 * Decodes what the opener says now.
	 *
	 * @return array<mixed>
	 */
	public function attributes(): array {
		return ( Content\scan_blocks( $this->opener )[0] ?? null )?->attributes() ?? array();
	}

	/**
	 * Lists the Notes, WordPress's comments on blocks, that are on it and on the blocks inside it.
	 *
	 * @param bool $own_only Whether to leave out the blocks inside it.
	 * @return list<int>
	 */
	public function note_ids( bool $own_only = false ): array {
		$ids = array();
		foreach ( $own_only ? array( $this ) : array( $this, ...$this->descendants() ) as $node ) {
			$metadata = str_contains( $node->opener, 'noteId' ) ? (array) ( $node->attributes()['metadata'] ?? null ) : array();
			array_push( $ids, ...array_values( array_filter( (array) ( $metadata['noteId'] ?? null ), 'is_int' ) ) );
		}

		return array_values( array_unique( $ids ) );
	}

	/**
	 * Sets its own Notes. A single one is written as a number, which is all that WordPress 6.9 reads.
	 *
	 * @param list<int> $ids The Notes.
	 */
	public function write_note_ids( array $ids ): void {
		$value        = count( $ids ) > 1 ? $ids : ( $ids[0] ?? null );
		$this->opener = Content\set_attribute( $this->opener, array( 'metadata', 'noteId' ), $value );
	}

	/**
	 * Takes it out of its parent.
	 */
	public function remove(): void {
		if ( null !== $this->parent ) {
			unset( $this->parent->children[ $this->slot ] );
			$this->parent = null;
		}
	}

	/**
	 * Puts a block into one of this block's slots.
	 *
	 * @param Node $child A block with no parent.
	 * @param int  $slot  An empty slot.
	 */
	public function adopt( Node $child, int $slot ): void {
		$this->children[ $slot ] = $child;
		$child->parent           = $this;
		$child->slot             = $slot;
	}

	/**
	 * Tells whether another block is this one or is inside it.
	 *
	 * @param Node $other The other block.
	 */
	public function contains( Node $other ): bool {
		return $other === $this || ( null !== $other->parent && $this->contains( $other->parent ) );
	}

	/**
	 * Tells whether no block stands between it and a sibling.
	 *
	 * @param Node $sibling Another block with the same parent.
	 */
	public function is_beside( Node $sibling ): bool {
		$last = max( $this->slot, $sibling->slot );
		$slot = min( $this->slot, $sibling->slot ) + 1;
		while ( $slot < $last && ! isset( $this->parent->children[ $slot ] ) ) {
			++$slot;
		}

		return $slot === $last;
	}

	/**
	 * Finds the nearest draft around it.
	 */
	public function enclosing_draft(): ?Node {
		return null === $this->parent || $this->parent->fields->is_draft ? $this->parent : $this->parent->enclosing_draft();
	}

	/**
	 * Lists the blocks inside it, at any depth, in the order in which they now stand.
	 *
	 * @return list<Node>
	 */
	public function descendants(): array {
		ksort( $this->children );

		$with_inner = static fn ( Node $child ): array => array( $child, ...$child->descendants() );

		return array_merge( ...array_map( $with_inner, $this->children ) );
	}

	/**
	 * Writes it out. A block that was taken out takes one blank separator with it.
	 */
	public function markup(): string {
		ksort( $this->gaps );
		$markup    = $this->opener;
		$last      = array_key_last( $this->gaps );
		$has_block = false;
		foreach ( $this->gaps as $slot => $gap ) {
			$child        = $this->children[ $slot ] ?? null;
			$is_separator = $slot > 0 && $slot < $last && strspn( $gap, Content\WHITE_SPACE ) === strlen( $gap );
			if ( ! $is_separator || ( $has_block && null !== $child ) ) {
				$markup .= $gap;
			}
			$markup   .= $child?->markup();
			$has_block = $has_block || null !== $child;
		}

		return $markup . $this->closer;
	}

	/**
	 * Adds a block, moving on whatever is in its way.
	 *
	 * @param Node|null $child The block.
	 * @param int       $slot  Where it goes.
	 * @param string    $gap   The text before it.
	 */
	public function insert( ?Node $child, int $slot, string $gap = "\n\n" ): void {
		if ( isset( $this->gaps[ $slot ] ) ) {
			$this->insert( $this->children[ $slot ] ?? null, $slot + 1, $this->gaps[ $slot ] );
			unset( $this->children[ $slot ] );
		}
		$this->gaps[ $slot ] = $gap;
		if ( null !== $child ) {
			$this->adopt( $child, $slot );
		}
	}

	/**
	 * Adds a block just after this one.
	 *
	 * @param Node $next The block.
	 */
	public function add_after( Node $next ): void {
		$this->parent?->insert( $next, $this->slot + 1 );
	}

	/**
	 * Gives its own HTML, without its inner blocks.
	 */
	public function own_html(): string {
		ksort( $this->gaps );

		return implode( '', array_map( 'trim', $this->gaps ) );
	}
}
