<?php
/**
 * Publishes or ends one block of a document. The editor does the same: swaps.json and timelines.json in tests/fixtures.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes a draft or a staged removal, or ends a live block, and notes that among the document's changes.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $node     A writable entry.
 * @param int      $time     The moment of publishing.
 * @param bool     $is_due   Whether its date has come, and no person asked.
 * @return Node|null As from `publish_node()`.
 */
function publish_and_record( Document $document, Node $node, int $time, bool $is_due = false ): ?Node {
	$action              = $node->fields->is_draft ? Change::PUBLISHED : Change::UNPUBLISHED;
	$replaced            = publish_node( $document, $node, $time );
	$document->changes[] = Change::of( $action, $node, $is_due ? $time : null, $replaced );

	return $replaced;
}

/**
 * Makes a draft live, or a staged removal a draft. A staged change moves into its live block's place; with none, it
 * goes live where it stands.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    A writable draft or staged removal.
 * @param int      $time     The moment of publishing. An end that is not after it is dropped.
 * @return Node|null The live block that it replaced. That has no parent now, unless a temporary change keeps it as a draft.
 */
function publish_node( Document $document, Node $draft, int $time ): ?Node {
	if ( ! $draft->fields->is_draft ) {
		unpublish_node( $draft, $time );

		return null;
	}
	$live    = find_live_block( $document, $draft );
	$was     = $draft->fields;
	$returns = $was->is_original || null !== $was->revert_at;
	$waiting = null !== $live && $returns ? find_waiting_originals( $document, $live, $draft ) : array();
	$fields  = null === $live
		? array()
		: array( 'id' => $live->fields->id ) + array_filter( array( ENDS_WITH => $live->fields->ends_with ) );
	$spent   = cleared( array( ...Fields::LINKS, 'publishAt', 'removal', 'release' ) );
	$draft->write( $fields + dates_once_live( $was, $live?->fields, $time ) + $spent, false );

	list( $place, $old_parent, $old_slot ) = array( $live?->parent, $draft->parent, $draft->slot );
	if ( null === $live || null === $place ) {
		return null;
	}
	$live->remove();
	$draft->remove();
	$place->adopt( $draft, $live->slot );
	$document->index( $draft );

	foreach ( null === $was->id ? array() : ( $document->by_replaces[ $was->id ] ?? array() ) as $follower ) {
		if ( $follower->fields->replaces === $was->id ) {
			$follower->write( array( 'replaces' => $draft->fields->id ) );
			$document->index( $follower );
		}
	}

	if ( $live->is_closed() && ( $was->is_original || null !== date_if_after( $time, $was->revert_at ) ) ) {
		keep_replaced_version( $live, $draft, $was, $waiting );
		$old_parent?->adopt( $live, $old_slot );
		$document->index( $live );
	} else {
		inherit_notes( $draft, $live );
	}

	return $live;
}

/**
 * Works out when a draft that goes live ends, and when it is live again after that.
 *
 * @internal
 *
 * @param Fields      $own  The draft's fields.
 * @param Fields|null $live Those of the block that it replaces.
 * @param int         $time The moment of publishing.
 * @return array<string, string|null> The fields to change.
 */
function dates_once_live( Fields $own, ?Fields $live, int $time ): array {
	$own_ends = array_filter( array( $own->unpublish_at, $own->revert_at ), 'is_int' );

	list( $end, $comeback ) = match ( true ) {
		$own->is_original           => array( $own->unpublish_at, $own->revert_at ),
		// With no original to come back, a temporary change just ends.
		null === $live              => array( array() === $own_ends ? null : min( $own_ends ), null ),
		null !== $own->unpublish_at => array( $own->unpublish_at, null ),
		// Rewording an offer that ends on Friday must not keep it up for ever.
		default                     => array(
			$live->unpublish_at,
			$live->revert_at < ( $own->revert_at ?? PHP_INT_MAX ) ? $live->revert_at : null,
		),
	};
	$dates = array(
		'unpublishAt' => date_if_after( $time, $end ),
		'revertAt'    => null !== $end && $end > $time ? date_if_after( $end, $comeback ) : null,
	);

	// An end that cannot be read stays, so that the block is still listed with its problem.
	return null === $end && null === $own->release ? array( 'revertAt' => null ) : $dates;
}

/**
 * Makes a live block a draft. Nothing is left that could publish it again, but for a date to come back.
 *
 * @internal
 *
 * @param Node $live A writable live block.
 * @param int  $time The moment of the change. A date to come back that is not after it is dropped.
 */
function unpublish_node( Node $live, int $time = PHP_INT_MAX ): void {
	$comeback = array( 'publishAt' => date_if_after( $time, $live->fields->revert_at ) );
	$live->write( $comeback + cleared( array( ...Fields::LINKS, ...Fields::TIMING ) ), true );
}

/**
 * Hands the Notes of a block that is replaced for good to its successor. The editor would list them as orphans.
 *
 * @internal
 *
 * @param Node $successor The block that is live now.
 * @param Node $replaced  The block that is gone.
 */
function inherit_notes( Node $successor, Node $replaced ): void {
	$ids = $replaced->note_ids();
	$ids = array() === $ids ? array() : array_diff( $ids, $successor->note_ids() );
	if ( array() !== $ids ) {
		$successor->write_note_ids( array( ...$successor->note_ids( true ), ...$ids ) );
	}
}

/**
 * Writes a date that is still to come, and drops one that is not.
 *
 * @internal
 *
 * @param int      $time A Unix time.
 * @param int|null $date Another.
 */
function date_if_after( int $time, ?int $date ): ?string {
	return null !== $date && $date > $time ? Content\write_date( $date ) : null;
}

/**
 * Writes a date, or gives the null that removes one.
 *
 * @internal
 *
 * @param int|null $time A Unix time.
 */
function write_optional_date( ?int $time ): ?string {
	return null === $time ? null : Content\write_date( $time );
}
