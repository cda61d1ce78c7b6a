<?php
/**
 * Changes one attribute in a block's opener and keeps the bytes of all others.
 *
 * Decoding and encoding again would rewrite `{}`, `1.0`, large numbers and escapes.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Sets or removes one attribute. An object that the removal leaves empty goes too.
 *
 * @internal
 *
 * @param string                                $opener An opening or self-closing delimiter whose attributes, if any, are valid JSON.
 * @param non-empty-list<string>                $path   The attribute's name, then the keys inside it.
 * @param string|bool|int|list<int|string>|null $value  Null removes it.
 */
function set_attribute( string $opener, array $path, string|bool|int|array|null $value ): string {
	// Core escapes what would end the comment or upset kses.
	$encoded = null === $value ? null : substr( serialize_block_attributes( array( $value ) ), 1, -1 );
	$start   = strpos( $opener, '{' );
	if ( false === $start ) {
		$json = set_member( '{}', $path, $encoded );

		return '{}' === $json ? $opener : substr_replace( $opener, "$json ", str_ends_with( $opener, '/-->' ) ? -4 : -3, 0 );
	}

	$end  = (int) strrpos( $opener, '}' ) + 1;
	$old  = substr( $opener, $start, $end - $start );
	$json = set_member( $old, $path, $encoded );
	if ( '{}' === $json && $json !== $old ) {
		return substr( $opener, 0, $start ) . ltrim( substr( $opener, $end ), WHITE_SPACE );
	}

	return substr_replace( $opener, $json, $start, $end - $start );
}

/**
 * Sets or removes a member of a JSON object.
 *
 * @internal
 *
 * @param string                 $json    A valid JSON object.
 * @param non-empty-list<string> $path    Keys, from the outside in.
 * @param string|null            $encoded The value as JSON; null removes it.
 */
function set_member( string $json, array $path, ?string $encoded ): string {
	$key     = array_shift( $path );
	$members = split_members( $json );
	$named   = array_filter( $members, static fn ( array $member ): bool => $member['key'] === $key );
	// Where a key is repeated, parsers take the last.
	$last = array_key_last( $named );
	$old  = null === $last ? null : $named[ $last ]['value'];

	if ( array() !== $path ) {
		$inner   = null !== $old && str_starts_with( $old, '{' ) ? $old : '{}';
		$changed = set_member( $inner, $path, $encoded );
		if ( $changed === $inner ) {
			return $json;
		}
		$encoded = '{}' === $changed ? null : $changed;
	}
	if ( $encoded === $old ) {
		return $json;
	}

	$texts = array();
	foreach ( $members as $index => $member ) {
		if ( $member['key'] !== $key ) {
			$texts[] = $member['before'] . $member['value'] . $member['after'];
		} elseif ( $index === $last && null !== $encoded ) {
			$texts[] = $member['before'] . $encoded . $member['after'];
		}
	}
	if ( null === $last ) {
		$texts[] = "\"$key\":$encoded";
	}

	return '{' . implode( ',', $texts ) . '}';
}

/**
 * Splits a JSON object at its own commas.
 *
 * @internal
 *
 * @param string $json A valid JSON object.
 * @return list<array{key: mixed, before: string, value: string, after: string}> The three texts make up the member.
 */
function split_members( string $json ): array {
	$members = array();
	$length  = strlen( $json );
	$start   = 1;
	$colon   = 0;
	$depth   = 0;
	for ( $at = 1; $at < $length; $at += 1 + strcspn( $json, '"{}[],:', $at + 1 ) ) {
		$character = $json[ $at ];
		if ( '"' === $character ) {
			$at = find_closing_quote( $json, $at );
		} elseif ( '{' === $character || '[' === $character ) {
			++$depth;
		} elseif ( $depth > 0 ) {
			$depth -= (int) ( '}' === $character || ']' === $character );
		} elseif ( ':' === $character ) {
			$colon = $at;
		} elseif ( $colon > $start && ( ',' === $character || '}' === $character ) ) {
			$value_start = $colon + 1 + strspn( $json, WHITE_SPACE, $colon + 1 );
			$rest        = substr( $json, $value_start, $at - $value_start );
			$value       = rtrim( $rest, WHITE_SPACE );
			$members[]   = array(
				'key'    => json_decode( substr( $json, $start, $colon - $start ) ),
				'before' => substr( $json, $start, $value_start - $start ),
				'value'  => $value,
				'after'  => substr( $rest, strlen( $value ) ),
			);
			$start       = $at + 1;
		}
	}//end for

	return $members;
}

/**
 * Finds the end of a JSON string.
 *
 * @internal
 *
 * @param string $json  Valid JSON.
 * @param int    $start Offset of the opening quote.
 */
function find_closing_quote( string $json, int $start ): int {
	$at = $start + 1 + strcspn( $json, '"\\', $start + 1 );
	while ( '\\' === ( $json[ $at ] ?? '' ) ) {
		$at += 2 + strcspn( $json, '"\\', $at + 2 );
	}

	return $at;
}
