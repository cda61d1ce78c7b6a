<?php
/**
 * Finds the heading or label that tells one price from another.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Node;

defined( 'ABSPATH' ) || exit;

const CONTEXT_LENGTH = 80;

// A longer paragraph is no label.
const LABEL_LENGTH = 40;

// A number, perhaps with a currency and a period of time.
const FIGURE = '/^\p{Sc}?\s?\d[\d\s.,–-]*+(?:\p{Sc}|%|\p{L}{2,3}\.?)?\s?(?:\/.*)?$/u';

/**
 * Names the part of the page that a block is in, looking in each block around it, from the inside out.
 *
 * @internal
 *
 * @param Node   $block   The block, where visitors get it.
 * @param string $release The id of its release. No other draft is read.
 */
function find_context( Node $block, string $release ): ?string {
	// A heading belongs under a higher one, as one of its own level heads the section beside it. "From 20€" heads nothing.
	$is_title = 1 === preg_match( '/^\P{Sc}+$/u', (string) read_heading( $block ) );
	$level    = $is_title ? heading_level( $block ) : PHP_INT_MAX;

	for ( $inner = $block; null !== $inner->parent; $inner = $inner->parent ) {
		$siblings = list_readable( $inner->parent, $release );
		$earlier  = array_filter( $siblings, static fn ( Node $node ): bool => $node->slot < $inner->slot );
		$later    = array_filter( $siblings, static fn ( Node $node ): bool => $node->slot > $inner->slot );
		// In a card, a picture often comes before the heading. In the page itself, what follows is another section.
		$is_card = null !== $inner->parent->parent;

		$context = find_heading( array_reverse( $earlier ), $level, $release )
			?? ( $is_card ? read_label( $inner->parent, $earlier ) ?? find_heading( $later, $level, $release ) : null );
		if ( null !== $context ) {
			return Releases\shorten( $context, CONTEXT_LENGTH );
		}
	}

	return null;
}

/**
 * Lists the blocks directly inside one that visitors get with a release, leaving each live block in place of its change.
 *
 * @internal
 *
 * @param Node   $outer   The block.
 * @param string $release The release's id.
 * @return array<Node>
 */
function list_readable( Node $outer, string $release ): array {
	$is_added = static fn ( Node $node ): bool => $node->fields->release === $release && null === $node->fields->replaces;

	return array_filter( $outer->children, static fn ( Node $node ): bool => ! $node->fields->is_draft || $is_added( $node ) );
}

/**
 * Gives the words of the first of some blocks that is a heading, or that starts with one.
 *
 * @internal
 *
 * @param array<Node> $blocks  The blocks.
 * @param int         $level   Only a heading with a lower number counts.
 * @param string      $release The release's id.
 */
function find_heading( array $blocks, int $level, string $release ): ?string {
	foreach ( $blocks as $block ) {
		$headings = list_headings( $block, $release );
		$levels   = array_map( heading_level( ... ), $headings );
		// A row of cards has several headings of one level, and none of them names the whole row.
		if ( array() !== $headings && $levels[0] < min( array( $level, ...array_slice( $levels, 1 ) ) ) ) {
			return read_heading( $headings[0] );
		}
	}

	return null;
}

/**
 * Lists the headings that name something, in a block and inside it.
 *
 * @internal
 *
 * @param Node   $block   The block.
 * @param string $release The release's id.
 * @return list<Node>
 */
function list_headings( Node $block, string $release ): array {
	$inner = array_map( static fn ( Node $node ): array => list_headings( $node, $release ), list_readable( $block, $release ) );

	return null === read_heading( $block ) ? array_merge( ...$inner ) : array( $block );
}

/**
 * Gives the words of a heading that names something.
 *
 * @internal
 *
 * @param Node $block Any block.
 */
function read_heading( Node $block ): ?string {
	return 'core/heading' === $block->block->name ? read_name( $block ) : null;
}

/**
 * Gives a heading's level.
 *
 * @internal
 *
 * @param Node $heading The heading.
 */
function heading_level( Node $heading ): int {
	$level = $heading->block->attributes()['level'] ?? null;

	return is_int( $level ) ? $level : 2;
}

/**
 * Gives what stands in for a heading: the summary of a Details block, or the short paragraph that a card starts with.
 *
 * @internal
 *
 * @param Node        $outer   A block around the member.
 * @param array<Node> $earlier The blocks in it that come before the member.
 */
function read_label( Node $outer, array $earlier ): ?string {
	if ( 'core/details' === $outer->block->name ) {
		return read_name( $outer );
	}
	$first = array_values( $earlier )[0] ?? null;
	$words = 'core/paragraph' === $first?->block->name ? read_name( $first ) : null;

	return mb_strlen( (string) $words ) <= LABEL_LENGTH ? $words : null;
}

/**
 * Gives a block's own words, unless they are a figure. Themes set prices as headings.
 *
 * @internal
 *
 * @param Node $block Any block.
 */
function read_name( Node $block ): ?string {
	$words = Timeline\words_of( $block->own_html() );

	return '' === $words || 1 === preg_match( FIGURE, $words ) ? null : $words;
}
