<?php
/**
 * Puts blocks into a document, and renames them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the argument of `Node::write()` that removes some fields.
 *
 * @internal
 *
 * @param array<string> $names The fields.
 * @return array<string, null>
 */
function cleared( array $names ): array {
	return array_fill_keys( $names, null );
}

/**
 * Counts the blocks around a block.
 *
 * @internal
 *
 * @param Node $node Any block.
 */
function depth_of( Node $node ): int {
	return null === $node->parent ? 0 : 1 + depth_of( $node->parent );
}

/**
 * Reads a block that is about to be put into a document.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $markup   One block.
 */
function import_block( Document $document, string $markup ): Node {
	$nodes = ( new Document( $markup ) )->nodes;
	array_map( $document->index( ... ), $nodes );
	$nodes[0]->remove();

	return $nodes[0];
}

/**
 * Takes a block out, and gives its place to another.
 *
 * @internal
 *
 * @param Node $leaving A block in the document.
 * @param Node $coming  A block with no parent.
 */
function put_in_place_of( Node $leaving, Node $coming ): void {
	$outer = $leaving->parent;
	$leaving->remove();
	$outer?->adopt( $coming, $leaving->slot );
}

/**
 * Gives a block another `id`, and makes the changes that are staged for it follow.
 *
 * @internal
 *
 * @param Document    $document The content.
 * @param Node        $node     The block.
 * @param string|null $id       Null removes its `id`, unless a staged change needs one.
 */
function rename_block( Document $document, Node $node, ?string $id ): void {
	$followers = find_staged_changes( $document, $node->fields->id );
	$id      ??= array() === $followers ? null : substr( md5( (string) $node->fields->id ), 0, 12 );
	foreach ( $followers as $follower ) {
		$follower->write( array( 'replaces' => $id ) );
		$document->index( $follower );
	}
	$node->write( compact( 'id' ) );
	$document->index( $node );
}

/**
 * Lists the blocks that have an `id`: first those that are not inside a draft, as a staged change can hold a copy.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param string   $id       The `id`.
 * @return list<Node>
 */
function find_by_id( Document $document, string $id ): array {
	$found = array();
	foreach ( $document->by_id[ $id ] ?? array() as $node ) {
		if ( $node->fields->id === $id && $document->root->contains( $node ) ) {
			$found[ spl_object_id( $node ) ] = $node;
		}
	}
	usort( $found, static fn ( Node $a, Node $b ): int => ( null !== $a->enclosing_draft() ) <=> ( null !== $b->enclosing_draft() ) );

	return $found;
}
