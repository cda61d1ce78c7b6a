<?php
/**
 * Marks the files and menus that were made for a draft as unlisted, until something live uses them.
 *
 * Core lists every upload in the media route and in its post's galleries, and shows the newest menu in each Navigation block
 * that has none chosen. The mark outlasts the draft, so discarding one publishes nothing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_HTTP_Response;
use WP_Post;
use WP_REST_Navigation_Fallback_Controller;

defined( 'ABSPATH' ) || exit;

/**
 * Unlists a file or menu that the editor creates for a draft, ahead of the save.
 *
 * @internal
 *
 * @param int $id The new post.
 */
function unlist_if_asked( int $id ): void {
	// phpcs:ignore WordPress.Security.NonceVerification -- Core has checked the request that creates the post.
	if ( ! empty( $_REQUEST['draft-blocks-unlisted'] ) ) {
		add_post_meta( $id, UNLISTED_META, '1', true );
	}
}

/**
 * Notes that a menu is the one that Navigation blocks fall back on. The editor also puts it into each new one, drafts included.
 *
 * @internal
 *
 * @param mixed                $response The controller's answer.
 * @param array<string, mixed> $handler  The route's handler.
 */
function keep_fallback_menu_listed( mixed $response, array $handler ): mixed {
	$is_fallback = Storage\controller_of( $handler ) instanceof WP_REST_Navigation_Fallback_Controller;
	if ( $is_fallback && $response instanceof WP_HTTP_Response && is_int( $response->data['id'] ?? null ) ) {
		add_post_meta( $response->data['id'], UNLISTED_META, '0', true );
	}

	return $response;
}

/**
 * Updates the marks after a post is saved.
 *
 * @internal
 *
 * @param int          $id     The post.
 * @param WP_Post      $post   As it is now.
 * @param bool         $update Whether it existed.
 * @param WP_Post|null $before As it was.
 */
function update_unlisted_for_post( int $id, WP_Post $post, bool $update = false, ?WP_Post $before = null ): void {
	// A changeset holds widgets as JSON, where their drafts would pass for live text.
	if ( ! in_array( $post->post_type, array( 'revision', 'customize_changeset' ), true ) ) {
		$is_public = 'publish' === $post->post_status;
		Storage\catch_database_error( static fn () => update_unlisted( $post->post_content, $is_public, $id, $before ) );
	}
}

/**
 * Updates the marks after the block widgets are saved.
 *
 * @internal
 */
function update_unlisted_for_widgets(): void {
	$read    = static fn ( Storage\Source $widget ): string => $widget->stored_content() ?? '';
	$content = implode( '', array_map( $read, Storage\widget_sources() ) );
	Storage\catch_database_error( static fn () => update_unlisted( $content, true ) );
}

/**
 * Lists again what some content shows, and unlists what was made for its drafts.
 *
 * @internal
 *
 * @param string       $content   Stored content.
 * @param bool         $is_public Whether visitors get it.
 * @param int          $post_id   Its post, or 0.
 * @param WP_Post|null $before    That post as it was. The drafts that this save has discarded count too.
 */
function update_unlisted( string $content, bool $is_public, int $post_id = 0, ?WP_Post $before = null ): void {
	$shown    = public_markup( $content );
	$unlisted = $is_public ? unlisted_items() : array();
	foreach ( array_keys( Draft_Media::used_in( $shown, array_column( $unlisted, 'path', 'ID' ) ) ) as $id ) {
		delete_post_meta( $id, UNLISTED_META );
	}

	$versions = array_filter( array( $content, $before->post_content ?? '' ), Content\may_hide( ... ) );
	$made     = array() === $versions ? array() : items_made_for( $post_id, $before->post_modified_gmt ?? '' );
	$made     = array_diff_key( $made, Draft_Media::used_in( $shown, $made ) );
	$drafts   = array() === $made ? '' : implode( '', array_map( Storage\draft_markup( ... ), $versions ) );
	foreach ( Draft_Media::used_in( $drafts, $made ) as $id => $path ) {
		update_post_meta( $id, UNLISTED_META, is_used_live( $id, $path ) ? '0' : '1' );
	}
}

/**
 * Lists the unmarked files and menus that may have been made for a source: its own files, and the saver's latest.
 *
 * @internal
 *
 * @param int    $post_id    The source's post, or 0.
 * @param string $last_saved When it was saved before, in UTC.
 * @return array<string|null> Each file's path by its ID; null for a menu.
 */
