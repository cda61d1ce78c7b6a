<?php
/**
 * Tells drafts from live blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

const SEAL_BLOCK = 'draft-blocks/sealed';

/**
 * Tells whether attributes mark their block as a draft.
 *
 * The editor writes `true`. Hand-written markup and importers also spell it as a string or a number.
 *
 * @internal
 *
 * @param array<mixed> $attributes A block's attributes.
 */
function has_draft_mark( array $attributes ): bool {
	return in_array( $attributes['isBlockDraft'] ?? false, array( true, 'true', 1, '1' ), true );
}

/**
 * Tells whether attributes, as they are written in a delimiter, mark their block as a draft.
 *
 * Damaged JSON that still shows the mark counts: core would render such a block, but someone meant to hide it.
 *
 * @internal
 *
 * @param string $json A block's attributes as JSON.
 */
function marks_draft( string $json ): bool {
	if ( ! may_hold_drafts( $json ) ) {
		return false;
	}
	$attributes = json_decode( $json, true );

	return is_array( $attributes )
		? has_draft_mark( $attributes )
		: 1 === preg_match( '/"isBlockDraft"\s*+:\s*+"?(?:true|1)\b/', $json );
}

/**
 * Rules out unsealed drafts without scanning. JSON may spell any letter of the mark as an escape.
 *
 * Every post that a page loads passes through here, and PCRE finds a word several times faster than `str_contains()`.
 * Its failure counts as a find.
 *
 * @internal
 *
 * @param string $markup Block markup, or a block's attributes as JSON.
 */
function may_hold_drafts( string $markup ): bool {
	return 0 !== preg_match( '/isBlockDraft/', $markup ) || 0 !== preg_match( '/\\\\u00[467]/', $markup );
}

/**
 * Rules out seals without scanning.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function may_hold_seals( string $markup ): bool {
	return 0 !== preg_match( '~' . SEAL_BLOCK . '~', $markup );
}

/**
 * Picks the blocks that match and are not inside another one that does.
 *
 * @internal
 *
 * @param list<Block>           $blocks  From `scan_blocks()`.
 * @param callable(Block): bool $matches The test.
 * @return list<Block>
 */
function outermost( array $blocks, callable $matches ): array {
	$found = array();
	$end   = 0;
	foreach ( $blocks as $block ) {
		if ( $block->start >= $end && $matches( $block ) ) {
			$found[] = $block;
			$end     = $block->end;
		}
	}

	return $found;
}

/**
 * Finds the unsealed drafts that are not inside another draft.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return list<Block>
 */
function find_drafts( string $markup ): array {
	if ( ! may_hold_drafts( $markup ) ) {
		return array();
	}

	return outermost( scan_blocks( $markup ), static fn ( Block $block ): bool => $block->is_draft() );
}

/**
 * Cuts out every draft, sealed or not. The result is for showing, never for storing.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function remove_drafts( string $markup ): string {
	if ( ! may_hold_seals( $markup ) && ! may_hold_drafts( $markup ) ) {
		return $markup;
	}
	$hidden = outermost( scan_blocks( $markup ), static fn ( Block $block ): bool => $block->is_seal() || $block->is_draft() );

	return splice( $markup, array_map( static fn ( Block $block ): array => array( $block->start, $block->end, '' ), $hidden ) );
}
