<?php
/**
 * Stores what has been approved, in one row for each release and source. The rows are also the list of what a start changes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Approval;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// Not among `Storage`'s records, which uninstalling removes: a release stays, and would not start without them.
const APPROVAL_PREFIX = 'draft_blocks_approval_';

/**
 * Reads a source's approvals.
 *
 * @internal
 *
 * @param Source       $source   The source.
 * @param list<string> $releases The releases' ids.
 * @return array<string, Approval> By release.
 */
function read_approvals( Source $source, array $releases ): array {
	$names = array_map( static fn ( string $id ): string => approval_name( $id, $source->key() ), $releases );
	$rows  = Storage\read_option_rows( $names );

	$approvals = array();
	foreach ( array_intersect_key( array_combine( $names, $releases ), $rows ) as $name => $id ) {
		list( $hashes, $members, $is_edited ) = Storage\decode_record( $rows[ $name ] );

		$approvals[ $id ] = new Approval( array_flip( $hashes ), $members, $is_edited );
	}

	return $approvals;
}

/**
 * Stores one approval.
 *
 * @internal
 *
 * @param string   $release  The release's id.
 * @param Source   $source   The source.
 * @param Approval $approval The approval.
 */
function write_approval( string $release, Source $source, Approval $approval ): void {
	Storage\write_option_row( approval_name( $release, $source->key() ), encode_approval( $approval ) );
}

/**
 * Replaces all of a release's approvals.
 *
 * @internal
 *
 * @param string                  $release   The release's id.
 * @param array<string, Approval> $approvals By the source's key.
 */
function replace_approvals( string $release, array $approvals ): void {
	$rows = array();
	foreach ( $approvals as $key => $approval ) {
		$rows[ approval_name( $release, $key ) ] = encode_approval( $approval );
	}

	// Rows that stay the same are not touched, so that a start never finds one missing.
	$stored = Storage\select_options( Storage\name_starts_with( approval_name( $release, '' ) ) );
	foreach ( array_diff_assoc( array_intersect_key( $rows, $stored ), $stored ) as $name => $value ) {
		Storage\write_option_row( $name, $value );
	}
	Storage\add_option_rows( array_diff_key( $rows, $stored ) );
	Storage\delete_options( Storage\one_of( 'option_name', array_keys( array_diff_key( $stored, $rows ) ) ) );
}

/**
 * Lists the sources that a release has an approval for.
 *
 * @internal
 *
 * @param string $release    The release's id.
 * @param bool   $with_empty Whether to list those too that have no approved member.
 * @return list<string> Their keys.
 */
function list_approved_sources( string $release, bool $with_empty = true ): array {
	$prefix = approval_name( $release, '' );
	$empty  = Storage\contains_any( 'option_value', array( '[[],0,' ) );
	$where  = Storage\name_starts_with( $prefix ) . ( $with_empty ? '' : " AND NOT $empty" );
	$names  = Storage\select_column( "SELECT option_name FROM %i WHERE $where ORDER BY option_id", Storage\database()->options );

	return array_map( static fn ( string $name ): string => substr( $name, strlen( $prefix ) ), $names );
}

/**
 * Tells whether a post is another plugin's copy that will be merged into its original. No release changes such a copy:
 * the merge is a save of the original, and follows the timeline there.
 *
 * @internal
 *
 * @param WP_Post|null $post Any post.
 */
function is_working_copy( ?WP_Post $post ): bool {
	/**
	 * Lets adapters name other plugins' working copies.
	 *
	 * @internal
	 *
	 * @param bool    $is_copy The answer so far.
	 * @param WP_Post $post    A post that is not published.
	 */
	return null !== $post && 'publish' !== $post->post_status && apply_filters( 'draft_blocks_is_working_copy', false, $post );
}

/**
 * Names an approval's row.
 *
 * @internal
 *
 * @param string $release The release's id.
 * @param string $key     The source's key.
 */
function approval_name( string $release, string $key ): string {
	return APPROVAL_PREFIX . "{$release}_$key";
}

/**
 * Writes an approval's row.
 *
 * @internal
 *
 * @param Approval $approval The approval.
 */
function encode_approval( Approval $approval ): string {
	return (string) wp_json_encode( array( array_keys( $approval->hashes ), $approval->members, $approval->is_edited ) );
}
