<?php
/**
 * Takes headings out of Rank Math's and All in One SEO's tables of contents.
 *
 * Both keep the list twice, in the attribute `headings` and as HTML. The HTML is written as their own blocks write it, so
 * that the editor still finds the block valid.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content\Head;

/**
 * The adapter for both tables of contents.
 *
 * @internal
 */
final class Table_Of_Contents {
	/**
	 * Trims Rank Math's table, whose list is flat and has the whole link in `link`.
	 *
	 * @param Head   $head    The block.
	 * @param string $staying Markup whose headings stay.
	 * @param string $going   Markup whose headings must go.
	 */
	public static function trim_rank_math( Head $head, string $staying, string $going ): ?Head {
		$lines = self::trim_lines( self::flatten_lines( $head->block->attributes()['headings'] ?? null ), $staying, $going );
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
	 * @param Head   $head    The block.
	 * @param string $staying Markup whose headings stay.
	 * @param string $going   Markup whose headings must go.
	 */
	public static function trim_aioseo( Head $head, string $staying, string $going ): ?Head {
		$lines = self::trim_lines( self::flatten_lines( $head->block->attributes()['headings'] ?? null ), $staying, $going );
		if ( null === $lines ) {
			return null;
		}
		$tree = self::nest_lines( $lines );
		$list = self::write_list( $tree, $head );

		return $head->with( array( 'headings' => $tree ), (string) preg_replace_callback( '~<[ou]l>.*</[ou]l>~s', static fn (): string => $list, $head->html ) );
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
	 * Removes the lines that stand for a heading that must go.
	 *
	 * A line's text and its link can each be edited, and a staged change may share either with its live heading. So each
	 * heading takes one line: by both if it can, then by its text, then by its anchor. Headings that stay choose first.
	 *
	 * @param list<array<mixed>> $lines   From `flatten_lines()`.
	 * @param string             $staying Markup whose headings stay.
	 * @param string             $going   Markup whose headings must go.
	 * @return list<array<mixed>>|null Null when every line stays.
	 */
	private static function trim_lines( array $lines, string $staying, string $going ): ?array {
		$stays    = self::read_headings( $staying );
		$headings = array_merge( $stays, self::read_headings( $going ) );
		$untaken  = array_map( static fn ( array $line ): array => self::heading_keys( self::text_of( $line, 'content' ), ltrim( self::link_of( $line ), '#' ) ), $lines );
		$kept     = $lines;

		foreach ( array( 'both', 'text', 'anchor' ) as $key ) {
			$by_key = array();
			foreach ( $untaken as $position => $keys ) {
				$by_key[ $keys[ $key ] ][] = $position;
			}
			foreach ( $headings as $index => $keys ) {
				if ( '' === $keys[ $key ] || empty( $by_key[ $keys[ $key ] ] ) ) {
					continue;
				}
				$position = array_shift( $by_key[ $keys[ $key ] ] );
				unset( $untaken[ $position ], $headings[ $index ] );
				if ( $index >= count( $stays ) ) {
					unset( $kept[ $position ] );
				}
			}
		}

		return count( $kept ) === count( $lines ) ? null : array_values( $kept );
	}

	/**
	 * Reads the headings in some markup, those of FAQ blocks included.
	 *
	 * @param string $markup Block markup.
	 * @return list<array{both: string, text: string, anchor: string}>
	 */
	private static function read_headings( string $markup ): array {
		preg_match_all( '~<h([1-6])\b([^>]*+)>(.*?)</h\1>~is', $markup, $found, PREG_SET_ORDER );

		return array_map(
			static fn ( array $heading ): array => self::heading_keys( wp_strip_all_tags( $heading[3] ), 1 === preg_match( '/\sid="([^"]*)"/', $heading[2], $id ) ? $id[1] : '' ),
			$found
		);
	}

	/**
	 * Gives what a heading and its line are compared by. The tables differ from the page in spacing and entities.
	 *
	 * @param string $text   The text, without tags.
	 * @param string $anchor The anchor, without `#`.
	 * @return array{both: string, text: string, anchor: string}
	 */
	private static function heading_keys( string $text, string $anchor ): array {
		$text = str_replace( array( ' ', "\n", "\r", "\t", "\u{a0}" ), '', html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );

		return array(
			'both'   => "$anchor $text",
			'text'   => $text,
			'anchor' => $anchor,
		);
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
			if ( (int) self::text_of( $line, 'level' ) <= $level ) {
				$level    = (int) self::text_of( $line, 'level' );
				$groups[] = array();
			}
			$groups[ count( $groups ) - 1 ][] = $line;
		}

		return array_map( static fn ( array $group ): array => $group[0] + array( 'headings' => self::nest_lines( array_slice( $group, 1 ) ) ), array_values( $groups ) );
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
			$text = self::text_of( $line, empty( $line['editedContent'] ) ? 'content' : 'editedContent' );
			if ( '' !== $text && empty( $line['disable'] ) && empty( $line['hidden'] ) ) {
				$inner = empty( $line['headings'] ) ? '' : self::write_list( $line['headings'], $head );
				$html .= sprintf( '<%1$s><a href="%2$s">%3$s</a>%4$s</%1$s>', $item_tag, esc_attr( wp_kses_bad_protocol( self::link_of( $line ), wp_allowed_protocols() ) ), esc_html( $text ), $inner );
			}
		}

		return "<$list_tag>$html</$list_tag>";
	}

	/**
	 * Reads where a line leads.
	 *
	 * @param array<mixed> $line A line of either table.
	 */
	private static function link_of( array $line ): string {
		return isset( $line['link'] ) ? self::text_of( $line, 'link' ) : '#' . self::text_of( $line, 'anchor' );
	}

	/**
	 * Reads one field of a line as text.
	 *
	 * @param array<mixed> $line  A line of either table.
	 * @param string       $field The field's name.
	 */
	private static function text_of( array $line, string $field ): string {
		return is_scalar( $line[ $field ] ?? null ) ? (string) $line[ $field ] : '';
	}
}
