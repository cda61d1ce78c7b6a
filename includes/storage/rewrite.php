<?php
/**
 * Rewrites stored content without a save: no revision, no new modified date and no notification.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

use function DraftBlocks\lazy;

/**
 * Replaces a source's content in the database. Only for sealing and unsealing, which change nothing that a reader sees.
 *
 * @internal
 *
 * @param Source                   $source  What to rewrite.
 * @param callable(string): string $rewrite Gets the stored content and gives the new one.
 * @return bool|WP_Error Whether it changed. It does not when a save came in meanwhile; that save has sealed it.
 */
function rewrite_in_place( Source $source, callable $rewrite ): bool|WP_Error {
	return Source::POST === $source->kind ? rewrite_post( $source->id, $rewrite ) : rewrite_widget( $source->id, $rewrite );
}

/**
 * Rewrites one row, unless it has changed since it was read.
 *
 * @internal
 *
 * @param int                      $id      The post.
 * @param callable(string): string $rewrite Gives the new content.
 */
function rewrite_post( int $id, callable $rewrite ): bool|WP_Error {
	$db = database();

	// phpcs:disable WordPress.DB -- The cache may be stale, and `wp_update_post()` has the effects that this must avoid.
	$stored = $db->get_var( $db->prepare( 'SELECT post_content FROM %i WHERE ID = %d', $db->posts, $id ) ) ?? '';
	$new    = $rewrite( $stored );
	if ( $new === $stored ) {
		return false;
	}
	$rows = $db->query( (string) $db->prepare( 'UPDATE %i SET post_content = %s WHERE ID = %d AND MD5( post_content ) = %s', $db->posts, $new, $id, md5( $stored ) ) );
	// phpcs:enable WordPress.DB

	if ( false === $rows ) {
		/* translators: %d: a post's ID. */
		return new WP_Error( 'draft_blocks_not_written', sprintf( __( 'The database did not accept the content of post %d.', 'draft-blocks' ), $id ) );
	}
	clean_post_cache( $id );

	return 1 === $rows;
}

/**
 * Rewrites one block widget.
 *
 * @internal
 *
 * @param int                      $number  The widget.
 * @param callable(string): string $rewrite Gives the new content.
 */
function rewrite_widget( int $number, callable $rewrite ): bool {
	$widgets = get_option( 'widget_block' );
	if ( ! is_array( $widgets ) || ! isset( $widgets[ $number ] ) ) {
		return false;
	}
	$widgets[ $number ] = map_widget_content( $widgets[ $number ], $rewrite );

	remove_filter( 'sanitize_option_widget_block', lazy( 'Storage\seal_widgets' ), PHP_INT_MAX );
	try {
		return update_option( 'widget_block', $widgets );
	} finally {
		add_filter( 'sanitize_option_widget_block', lazy( 'Storage\seal_widgets' ), PHP_INT_MAX );
	}
}
