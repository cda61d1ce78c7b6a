<?php
/**
 * Holds the unsaved content of a template, part, pattern or menu for a preview. Posts use core’s autosave instead.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Names what is being edited, as the editor does.
 *
 * @internal
 *
 * @param string $post_type Its post type.
 * @param string $id        A post's ID, or a template's `theme//slug`.
 */
function unsaved_key( string $post_type, string $id ): string {
	return "$post_type:$id";
}

/**
 * Keeps content for the current user's next previews, in place of whatever they previewed before.
 *
 * @internal
 *
 * @param string $key     From `unsaved_key()`.
 * @param string $content Unslashed content.
 * @return string What the preview's address must carry to show it.
 */
function keep_unsaved( string $key, string $content ): string {
	$content = current_user_can( 'unfiltered_html' ) ? $content : Storage\sanitise_with_seals( $content );
	$ticket  = bin2hex( random_bytes( 8 ) );
	set_transient( 'draft_blocks_unsaved_' . get_current_user_id(), compact( 'ticket', 'key', 'content' ), DAY_IN_SECONDS );

	return $ticket;
}

/**
 * Reads what the current user kept.
 *
 * @internal
 *
 * @param string $ticket From `keep_unsaved()`.
 * @return array<string, string> The content by its key; empty when the ticket is not their latest.
 */
function read_unsaved( string $ticket ): array {
	$kept = '' === $ticket ? null : get_transient( 'draft_blocks_unsaved_' . get_current_user_id() );

	return is_array( $kept ) && $ticket === $kept['ticket'] ? array( (string) $kept['key'] => (string) $kept['content'] ) : array();
}
