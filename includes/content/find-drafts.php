<?php
/**
 * Finds the drafts in markup, and cuts them out.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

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
	if ( ! may_hide( $markup ) ) {
		return $markup;
	}
	$hidden = outermost( scan_blocks( $markup ), static fn ( Block $block ): bool => $block->is_seal() || $block->is_draft() );

	return splice( $markup, array_map( static fn ( Block $block ): array => array( $block->start, $block->end, '' ), $hidden ) );
}

/**
 * Cuts out the seals that are spelt exactly as this plugin writes them, several times quicker than the scanner or a
 * regular expression. Other spellings are left for `remove_drafts()`.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function remove_plain_seals( string $markup ): string {
	$start  = '<!-- wp:' . SEAL_BLOCK . ' {';
	$end    = '} /-->';
	$pieces = explode( $start, $markup );
	foreach ( array_slice( $pieces, 1, null, true ) as $index => $piece ) {
		$json     = (string) strstr( $piece, '}', true );
		$is_plain = substr( $piece, strlen( $json ), strlen( $end ) ) === $end
			&& ! str_contains( $json, '{' )
			&& ! str_contains( $json, '<' )
			&& ! str_contains( $json, '>' );

		$pieces[ $index ] = $is_plain ? substr( $piece, strlen( $json . $end ) ) : $start . $piece;
	}

	return implode( '', $pieces );
}
