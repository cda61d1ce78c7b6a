<?php
/**
 * Tells Media Cleaner about the files that drafts use, so that it does not offer them for deletion.
 *
 * Tried with Media Cleaner 7.2.4; widgets and what releases keep were checked with a stand-in. It is not told of the files
 * that a live release has replaced in a widget.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for Media Cleaner.
 *
 * @internal
 */
final class Media_Cleaner {
	/**
	 * Whether the action that is firing is this adapter's own repeat of it.
	 *
	 * @var bool
	 */
	private static bool $is_scanning = false;

	/**
	 * Has Media Cleaner's parsers read the block widgets, as a post with no ID. By itself it skips them.
	 */
	public static function scan_widgets(): void {
		foreach ( Storage\widget_sources() as $widget ) {
			// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Media Cleaner's own action.
			do_action( 'wpmc_scan_post', $widget->stored_content() ?? '', 0 );
		}
	}

	/**
	 * Has Media Cleaner's parsers read a post again, with its seals opened and with what a release has replaced in it.
	 * They keep only IDs and addresses.
	 *
	 * @param mixed $content The stored content, which they have just been given.
	 * @param mixed $post_id The post.
	 */
	public static function scan_drafts( mixed $content, mixed $post_id = 0 ): void {
		if ( self::$is_scanning || ! is_string( $content ) || ! is_numeric( $post_id ) ) {
			return;
		}

		/**
		 * Adds the blocks of a post that are kept outside it, and may come back.
		 *
		 * @internal
		 *
		 * @param string $opened  The post's opened content.
		 * @param int    $post_id The post.
		 */
		$markup = apply_filters( 'draft_blocks_all_markup', Storage\open( $content ), (int) $post_id );
		if ( $markup === $content ) {
			return;
		}

		self::$is_scanning = true;
		try {
			do_action( 'wpmc_scan_post', $markup, $post_id ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Media Cleaner's own action.
		} finally {
			self::$is_scanning = false;
		}
	}
}
