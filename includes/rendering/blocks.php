<?php
/**
 * Hides drafts among parsed blocks, for markup that core parses with no filter before it: patterns, parts and menus.
 *
 * Patches core: changes `WP_Block` instances that core has made.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use WP_Block;

// Imported, these are quicker to call. They run several times for every block on every page.
use function is_array;
use function is_string;
use function str_contains;

defined( 'ABSPATH' ) || exit;

/**
 * Takes drafts out of a top-level block before anything looks at its children. Menus, widget groups, playlists and tabs
 * read or render theirs without `pre_render_block`.
 *
 * @internal
 *
 * @param mixed $block        The parsed block.
 * @param mixed $source_block The same before any filter.
 * @param mixed $parent_block Its parent; null at the top.
 */
function prune_top_block( mixed $block, mixed $source_block = null, mixed $parent_block = null ): mixed {
	// A synced pattern parses its blocks while it renders, so they are at the top too.
	$is_top = null === $parent_block || ( $parent_block instanceof WP_Block && 'core/block' === $parent_block->name );
	if ( ! $is_top || ! is_array( $block ) || ! needs_pruning( $block ) ) {
		return $block;
	}
	foreach ( $parent_block->inner_blocks ?? array() as $instance ) {
		prune_instance( $instance );
	}

	return prune( $block );
}

/**
 * Tells whether a top-level block holds a draft: as a descendant, or as text where damaged markup stopped core's parser.
 *
 * @internal
 *
 * @param array<mixed> $block A parsed block.
 */
function needs_pruning( array $block ): bool {
	$html = $block['innerHTML'] ?? null;

	return ( ! empty( $block['innerBlocks'] ) && has_hidden_descendant( $block ) )
		|| ( is_string( $html ) && str_contains( $html, '<!--' ) && Content\may_hide( $html ) );
}

/**
 * Looks for a draft or a seal at any depth. It runs for every block on every page, so it rules out an ordinary block
 * before it calls `is_hidden()`.
 *
 * @internal
 *
 * @param array<mixed> $block A parsed block.
 */
function has_hidden_descendant( array $block ): bool {
	if ( ! is_array( $block['innerBlocks'] ?? null ) ) {
		return false;
	}
	foreach ( $block['innerBlocks'] as $child ) {
		if ( ! is_array( $child ) ) {
			continue;
		}
		$attributes = (array) ( $child['attrs'] ?? null );
		if ( ( isset( $attributes['isBlockDraft'] ) || Content\SEAL_BLOCK === ( $child['blockName'] ?? null ) ) && is_hidden( $child ) ) {
			return true;
		}
		if ( ! empty( $child['innerBlocks'] ) && has_hidden_descendant( $child ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Gives a parsed block without the drafts inside it. Going through markup keeps one set of rules, and leaves the HTML
 * between the children in the pieces that core's layout code expects.
 *
 * @internal
 *
 * @param array<mixed> $block A parsed block.
 * @return array<mixed>
 */
function prune( array $block ): array {
	$markup = cut_drafts( serialize_block( with_all_keys( $block ) ) );
	$parsed = parse_blocks( $markup );
	if ( 1 === count( $parsed ) ) {
		return $parsed[0] + $block;
	}

	// Nothing is left, or the markup is damaged. Core prints the text of the latter as it is, and so does this.
	return with_all_keys( array( 'innerHTML' => $markup ) );
}

/**
 * Completes a block that a plugin built by hand: core renders one with missing keys, but does not serialise it.
 *
 * @internal
 *
 * @param array<mixed> $block A parsed block.
 * @return array{blockName: string|null, attrs: array<mixed>, innerBlocks: list<array<mixed>>, innerHTML: string, innerContent: array<mixed>}
 */
function with_all_keys( array $block ): array {
	$children = array_values( array_filter( (array) ( $block['innerBlocks'] ?? array() ), 'is_array' ) );
	$html     = is_string( $block['innerHTML'] ?? null ) ? $block['innerHTML'] : '';

	return array(
		'blockName'    => is_string( $block['blockName'] ?? null ) ? $block['blockName'] : null,
		'attrs'        => (array) ( $block['attrs'] ?? array() ),
		'innerBlocks'  => array_map( __NAMESPACE__ . '\with_all_keys', $children ),
		'innerHTML'    => $html,
		'innerContent' => (array) ( $block['innerContent'] ?? array_pad( array( $html ), count( $children ) + 1, null ) ),
	);
}

/**
 * Takes the drafts out of a block that core has already instantiated.
 *
 * @internal
 *
 * @param mixed $instance A top-level block of a pattern or menu.
 */
function prune_instance( mixed $instance ): void {
	if ( ! $instance instanceof WP_Block || is_hidden( $instance->parsed_block ) || ! needs_pruning( $instance->parsed_block ) ) {
		return;
	}
	$instance->parsed_block = prune( $instance->parsed_block );

	// Refreshing keeps the old value of whatever has become empty.
	$instance->inner_blocks  = new \WP_Block_List( array() );
	$instance->inner_html    = '';
	$instance->inner_content = array();
	$instance->refresh_parsed_block_dependents();
}

/**
 * Hooks no block to a draft. The hooked block appears when its anchor is published.
 *
 * @internal
 *
 * @param mixed $hooked_block The block to insert.
 * @param mixed $block_type   Its type.
 * @param mixed $position     Where it goes.
 * @param mixed $anchor       The parsed block that it is hooked to.
 */
function skip_hooked_block( mixed $hooked_block, mixed $block_type = null, mixed $position = null, mixed $anchor = null ): mixed {
	return is_hidden( $anchor ) ? null : $hooked_block;
}
