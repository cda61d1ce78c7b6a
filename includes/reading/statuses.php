<?php
/**
 * Has core go by the status that whole posts have in a preview, or at the request's moment: on their own pages, in lists and in menus, with their dates.
 *
 * Only the answers of core's functions change. The posts themselves stay as they are stored, since a plugin that saved
 * one would publish it.
 *
 * Patches core: rewrites the statuses and dates in the SQL of a post query.
 *
 * Limit: counts of posts, the Archives and Calendar blocks, lists that hide empty categories, and plugins that read
 * `post_status` by themselves go by the stored status.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Releases;
use DraftBlocks\Storage;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Gives the posts whose status this request shows otherwise than it is stored.
 *
 * @internal
 */
function whole_posts(): ?Whole_Posts {
	/**
	 * Lets a preview give its own.
	 *
	 * @internal
	 *
	 * @param Whole_Posts|null $posts Those of the request's moment.
	 */
	return apply_filters( 'draft_blocks_whole_posts', $GLOBALS['draft_blocks_moments'][ get_current_blog_id() ]->posts ?? null );
}

/**
 * Copies a post as it will be, if the preview publishes it.
 *
 * @internal
 *
 * @param mixed $post A post or its ID.
 */
function published_copy( mixed $post ): ?WP_Post {
	$post = $post instanceof WP_Post || is_int( $post ) ? get_post( $post ) : null;

	return null === $post ? null : whole_posts()?->published_copy( $post );
}

/**
 * Gives the status that a post will have. Core goes by it for a post's page, its address and its bound blocks.
 *
 * @internal
 *
 * @param mixed $status The stored status.
 * @param mixed $post   The post.
 */
function show_status( mixed $status, mixed $post = null ): mixed {
	return ( $post instanceof WP_Post ? whole_posts()?->status( $post->ID ) : null ) ?? $status;
}

/**
 * Names that status in a post's classes.
 *
 * @internal
 *
 * @param mixed $classes The classes.
 * @param mixed $added   Those that the theme added.
 * @param mixed $id      The post's ID.
 */
function show_status_class( mixed $classes, mixed $added = null, mixed $id = null ): mixed {
	$status = is_int( $id ) ? whole_posts()?->status( $id ) : null;

	return null === $status || ! is_array( $classes ) ? $classes : preg_replace( '/^status-.*/', "status-$status", $classes );
}

/**
 * Shows a menu's link to a post if the post will be published.
 *
 * @internal
 *
 * @param mixed $statuses   The stored statuses for which core shows the link.
 * @param mixed $attributes The link's attributes.
 */
function show_menu_link( mixed $statuses, mixed $attributes = null ): mixed {
	$id = is_array( $attributes ) && is_numeric( $attributes['id'] ?? null ) ? (int) $attributes['id'] : 0;

	return match ( whole_posts()?->status( $id ) ) {
		null      => $statuses,
		'publish' => array( get_post( $id )?->post_status ),
		default   => array(),
	};
}

/**
 * Gives the date or time at which a post will have been published or modified.
 *
 * @internal
 *
 * @param mixed $text   The stored one, formatted.
 * @param mixed $format Its format; empty for the site's.
 * @param mixed $post   The post.
 */
function show_date( mixed $text, mixed $format = '', mixed $post = null ): mixed {
	$copy = published_copy( $post );
	if ( null === $copy ) {
		return $text;
	}
	$hook   = (string) current_filter();
	$format = empty( $format ) ? get_option( str_ends_with( $hook, '_date' ) ? 'date_format' : 'time_format' ) : $format;

	return str_contains( $hook, 'modified' )
		? get_post_modified_time( $format, false, $copy, true )
		: get_post_time( $format, false, $copy, true );
}

/**
 * Makes a query find and sort posts as they will be. This is the one filter on the statement that `get_posts()` runs too.
 *
 * Core caches the result under the changed statement, so no other request reads it.
 *
 * @internal
 *
 * @param mixed $posts Passed through.
 * @param mixed $query The query, about to run.
 */
function show_in_query( mixed $posts, mixed $query = null ): mixed {
	// The selected columns are left as they are stored.
	$parts = $query instanceof WP_Query ? preg_split( '/(?=\bFROM\b)/', (string) $query->request, 2 ) : false;
	if ( false !== $parts && isset( $parts[1] ) ) {
		$query->request = $parts[0] . with_future_columns( $parts[1], Storage\database()->posts );
	}

	return $posts;
}

/**
 * Does the same for the query for the next or previous post.
 *
 * @internal
 *
 * @param mixed $sql Its condition or its order.
 */
function show_in_adjacent_query( mixed $sql ): mixed {
	$post = get_post();
	if ( ! is_string( $sql ) || null === $post ) {
		return $sql;
	}

	$date = ( published_copy( $post ) ?? $post )->post_date;

	return with_future_columns( str_replace( "'$post->post_date'", "'$date'", $sql ), 'p' );
}

/**
 * Has some SQL read the statuses and dates that posts will have.
 *
 * @internal
 *
 * @param string $sql   Part of a statement.
 * @param string $table What it calls the posts table.
 */
function with_future_columns( string $sql, string $table ): string {
	$replace = static fn ( array $found ): string
		=> Releases\by_id( $found[0], whole_posts()?->column( $found[1] ) ?? array(), "$table.ID" );
	// Quoted text, such as a search term, is skipped.
	$quoted = '\'(?:[^\'\\\\]++|\\\\.)*+\'|"(?:[^"\\\\]++|\\\\.)*+"';
	$column = '\b' . preg_quote( $table, '/' ) . '\.(post_(?:status|date|modified)(?:_gmt)?)\b';

	return preg_replace_callback( "/(?:$quoted)(*SKIP)(*FAIL)|$column/s", $replace, $sql ) ?? $sql;
}

/**
 * Embeds no post that only the preview publishes. Core would store the embed, with the post's title, for visitors.
 *
 * @internal
 *
 * @param mixed $id The post at the embedded address.
 */
function refuse_embed( mixed $id ): mixed {
	return null === published_copy( $id ) ? $id : 0;
}
