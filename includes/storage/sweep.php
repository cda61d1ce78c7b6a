<?php
/**
 * Seals the drafts that are stored in the open: those from while the plugin was off, and those that `unseal` opened.
 * It also puts under the site's key the seals that are portable, as older versions wrote them, or came with another key.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

defined( 'ABSPATH' ) || exit;

// Exists between `wp draft-blocks unseal` and `wp draft-blocks seal`.
const UNSEALED_OPTION = 'draft_blocks_unsealed';

/**
 * Tells whether drafts are unsealed on purpose.
 *
 * @internal
 */
function is_unsealed(): bool {
	return false !== get_option( UNSEALED_OPTION );
}

/**
 * Notes that all drafts are now unsealed on purpose, or sealed again.
 *
 * @internal
 *
 * @param bool $is_unsealed Which of the two.
 */
function note_unsealed( bool $is_unsealed ): void {
	if ( $is_unsealed ) {
		update_option( UNSEALED_OPTION, time(), false );
	} else {
		delete_option( UNSEALED_OPTION );
	}
}

/**
 * Seals what `unseal` left open, as nothing would hide it once the plugin is off.
 *
 * @internal
 */
function seal_before_deactivation(): void {
	if ( is_unsealed() ) {
		run_batches( 0, INF, static fn ( array $sources ) => array_map( seal_in_place( ... ), $sources ) );
		note_unsealed( false );
	}
}

/**
 * Seals a source's drafts without a save. They were sanitised when they were stored.
 *
 * @internal
 *
 * @param Source $source What to seal.
 * @return bool|WP_Error Whether it changed.
 */
function seal_in_place( Source $source ): bool|WP_Error {
	// An update of the plugin reaches this without an activation or a save.
	keep_spare_key( signing_key() );

	$problem = null;
	$changed = rewrite_in_place(
		$source,
		static function ( string $stored ) use ( &$problem ): string {
			$problem = check_limits( $stored );

			return null === $problem ? seal( reseal( $stored ) ) : $stored;
		}
	);

	if ( Source::POST === $source->kind ) {
		// An importer suspends `clean_post_cache()`.
		wp_cache_delete( $source->id, 'posts' );
		update_seal_meta( $source->id );
	}
	if ( true === $changed ) {
		/**
		 * Fires when drafts that never passed through a save have been sealed, or resealed.
		 *
		 * @internal
		 *
		 * @param Source $source Where they are.
		 */
		do_action( 'draft_blocks_source_sealed', $source );
	}

	return $problem ?? $changed;
}

/**
 * Seals a batch of the scan, unless drafts are unsealed on purpose: a search-and-replace may not have seen them yet.
 *
 * @internal
 *
 * @param list<Source> $sources Those that may hold drafts.
 */
function seal_scanned_batch( array $sources ): void {
	foreach ( is_unsealed() ? array() : $sources as $source ) {
		$sealed = seal_in_place( $source );
		if ( is_wp_error( $sealed ) ) {
			wp_trigger_error( __FUNCTION__, $sealed->get_error_message(), E_USER_WARNING );
		}
	}
}