function items_made_for( int $post_id, string $last_saved ): array {
	$db     = Storage\database();
	$select = "SELECT ID, file.meta_value AS path FROM $db->posts
		LEFT JOIN $db->postmeta file ON file.post_id = ID AND file.meta_key = '_wp_attached_file'
		LEFT JOIN $db->postmeta mark ON mark.post_id = ID AND mark.meta_key = '" . UNLISTED_META . "' WHERE mark.meta_id IS NULL";
	$since  = get_date_from_gmt( max( $last_saved, gmdate( 'Y-m-d H:i:s', time() - DAY_IN_SECONDS ) ) );
	$rows   = Storage\select_rows(
		"$select AND post_type = 'attachment' AND post_parent = %d UNION $select AND post_type IN ( 'attachment', 'wp_navigation' )
		AND post_status IN ( 'inherit', 'publish' ) AND post_date >= %s AND post_parent = 0 AND post_author = %d",
		0 === $post_id ? -1 : $post_id,
		$since,
		get_current_user_id()
	);

	return array_column( $rows, 'path', 'ID' );
}

/**
 * Tells whether any published post or widget shows a file or menu. This reads all content, once for each item.
 *
 * @internal
 *
 * @param int         $id   The file or menu.
 * @param string|null $path The file's path.
 */
function is_used_live( int $id, ?string $path ): bool {
	$signs   = array( "\"ref\":$id", "\"id\":$id", "\"mediaId\":$id", "wp-image-$id", Draft_Media::stem( $path ) );
	$where   = "post_status = 'publish' AND " . Storage\contains_any( 'post_content', array_values( array_filter( $signs ) ) );
	$posts   = Storage\select_column( "SELECT ID FROM %i WHERE $where", Storage\database()->posts );
	$sources = array( ...Storage\widget_sources(), ...array_map( Storage\Source::post( ... ), array_map( 'intval', $posts ) ) );
	foreach ( Storage\load_sources( $sources ) as $source ) {
		if ( array() !== Draft_Media::used_in( public_markup( $source->stored_content() ?? '' ), array( $id => $path ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Lists the unlisted files and menus.
 *
 * @internal
 *
 * @return list<array<string, string|null>> Each with `ID`, `post_type`, `post_parent` and `path`.
 */
function unlisted_items(): array {
	$changed = wp_cache_get_last_changed( 'posts' );
	$cached  = wp_cache_get( 'unlisted', 'draft_blocks' );
	if ( is_array( $cached ) && $changed === $cached[0] ) {
		return $cached[1];
	}

	$db    = Storage\database();
	$items = Storage\select_rows(
		"SELECT ID, post_type, post_parent, file.meta_value AS path FROM $db->postmeta mark JOIN $db->posts ON ID = mark.post_id
		LEFT JOIN $db->postmeta file ON file.post_id = ID AND file.meta_key = '_wp_attached_file'
		WHERE mark.meta_key = %s AND mark.meta_value = '1'",
		UNLISTED_META
	);
	wp_cache_set( 'unlisted', array( $changed, $items ), 'draft_blocks' );

	return $items;
}

/**
 * Unlists the files that were made for a staged value, such as a featured image.
 *
 * @internal
 *
 * @param list<int> $ids     The files that it shows.
 * @param int       $post_id Its post; 0 for the site.
 */
function unlist_staged( array $ids, int $post_id ): void {
	$made = array() === $ids ? array() : array_intersect_key( items_made_for( $post_id, '' ), array_flip( $ids ) );
	foreach ( $made as $id => $path ) {
		$featured = "SELECT post_id FROM %i WHERE meta_key = '_thumbnail_id' AND meta_value = %s LIMIT 1";
		$is_used  = in_array( $id, array( (int) get_option( 'site_logo' ), (int) get_option( 'site_icon' ) ), true )
			|| array() !== Storage\select_column( $featured, Storage\database()->postmeta, (string) $id )
			|| is_used_live( $id, $path );

		update_post_meta( $id, UNLISTED_META, $is_used ? '0' : '1' );
	}
}

/**
 * Lists a file again, now that a value shows it.
 *
 * @internal
 *
 * @param int $id The file.
 */
function list_again( int $id ): void {
	delete_post_meta( $id, UNLISTED_META, '1' );
}
