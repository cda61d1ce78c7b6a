<?php
/**
 * Reads from HTML what the content rules need. The twin of src/features/checklist/rules/html-facts.ts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

const NO_FACTS = array(
	'images'   => array(),
	'empties'  => array(),
	'headings' => array(),
	'links'    => array(),
	'ids'      => array(),
);

// HTML that has none of these tags, and no `id`, holds no facts.
const SIGNS_OF_FACTS = '/<(?:h[1-6]|a|img|button)\b|\bid\s*=/i';

const MAX_KNOWN_FACTS = 5000;

/**
 * Gives the facts of one block's own HTML. A page is judged before and after a change, and most of its blocks are in both.
 *
 * @internal
 *
 * @param string $html The HTML.
 * @return array{images: list<string>, empties: list<string>, headings: list<int>, links: list<string>, ids: list<string>}
 */
function find_facts( string $html ): array {
	static $known = array();
	if ( 0 === preg_match( SIGNS_OF_FACTS, $html ) ) {
		return NO_FACTS;
	}
	if ( count( $known ) >= MAX_KNOWN_FACTS ) {
		$known = array();
	}
	$key = hash( 'xxh128', $html );

	$known[ $key ] ??= read_facts( $html );

	return $known[ $key ];
}

/**
 * Reads one block's own HTML.
 *
 * @internal
 *
 * @param string $html The HTML.
 * @return array{images: list<string>, empties: list<string>, headings: list<int>, links: list<string>, ids: list<string>}
 *         The sources of images with no alternative text, the tags of elements with no name, heading levels, link
 *         addresses and anchors.
 */
function read_facts( string $html ): array {
	$images   = array();
	$headings = array();
	$links    = array();
	$ids      = array();
	// Elements that need a name and have none so far, and those among them that are still open, by tag.
	$empties = array();
	$open    = array();

	$tags = new WP_HTML_Tag_Processor( $html );
	// Text matters only while an element waits for its name.
	while ( array() === $open ? $tags->next_tag() : $tags->next_token() ) {
		$tag = strtolower( (string) $tags->get_tag() );
		if ( $tags->is_tag_closer() ) {
			unset( $open[ $tag ] );
			continue;
		}

		$is_heading = 1 === preg_match( '/^h[1-6]$/', $tag );
		if ( $is_heading ) {
			$headings[] = (int) $tag[1];
		}
		if ( 'a' === $tag ) {
			$links[] = attribute( $tags, 'href' );
			$ids[]   = attribute( $tags, 'name' );
		}
		if ( 'img' === $tag && lacks_alt( $tags ) ) {
			$images[] = attribute( $tags, 'src' );
		}
		$ids[] = attribute( $tags, 'id' );

		if ( $is_heading || 'button' === $tag || ( 'a' === $tag && is_hyperlink( $tags ) ) ) {
			$empties[]    = $tag;
			$open[ $tag ] = array_key_last( $empties );
		}
		if ( array() !== $open && gives_a_name( $tags ) ) {
			foreach ( $open as $index ) {
				unset( $empties[ $index ] );
			}
			$open = array();
		}
	}//end while

	$filled = static fn ( array $texts ): array => array_values( array_diff( $texts, array( '' ) ) );

	return array(
		'images'   => $images,
		'empties'  => array_values( $empties ),
		'headings' => $headings,
		'links'    => $filled( $links ),
		'ids'      => $filled( $ids ),
	);
}

/**
 * Tells whether HTML shows any text.
 *
 * @internal
 *
 * @param string $html Such as a title.
 */
function has_text( string $html ): bool {
	// The processor stops at a `<` that nothing closes, where a browser shows it.
	$tags = new WP_HTML_Tag_Processor( "$html<br>" );
	while ( $tags->next_token() ) {
		if ( '#text' === $tags->get_token_name() && ! is_blank( $tags->get_modifiable_text() ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Tells whether text holds nothing but spaces, the non-breaking and zero-width ones included.
 *
 * @internal
 *
 * @param string $text Plain text.
 */
function is_blank( string $text ): bool {
	return 0 === preg_match( '/[^\s\x{200B}\x{FEFF}]/u', $text );
}

/**
 * Reads an attribute of the current tag; empty when it has no value.
 *
 * @internal
 *
 * @param WP_HTML_Tag_Processor $tags At any token.
 * @param string                $name The attribute.
 */
function attribute( WP_HTML_Tag_Processor $tags, string $name ): string {
	$value = $tags->get_attribute( $name );

	return is_string( $value ) ? $value : '';
}

/**
 * Tells a link, or a Button block that has no address yet, from an anchor.
 *
 * @internal
 *
 * @param WP_HTML_Tag_Processor $tags At an `a` tag.
 */
function is_hyperlink( WP_HTML_Tag_Processor $tags ): bool {
	return null !== $tags->get_attribute( 'href' ) || true === $tags->has_class( 'wp-block-button__link' );
}

/**
 * Tells whether the current token gives a screen reader something to say for the elements around it.
 *
 * @internal
 *
 * @param WP_HTML_Tag_Processor $tags At any token.
 */
function gives_a_name( WP_HTML_Tag_Processor $tags ): bool {
	// The processor reads an SVG's `title` as one token.
	if ( in_array( $tags->get_token_name(), array( '#text', 'TITLE' ), true ) ) {
		return ! is_blank( $tags->get_modifiable_text() );
	}

	return ! is_blank( attribute( $tags, 'alt' ) . attribute( $tags, 'aria-label' ) . attribute( $tags, 'aria-labelledby' ) );
}

/**
 * Tells whether an image has no alternative text although it is not marked as decoration, as a Cover's background is.
 *
 * @internal
 *
 * @param WP_HTML_Tag_Processor $tags At an `img` tag.
 */
function lacks_alt( WP_HTML_Tag_Processor $tags ): bool {
	$is_decoration = in_array( attribute( $tags, 'role' ), array( 'none', 'presentation' ), true )
		|| 'true' === attribute( $tags, 'aria-hidden' )
		|| true === $tags->has_class( 'wp-block-cover__image-background' );

	return '' !== attribute( $tags, 'src' ) && ! $is_decoration && ! gives_a_name( $tags );
}
