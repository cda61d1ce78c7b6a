<?php
/**
 * Sums up what a block says, so that a later edit can be noticed.
 *
 * The editor computes the same from the serialised block: tests/fixtures/fingerprints.json spells out the steps.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Gives eight hex digits that change with a block's words, links, images, formats, settings or inner blocks, and
 * when an inner block is drafted, published or scheduled.
 *
 * They do not change with spacing, the order of attributes, kses, footnote numbers, Notes or the block's own draft fields.
 *
 * @internal
 *
 * @param string $markup     One block, opened.
 */
function fingerprint( string $markup ): string {
	$text = '';
	$at   = 0;
	foreach ( scan_delimiters( $markup ) as $delimiter ) {
		$text .= normalized_text( substr( $markup, $at, $delimiter->start - $at ) );
		if ( Delimiter::CLOSER !== $delimiter->kind ) {
			$attributes = (array) json_decode( $delimiter->json, true );
			$leaves     = array( ...hash_leaves( $attributes, '' ), ...( 0 === $at ? array() : hash_state( $attributes ) ) );
			sort( $leaves, SORT_STRING );
			$text .= "[{$delimiter->name}" . implode( '', $leaves ) . ']';
		}
		$at = $delimiter->end;
	}

	return hash( 'fnv1a32', $text . normalized_text( substr( $markup, $at ) ) );
}

/**
 * Tells whether a block is as it was when a change was drafted from it.
 *
 * @internal
 *
 * @param string $markup One block, opened.
 * @param string $base   The change's `base`: fingerprints with spaces between.
 */
function matches_base( string $markup, string $base ): bool {
	return in_array( fingerprint( $markup ), explode( ' ', $base ), true );
}

/**
 * Hashes what says when a block is public. An `id` does not, and comes and goes as changes are staged.
 *
 * @internal
 *
 * @param array<mixed> $attributes The block's attributes.
 * @return list<string>
 */
function hash_state( array $attributes ): array {
	$metadata = (array) ( $attributes['metadata'] ?? null );
	$fields   = (array) ( $metadata['draftBlocks'] ?? null );

	return hash_leaves(
		array(
			'draft'       => has_draft_mark( $attributes ) ? true : null,
			'publishAt'   => $fields['publishAt'] ?? null,
			'unpublishAt' => $fields['unpublishAt'] ?? null,
			'revertAt'    => $fields['revertAt'] ?? null,
			'removal'     => true === ( $fields['removal'] ?? null ) ? true : null,
			'release'     => is_string( $fields['release'] ?? null ) && '' !== $fields['release'] ? $fields['release'] : null,
		),
		'state'
	);
}

/**
 * Hashes each string, number and boolean in attributes, together with its path.
 *
 * @internal
 *
 * @param mixed  $value      Decoded JSON.
 * @param string $path       The keys that lead to it, each after a dot.
 * @return list<string>
 */
function hash_leaves( mixed $value, string $path ): array {
	if ( '.isBlockDraft' === $path || '.metadata.draftBlocks' === $path || '.metadata.noteId' === $path ) {
		return array();
	}
	if ( is_array( $value ) ) {
		$leaves_of = static fn ( int|string $key ): array => hash_leaves( $value[ $key ], "$path.$key" );

		return array_merge( ...array_map( $leaves_of, array_keys( $value ) ) );
	}
	$text = match ( true ) {
		is_string( $value )  => normalized_text( $value ),
		is_bool( $value )    => $value ? 'true' : 'false',
		// PHP and JavaScript print fractions and very large numbers differently.
		is_numeric( $value ) => abs( $value ) < 1e12 ? (string) (int) floor( $value * 1000 + 0.5 ) : 'large',
		default              => null,
	};

	return null === $text ? array() : array( hash( 'fnv1a32', "$path=$text" ) );
}

/**
 * Reduces HTML to what kses and the editor leave alone.
 *
 * @internal
 *
 * @param string $html       HTML with no block delimiter.
 */
function normalized_text( string $html ): string {
	$html = preg_replace( '~<mark [^<>]*\bwp-note\b[^<>]*>~', '', $html ) ?? $html;
	$html = preg_replace( '~(<sup [^<>]*data-fn=[^<>]*><a [^<>]*>)[^<>]*~', '$1', $html ) ?? $html;
	$html = preg_replace_callback( '~<[a-zA-Z/!][^<>]*>~', static fn ( array $tag ): string => normalized_tag( $tag[0] ), $html ) ?? $html;
	$html = preg_replace( '~&(?:amp;)*(?:#?[a-zA-Z0-9]+;)?|[ \t\r\n\f<>"\']|\xC2\xA0~', '', $html ) ?? $html;

	return $html;
}

/**
 * Reduces a tag to its name, address and alternative text. Tags that only give structure count for nothing.
 *
 * @internal
 *
 * @param string $tag From `<` to `>`.
 */
function normalized_tag( string $tag ): string {
	if ( 1 !== preg_match( '~^<(a|audio|br|code|em|img|kbd|mark|s|strong|sub|sup|video)[ \t\r\n/>]~', $tag, $name ) ) {
		return '';
	}
	$text = "($name[1]";
	foreach ( array( 'href', 'src', 'alt' ) as $attribute ) {
		$text .= 1 === preg_match( "~[ \\t\\r\\n]$attribute=(\"[^\"]*\"|'[^']*')~", $tag, $value ) ? $value[1] : '';
	}

	return "$text)";
}
