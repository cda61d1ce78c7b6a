<?php
/**
 * Tells the editors about releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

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
	$releases = Drafts\can_list() ? Storage\catch_database_error( Release::all( ... ) ) : null;
	$releases = is_array( $releases ) ? $releases : array();

	return $config + array( 'releaseNames' => (object) array_column( $releases, 'name', 'id' ) );
}
