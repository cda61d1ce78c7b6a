<?php
/**
 * Undoes one swap in a document. Nothing here reads or writes the database.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

/**
 * Stages a published member again, as it now stands, and brings back what it replaced.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     How it was published.
 * @param Node     $node     The block that has the swap's id.
 * @return Node The block that now stands in its place: itself, unless it replaced another.
 */
function restage_member( Document $document, Swap $swap, Node $node ): Node {
	$waiting = find_waiting_original( $document, $node );
	$markup  = $swap->original();
	$blank   = cleared( array( ...Fields::LINKS, ...Fields::TIMING ) );
	$release = array( 'release' => $swap->release );
	rename_block( $document, $node, $swap->was );

	if ( REMOVE === $swap->change ) {
		$node->write( removal_fields( $swap->release ) + $blank, false );

		return $node;
	}
	if ( null === $markup ) {
		if ( null !== $waiting ) {
			$waiting->write( cleared( array( 'original', 'publishAt' ) ) );
		}
		$node->write( array( 'id' => $node->fields->id ) + $swap->links + $release + $blank, true );
		$document->index( $node );

		return $node;
	}

	$original = import_block( $document, $markup );
	$member   = $waiting ?? $node;
	put_in_place_of( $member, $original );
	if ( null === $waiting ) {
		$original->write( array(), false );
		move_removal( $node, $original );
	} else {
		// A temporary change is live over the member. It runs its time, and then the original comes back.
		$comeback = array(
			'id'        => null,
			'replaces'  => $swap->was,
			'original'  => true,
			'publishAt' => Content\write_date( (int) $waiting->fields->publish_at ),
		);
		$original->write( $comeback );
	}
	$member->write( array_replace( $swap->links, array( 'replaces' => $swap->was ) ) + $release + $blank, true );
	insert_block( $original->parent, $original->slot + 1, $member );
	array_map( $document->index( ... ), array( $original, $member ) );

	return null === $waiting ? $original : $node;
}

/**
 * Leaves a published member as it is for good. What it replaced becomes a staged change with no date.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     How it was published.
 * @param Node     $node     The block that has the swap's id.
 */
function hand_over_original( Document $document, Swap $swap, Node $node ): void {
	rename_block( $document, $node, $swap->was );
	$markup = $swap->original();
	if ( null !== $markup ) {
		$original = import_block( $document, $markup );
		$original->write( array( 'replaces' => $swap->was ) + cleared( array( 'id', ...Fields::LINKS, ...Fields::TIMING ) ) );
		insert_block( $node->parent, $node->slot + 1, $original );
		$document->index( $original );
	}
}

/**
 * Puts what a member replaced at the end, as a draft, because the member is gone and its place with it.
 *
 * @internal
 *
 * @param Document $document  The content.
 * @param Swap     $swap      How the member was published.
 * @param bool     $is_widget Whether the content must stay one block, as the widgets editor reads only the first.
 * @return Node|null The draft. Null when there is nothing to keep, or the content has it already.
 */
function rescue_original( Document $document, Swap $swap, bool $is_widget ): ?Node {
	$markup = $swap->original();
	if ( null === $markup ) {
		return null;
	}
	$original = import_block( $document, $markup );
	$print    = Content\fingerprint( $markup );
	foreach ( $document->root->descendants() as $node ) {
		if ( $node->block->name === $original->block->name && Content\fingerprint( $node->markup() ) === $print ) {
			return null;
		}
	}

	$first = $document->root->descendants()[0] ?? null;
	$outer = $is_widget && null !== $first && array() !== $first->children ? $first : $document->root;
	$original->write( cleared( array( 'id', ...Fields::LINKS, ...Fields::TIMING ) ) );
	insert_block( $outer, count( $outer->gaps ) - 1, $original );

	return $original;
}

/**
 * Reads what says when a block is public, as `Node::write()` takes it.
 *
 * @internal
 *
 * @param Fields $fields The block's fields.
 * @return array<string, string|true|null>
 */
function timing_of( Fields $fields ): array {
	$date = static fn ( ?int $time ): ?string => null === $time ? null : Content\write_date( $time );

	return array(
		'publishAt'   => $date( $fields->publish_at ),
		'unpublishAt' => $date( $fields->unpublish_at ),
		'revertAt'    => $date( $fields->revert_at ),
		'removal'     => $fields->is_removal ? true : null,
		'release'     => $fields->release,
	);
}

/**
 * Keeps track of undone removals when a block gives its place to another, which takes the staged removal over.
 *
 * @internal
 *
 * @param list<array{Swap, Node, Fields}> $lifted Undone swaps, each with its member and that member's fields.
 * @param Node|null                       $from   The block that leaves.
 * @param Node                            $to     The block that takes its place.
 * @return list<array{Swap, Node, Fields}>
 */
function pass_on_removals( array $lifted, ?Node $from, Node $to ): array {
	return array_map( static fn ( array $one ): array => REMOVE === $one[0]->change && $one[1] === $from ? array( $one[0], $to, $one[2] ) : $one, $lifted );
}
