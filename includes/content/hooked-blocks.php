<?php
/**
 * Keeps a hooked block from being inserted twice around a staged change.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Tells each staged change which blocks have been hooked to its live version. They stay in the page when it is replaced.
 *
 * Core notes that on the live block alone, as the change is sealed while core looks.
 *
 * @internal
 *
 * @param string $opened Opened content.
 */
function share_hooked_blocks( string $opened ): string {
	if ( ! str_contains( $opened, 'ignoredHookedBlocks' ) || ! str_contains( $opened, '"replaces"' ) ) {
		return $opened;
	}

	$hooked  = array();
	$changes = array();
	foreach ( scan_blocks( $opened ) as $block ) {
		$metadata = (array) ( $block->attributes()['metadata'] ?? null );
		$fields   = array_filter( (array) ( $metadata['draftBlocks'] ?? null ), 'is_string' );
		$own      = array_values( array_filter( (array) ( $metadata['ignoredHookedBlocks'] ?? null ), 'is_string' ) );
		if ( isset( $fields['replaces'] ) && $block->is_draft() ) {
			$changes[] = array( $block, $fields['replaces'], $own );
		} elseif ( isset( $fields['id'] ) ) {
			$hooked[ $fields['id'] ] = $own;
		}
	}

	$edits = array();
	foreach ( $changes as list( $block, $live_id, $own ) ) {
		$missing = array_diff( $hooked[ $live_id ] ?? array(), $own );
		if ( array() !== $missing ) {
			$opener  = substr( $opened, $block->start, $block->opener_end - $block->start );
			$opener  = set_attribute( $opener, array( 'metadata', 'ignoredHookedBlocks' ), array( ...$own, ...$missing ) );
			$edits[] = array( $block->start, $block->opener_end, $opener );
		}
	}

	return splice( $opened, $edits );
}
