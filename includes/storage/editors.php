<?php
/**
 * Opens seals for the classic editor, the revisions screen and XML-RPC.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Gives content with its drafts to someone who may edit it, and without them, sealed or not, to anyone else.
 *
 * @internal
 *
 * @param string $content  Stored content.
 * @param bool   $may_edit Whether the reader may edit it.
 */
function for_reader( string $content, bool $may_edit ): string {
	return $may_edit
		? Content\share_hooked_blocks( group_damaged_drafts( open_if_possible( $content ) ) )
		: Content\remove_drafts( $content );
}

/**
 * Puts each draft whose JSON is damaged in a draft Group. The editor would drop its attributes and save it as live.
 *
 * WordPress 6.8 itself writes such JSON, for an attribute that ends in a backslash.
 *
 * @internal
 *
 * @param string $content Opened content.
 */
function group_damaged_drafts( string $content ): string {
	$edits = array();
	foreach ( Content\find_drafts( $content ) as $draft ) {
		if ( array() === $draft->attributes() ) {
			$group   = '<div class="wp-block-group">' . $draft->markup( $content ) . '</div>';
			$marked  = get_comment_delimited_block_content( 'core/group', array( 'isBlockDraft' => true ), $group );
			$edits[] = array( $draft->start, $draft->end, $marked );
		}
	}

	return Content\splice( $content, $edits );
}

/**
 * Opens a post's content for the classic editor. For anyone else it stays sealed, as the caller may save it again.
 *
 * @internal
 *
 * @param mixed $content Stored content.
 * @param mixed $post_id The post.
 */
function open_for_editing( mixed $content, mixed $post_id = 0 ): mixed {
	$opens = is_string( $content )
		&& Content\may_hold_seals( $content )
		&& is_numeric( $post_id )
		&& Source::post( (int) $post_id )->is_editable();

	return $opens ? open_if_possible( $content ) : $content;
}

/**
 * Opens one side of the comparison on the revisions screen.
 *
 * @internal
 *
 * @param mixed $content  Stored content.
 * @param mixed $field    The field's name.
 * @param mixed $revision The revision.
 */
function open_for_comparing( mixed $content, mixed $field = '', mixed $revision = null ): mixed {
	return $revision instanceof WP_Post ? open_for_editing( $content, $revision->ID ) : $content;
}

/**
 * Opens a post for an XML-RPC client.
 *
 * @internal
 *
 * @param mixed $fields The post as it will be sent.
 */
function open_for_xmlrpc( mixed $fields ): mixed {
	if ( is_array( $fields ) && isset( $fields['post_content'] ) ) {
		$fields['post_content'] = open_for_editing( $fields['post_content'], $fields['post_id'] ?? 0 );
	}

	return $fields;
}
