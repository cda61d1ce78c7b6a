<?php
/**
 * Covers code that reads posts without rendering them: their files, and content that never passed through a save.
 *
 * Such content is sealed in memory and not cut, so that nothing is lost if a plugin saves the object that it was given.
 *
 * Until an unsealed row is sealed, `get_post()` and SQL give its drafts, and a plugin that calls `WP_Block::render()` on one
 * shows it. Its `[embed]` in a synced pattern and its shortcodes in Latest Posts still run, though their output is dropped.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use WP_Block;
use WP_Block_Supports;
use WP_Block_Template;
use WP_HTML_Tag_Processor;
use WP_Post;
use WP_Query;

use function DraftBlocks\lazy;
use function DraftBlocks\load;
use function is_array;
use function is_string;

defined( 'ABSPATH' ) || exit;

/**
 * Tells whether a dynamic block's callback is running.
 *
 * @internal
 */
function is_rendering_block(): bool {
	return ! empty( WP_Block_Supports::$block_to_render );
}

/**
 * Seals the posts of the page's main query and of queries that blocks make, such as loops and template parts.
 *
 * @internal
 *
 * @param mixed $posts The posts that were found.
 * @param mixed $query The query.
 */
function seal_queried_posts( mixed $posts, mixed $query = null ): mixed {
	if ( array() === $posts || ! is_array( $posts ) ) {
		return $posts;
	}
	// The lists in the admin have a main query too.
	if ( ! is_rendering_block() && ! ( $query instanceof WP_Query && $query->is_main_query() && ! $query->is_admin ) ) {
		return $posts;
	}

	foreach ( $posts as $index => $post ) {
		if ( $post instanceof WP_Post && Content\may_hold_drafts( $post->post_content ) ) {
			load( 'storage' );
			// Given a copy, the query fills the object cache from the database and not from these.
			$copy               = clone $post;
			$copy->post_content = Storage\seal_regardless( $post->post_content );
			$posts[ $index ]    = $copy;
		}
	}

	return $posts;
}

/**
 * Prepares for the files that a query can lead to. Galleries and playlists suppress every later filter.
 *
 * @internal
 *
 * @param mixed $query A query that is about to run.
 */
function watch_media( mixed $query ): void {
	$vars = $query instanceof WP_Query ? $query->query_vars : array();
	$type = $vars['post_type'] ?? null;
	if ( 'wp_navigation' === $type ) {
		exclude_unlisted_menus( $query );
	}
	// Most of a page's queries are for templates, menus and styles.
	if ( ! $query instanceof WP_Query || ( is_string( $type ) && str_starts_with( $type, 'wp_' ) ) ) {
		return;
	}
	$types = (array) $type;

	if ( $query->is_feed ) {
		add_filter( 'rss_enclosure', lazy( 'Rendering\filter_enclosure' ) );
		add_filter( 'atom_enclosure', lazy( 'Rendering\filter_enclosure' ) );
	}
	if ( ! empty( $vars['p'] ) || ! empty( $vars['page_id'] ) || ! empty( $vars['attachment_id'] ) ) {
		add_filter( 'redirect_canonical', lazy( 'Rendering\filter_media_redirect' ) );
	}
	$queried_type = $query->queried_object->post_type ?? null;
	if ( $query->is_attachment || in_array( 'attachment', $types, true ) || 'attachment' === $queried_type ) {
		add_filter( 'the_posts', __NAMESPACE__ . '\watch_found_media', 10, 2 );
	} elseif ( ! in_array( 'any', $types, true ) ) {
		return;
	}

	$parents = is_numeric( $vars['post_parent'] ?? null ) ? array( $vars['post_parent'] ) : $query->get( 'post_parent__in' );
	$parents = array_filter( wp_parse_id_list( $parents ) );
	if ( array() !== $parents || in_array( 'attachment', $types, true ) ) {
		load( 'rendering' );
		exclude_hidden_media( $query, $parents );
	}
}

/**
 * Looks among the posts that a query found for files that must not be shown.
 *
 * @internal
 *
 * @param mixed $posts The posts that were found.
 * @param mixed $query The query.
 */
function watch_found_media( mixed $posts, mixed $query = null ): mixed {
	if ( ! is_array( $posts ) ) {
		return $posts;
	}
	$files = array_filter( $posts, static fn ( mixed $post ): bool => $post instanceof WP_Post && 'attachment' === $post->post_type );
	update_post_parent_caches( $files );

	foreach ( wp_parse_id_list( array_column( $files, 'post_parent' ) ) as $post_id ) {
		load( 'rendering' );
		$posts = drop_hidden_media( $posts, $query, $post_id );
	}

	return $posts;
}

/**
 * Seals a theme's template part while a block loads it, as its shortcodes run before it is parsed.
 *
 * @internal
 *
 * @param mixed $template The part, or null.
 */
function seal_file_template( mixed $template ): mixed {
	if ( $template instanceof WP_Block_Template && is_rendering_block() && Content\may_hold_drafts( (string) $template->content ) ) {
		load( 'storage' );
		$template->content = Storage\seal_regardless( (string) $template->content );
	}

	return $template;
}

/**
 * Keeps the Featured Image block from taking a draft's image as "the first image in the post".
 *
 * @internal
 *
 * @param mixed $html     The rendered block.
 * @param mixed $parsed   The parsed block.
 * @param mixed $instance The block.
 */
function filter_featured_image( mixed $html, mixed $parsed = null, mixed $instance = null ): mixed {
	$uses_first_image = $instance instanceof WP_Block && ! empty( $instance->attributes['useFirstImageFromPost'] );
	if ( ! $uses_first_image || ! is_numeric( $instance->context['postId'] ?? null ) ) {
		return $html;
	}
	$post = get_post( (int) $instance->context['postId'] );
	if ( null === $post || ! Content\may_hold_entries( $post->post_content ) || '' !== get_the_post_thumbnail( $post ) ) {
		return $html;
	}
	$image = first_image( shown_markup( $post ) );
	if ( first_image( $post->post_content ) === $image ) {
		return $html;
	}

	$again             = clone $instance;
	$again->attributes = array( 'useFirstImageFromPost' => false ) + $instance->attributes;
	$supply            = static fn (): string => $image;

	add_filter( 'post_thumbnail_html', $supply );
	try {
		return $again->render();
	} finally {
		remove_filter( 'post_thumbnail_html', $supply );
	}
}

/**
 * Copies the first image tag in some markup.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return string Empty when there is none.
 */
function first_image( string $markup ): string {
	$source = new WP_HTML_Tag_Processor( $markup );
	if ( ! $source->next_tag( array( 'tag_name' => 'img' ) ) ) {
		return '';
	}
	$copy = new WP_HTML_Tag_Processor( '<img>' );
	$copy->next_tag();
	foreach ( $source->get_attribute_names_with_prefix( '' ) ?? array() as $name ) {
		$copy->set_attribute( $name, $source->get_attribute( $name ) ?? '' );
	}

	return $copy->get_updated_html();
}
