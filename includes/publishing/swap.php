<?php
/**
 * Publishes one block of a document. The editor does the same: tests/fixtures/swaps.json.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Content;

/**
 * Makes a draft live. A staged change moves into its live block's place; with none, it goes live where it stands.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    A writable draft.
 * @param int      $time     The moment of publishing. An end that is not after it is dropped.
 * @return Node|null The live block that it replaced, now out of the document.
 */
function publish_node( Document $document, Node $draft, int $time ): ?Node {
	$live   = find_live_block( $document, $draft );
	$old_id = $draft->fields->id;
	$fields = array_fill_keys( array( 'replaces', 'base', 'publishAt' ), null );

	if ( null !== $live ) {
		$fields['id'] = $live->fields->id;
	}
	// Rewording an offer that ends on Friday must not keep it up for ever.
	$end = $draft->fields->unpublish_at ?? $live?->fields->unpublish_at;
	if ( null !== $end && $end <= $time ) {
		$fields['unpublishAt'] = null;
	} elseif ( null !== $end && null === $draft->fields->unpublish_at ) {
		$fields['unpublishAt'] = Content\write_date( $end );
	}
	$draft->write( $fields, false );

	$place = $live?->parent;
	if ( null === $live || null === $place ) {
		return null;
	}
	$live->remove();
	$draft->remove();
	$place->adopt( $draft, $live->slot );
	$document->index( $draft );

	foreach ( null === $old_id ? array() : ( $document->by_replaces[ $old_id ] ?? array() ) as $follower ) {
		if ( $follower->fields->replaces === $old_id ) {
			$follower->write( array( 'replaces' => $draft->fields->id ) );
			$document->index( $follower );
		}
	}

	return $live;
}

/**
 * Makes a live block a plain draft, with nothing left that could publish it again.
 *
 * @internal
 *
 * @param Node $live A writable live block.
 */
function unpublish_node( Node $live ): void {
	$live->write( array_fill_keys( array( 'replaces', 'base', 'publishAt', 'unpublishAt' ), null ), true );
}

/**
 * Finds the live block that publishing a draft would replace, through a chain of staged changes if need be.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    A draft.
 */
function find_live_block( Document $document, Node $draft ): ?Node {
	$seen = array();
	$node = $draft;
	while ( null !== $node && $node->fields->is_draft && ! isset( $seen[ spl_object_id( $node ) ] ) ) {
		$seen[ spl_object_id( $node ) ] = true;
		$node                           = find_original( $document, $node );
	}

	return null !== $node && ! $node->fields->is_draft && can_replace( $draft, $node ) ? $node : null;
}

/**
 * Finds the block that a draft's `replaces` names. Where an `id` is repeated, the nearest sibling before it wins.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    A draft.
 */
function find_original( Document $document, Node $draft ): ?Node {
	$id    = $draft->fields->replaces;
	$found = null;
	foreach ( null === $id ? array() : ( $document->by_id[ $id ] ?? array() ) as $node ) {
		if ( $node->fields->id !== $id || ! $document->root->contains( $node ) || ! can_replace( $draft, $node ) ) {
			continue;
		}
		if ( null === $found || ( ! $node->fields->is_draft && $node->parent === $draft->parent && $node->slot < $draft->slot ) ) {
			$found = $node;
		}
	}

	return $found;
}

/**
 * Tells whether a swap is safe: neither block holds the other, and the draft does not leave a draft that hides it.
 *
 * @internal
 *
 * @param Node $draft A draft.
 * @param Node $other The block whose place it would take.
 */
function can_replace( Node $draft, Node $other ): bool {
	return $draft->is_closed()
		&& ! $draft->contains( $other )
		&& ! $other->contains( $draft )
		&& ( $draft->enclosing_draft()?->contains( $other ) ?? true );
}
