<?php
/**
 * Rewrites stored content without a save: no revision, no new modified date and no notification.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Replaces a source's content in the database. Only for sealing and unsealing, which change nothing that a reader sees.
 *
 * @internal
 *
 * @param Source                   $source  What to rewrite.
 * @param callable(string): string $rewrite Gets the stored content and gives the new one.
 * @return bool Whether it changed. It does not when a save came in meanwhile; that save has sealed it.
 */
function rewrite_in_place( Source $source, callable $rewrite ): bool {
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
function rewrite_post( int $id, callable $rewrite ): bool {
	$row    = Stored_Row::read( database()->posts, "ID = $id", 'post_content' );
	$stored = $row->values['post_content'] ?? '';
	$new    = $rewrite( $stored );
	if ( null === $row || $new === $stored ) {
		return false;
	}

	$is_written = $row->update( array( 'post_content' => $new ) );
	clean_post_cache( $id );

	return $is_written;
}

/**
 * Rewrites one block widget. All share a row, so after a save of any of them it starts again.
 *
 * @internal
 *
 * @param int                      $number  The widget.
 * @param callable(string): string $rewrite Gives the new content.
 * @param int                      $tries   How often it may lose that race.
 */
function rewrite_widget( int $number, callable $rewrite, int $tries = 3 ): bool {
	$row     = Stored_Row::read( database()->options, "option_name = 'widget_block'", 'option_value' );
	$widgets = maybe_unserialize( $row->values['option_value'] ?? '' );
	if ( null === $row || ! is_array( $widgets ) || ! isset( $widgets[ $number ] ) ) {
		return false;
	}

	$new = array_replace( $widgets, array( $number => map_widget_content( $widgets[ $number ], $rewrite ) ) );
	if ( $new === $widgets ) {
		return false;
	}

	$is_written = $row->update( array( 'option_value' => (string) maybe_serialize( $new ) ) );
	forget_option( 'widget_block' );

	return $is_written || ( $tries > 1 && rewrite_widget( $number, $rewrite, $tries - 1 ) );
}

/**
 * Drops a source from the object cache. `clean_post_cache()` would also make cache plugins purge their pages.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function forget_cached( Source $source ): void {
	if ( Source::WIDGET === $source->kind ) {
		forget_option( 'widget_block' );

		return;
	}
	foreach ( array( 'posts', 'post_meta', 'category_relationships', 'post_tag_relationships' ) as $group ) {
		wp_cache_delete( $source->id, $group );
	}
	wp_cache_set_terms_last_changed();
}
