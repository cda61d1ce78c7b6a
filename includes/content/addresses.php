<?php
/**
 * Lets a draft's links follow the site to a new address, as search-and-replace tools cannot see inside a seal.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Records which of the site's addresses a draft mentions.
 *
 * @internal
 *
 * @param string                $markup    The draft.
 * @param array<string, string> $addresses The site's addresses by role, with no trailing slash.
 * @return string JSON; empty when the draft mentions none.
 */
function describe_origin( string $markup, array $addresses ): string {
	$mentioned = array_filter(
		$addresses,
		static fn ( string $address ): bool
			=> '' !== $address && ( str_contains( $markup, $address ) || str_contains( $markup, addcslashes( $address, '/' ) ) )
	);

	return array() === $mentioned ? '' : (string) wp_json_encode( $mentioned, JSON_UNESCAPED_SLASHES );
}

/**
 * Rewrites the addresses that a draft was sealed under to today's.
 *
 * @internal
 *
 * @param string                $markup    The draft.
 * @param string                $origin    From `describe_origin()`.
 * @param array<string, string> $addresses The site's addresses by role, with no trailing slash.
 */
function rewrite_moved_addresses( string $markup, string $origin, array $addresses ): string {
	$old   = '' === $origin ? null : json_decode( $origin, true );
	$moves = array();
	foreach ( $addresses as $role => $to ) {
		$from = is_array( $old ) ? ( $old[ $role ] ?? null ) : null;
		if ( is_string( $from ) && 1 === preg_match( '#^https?://[^\s"<>]{1,2000}$#D', $from ) && '' !== $to ) {
			// Unmoved addresses are listed too: they shield their links from a shorter address that did move.
			$moves += array(
				$from                     => $to,
				addcslashes( $from, '/' ) => addcslashes( $to, '/' ),
			);
		}
	}
	if ( array_keys( $moves ) === array_values( $moves ) ) {
		return $markup;
	}

	uksort( $moves, static fn ( string $a, string $b ): int => strlen( $b ) <=> strlen( $a ) );
	$choices = implode( '|', array_map( static fn ( string $from ): string => preg_quote( $from, '#' ), array_keys( $moves ) ) );

	// `example.com` must not match in `example.com.au`, `example.community` or `example.com:8080`.
	$address = "#(?:$choices)(?![\\w-]|\\.\\w|:\\d)#";
	$moved   = preg_replace_callback( $address, static fn ( array $found ): string => $moves[ $found[0] ], $markup );

	return $moved ?? $markup;
}
