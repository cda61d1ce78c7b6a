<?php
/**
 * Gives posts, templates, parts and widgets as this request shows them: by its preview, or else at its moment.
 *
 * Each is changed where it is handed to the renderer, and never in the object cache: another request could read it there, and
 * a plugin that saved it would store what was only worked out.
 *
 * Patches core: replaces `$_wp_current_template_content`, as no filter gives the template that is about to be rendered.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\State;
use DraftBlocks\Values\View;
use WP_Block_Supports;
use WP_Block_Template;
use WP_HTTP_Response;
use WP_Post;
use WP_Query;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Gives a post, synced pattern or menu.
 *
 * @internal
 *
 * @param WP_Post $post The post.
 */
function post_markup( WP_Post $post ): string {
	/**
	 * Lets a preview show a post as it will be. Drafts that are left in the result are cut out.
	 *
	 * @internal
	 *
	 * @param string|null $markup Null to show it as visitors get it.
	 * @param WP_Post     $post   The post.
	 */
	return apply_filters( 'draft_blocks_previewed_post', null, $post )
		?? present_markup( $post->post_content, Source::post( $post->ID ), $post );
}

/**
 * Gives a template, part, theme pattern or widget.
 *
 * @internal
 *
 * @param string      $content Its stored content.
 * @param Source|null $source  Where it is stored; null for a theme's file.
 * @param string      $key     For a template or part, its type and ID, as the editor names it.
 */
function design_markup( string $content, ?Source $source = null, string $key = '' ): string {
	/**
	 * Lets a preview show it as it will be.
	 *
	 * @internal
	 *
	 * @param string|null $markup  Null to show it as visitors get it.
	 * @param string      $content As above.
	 * @param Source|null $source  As above.
	 * @param string      $key     As above.
	 */
	return apply_filters( 'draft_blocks_previewed_design', null, $content, $source, $key ) ?? present_markup( $content, $source );
}

/**
 * Gives markup as visitors get it at this request's moment, with its drafts still in it.
 *
 * @internal
 *
 * @param string       $content The stored markup.
 * @param Source|null  $source  Where it is stored; null for a theme's file.
 * @param WP_Post|null $post    That post, if it is at hand.
 */
function present_markup( string $content, ?Source $source, ?WP_Post $post = null ): string {
	$moment = Content\may_hold_entries( $content ) ? active_moment( $post ) : null;
	if ( null !== $source ) {
		return $moment?->markup_of( $source, $content ) ?? $content;
	}

	// A file has no approvals, so only its own schedules run.
	$time   = $moment->time ?? now();
	$state  = new State( Storage\open_if_possible( $content ) );
	$is_due = ( Timeline\first_due( $state->content ) ?? INF ) <= $time;

	return $is_due ? Timeline\source_at( $state, static fn (): ?Plan => null, $time )->content : $content;
}

/**
 * Gives markup whose records cannot be read: what has reached its own end is hidden, and nothing is published.
 *
 * @internal
 *
 * @param string $stored The stored markup.
 * @param float  $time   The moment.
 */
function ends_only( string $stored, float $time ): string {
	return Timeline\apply_due( $stored, (int) $time )->content;
}

/**
 * Gives a block widget.
 *
 * @internal
 *
 * @param string $content Its stored content.
 */
function widget_markup( string $content ): string {
	$sources = array_filter( Storage\widget_sources(), static fn ( Source $widget ): bool => $widget->stored_content() === $content );

	return design_markup( $content, array_shift( $sources ) );
}

/**
 * Changes the page's block template.
 *
 * @internal
 *
 * @param string $content Its stored content.
 */
function replace_template( string $content ): void {
	$id      = (string) ( $GLOBALS['_wp_current_template_id'] ?? '' );
	$post_id = null !== active_moment() || has_filter( 'draft_blocks_previewed_design' ) ? get_block_template( $id )?->wp_id : null;

	// phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- Core has no filter for it.
	$GLOBALS['_wp_current_template_content'] = design_markup(
		$content,
		empty( $post_id ) ? null : Source::post( $post_id ),
		"wp_template:$id"
	);
}

/**
 * Gives a stored template part, if a block is loading it.
 *
 * @internal
 *
 * @param WP_Post $part The part.
 */
function shown_part( WP_Post $part ): WP_Post {
	if ( ! is_loading_part() ) {
		return $part;
	}

	// Given a copy, the query fills the object cache from the database.
	$copy               = clone $part;
	$key                = 'wp_template_part:' . get_stylesheet() . "//$part->post_name";
	$copy->post_content = design_markup( $part->post_content, Source::post( $part->ID ), $key );

	return $copy;
}

/**
 * Gives a theme's template part, if a block is loading it.
 *
 * @internal
 *
 * @param WP_Block_Template $part The part.
 */
function shown_file_part( WP_Block_Template $part ): WP_Block_Template {
	if ( is_loading_part() ) {
		$part->content = design_markup( (string) $part->content, null, "wp_template_part:$part->id" );
	}

	return $part;
}

/**
 * Tells whether the block being rendered is one that loads a template part. A menu does for its overlay.
 *
 * @internal
 */
function is_loading_part(): bool {
	return in_array( WP_Block_Supports::$block_to_render['blockName'] ?? null, array( 'core/template-part', 'core/navigation' ), true );
}

/**
 * Accepts a page of a post that exists only once a page break is published. Core counts those in the stored content.
 *
 * @internal
 *
 * @param mixed    $is_handled Whether core should skip its own check.
 * @param WP_Query $query      The main query.
 */
function accept_page( mixed $is_handled, WP_Query $query ): mixed {
	$page = $query->get( 'page' );
	if ( ! $query->is_singular() || null === $query->post || ! is_numeric( $page ) || $page < 2 ) {
		return $is_handled;
	}

	$data = $query->generate_postdata( $query->post );

	return ( is_array( $data ) && $page <= $data['numpages'] ) ? true : $is_handled;
}

/**
 * Gives the raw content of a menu, which anyone can ask the REST API for, to those who cannot edit it.
 *
 * @internal
 *
 * @param mixed $response The response for one menu.
 * @param mixed $menu     That menu.
 */
function show_raw_menu( mixed $response, mixed $menu ): mixed {
	$has_raw = $response instanceof WP_HTTP_Response && isset( $response->data['content']['raw'] );
	if ( $has_raw && $menu instanceof WP_Post && ! Source::post( $menu->ID )->is_editable() ) {
		$response->data['content']['raw'] = post_markup( $menu );
	}

	return $response;
}

/**
 * Gives the values at this request's moment, if it has one.
 *
 * @internal
 */
function present_values(): ?View {
	return $GLOBALS['draft_blocks_moments'][ get_current_blog_id() ]->values ?? null;
}
