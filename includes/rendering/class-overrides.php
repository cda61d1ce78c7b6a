<?php
/**
 * The text that a post has typed over the blocks of a synced pattern.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * An override is stored in the post, outside any seal, also when the block that it fills is a draft in the pattern.
 *
 * @internal
 */
final class Overrides {
	/**
	 * Cuts out the overrides that visitors do not see because of a pattern's drafts.
	 *
	 * @param string $markup Block markup without its own drafts.
	 */
	public static function remove_hidden( string $markup ): string {
		$edits = array();
		foreach ( 0 === preg_match( '~wp:(?:core/)?block\s~', $markup ) ? array() : Content\scan_delimiters( $markup ) as $delimiter ) {
			$attributes = 'core/block' === $delimiter->name ? json_decode( $delimiter->json, true ) : null;
			if ( ! is_array( $attributes ) || ! is_array( $attributes['content'] ?? null ) || ! is_numeric( $attributes['ref'] ?? null ) ) {
				continue;
			}
			$pattern = Storage\read_post( (int) $attributes['ref'] )->post_content ?? '';
			if ( ! Content\may_hide( $pattern ) ) {
				continue;
			}

			$opener = substr( $markup, $delimiter->start, $delimiter->end - $delimiter->start );
			foreach ( array_diff( array_keys( $attributes['content'] ), self::block_names( public_markup( $pattern ) ) ) as $name ) {
				$opener = Content\set_attribute( $opener, array( 'content', (string) $name ), null );
			}
			$edits[] = array( $delimiter->start, $delimiter->end, $opener );
		}

		return array() === $edits ? $markup : Content\splice( $markup, $edits );
	}

	/**
	 * Lists the names by which overrides find their blocks.
	 *
	 * @param string $markup A pattern's markup.
	 * @return list<string>
	 */
	private static function block_names( string $markup ): array {
		$names = array();
		foreach ( Content\scan_blocks( $markup ) as $block ) {
			$metadata = $block->attributes()['metadata'] ?? null;
			if ( is_array( $metadata ) && isset( $metadata['bindings'] ) && is_string( $metadata['name'] ?? null ) ) {
				$names[] = $metadata['name'];
			}
		}

		return $names;
	}
}
