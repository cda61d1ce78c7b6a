<?php
/**
 * Takes labels out of Kadence's Tabs block, which keeps them apart from its tabs: in the attribute `titles` and as HTML.
 *
 * Tried with Kadence Blocks 3.7.9. After a tab other than the last is discarded outside the editor, the editor offers to
 * recover the block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Head;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for Kadence Blocks.
 *
 * @internal
 */
final class Kadence_Tabs {
	/**
	 * Removes the label of each tab that must go. The others keep their numbers, by which Kadence finds their tabs.
	 *
	 * @param Head   $head    The Tabs block.
	 * @param string $staying Markup whose tabs stay.
	 */
	public static function trim_labels( Head $head, string $staying ): ?Head {
		$tabs = array_filter( $head->children, static fn ( Block $tab ): bool => str_contains( $staying, $tab->json ) );
		// A seal that cannot be read may be any label's tab.
		if ( array() !== array_filter( $tabs, static fn ( Block $tab ): bool => $tab->is_seal() ) ) {
			return null;
		}
		$numbers = array_map( self::tab_number( ... ), array_values( $tabs ) );

		$titles = array_values( (array) ( $head->block->attributes()['titles'] ?? array() ) );
		$edits  = array();
		preg_match_all( '~<li\b[^>]*\bkt-title-item-(\d+)\b.*?</li>~s', $head->html, $labels, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
		foreach ( $labels as list( list( $label, $offset ), list( $number ) ) ) {
			if ( ! in_array( (int) $number, $numbers, true ) ) {
				$edits[] = array( $offset, $offset + strlen( $label ), '' );
				$titles  = array_replace( $titles, array_intersect_key( array( (int) $number - 1 => array( 'text' => '' ) ), $titles ) );
			}
		}
		if ( array() === $edits ) {
			return null;
		}

		// Without its last tabs, the block is exactly what Kadence would save.
		$count = max( array( 1, ...$numbers ) );
		$html  = (string) preg_replace( '/\bkt-tabs-has-\d+-tabs\b/', "kt-tabs-has-$count-tabs", Content\splice( $head->html, $edits ), 1 );

		$kept_titles = array() === $titles ? array() : array( 'titles' => array_slice( $titles, 0, $count ) );

		return $head->with( array( 'tabCount' => $count ) + $kept_titles, $html );
	}

	/**
	 * Reads which label a tab belongs to, counting from 1.
	 *
	 * @param Block $tab A Tab block.
	 */
	private static function tab_number( Block $tab ): int {
		$number = $tab->attributes()['id'] ?? 1;

		return is_numeric( $number ) ? (int) $number : 1;
	}
}
