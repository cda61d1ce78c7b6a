<?php
/**
 * Tells Media Cleaner about the files that drafts use, so that it does not offer them for deletion.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Storage;

/**
 * The adapter for Media Cleaner.
 *
 * @internal
 */
final class Media_Cleaner {
	/**
	 * Has Media Cleaner's parsers read a post again, with its seals opened. They keep only IDs and addresses.
	 *
	 * @param mixed $content The stored content, which they have just been given.
	 * @param mixed $post_id The post.
	 */
	public static function scan_drafts( mixed $content, mixed $post_id = 0 ): void {
		$opened = is_string( $content ) ? Storage\open( $content ) : $content;
		if ( $opened !== $content ) {
			do_action( 'wpmc_scan_post', $opened, $post_id ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals, WordPress.NamingConventions.ValidHookName -- Media Cleaner's own action.
		}
	}
}
