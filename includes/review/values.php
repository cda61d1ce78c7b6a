<?php
/**
 * Gives a release’s values as rows of the list.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Releases\Validation;

defined( 'ABSPATH' ) || exit;

// What a row takes over from a value.
const VALUE_FIELDS = array( 'id', 'label', 'before', 'after', 'type', 'beforeMedia', 'afterMedia', 'isLive' );

/**
 * Describes the values in one source that the reader may save. A field can take a right of its own.
 *
 * @internal
 *
 * @param Release  $release   The release.
 * @param string   $key       The source's key.
 * @param int|null $shared_by As for `list_changes()`.
 * @return list<array<string, mixed>> Each has its notes as messages by reason.
 */
function describe_value_rows( Release $release, string $key, ?int $shared_by ): array {
	$user_id = $shared_by ?? ( Releases\is_unattended_cli() ? null : get_current_user_id() );
	$values  = Releases\describe_values( $release, $user_id, array( $key ) );

	$found = new Validation();
	if ( array() !== $values && null === $shared_by ) {
		if ( Release::LIVE !== $release->status ) {
			Releases\validate_values( $release, array( $key ), null, $found );
		} elseif ( null === $release->job ) {
			$found->problems = Releases\find_late_values( $release->id, array( $key ) );
		}
	}

	$describe = static fn ( array $value ): array => wp_array_slice_assoc( $value, VALUE_FIELDS ) + array(
		'change' => array( 'status' ) === $value['path'] ? OFFLINE : VALUE,
		'notes'  => pick_problems( $found->problems, $value['label'] ),
	);

	return array_map( $describe, $values );
}
