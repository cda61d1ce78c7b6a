<?php
/**
 * Remembers that `unseal` was not yet followed by `seal`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Convert;
use DraftBlocks\Storage;

/**
 * The time between the two commands. A class, so that it is loaded only when it is needed.
 *
 * @internal
 */
final class Unsealed {
	public const OPTION = 'draft_blocks_unsealed';

	/**
	 * Tells whether drafts are unsealed on purpose.
	 */
	public static function is_noted(): bool {
		return false !== get_option( self::OPTION );
	}

	/**
	 * Notes it, and ends the background sweep, which would seal drafts before the search-and-replace has seen them.
	 */
	public static function note(): void {
		update_option( self::OPTION, time(), false );
		self::end_sweep();
	}

	/**
	 * Notes that all drafts are sealed.
	 */
	public static function forget(): void {
		delete_option( self::OPTION );
		self::end_sweep();
	}

	/**
	 * Seals what was left open, as nothing would hide it once the plugin is off.
	 *
	 * @param mixed $network_wide Whether the plugin is being deactivated for the whole network.
	 */
	public static function seal_on_deactivation( mixed $network_wide = false ): void {
		require_once __DIR__ . '/../convert/batches.php';

		$seal = static function (): void {
			if ( ! self::is_noted() ) {
				return;
			}
			for ( $position = 0; Storage\SWEEP_DONE !== $position; $position = $batch['position'] ) {
				$batch = Convert\next_batch( $position );
				array_map( Storage\seal_in_place( ... ), $batch['sources'] );
			}
			self::forget();
		};
		Storage\for_each_site( true === $network_wide, $seal );
	}

	/**
	 * Ends the background sweep.
	 */
	private static function end_sweep(): void {
		update_option( Storage\SWEEP_OPTION, Storage\SWEEP_DONE, true );
		Storage\stop_sweep();
	}
}
