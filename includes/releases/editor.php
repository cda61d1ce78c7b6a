<?php
/**
 * Tells the editors about releases.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;

/**
 * Adds the releases' names by id, so that a member's label needs no request.
 *
 * @internal
 *
 * @param array<string, mixed> $config What the editor's scripts get.
 * @return array<string, mixed>
 */
function add_editor_config( array $config ): array {
	$releases = Storage\catch_database_error( Release::all( ... ) );

	return $config + array( 'releaseNames' => (object) array_column( is_array( $releases ) ? $releases : array(), 'name', 'id' ) );
}
