<?php
/**
 * Publishes, discards and reschedules in opened content. Nothing here reads or writes the database.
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
 * Publishes one draft or staged removal.
 *
 * @internal
 *
 * @param string       $content   Opened content.
 * @param string       $reference From `list_entries()`.
 * @param int          $now       The present Unix time.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function publish_entry( string $content, string $reference, int $now, string|false $post_lock = false ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::PUBLISHED, $post_lock );
	if ( is_wp_error( $node ) ) {
		return $node;
	}
	publish_and_record( $document, $node, $now );

	return Outcome::of( $document );
}

/**
 * Removes one draft, with everything inside it. The block of a staged removal stays live.
 *
 * @internal
 *
 * @param string       $content   Opened content.
 * @param string       $reference From `list_entries()`.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function discard_entry( string $content, string $reference, string|false $post_lock = false ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::DISCARDED, $post_lock );
	if ( is_wp_error( $node ) ) {
		return $node;
	}

	discard_node( $document, $node );

	return Outcome::of( $document );
}

/**
 * Changes one entry's dates, or its release.
 *
 * @internal
 *
 * @param string               $content   Opened content.
 * @param string               $reference From `list_entries()`.
 * @param array<string, mixed> $given     Any of `Request::FIELDS`. Null removes one; one left out stays.
 */
function reschedule_entry( string $content, string $reference, array $given ): Outcome|WP_Error {
	$document = new Document( $content );
	$node     = pick_node( $document, $reference, Change::RESCHEDULED, false );
	if ( is_wp_error( $node ) ) {
		return $node;
	}
	$fields = read_timing( $node->fields, $given );
	if ( is_wp_error( $fields ) ) {
		return $fields;
	}

	$before = $node->markup();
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
	if ( null !== $problem ) {
		return invalid_schedule( $problem );
	}
	if ( $node->markup() !== $before ) {
		$document->changes[] = Change::of( Change::RESCHEDULED, $node );
	}

	return Outcome::of( $document );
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
 * Finds the block that a request names, if the request makes sense for it and no lock forbids it.
 *
 * @internal
 *
 * @param Document     $document  The content.
 * @param string       $reference From `list_entries()`.
 * @param string       $action    One of `Change`'s constants.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function pick_node( Document $document, string $reference, string $action, string|false $post_lock ): Node|WP_Error {
	$node = $document->references()[ $reference ] ?? null;
	if ( null === $node ) {
		return not_found();
	}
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

	return find_lock( $document, $node, $action, $post_lock ) ?? $node;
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
