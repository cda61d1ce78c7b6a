<?php
/**
 * Publishes, discards and reschedules in opened content. Nothing here reads or writes the database.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Content;
use WP_Error;

/**
 * Publishes one draft.
 *
 * @internal
 *
 * @param string $content   Opened content.
 * @param string $reference From `list_entries()`.
 * @param int    $now       The present Unix time.
 */
function publish_entry( string $content, string $reference, int $now ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::PUBLISHED );
	if ( is_wp_error( $node ) ) {
		return $node;
	}
	$replaced            = publish_node( $document, $node, $now );
	$document->changes[] = Change::of( Change::PUBLISHED, $node, null, $replaced );

	return Outcome::of( $document );
}

/**
 * Removes one draft, with everything inside it.
 *
 * @internal
 *
 * @param string $content   Opened content.
 * @param string $reference From `list_entries()`.
 */
function discard_entry( string $content, string $reference ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::DISCARDED );
	if ( is_wp_error( $node ) ) {
		return $node;
	}
	$node->remove();

	// A change that was staged on top of this one now applies to what this one replaced.
	$id = $node->fields->id;
	foreach ( null === $id || null === $node->fields->replaces ? array() : ( $document->by_replaces[ $id ] ?? array() ) as $follower ) {
		$follower->write(
			array(
				'replaces' => $node->fields->replaces,
				'base'     => $node->fields->base,
			)
		);
	}
	$document->changes[] = Change::of( Change::DISCARDED, $node );

	return Outcome::of( $document );
}

/**
 * Changes one entry's dates.
 *
 * @internal
 *
 * @param string                                        $content   Opened content.
 * @param string                                        $reference From `list_entries()`.
 * @param array{publishAt?: mixed, unpublishAt?: mixed} $dates     ISO 8601 with a zone. Null removes a date; one left out stays.
 */
function reschedule_entry( string $content, string $reference, array $dates ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::RESCHEDULED );
	if ( is_wp_error( $node ) ) {
		return $node;
	}
	if ( isset( $dates['publishAt'] ) && ! $node->fields->is_draft ) {
		return already_live();
	}

	$fields = array();
	foreach ( array_intersect_key( $dates, array_flip( Content\Fields::DATES ) ) as $name => $date ) {
		$time = Content\read_date( $date );
		if ( null === $time && null !== $date ) {
			return new WP_Error( 'draft_blocks_invalid_date', __( 'Give a date with its time and zone, such as 2030-01-04T08:00:00Z.', 'draft-blocks' ), array( 'status' => 400 ) );
		}
		$fields[ $name ] = null === $time ? null : Content\write_date( $time );
	}

	$before = $node->markup();
	$node->write( $fields );
	$problem = $node->fields->describe_problem();
	if ( null !== $problem ) {
		return new WP_Error( 'draft_blocks_invalid_schedule', $problem, array( 'status' => 400 ) );
	}
	if ( $node->markup() !== $before ) {
		$document->changes[] = Change::of( Change::RESCHEDULED, $node );
	}

	return Outcome::of( $document );
}

/**
 * Finds the block that a request names, if the request makes sense for it.
 *
 * @internal
 *
 * @param Document $document  The content.
 * @param string   $reference From `list_entries()`.
 * @param string   $action    One of `Change`'s constants.
 */
function pick_node( Document $document, string $reference, string $action ): Node|WP_Error {
	$node = $document->references()[ $reference ] ?? null;
	if ( null === $node ) {
		return not_found();
	}
	if ( Change::RESCHEDULED !== $action && ! $node->fields->is_draft ) {
		return already_live();
	}
	if ( Change::DISCARDED !== $action && ! $node->is_writable() ) {
		return new WP_Error( 'draft_blocks_damaged_block', __( 'This block’s settings cannot be read. Repair it in the code editor.', 'draft-blocks' ), array( 'status' => 409 ) );
	}

	return $node;
}

/**
 * Says that a reference or a source names nothing.
 *
 * @internal
 */
function not_found(): WP_Error {
	return new WP_Error( 'draft_blocks_not_found', __( 'This draft has been changed, published or removed since it was listed.', 'draft-blocks' ), array( 'status' => 404 ) );
}

/**
 * Says that a request only suits a draft.
 *
 * @internal
 */
function already_live(): WP_Error {
	return new WP_Error( 'draft_blocks_not_a_draft', __( 'This block is live. Only its date to return to draft can be changed here.', 'draft-blocks' ), array( 'status' => 400 ) );
}
