<?php
/**
 * Tells the editors and the lists about releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;
use DraftBlocks\Timeline;
use DraftBlocks\Values\Record;

defined( 'ABSPATH' ) || exit;

// How many of the newest releases are named when an editor loads.
const NAMES_IN_EDITOR = 50;

/**
 * Adds the releases' names by id, so that a member's label needs no request.
 *
 * @internal
 *
 * @param array<string, mixed> $config What the editor's scripts get.
 * @return array<string, mixed>
 */
function add_editor_config( array $config ): array {
	// A forum or a comment form can give any visitor a block editor.
	$releases = Drafts\can_list() ? Storage\catch_database_error( list_for_editor( ... ) ) : null;
	$releases = is_array( $releases ) ? $releases : array();

	return $config + array(
		'releaseNames' => (object) array_column( $releases, 'name', 'id' ),
		'hasValues'    => array() !== $releases && true === Storage\catch_database_error( Record::any( ... ) ),
	);
}

/**
 * Reads the newest releases, and those that the open post names. The editor learns of the others when it fetches the list.
 *
 * @internal
 *
 * @return array<Release>
 */
function list_for_editor(): array {
	$newest = Release::all( array(), NAMES_IN_EDITOR );
	$named  = Timeline\named_releases( Storage\open_if_possible( get_post()->post_content ?? '' ) );
	$older  = array_map( Release::find( ... ), array_diff( $named, array_column( $newest, 'id' ) ) );

	return array_merge( $newest, array_filter( $older ) );
}

/**
 * Tells the lists of drafts when releases start or end next.
 *
 * @internal
 *
 * @return array<string, int> Unix times by the release's id.
 */
function list_due_times(): array {
	$times = array();
	foreach ( Release::with_status( Release::SCHEDULED, Release::LIVE ) as $release ) {
		$times[ $release->id ] = $release->due_at();
	}

	return array_map( 'intval', array_filter( $times, 'is_finite' ) );
}
