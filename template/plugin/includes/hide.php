<?php
/**
 * Runs an extension's hide function.
 *
 * @package My_Extension
 */

declare( strict_types = 1 );

namespace My_Extension;

defined( 'ABSPATH' ) || exit;

/**
 * Leaves out each block that a function hides, with everything in it.
 *
 * @param array{attributes: array<string, array<string, mixed>>, blockTypes?: list<string>} $declaration The extension.
 * @param callable                                                                          $hide See `register_block_extension()`.
 */
function add_hiding_filters( array $declaration, callable $hide ): void {
	$is_hidden = static function ( array $block ) use ( $declaration, $hide ): bool {
		$stored = stored_values( $declaration, $block );
		if ( ! $stored ) {
			return false;
		}
		$values = valid_values( $declaration['attributes'], $stored );

		// A value that cannot be read may have been meant to hide the block.
		return count( $values ) < count( $stored ) || $hide( $values + default_values( $declaration['attributes'] ), $block );
	};
	$skip      = static fn ( ?string $html, array $block ): ?string => $is_hidden( $block ) ? '' : $html;

	// Last, as a callback may erase an earlier answer. Core's does.
	add_filter( 'pre_render_block', $skip, PHP_INT_MAX, 2 );
	// Menus and widget groups render their children without the filter above.
	add_filter( 'render_block', $skip, PHP_INT_MAX, 2 );
	// An excerpt takes the children out of a Group or Columns and never renders those, so they must be gone before.
	$names = implode( '|', array_map( 'preg_quote', array_keys( $declaration['attributes'] ) ) );
	add_filter(
		'content_pagination',
		static fn ( array $pages ): array => preg_grep( "#$names#", $pages ) ? cut_from_pages( $pages, $is_hidden ) : $pages
	);
}

/**
 * Cuts hidden blocks from a post's content as it is read for display. What is stored does not change.
 *
 * @param array<string> $pages     The content, split at its page breaks. One can be inside a hidden block.
 * @param callable      $is_hidden Tests a parsed block.
 * @return array<string>
 */
function cut_from_pages( array $pages, callable $is_hidden ): array {
	$blocks = parse_blocks( implode( '<!--nextpage-->', $pages ) );
	$kept   = without_hidden( $blocks, $is_hidden );

	return $kept === $blocks ? $pages : explode( '<!--nextpage-->', serialize_blocks( $kept ) );
}

/**
 * Puts an empty piece of HTML in the place of each hidden block, at any depth.
 *
 * @param array<mixed> $blocks    Parsed blocks.
 * @param callable     $is_hidden Tests a parsed block.
 * @return array<mixed>
 */
function without_hidden( array $blocks, callable $is_hidden ): array {
	foreach ( $blocks as $index => $block ) {
		if ( $is_hidden( $block ) ) {
			$blocks[ $index ] = array(
				'blockName'    => null,
				'attrs'        => array(),
				'innerContent' => array(),
			);
		} else {
			$blocks[ $index ]['innerBlocks'] = without_hidden( $block['innerBlocks'], $is_hidden );
		}
	}

	return $blocks;
}
