<?php
/**
 * Hands the preview’s content and posts to the readers in reading/.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Reading\Whole_Posts;
use DraftBlocks\Storage\Source;
use DraftBlocks\Values\View;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Previews a post, synced pattern or menu.
 *
 * @internal
 *
 * @param string|null $markup An earlier callback's answer.
 * @param WP_Post     $post   The post.
 */
function preview_post( ?string $markup, WP_Post $post ): ?string {
	return current_preview()?->of_post( $post ) ?? $markup;
}

/**
 * Previews a template, part, theme pattern or widget.
 *
 * @internal
 *
 * @param string|null $markup  An earlier callback's answer.
 * @param string      $content Its stored content.
 * @param Source|null $source  Where it is stored; null for a theme's file.
 * @param string      $key     From `unsaved_key()`, for a template or part.
 */
function preview_design( ?string $markup, string $content, ?Source $source, string $key ): ?string {
	return current_preview()?->of_design( $content, $source, $key ) ?? $markup;
}

/**
 * Gives the posts that the preview shows with another status.
 *
 * @internal
 *
 * @param Whole_Posts|null $posts Those of the request's moment.
 */
function preview_whole_posts( ?Whole_Posts $posts ): ?Whole_Posts {
	$preview = current_preview();

	return null !== $preview && $preview->is_on_its_site() ? $preview->posts : $posts;
}

/**
 * Keeps a post's share link at its address, from which core would redirect to the permalink.
 *
 * @internal
 *
 * @param mixed $url Where core would redirect.
 */
function keep_shared_address( mixed $url ): mixed {
	return null === current_preview()?->link?->post_id() ? $url : false;
}

/**
 * Gives the values that the preview shows.
 *
 * @internal
 *
 * @param View|null $view Those of the request's moment.
 */
function preview_values( ?View $view ): ?View {
	$preview = current_preview();

	// Core stores the embed of one of the site's own posts, with its title and the site's, for visitors.
	return null !== $preview && $preview->is_on_its_site() && ! doing_filter( 'pre_oembed_result' ) ? $preview->values : $view;
}
