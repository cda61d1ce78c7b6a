<?php
/**
 * Seals the drafts that are stored in the open: those from while the plugin was off, and those that `unseal` opened.
 * It also puts under the site's key the seals that are portable, as older versions wrote them, or came with another key.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Error;

// The name of the sweep's `Job`.
const SWEEP_EVENT   = 'draft_blocks_sweep';
const SWEEP_SECONDS = 10;

// The version of the seals that the last sweep set out to write.
const SEAL_VERSION_OPTION = 'draft_blocks_seal_version';

// Exists between `wp draft-blocks unseal` and `wp draft-blocks seal`.
const UNSEALED_OPTION = 'draft_blocks_unsealed';

/**
 * Gives the job that seals in the background.
 *
 * @internal
 */
function sweep(): Job {
	$seal = static function ( Source $source ): void {
		$sealed = seal_in_place( $source );
		if ( is_wp_error( $sealed ) ) {
			wp_trigger_error( __NAMESPACE__ . '\sweep', $sealed->get_error_message(), E_USER_WARNING );
		}
	};

	return new Job( SWEEP_EVENT, $seal );
}

/**
 * Starts a sweep from the first post.
 *
 * @internal
 */
function start_sweep(): void {
	sweep()->restart();
	// Made now, so that no visitor's request has to.
	check_key();
	update_option( SEAL_VERSION_OPTION, Content\ENCRYPTED_SEAL, true );
}

/**
 * Starts a sweep after an update of the plugin, which runs no activation hook.
 *
 * @internal
 */
function upgrade_seals(): void {
	if ( (int) get_option( SEAL_VERSION_OPTION ) < Content\ENCRYPTED_SEAL && ! is_unsealed() ) {
		start_sweep();
	}
}

/**
 * Does WP-Cron's work.
 *
 * @internal
 */
function run_sweep(): void {
	sweep()->run( SWEEP_SECONDS );
}

/**
 * Tells whether drafts are unsealed on purpose.
 *
 * @internal
 */
function is_unsealed(): bool {
	return false !== get_option( UNSEALED_OPTION );
}

/**
 * Notes that all drafts are now unsealed on purpose, or sealed again. The sweep ends either way: it would seal drafts
 * before a search-and-replace has seen them.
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
	sweep()->finish();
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
