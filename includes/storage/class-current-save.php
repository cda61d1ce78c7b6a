<?php
/**
 * What the hooks of one save tell each other.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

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
}
