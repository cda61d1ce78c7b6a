<?php
/**
 * Finds drafts by id, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the key of the source that an id names, such as `post-12`.
 *
 * @internal
 *
 * @param string $id From `Listed_Entry::id()`.
 */
function source_key_of( string $id ): string {
	return substr( $id, 0, (int) strrpos( $id, '-' ) );
}

/**
 * Finds the source that an id names, if the current user may edit it.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $unrestricted Whether to skip the capability check.
 */
function authorise( string $id, bool $unrestricted = false ): Source|WP_Error {
	$source = Source::from_key( source_key_of( $id ) );
	if ( null === $source || null === Subject::of( $source ) ) {
		return Timeline\not_found();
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

	return is_wp_error( $source ) ? $source : ( find_by_ids( $source, array( $id ) )[0] ?? Timeline\not_found() );
}

/**
 * Finds the entries that some ids name in one source.
 *
 * @internal
 *
 * @param Source             $source The source.
 * @param array<int, string> $ids    From `Listed_Entry::id()`.
 * @return array<int, Listed_Entry> With the same keys, but for the ids that are stale.
 */
function find_by_ids( Source $source, array $ids ): array {
	$subject    = Subject::of( $source );
	$opened     = Storage\open( $subject->content ?? '' );
	$aliases    = Writing\aliases( $source, $opened );
	$references = array_map( static fn ( string $id ): string => substr( $id, strlen( $source->key() ) + 1 ), $ids );
	$current    = array_map( static fn ( string $reference ): string => $aliases[ $reference ] ?? $reference, $references );
	$found      = describe_entries( $subject, $opened, $current );
	if ( count( $found ) < count( $ids ) ) {
		// In case it was the index that gave out such an id.
		index_source( $source, true );
	}

	return $found;
}

/**
 * Describes some entries of some content.
 *
 * @internal
 *
 * @param Subject|null       $subject    Whose content it is.
 * @param string             $opened     The content.
 * @param array<int, string> $references From `Timeline\list_entries()`.
 * @return array<int, Listed_Entry> With the same keys, but for the references that name nothing.
 */
function describe_entries( ?Subject $subject, string $opened, array $references ): array {
	if ( null === $subject || array() === array_filter( $references ) ) {
		return array();
	}
	$columns = $subject->columns();
	$labels  = new Source_Labels( $subject->source );
	$found   = array();
	foreach ( Timeline\list_entries( $opened ) as $ordinal => $entry ) {
		foreach ( array_keys( $references, $entry->reference, true ) as $key ) {
			$found[ $key ] = Listed_Entry::from_row( $labels, $columns + entry_columns( $entry, $ordinal, $opened ) );
		}
	}
	ksort( $found );

	return $found;
}
