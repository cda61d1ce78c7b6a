<?php
/**
 * What the hooks of one save tell each other.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Core's save runs several filters and passes nothing between them, so this carries what a later one needs.
 *
 * @internal
 */
final class Current_Save {
	/**
	 * The slashed content as it came in, if it has drafts.
	 *
	 * @var string
	 */
	public static string $received = '';

	/**
	 * For each save that is being sanitised: `$received`, the opened content and `$problem`. There are several when a
	 * sanitiser saves another post, as one that imports images does.
	 *
	 * @var list<array{string, string, WP_Error|null}>
	 */
	public static array $sanitising = array();

	/**
	 * Whether `disable_seals()` changed the content.
	 *
	 * @var bool
	 */
	public static bool $has_disabled_seals = false;

	/**
	 * Why the content must not be stored.
	 *
	 * @var WP_Error|null
	 */
	public static ?WP_Error $problem = null;

	/**
	 * Why the save was refused, until that has been reported.
	 *
	 * @var WP_Error|null
	 */
	public static ?WP_Error $refusal = null;

	/**
	 * The last content that had a problem, as it left the sanitisers, with its `$received` and `$problem`.
	 *
	 * @var array{mixed, string, WP_Error}|null
	 */
	private static ?array $unsafe = null;

	/**
	 * Remembers the problem of sanitised content. A filter of another field may save another post before this save goes on.
	 *
	 * @param mixed $slashed The content as it leaves the sanitisers.
	 */
	public static function note_result( mixed $slashed ): void {
		if ( null !== self::$problem ) {
			self::$unsafe = array( $slashed, self::$received, self::$problem );
		} elseif ( null !== self::$unsafe && self::$unsafe[0] === $slashed ) {
			self::$unsafe = null;
		}
	}

	/**
	 * Brings back the problem of the content that is about to be stored, if it had one.
	 *
	 * @param mixed $slashed That content.
	 */
	public static function resume( mixed $slashed ): void {
		if ( null !== self::$unsafe && self::$unsafe[0] === $slashed ) {
			list( , self::$received, self::$problem ) = self::$unsafe;

			self::$unsafe = null;
		}
	}
}
