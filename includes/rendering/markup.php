<?php
/**
 * Cuts drafts out of markup before core parses it. Every result is for showing, never for storing.
 *
 * Patches core: replaces `$_wp_current_template_content`, as no filter gives the template that is about to be rendered.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;

use function DraftBlocks\load;

defined( 'ABSPATH' ) || exit;

// The blocks that can lose a part or hold a copy when a draft is cut out: accordions, tabs and other plugins' blocks.
const MAY_DEPEND_ON_DRAFTS = '~\swp:(?:accordion-item|tabs|[a-z0-9_-]++/)~';

/**
 * Gives the markup as it would be had its drafts been deleted in the editor. Markup with none comes back unchanged.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function public_markup( string $markup ): string {
	if ( ! Content\may_hide( $markup ) ) {
		return $markup;
	}
	load( 'content' );
	$public = cut_drafts( $markup );

	// Core looks at what comes first: a leading page break is ignored, and a widget is named after its first block.
	return $public === $markup ? $markup : Content\renumber_markers( trim( $public ) );
}

/**
 * Cuts out drafts, seals and what cannot stand without them, from a whole document or a part of one.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function cut_drafts( string $markup ): string {
	if ( ! Content\may_hide( $markup ) ) {
		return $markup;
	}
	load( 'content' );
	$unsealed = Content\remove_plain_seals( $markup );
	if ( 0 === preg_match( MAY_DEPEND_ON_DRAFTS, $unsealed ) ) {
		// That has also ruled out seals that are written in another way.
		return Content\may_hold_drafts( $unsealed ) ? Content\remove_drafts( $unsealed ) : $unsealed;
	}
	$markup = Content\remove_stranded_parts( $markup );
	if ( Content\may_hold_copies( $markup ) ) {
		/**
		 * Lets adapters cut out what live blocks have copied from drafts.
		 *
		 * @internal
		 *
		 * @param string $markup Markup that still has its drafts.
		 */
		$markup = apply_filters( 'draft_blocks_markup_to_cut', $markup );
	}

	return Content\remove_drafts( Content\remove_plain_seals( $markup ) );
}

/**
 * Gives a post's markup as this request shows it.
 *
 * @internal
 *
 * @param \WP_Post $post The post.
 */
function shown_markup( \WP_Post $post ): string {
	/**
	 * Lets a post be shown as it stands at the request's moment, or in its preview. Drafts that are left in the result are cut out.
	 *
	 * @internal
	 *
	 * @param string   $content The post's content.
	 * @param \WP_Post $post    The post.
	 */
	return public_markup( apply_filters( 'draft_blocks_shown_content', $post->post_content, $post ) );
}

/**
 * Cuts drafts out of content on its way to the page.
 *
 * @internal
 *
 * @param mixed $content Block markup.
 */
function filter_content( mixed $content ): mixed {
	return is_string( $content ) ? public_markup( $content ) : $content;
}

/**
 * Cuts drafts out of a post's content. A theme may pass the current post's `post_content` as it is.
 *
 * @internal
 *
 * @param mixed $content Block markup.
 */
function filter_post_content( mixed $content ): mixed {
	$post = $GLOBALS['post'] ?? null;

	return $post instanceof \WP_Post && $content === $post->post_content ? shown_markup( $post ) : filter_content( $content );
}

/**
 * Splits a post into pages again, without its drafts. `get_the_content()` reads these pages, and so do the More block,
 * excerpts, feeds, embeds and the time to read.
 *
 * @internal
 *
 * @param mixed $pages The pages that core found.
 * @param mixed $post  The post.
 */
function paginate( mixed $pages, mixed $post = null ): mixed {
	if ( ! $post instanceof \WP_Post ) {
		return $pages;
	}
	$public = shown_markup( $post );

	return $public === $post->post_content ? $pages : split_pages( $public );
}

/**
 * Splits markup at its page breaks by the rules of `WP_Query::generate_postdata()`, which takes no string.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<string>
 */
function split_pages( string $markup ): array {
	$break = '<!--nextpage-->';
	// The part of it that starts with a rare letter is far quicker to look for.
	if ( ! str_contains( $markup, 'xtpage' ) || ! str_contains( $markup, $break ) ) {
		return array( $markup );
	}
	$markup = str_replace( array( "\n$break\n", "\n$break", "$break\n" ), $break, $markup );
	$markup = str_replace( array( '<!-- wp:nextpage -->', '<!-- /wp:nextpage -->' ), '', $markup );

	return explode( $break, str_starts_with( $markup, $break ) ? substr( $markup, strlen( $break ) ) : $markup );
}

/**
 * Cuts drafts out of the page's block template, whose shortcodes and embeds run before it is parsed.
 *
 * @internal
 *
 * @param mixed $template_file Passed through.
 */
function filter_current_template( mixed $template_file ): mixed {
	$content = $GLOBALS['_wp_current_template_content'] ?? null;
	if ( is_string( $content ) && Content\may_hide( $content ) ) {
		// An empty string would be reported as a missing template.
		$GLOBALS['_wp_current_template_content'] = public_markup( $content ) . "\n"; // phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- Core has no filter for it.
	}

	return $template_file;
}

/**
 * Cleans the full posts in a Latest Posts block, which skips `the_content`. WordPress 6.8 prints them unrendered.
 *
 * @internal
 *
 * @param mixed $html The rendered block.
 */
function filter_latest_posts( mixed $html ): mixed {
	if ( ! is_string( $html ) ) {
		return $html;
	}
	load( 'content' );
	$start = '<div class="wp-block-latest-posts__post-full-content">';
	$cut   = static fn ( string $post ): string => Content\renumber_markers( cut_drafts( $post ) );

	return implode( $start, array_map( $cut, explode( $start, $html ) ) );
}
