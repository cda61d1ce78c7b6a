<?php
/**
 * The rules for content. The twin of src/features/checklist/rules/content.ts; tests/fixtures/checklist.json holds the cases of both.
 *
 * Each rule gets the blocks that visitors see, those that they do not, and the address of the post, and lists its
 * findings as pairs of the index of a block and a text that identifies the fault.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

defined( 'ABSPATH' ) || exit;

/**
 * Finds images with no alternative text.
 *
 * @internal
 *
 * @param array<int, Outline_Block> $shown What visitors see.
 * @return list<array{int, string}>
 */
function images_without_alt( array $shown ): array {
	return findings( $shown, static fn ( Outline_Block $node ): array => $node->is_bound() ? array() : $node->facts['images'] );
}

/**
 * Finds headings, buttons and links with no text. One that may be wrapped around inner blocks is given the benefit of the doubt.
 *
 * @internal
 *
 * @param array<int, Outline_Block> $shown What visitors see.
 * @return list<array{int, string}>
 */
function empty_elements( array $shown ): array {
	return findings(
		$shown,
		static fn ( Outline_Block $node ): array => $node->is_bound() || $node->has_children ? array() : $node->facts['empties']
	);
}

/**
 * Finds headings that are more than one level below the one before. The post's title is level 1.
 *
 * @internal
 *
 * @param array<int, Outline_Block> $shown What visitors see.
 * @return list<array{int, string}>
 */
function skipped_levels( array $shown ): array {
	$found    = array();
	$previous = 1;
	$patterns = array();
	foreach ( $shown as $index => $node ) {
		foreach ( $node->facts['headings'] as $level ) {
			if ( $level > $previous + 1 ) {
				$found[] = array( $index, "H$previous → H$level" );
			}
			$previous = $level;
		}
		$previous = rendered_level( $node, $patterns ) ?? $previous;
	}

	return $found;
}

/**
 * Finds links to anchors of this post that only hidden blocks have.
 *
 * @internal
 *
 * @param array<int, Outline_Block> $shown   What visitors see.
 * @param array<int, Outline_Block> $hidden  What they do not.
 * @param string                    $address The post's permalink.
 * @return list<array{int, string}>
 */
function links_into_drafts( array $shown, array $hidden, string $address ): array {
	$missing = array_diff_key( anchors( $hidden ), anchors( $shown ) );
	$page    = untrailingslashit( $address );
	$pages   = array( $page, preg_replace( '#^https?://[^/]+#', '', $page ) );

	return findings(
		array() === $missing ? array() : $shown,
		static function ( Outline_Block $node ) use ( $missing, $pages ): array {
			$found = array();
			// Dynamic blocks, such as menu links, keep their address in an attribute.
			foreach ( array( ...$node->facts['links'], $node->attributes['url'] ?? null ) as $link ) {
				$parts = is_string( $link ) ? explode( '#', $link, 2 ) : array();
				if ( isset( $parts[0], $parts[1] ) && ( '' === $parts[0] || in_array( untrailingslashit( $parts[0] ), $pages, true ) ) ) {
					$found[] = rawurldecode( $parts[1] );
				}
			}

			$broken = array_filter( array_unique( $found ), static fn ( string $id ): bool => isset( $missing[ $id ] ) );

			return array_map( static fn ( string $id ): string => "#$id", $broken );
		}
	);
}

/**
 * Gathers the anchors that blocks have.
 *
 * @internal
 *
 * @param array<int, Outline_Block> $nodes The blocks.
 * @return array<string, true>
 */
function anchors( array $nodes ): array {
	$anchors = array();
	foreach ( $nodes as $node ) {
		foreach ( array( ...$node->facts['ids'], $node->attributes['anchor'] ?? null ) as $id ) {
			if ( is_string( $id ) && '' !== $id ) {
				$anchors[ $id ] = true;
			}
		}
	}

	return $anchors;
}

/**
 * Applies a test to each block on its own.
 *
 * @internal
 *
 * @param array<int, Outline_Block>              $nodes The blocks.
 * @param callable(Outline_Block): array<string> $test  Lists one block's faults.
 * @return list<array{int, string}>
 */
function findings( array $nodes, callable $test ): array {
	$found = array();
	foreach ( $nodes as $index => $node ) {
		foreach ( $test( $node ) as $problem ) {
			$found[] = array( $index, $problem );
		}
	}

	return $found;
}
