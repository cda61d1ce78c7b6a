<?php
/**
 * Ends a release also in the staged changes that were copied from around its blocks while it ran.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Stages a published member again, and its copies with it. A change of a block around it does not take that for an edit.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     The swap.
 * @param Node     $node     Its member.
 * @return Node As from `restage_member()`.
 */
function restage_with_copies( Document $document, Swap $swap, Node $node ): Node {
	$unchanged = array();
	for ( $outer = $node->parent; null !== $outer; $outer = $outer->parent ) {
		foreach ( find_staged_changes( $document, $outer->fields->id ) as $change ) {
			if ( null !== $change->fields->base && Content\matches_base( $outer->markup(), $change->fields->base ) ) {
				$unchanged[] = array( $outer, $change );
			}

			$copy = REPLACE === $swap->change ? find_copy( $change, $swap, $node ) : null;
			if ( null !== $copy ) {
				$copy->write( cleared( array( ENDS_WITH ) ) );
				restage_member( $document, $swap, $copy );
			}
		}
	}

	$successor = restage_member( $document, $swap, $node );
	foreach ( $unchanged as list( $outer, $change ) ) {
		$change->write( array( 'base' => Content\fingerprint( $outer->markup() ) ) );
	}

	return $successor;
}

/**
 * Finds a published member's copy in a staged change: a block that says the same, or else the one that stands in its place.
 *
 * @internal
 *
 * @param Node $change The staged change.
 * @param Swap $swap   The swap.
 * @param Node $node   Its member.
 */
function find_copy( Node $change, Swap $swap, Node $node ): ?Node {
	$is_candidate = static fn ( Node $inner ): bool
		=> $inner->fields->ends_with === $swap->release && $inner->block->name === $node->block->name;
	$candidates   = array_filter( $change->descendants(), $is_candidate );
	$fingerprint  = Content\fingerprint( $node->markup() );
	$is_same      = static fn ( Node $inner ): bool => Content\fingerprint( $inner->markup() ) === $fingerprint;
	$says_same    = array_filter( $candidates, $is_same );
	$is_in_place  = static fn ( Node $inner ): bool
		=> $inner->slot === $node->slot && $inner->parent?->block->name === $node->parent?->block->name;

	return array_values( array() === $says_same ? array_filter( $candidates, $is_in_place ) : $says_same )[0] ?? null;
}
