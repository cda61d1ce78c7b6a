<?php
/**
 * Finds a published member again in content that has lost its `id`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

/**
 * Finds the swap that published a member before a save staged it again.
 *
 * @internal
 *
 * @param Document    $document The content.
 * @param Node        $member   A member, which may have been edited.
 * @param array<Swap> $missing  The swaps that were never undone, but of which the content shows no sign.
 */
function find_earlier_swap( Document $document, Node $member, array $missing ): ?Swap {
	$change = change_of( $document, $member );
	$fits   = array_filter( $missing, static fn ( Swap $swap ): bool => $swap->release === $member->fields->release && $swap->change === $change );
	$same   = array_filter( $fits, static fn ( Swap $swap ): bool => REPLACE === $change ? $swap->was === $member->fields->replaces : $swap->looks_like( $member ) );

	// A change has nothing to replace while another release has removed its block, so it can have been published either way.
	$alike = array_filter( $missing, static fn ( Swap $swap ): bool => $swap->release === $member->fields->release && ADD === $swap->change && REPLACE === $change && $swap->looks_like( $member ) );

	// A swap whose own member is still to come is not this one's.
	return array_values( $same + $alike + array_filter( $fits, static fn ( Swap $swap ): bool => ! is_staged( $document, $swap ) ) )[0] ?? null;
}

/**
 * Tells whether a swap's member is staged, unedited.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     How the member was published.
 */
function is_staged( Document $document, Swap $swap ): bool {
	return array() !== array_filter( $document->nodes, static fn ( Node $node ): bool => $node->fields->release === $swap->release && $swap->looks_like( $node ) );
}

/**
 * Gives a published member its `id` back, if it has lost that and nothing else, and no other block looks the same.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     How the member was published.
 * @return bool Whether it was found.
 */
function restore_id( Document $document, Swap $swap ): bool {
	$fits  = static fn ( Node $node ): bool => null === $node->fields->release && ( REMOVE === $swap->change ) === $node->fields->is_draft
		&& ! str_starts_with( $node->fields->id ?? '', Swap::ID_PREFIX ) && $node->is_writable() && $swap->looks_like( $node );
	$nodes = $swap->has_twin ? array() : array_values( array_filter( $document->nodes, $fits ) );
	if ( 1 === count( $nodes ) ) {
		rename_block( $document, $nodes[0], $swap->id );
	}

	return 1 === count( $nodes );
}
