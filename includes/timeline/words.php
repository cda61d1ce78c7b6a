<?php
/**
 * Finds the words of a block, for searching and for its excerpt.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// The most that a `text` column holds is 65,535 bytes. Markup is longer than its words.
const MAX_WORDS_BYTES  = 60000;
const MAX_MARKUP_BYTES = 600000;

// Blocks that the server renders, such as menu links, keep their words in attributes.
const WORDED_ATTRIBUTES = array( 'label', 'title', 'text', 'content', 'description', 'buttonText' );

/**
 * Gives a block's plain text, with that of its inner blocks and its images' alternative text.
 *
 * @internal
 *
 * @param string $markup One block, opened.
 */
function words_of( string $markup ): string {
	$markup = substr( $markup, 0, MAX_MARKUP_BYTES );
	$html   = '';
	$at     = 0;
	foreach ( Content\scan_delimiters( $markup ) as $delimiter ) {
		$html .= substr( $markup, $at, $delimiter->start - $at ) . ' ' . attribute_words( $delimiter->json ) . ' ';
		$at    = $delimiter->end;
	}
	$html .= substr( $markup, $at );

	$replacements = array(
		'~<sup [^<>]*?data-fn=[^<>]*+><a [^<>]*+>\d*+~' => '',
		'~<(?:br|/(?:p|div|li|h\d|t[dh]|summary))\b~'   => ' $0',
	);

	// The editor leaves a `<` in an attribute as it is.
	$alt  = static fn ( array $image ): string => ' ' . str_replace( '<', '&lt;', $image[1] ) . ' ';
	$html = preg_replace_callback( '~<img [^<>]*?(?<= )alt="([^"]*+)"[^<>]*+>~', $alt, $html ) ?? $html;
	$html = preg_replace( array_keys( $replacements ), $replacements, $html ) ?? $html;
	$text = substr( trim( (string) preg_replace( '~(?:[ \t\r\n\f]|\xC2\xA0)++~', ' ', plain_text( $html ) ) ), 0, MAX_WORDS_BYTES );

	// The cut may have split a character.
	return 1 === preg_match( '//u', $text )
		? $text
		: htmlspecialchars_decode( htmlspecialchars( $text, ENT_NOQUOTES | ENT_IGNORE, 'UTF-8' ), ENT_NOQUOTES );
}

/**
 * Gives the text that a browser shows for some HTML. `strip_tags()` alone would drop all that follows "<3".
 *
 * @internal
 *
 * @param string $html Any HTML.
 */
function plain_text( string $html ): string {
	$escaped = preg_replace( '~<(?![a-zA-Z/!?])~', '&lt;', $html ) ?? $html;

	return html_entity_decode( wp_strip_all_tags( $escaped ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
}

/**
 * Gives the words in a block's attributes, and the name that an editor gave it, as HTML.
 *
 * @internal
 *
 * @param string $json The attributes as written.
 */
function attribute_words( string $json ): string {
	$attributes = '' === $json ? null : json_decode( $json, true );
	if ( ! is_array( $attributes ) ) {
		return '';
	}
	$name   = is_array( $attributes['metadata'] ?? null ) ? ( $attributes['metadata']['name'] ?? null ) : null;
	$name   = is_string( $name ) ? htmlspecialchars( $name ) : null;
	$worded = array_intersect_key( $attributes, array_flip( WORDED_ATTRIBUTES ) );

	return implode( ' ', array_filter( array( $name, ...array_values( $worded ) ), 'is_string' ) );
}
