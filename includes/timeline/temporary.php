<?php
/**
 * Keeps the version that a temporary change replaces, until it comes back. The twin of src/model/temporary.ts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the originals that are waiting to take a live block's place, the last to come back first.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $live     The live block.
 * @param Node     $except   The draft that is being published.
 * @return list<Node>
 */
function find_waiting_originals( Document $document, Node $live, Node $except ): array {
	$waiting = array();
	foreach ( $document->by_replaces[ $live->fields->id ?? '' ] ?? array() as $node ) {
		$is_waiting = $node !== $except && $node->fields->is_original && null !== $node->fields->due_at();
		if ( $is_waiting && $document->root->contains( $node ) && find_live_block( $document, $node ) === $live ) {
			$waiting[ spl_object_id( $node ) ] = $node;
		}
	}
	usort( $waiting, static fn ( Node $a, Node $b ): int => $b->fields->publish_at <=> $a->fields->publish_at );

	return $waiting;
}

/**
 * Makes a replaced block a staged change: an original that waits, or a temporary version that is ready for next time.
 *
 * Where temporary changes overlap, the first original is the one that comes back in the end.
 *
 * @internal
 *
 * @param Node       $replaced  The block that was live.
 * @param Node       $published The block that is live now: a temporary change, or an original that has come back.
 * @param Fields     $was       Its fields as a draft.
 * @param list<Node> $waiting   From `find_waiting_originals()`.
 */
function keep_replaced_version( Node $replaced, Node $published, Fields $was, array $waiting ): void {
	$until     = ( $was->is_original ? $was->publish_at : $was->revert_at ) ?? PHP_INT_MAX;
	$overtaken = array_values( array_filter( $waiting, static fn ( Node $node ): bool => $node->fields->publish_at <= $until ) );
	$original  = $was->is_original ? null : ( $overtaken[0] ?? $replaced );
	$link      = array( 'replaces' => $published->fields->id );
	$no_timing = cleared( Fields::TIMING );

	foreach ( array( $replaced, ...$overtaken ) as $node ) {
		$state = $node === $original ? waiting_fields( $node->fields, $until ) : array(
			'base'     => Content\fingerprint( $published->markup() ),
			'original' => null,
		);
		$node->write( ( $node === $replaced ? array( 'id' => $was->id ) : array() ) + $link + $state + $no_timing, true );
	}
}

/**
 * Gives the fields of an original that waits. It keeps its own end, and stays hidden if that comes while it is away.
 *
 * It has no `base`: editing the temporary version is no conflict, as that version is kept too.
 *
 * @internal
 *
 * @param Fields $own   Its present fields.
 * @param int    $until When the temporary change ends.
 * @return array<string, string|true|null>
 */
function waiting_fields( Fields $own, int $until ): array {
	$end      = $own->unpublish_at;
	$comeback = null === $end || $own->revert_at <= $end ? null : $own->revert_at;
	$dates    = match ( true ) {
		null === $end || $end > $until => array( $until, $end, $comeback ),
		null === $comeback             => array( null, $end, null ),
		default                        => array( max( $until, $comeback ), null, null ),
	};

	return array(
		'base'     => null,
		'original' => true,
	) + array_combine( Fields::DATES, array_map( write_optional_date( ... ), $dates ) );
}
