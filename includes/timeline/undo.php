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

defined( 'ABSPATH' ) || exit;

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
	// If a temporary change is live over the member, the member is the original that comes back last.
	$waiting = find_waiting_originals( $document, $node, $node )[0] ?? null;
	$kept    = import_originals( $document, $swap );
	$blank   = cleared( array( ...Fields::LINKS, ...Fields::TIMING ) );
	$release = array( 'release' => $swap->release );
	$links   = $swap->links + cleared( array( 'id', 'replaces', 'base' ) );

	rename_block( $document, $node, $swap->was );
	if ( REMOVE === $swap->change ) {
		$node->write( removal_fields( $swap->release ) + $blank, false );

		return $node;
	}
	if ( array() === $kept ) {
		$waiting?->write( cleared( array( 'original', 'publishAt' ) ) );
		$node->write( array( 'id' => $node->fields->id ) + $links + $release + $blank, true );
		$document->index( $node );

		return $node;
	}

	$original = $kept[0];
	$member   = $waiting ?? $node;
	put_in_place_of( $member, $original );
	if ( null === $waiting ) {
		$original->write( array(), false );
		move_removal( $node, $original );
	} else {
		// The temporary change runs its time, and then the original comes back.
		$comeback = array(
			'id'        => null,
			'replaces'  => $swap->was,
			'original'  => true,
			'publishAt' => Content\write_date( (int) $waiting->fields->publish_at ),
		);
		$original->write( $comeback );
	}
	$member->write( array_replace( $links, array( 'replaces' => $swap->was ) ) + $release + $blank, true );
	foreach ( array( ...array_slice( $kept, 1 ), $member ) as $next ) {
		$next->write( array( 'replaces' => $swap->was ) );
		$original->add_after( $next );
		$document->index( $next );
	}
	$document->index( $original );

	return null === $waiting ? $original : $node;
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
	return array(
		'publishAt'   => write_optional_date( $fields->publish_at ),
		'unpublishAt' => write_optional_date( $fields->unpublish_at ),
		'revertAt'    => write_optional_date( $fields->revert_at ),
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
	return array_map(
		static fn ( array $one ): array => REMOVE === $one[0]->change && $one[1] === $from ? array( $one[0], $to, $one[2] ) : $one,
		$lifted
	);
}

/**
 * Leaves a published member as it is for good. What it keeps becomes staged changes with no dates.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     The swap.
 * @param Node     $node     The published block.
 */
function hand_over_originals( Document $document, Swap $swap, Node $node ): void {
	rename_block( $document, $node, $swap->was );

	foreach ( import_originals( $document, $swap ) as $original ) {
		$original->write( array( 'replaces' => $swap->was ) + cleared( array( 'id', ...Fields::LINKS, ...Fields::TIMING ) ) );
		$node->add_after( $original );
		$document->index( $original );
	}
}

/**
 * Puts what a swap keeps at the end, as drafts, because its member is gone and its place with it.
 *
 * @internal
 *
 * @param Document $document  The content. What it has already is left out.
 * @param Swap     $swap      The swap.
 * @param bool     $is_widget Whether the content is a widget's, which shows only one top-level block.
 */
function rescue_originals( Document $document, Swap $swap, bool $is_widget ): void {
	$nodes = $document->root->descendants();
	$outer = $is_widget && array() !== ( $nodes[0]->children ?? array() ) ? $nodes[0] : $document->root;

	foreach ( import_originals( $document, $swap ) as $original ) {
		$fingerprint = Content\fingerprint( $original->markup() );
		$is_same     = static fn ( Node $node ): bool => $node->block->name === $original->block->name
			&& Content\fingerprint( $node->markup() ) === $fingerprint;
		if ( array() === array_filter( $nodes, $is_same ) ) {
			$original->write( cleared( array( 'id', ...Fields::LINKS, ...Fields::TIMING ) ) );
			$outer->insert( $original, max( array( 0, ...array_keys( $outer->gaps ) ) ) );
			$document->changes[] = Change::of( Change::RESCHEDULED, $original );
		}
	}
}

/**
 * Tells whether the content has a swap's pair as it was before the start, edited or not.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     The swap.
 */
function is_restaged( Document $document, Swap $swap ): bool {
	$is_member = static fn ( Node $node ): bool => $node->fields->release === $swap->release
		&& null !== find_live_block( $document, $node );

	return REPLACE === $swap->change && array() !== array_filter( find_staged_changes( $document, $swap->was ), $is_member );
}

/**
 * Reads what a swap keeps, for putting it into a document.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Swap     $swap     The swap.
 * @return list<Node> As from `Swap::originals()`, without those that cannot be read.
 */
function import_originals( Document $document, Swap $swap ): array {
	$import = static fn ( string $markup ): Node => import_block( $document, $markup );

	return array_map( $import, array_values( array_filter( $swap->originals() ) ) );
}
