<?php
/**
 * Lists and changes drafts by id, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use DraftBlocks\Publishing;
use DraftBlocks\Publishing\Outcome;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

/**
 * Finds the source that an id names, if the current user may edit it.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $unrestricted Whether to skip the capability check.
 */
function authorise( string $id, bool $unrestricted = false ): Source|WP_Error {
	$source = Source::from_key( substr( $id, 0, (int) strrpos( $id, '-' ) ) );
	if ( null === $source || null === Subject::of( $source ) ) {
		return Publishing\not_found();
	}

	return $unrestricted || may_edit( $source ) ? $source : new WP_Error(
		'draft_blocks_cannot_edit',
		__( 'Sorry, you are not allowed to edit the content that holds this draft.', 'draft-blocks' ),
		array( 'status' => rest_authorization_required_code() )
	);
}

/**
 * Finds what an id names. It reads the content and not the index, so a stale id never reaches another block.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $unrestricted Whether to skip the capability check.
 */
function get_draft( string $id, bool $unrestricted = false ): Listed_Entry|WP_Error {
	$source = authorise( $id, $unrestricted );
	if ( is_wp_error( $source ) ) {
		return $source;
	}
	$opened = Storage\open( $source->stored_content() ?? '' );
	$item   = find_listed_entry( $source, $opened, Publishing\current_reference( $source, $opened, substr( $id, strlen( $source->key() ) + 1 ) ) );
	if ( null === $item ) {
		// In case it was the index that gave out this id.
		index_source( $source, true );
	}

	return $item ?? Publishing\not_found();
}

/**
 * Publishes a draft. Like the two below, it fails with 409 while somebody else has the post open.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $dry_run      Whether to check everything and write nothing.
 * @param bool   $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error `after` is null once the block is neither a draft nor has an end.
 */
function publish_draft( string $id, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_draft( $id, $unrestricted, static fn ( Source $source, string $reference ) => Publishing\publish( $source, $reference, $dry_run ) );
}

/**
 * Removes a draft.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $dry_run      Whether to check everything and write nothing.
 * @param bool   $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function discard_draft( string $id, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_draft( $id, $unrestricted, static fn ( Source $source, string $reference ) => Publishing\discard( $source, $reference, $dry_run ) );
}

/**
 * Changes a block's dates, and so its id.
 *
 * @internal
 *
 * @param string                                        $id           From `Listed_Entry::id()`.
 * @param array{publishAt?: mixed, unpublishAt?: mixed} $dates        ISO 8601 with a zone. Null removes a date; one left out stays.
 * @param bool                                          $dry_run      Whether to check everything and write nothing.
 * @param bool                                          $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function reschedule_draft( string $id, array $dates, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_draft( $id, $unrestricted, static fn ( Source $source, string $reference ) => Publishing\reschedule( $source, $reference, $dates, $dry_run ) );
}

/**
 * Makes one change, and describes the block on both sides of it.
 *
 * @internal
 *
 * @param string                                       $id           From `Listed_Entry::id()`.
 * @param bool                                         $unrestricted Whether to skip the capability check.
 * @param callable(Source, string): (Outcome|WP_Error) $change       Gets the source and the reference.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function change_draft( string $id, bool $unrestricted, callable $change ): array|WP_Error {
	$before = get_draft( $id, $unrestricted );
	if ( is_wp_error( $before ) ) {
		return $before;
	}
	$outcome = $change( $before->source, $before->reference );
	if ( is_wp_error( $outcome ) ) {
		return $outcome;
	}
	$after = array() === $outcome->changes ? $before : find_listed_entry( $before->source, $outcome->content, $outcome->references[ $before->reference ] ?? '' );

	return compact( 'before', 'after' );
}

/**
 * Describes one entry of some content.
 *
 * @internal
 *
 * @param Source $source    Whose content it is.
 * @param string $opened    The content.
 * @param string $reference From `Publishing\list_entries()`.
 */
function find_listed_entry( Source $source, string $opened, string $reference ): ?Listed_Entry {
	$subject = '' === $reference ? null : Subject::of( $source );
	if ( null === $subject ) {
		return null;
	}
	foreach ( Publishing\list_entries( $opened ) as $ordinal => $entry ) {
		if ( $entry->reference === $reference ) {
			return Listed_Entry::from_row( $source, $subject->columns() + entry_columns( $entry, $ordinal, $opened ) );
		}
	}

	return null;
}
