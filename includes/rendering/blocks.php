<?php
/**
 * Hides drafts among parsed blocks, for markup that core parses with no filter before it: patterns, parts and menus.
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

/**
 * Tells whether a parsed block is a draft or a seal.
 *
 * @internal
 *
 * @param mixed $block A parsed block.
 */
function is_hidden( mixed $block ): bool {
	return is_array( $block ) && (
		Content\SEAL_BLOCK === ( $block['blockName'] ?? null )
		|| ( is_array( $block['attrs'] ?? null ) && isset( $block['attrs']['isBlockDraft'] ) && Content\has_draft_mark( $block['attrs'] ) )
	);
}

/**
 * Looks for drafts in a block that is about to be rendered, and adds the callbacks that hide them.
 *
 * This runs for every block on every page, so it shares the priority of core's own callback: a priority of its own would
 * cost more than all its work. It and `has_hidden_descendant()` rule out an ordinary block before they call
 * `is_hidden()`, as those calls alone would slow rendering by about 0.6%.
 *
 * @internal
 *
 * @param mixed $rendered     An earlier callback's answer.
 * @param mixed $block        The parsed block.
 * @param mixed $parent_block Its parent; null at the top.
 */
function watch_block( mixed $rendered, mixed $block = null, mixed $parent_block = null ): mixed {
	if ( ! is_array( $block ) ) {
		return $rendered;
	}
	$attributes = (array) ( $block['attrs'] ?? null );
	if ( ( isset( $attributes['isBlockDraft'] ) || Content\SEAL_BLOCK === ( $block['blockName'] ?? null ) ) && is_hidden( $block ) ) {
		// Last, as a callback may erase an earlier answer. Core's does.
		add_filter( 'pre_render_block', __NAMESPACE__ . '\skip_draft', PHP_INT_MAX, 2 );

		return '';
	}
	if ( null === $parent_block ) {
		if ( needs_pruning( $block ) ) {
			// Added only now, as a callback for every block would slow each page by 2%. First, so that no other sees a draft.
			add_filter( 'render_block_data', __NAMESPACE__ . '\prune_top_block', PHP_INT_MIN, 3 );
		}
	} elseif ( $parent_block instanceof WP_Block && 'core/block' === $parent_block->name && needs_pruning( $block ) ) {
		// A synced pattern parses its blocks while it renders, after `prune_top_block()` has been by.
		foreach ( $parent_block->inner_blocks as $instance ) {
			prune_instance( $instance );
		}
	}

	return $rendered;
}

/**
 * Renders nothing for a draft.
 *
 * @internal
 *
 * @param mixed $rendered An earlier callback's answer.
 * @param mixed $block    The parsed block.
 */
function skip_draft( mixed $rendered, mixed $block = null ): mixed {
	return is_hidden( $block ) ? '' : $rendered;
}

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
	return null === $parent_block && is_array( $block ) && needs_pruning( $block ) ? prune( $block ) : $block;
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

	return ( ! empty( $block['innerBlocks'] ) && has_hidden_descendant( $block ) ) || ( is_string( $html ) && str_contains( $html, '<!--' ) && Content\may_hide( $html ) );
}

/**
 * Looks for a draft or a seal at any depth.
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
