<?php
/**
 * Matches the lines of a table of contents with the headings that they stand for.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

defined( 'ABSPATH' ) || exit;

/**
 * Works on a flat list of lines. Each has `content` and `level`, and either a `link` or an `anchor`.
 *
 * @internal
 *
 * @phpstan-type Heading array{both: string, text: string, anchor: string, content: string, level: int}
 */
final class Contents_Lines {
	/**
	 * Removes the lines of the headings that must go.
	 *
	 * @param list<array<mixed>> $lines   The lines.
	 * @param string             $staying Markup whose headings stay.
	 * @param string             $going   Markup whose headings must go.
	 * @return list<array<mixed>>
	 */
	public static function remove( array $lines, string $staying, string $going ): array {
		$stays     = self::read_headings( $staying );
		$positions = self::match( $lines, array_merge( $stays, self::read_headings( $going ) ) );
		$removed   = array_filter( $positions, static fn ( int $index ): bool => $index >= count( $stays ), ARRAY_FILTER_USE_KEY );

		return array_values( array_diff_key( $lines, array_flip( $removed ) ) );
	}

	/**
	 * Adds a line for each heading that a change has brought back, as when a release is reverted.
	 *
	 * Such a heading stands before the one that had replaced it, so its line goes before the next line.
	 *
	 * @param list<array<mixed>> $lines  The lines.
	 * @param string             $after  The content that follows the table, after the change.
	 * @param string             $before All the content before the change.
	 * @return list<array<mixed>>
	 */
	public static function restore( array $lines, string $after, string $before ): array {
		$headings  = self::read_headings( $after );
		$positions = self::match( $lines, $headings );
		$known     = array_column( self::read_headings( $before ), 'level', 'both' );
		$levels    = array_column( $lines, 'level' );

		$added = array();
		$next  = null;
		foreach ( array_reverse( $headings, true ) as $index => $heading ) {
			$next     = $positions[ $index ] ?? $next;
			$is_known = isset( $positions[ $index ] ) || isset( $known[ $heading['both'] ] );
			// A table may leave out a whole level.
			if ( null === $next || $is_known || '' === $heading['anchor'] || ! in_array( $heading['level'], $levels, true ) ) {
				continue;
			}
			$added[ $next ] = array( self::make_line( $heading, isset( $lines[ $next ]['link'] ) ), ...$added[ $next ] ?? array() );
		}

		$with_added = static fn ( int $position ): array => array( ...$added[ $position ] ?? array(), $lines[ $position ] );

		return array_merge( ...array_map( $with_added, array_keys( $lines ) ) );
	}

	/**
	 * Reads where a line leads.
	 *
	 * @param array<mixed> $line A line.
	 */
	public static function link_of( array $line ): string {
		return isset( $line['link'] ) ? self::text_of( $line, 'link' ) : '#' . self::text_of( $line, 'anchor' );
	}

	/**
	 * Reads one field of a line as text.
	 *
	 * @param array<mixed> $line  A line.
	 * @param string       $field The field's name.
	 */
	public static function text_of( array $line, string $field ): string {
		return is_scalar( $line[ $field ] ?? null ) ? (string) $line[ $field ] : '';
	}

	/**
	 * Makes a heading's line, with the fields that its plugin reads unchecked.
	 *
	 * @param Heading $heading  The heading.
	 * @param bool    $has_link True for Rank Math's form, false for All in One SEO's.
	 * @return array<string, mixed>
	 */
	private static function make_line( array $heading, bool $has_link ): array {
		return array(
			// No role's sanitising has seen this text as an attribute.
			'content'                                => wp_strip_all_tags( $heading['content'] ),
			'level'                                  => $heading['level'],
			$has_link ? 'link' : 'anchor'            => $has_link ? "#{$heading['anchor']}" : $heading['anchor'],
			$has_link ? 'isGeneratedLink' : 'hidden' => $has_link,
		);
	}

	/**
	 * Finds the line of each heading.
	 *
	 * A line's text and its link can each be edited, and a staged change may share either with its live heading. So each
	 * heading takes one line: by both if it can, then by its text, then by its anchor. Earlier headings choose first.
	 *
	 * @param list<array<mixed>> $lines    The lines.
	 * @param list<Heading>      $headings From `read_headings()`.
	 * @return array<int, int> The position of a line, by the index of its heading.
	 */
	private static function match( array $lines, array $headings ): array {
		$untaken   = array_map(
			static fn ( array $line ): array => self::keys_of( self::text_of( $line, 'content' ), ltrim( self::link_of( $line ), '#' ) ),
			$lines
		);
		$positions = array();
		foreach ( array( 'both', 'text', 'anchor' ) as $key ) {
			$by_key = array();
			foreach ( array_diff_key( $untaken, array_flip( $positions ) ) as $position => $keys ) {
				$by_key[ $keys[ $key ] ][] = $position;
			}
			foreach ( array_diff_key( $headings, $positions ) as $index => $heading ) {
				$value = $heading[ $key ];
				if ( '' !== $value && ! empty( $by_key[ $value ] ) ) {
					$positions[ $index ] = array_shift( $by_key[ $value ] );
				}
			}
		}

		return $positions;
	}

	/**
	 * Reads the headings in some markup, those of FAQ blocks included.
	 *
	 * @param string $markup Block markup.
	 * @return list<Heading>
	 */
	private static function read_headings( string $markup ): array {
		preg_match_all( '~<h([1-6])\b([^>]*+)>(.*?)</h\1>~is', $markup, $found, PREG_SET_ORDER );

		$headings = array();
		foreach ( $found as list( , $level, $attributes, $html ) ) {
			preg_match( '/\sid="([^"]*)"/', $attributes, $id );
			$text       = wp_strip_all_tags( $html );
			$headings[] = self::keys_of( $text, $id[1] ?? '' ) + array(
				'content' => html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ),
				'level'   => (int) $level,
			);
		}

		return $headings;
	}

	/**
	 * Gives what a heading and its line are compared by. The tables differ from the page in spacing and entities.
	 *
	 * @param string $text   The text, without tags.
	 * @param string $anchor The anchor, without `#`.
	 * @return array{both: string, text: string, anchor: string}
	 */
	private static function keys_of( string $text, string $anchor ): array {
		$text = str_replace( array( ' ', "\n", "\r", "\t", "\u{a0}" ), '', html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );

		return array(
			'both'   => "$anchor $text",
			'text'   => $text,
			'anchor' => $anchor,
		);
	}
}
