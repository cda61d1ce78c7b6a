<?php
/**
 * Checks a person's request for one block of a document, and discards and reschedules.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Changes an entry's dates or its release, and lists that among the document's changes.
 *
 * @internal
 *
 * @param Document             $document The content.
 * @param Node                 $node     A writable entry.
 * @param array<string, mixed> $given    What `write_timing()` has accepted for a copy of it.
 */
function reschedule_node( Document $document, Node $node, array $given ): void {
	$before = $node->markup();
	write_timing( $node, $given );
	if ( $node->markup() !== $before ) {
		$document->changes[] = Change::of( Change::RESCHEDULED, $node );
	}
}

/**
 * Gives an entry the dates and the release that a request names.
 *
 * @internal
 *
 * @param Node                 $node  A writable entry. It may be changed also when there is an error.
 * @param array<string, mixed> $given Any of `Request::FIELDS`. Null removes one; one left out stays.
 */
function write_timing( Node $node, array $given ): ?WP_Error {
	$fields = read_timing( $node->fields, $given );
	if ( is_wp_error( $fields ) ) {
		return $fields;
	}

	$node->write( $fields );
	// A live block with no end has nothing to come back from.
	if ( ! $node->fields->is_entry() ) {
		if ( isset( $fields['revertAt'] ) ) {
			return invalid_schedule(
				__( 'A live block needs a date to return to draft before it can have a date to come back.', 'draft-blocks' )
			);
		}
		$node->write( array( 'revertAt' => null ) );
	}
	$problem = $node->fields->describe_problem();

	return null === $problem ? null : invalid_schedule( $problem );
}

/**
 * Validates the dates and the release that a request gives an entry.
 *
 * @internal
 *
 * @param Fields               $entry The entry's present fields.
 * @param array<string, mixed> $given Any of `Request::FIELDS`.
 * @return array<string, string|null>|WP_Error The fields to write.
 */
function read_timing( Fields $entry, array $given ): array|WP_Error {
	if ( ( isset( $given['publishAt'] ) && ! $entry->is_draft ) || ( isset( $given['release'] ) && ! $entry->is_pending() ) ) {
		return already_live();
	}

	$fields = array();
	foreach ( array_intersect_key( $given, array_flip( Fields::DATES ) ) as $name => $date ) {
		$time = Content\read_typed_date( $date );
		if ( null === $time && null !== $date ) {
			return invalid_date();
		}
		$fields[ $name ] = write_optional_date( $time );
	}

	$release = array_key_exists( 'release', $given ) ? $given['release'] : $entry->release;
	$release = is_string( $release ) && '' !== $release ? $release : null;
	if ( null !== $release && array() !== array_filter( $fields ) ) {
		return invalid_schedule(
			__(
				'A block in a release has no dates of its own. Change the release’s dates, or take the block out of the release.',
				'draft-blocks'
			)
		);
	}

	// Dates that a member's markup still holds must not start to count when it leaves.
	return $release === $entry->release ? $fields : $fields + compact( 'release' ) + cleared( Fields::DATES );
}

/**
 * Says why a request makes no sense for a block, or which lock forbids it.
 *
 * @internal
 *
 * @param Document     $document  The content.
 * @param Node         $node      An entry.
 * @param string       $action    One of `Change`'s constants.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function find_obstacle( Document $document, Node $node, string $action, string|false $post_lock ): ?WP_Error {
	if ( Change::RESCHEDULED !== $action && ! $node->fields->is_pending() ) {
		return already_live();
	}
	if ( Change::DISCARDED !== $action && ! $node->is_writable() ) {
		return new WP_Error(
			'draft_blocks_damaged_block',
			__( 'This block’s settings cannot be read. Repair it in the code editor.', 'draft-blocks' ),
			array( 'status' => 409 )
		);
	}

	return find_lock( $document, $node, $action, $post_lock );
}

/**
 * Says why a schedule cannot be set.
 *
 * @internal
 *
 * @param string $reason A sentence.
 */
function invalid_schedule( string $reason ): WP_Error {
	return new WP_Error( 'draft_blocks_invalid_schedule', $reason, array( 'status' => 400 ) );
}

/**
 * Says that a reference or a source names nothing.
 *
 * @internal
 */
function not_found(): WP_Error {
	return new WP_Error(
		'draft_blocks_not_found',
		__( 'This draft has been changed, published or removed since it was listed.', 'draft-blocks' ),
		array( 'status' => 404 )
	);
}

/**
 * Says that a request only suits a draft.
 *
 * @internal
 */
function already_live(): WP_Error {
	return new WP_Error(
		'draft_blocks_not_a_draft',
		__( 'This block is live. Only its dates to return to draft and to come back can be changed here.', 'draft-blocks' ),
		array( 'status' => 400 )
	);
}

/**
 * Removes a draft or calls a staged removal off, and lists that among the document's changes.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $node     The block.
 */
function discard_node( Document $document, Node $node ): void {
	if ( $node->fields->is_removal ) {
		$node->write( cleared( Fields::TIMING ) );
	} else {
		$node->remove();
	}

	// A change that was staged on top of this one now applies to what this one replaced.
	foreach ( null === $node->fields->replaces ? array() : find_staged_changes( $document, $node->fields->id ) as $follower ) {
		$follower->write(
			array(
				'replaces' => $node->fields->replaces,
				'base'     => $node->fields->base,
			)
		);
		$document->index( $follower );
	}
	$document->changes[] = Change::of( Change::DISCARDED, $node );
}

/**
 * Says that a date cannot be read.
 *
 * @internal
 */
function invalid_date(): WP_Error {
	$message = __( 'Give a date with its time and zone, such as 2030-01-04T08:00:00Z.', 'draft-blocks' );

	return new WP_Error( 'draft_blocks_invalid_date', $message, array( 'status' => 400 ) );
}
