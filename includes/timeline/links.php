<?php
/**
 * Follows `replaces` from a staged change to its live block, as src/model/links.ts does.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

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
		$node                           = find_replaced_block( $document, $node );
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
function find_replaced_block( Document $document, Node $draft ): ?Node {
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
