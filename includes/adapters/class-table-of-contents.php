<?php
/**
 * Takes headings out of Rank Math's and All in One SEO's tables of contents.
 *
 * Both keep the list twice, in the attribute `headings` and as HTML. The HTML is written as their own blocks write it, so
 * that the editor still finds the block valid.
 *
 * Tried with Rank Math 1.0.272 and All in One SEO 4.9.7.2. The line of a heading in a synced pattern comes or goes only when
 * the page with the table is next saved. A heading that a reverted release brings back gets a new line, without the edits to
 * its old one. Rank Math gives a staged heading a numbered anchor.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content\Head;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for both tables of contents.
 *
 * @internal
 */
final class Table_Of_Contents {
	/**
	 * Trims Rank Math's table, whose list is flat and has the whole link in `link`.
	 *
	 * @param Head   $head      The block.
	 * @param string $staying   Markup whose headings stay.
	 * @param string $going     Markup whose headings must go.
	 * @param bool   $is_change Whether those are the content after and before a change.
	 */
	public static function trim_rank_math( Head $head, string $staying, string $going, bool $is_change ): ?Head {
		$lines = self::change_lines( $head, $staying, $going, $is_change );
		if ( null === $lines ) {
			return null;
		}
		$list = '<nav>' . self::write_list( self::nest_lines( $lines ), $head ) . '</nav>';
		$html = array() === $lines ? '' : (string) preg_replace_callback( '~<nav>.*</nav>~s', static fn (): string => $list, $head->html );

		return $head->with( array( 'headings' => $lines ), $html );
	}

	/**
	 * Trims All in One SEO's table, whose list is nested and has an `anchor` for each heading.
	 *
	 * @param Head   $head      The block.
	 * @param string $staying   Markup whose headings stay.
	 * @param string $going     Markup whose headings must go.
	 * @param bool   $is_change Whether those are the content after and before a change.
	 */
	public static function trim_aioseo( Head $head, string $staying, string $going, bool $is_change ): ?Head {
		$lines = self::change_lines( $head, $staying, $going, $is_change );
		if ( null === $lines ) {
			return null;
		}
		$tree = self::nest_lines( $lines );
		$list = self::write_list( $tree, $head );
		$html = (string) preg_replace_callback( '~<[ou]l>.*</[ou]l>~s', static fn (): string => $list, $head->html );

		return $head->with( array( 'headings' => $tree ), $html );
	}

	/**
	 * Works out a table's new lines.
	 *
	 * @param Head   $head      The block.
	 * @param string $staying   Markup whose headings stay.
	 * @param string $going     Markup whose headings must go.
	 * @param bool   $is_change Whether those are the content after and before a change.
	 * @return list<array<mixed>>|null Null when they stay as they are.
	 */
	private static function change_lines( Head $head, string $staying, string $going, bool $is_change ): ?array {
		$lines   = self::flatten_lines( $head->block->attributes()['headings'] ?? null );
		$changed = Contents_Lines::remove( $lines, $staying, $going );
		if ( $is_change ) {
			$changed = Contents_Lines::restore( $changed, substr( $staying, $head->block->end ), $going );
		}

		return $changed === $lines ? null : $changed;
	}

	/**
	 * Lists the lines of a table of contents in order, without their nesting.
	 *
	 * @param mixed $headings The attribute `headings`.
	 * @return list<array<mixed>>
	 */
	private static function flatten_lines( mixed $headings ): array {
		$lines = array();
		foreach ( array_filter( (array) $headings, 'is_array' ) as $line ) {
			array_push( $lines, array_diff_key( $line, array( 'headings' => true ) ), ...self::flatten_lines( $line['headings'] ?? null ) );
		}

		return $lines;
	}

	/**
	 * Nests each line under the nearest line before it that has a lower level.
	 *
	 * @param list<array<mixed>> $lines Lines in order.
	 * @return list<array<mixed>> The top lines, each with its `headings`.
	 */
	private static function nest_lines( array $lines ): array {
		$groups = array();
		$level  = PHP_INT_MAX;
		foreach ( $lines as $line ) {
			if ( (int) Contents_Lines::text_of( $line, 'level' ) <= $level ) {
				$level    = (int) Contents_Lines::text_of( $line, 'level' );
				$groups[] = array();
			}
			$groups[ count( $groups ) - 1 ][] = $line;
		}

		return array_map(
			static fn ( array $group ): array => $group[0] + array( 'headings' => self::nest_lines( array_slice( $group, 1 ) ) ),
			array_values( $groups )
		);
	}

	/**
	 * Writes nested lines as a list of links, without those that the user has hidden.
	 *
	 * @param array<array<mixed>> $tree From `nest_lines()`.
	 * @param Head                $head The block, which names the kind of list.
	 */
	private static function write_list( array $tree, Head $head ): string {
		$style    = $head->block->attributes()['listStyle'] ?? null;
		$list_tag = in_array( $style, array( 'ol', 'div' ), true ) ? $style : 'ul';
		$item_tag = 'div' === $list_tag ? 'div' : 'li';

		$html = '';
		foreach ( $tree as $line ) {
			$text = Contents_Lines::text_of( $line, empty( $line['editedContent'] ) ? 'content' : 'editedContent' );
			if ( '' !== $text && empty( $line['disable'] ) && empty( $line['hidden'] ) ) {
				$inner = empty( $line['headings'] ) ? '' : self::write_list( $line['headings'], $head );
				$link  = wp_kses_bad_protocol( Contents_Lines::link_of( $line ), wp_allowed_protocols() );
				$html .= sprintf( '<%1$s><a href="%2$s">%3$s</a>%4$s</%1$s>', $item_tag, esc_attr( $link ), esc_html( $text ), $inner );
			}
		}

		return "<$list_tag>$html</$list_tag>";
	}
}
