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
	// What the attributes of a pattern with overrides hold, for asking in SQL.
	public const SIGN = '"content":{';

	/**
	 * Each use of a pattern that has overrides.
	 *
	 * @var list<array{delimiter: Content\Delimiter, pattern: int, names: list<int|string>}>
	 */
	private array $uses = array();

	/**
	 * Finds the overrides in some markup.
	 *
	 * @param string $markup Block markup without its own drafts.
	 */
	public function __construct( private readonly string $markup ) {
		foreach ( 0 === preg_match( '~wp:(?:core/)?block\s~', $markup ) ? array() : Content\scan_delimiters( $markup ) as $delimiter ) {
			$attributes = 'core/block' === $delimiter->name ? json_decode( $delimiter->json, true ) : null;
			if ( is_array( $attributes ) && is_array( $attributes['content'] ?? null ) && is_numeric( $attributes['ref'] ?? null ) ) {
				$this->uses[] = array(
					'delimiter' => $delimiter,
					'pattern'   => (int) $attributes['ref'],
					'names'     => array_keys( $attributes['content'] ),
				);
			}
		}
	}

	/**
	 * Lists the patterns that are overridden.
	 *
	 * @return array<int>
	 */
	public function pattern_ids(): array {
		return array_unique( array_column( $this->uses, 'pattern' ) );
	}

	/**
	 * Gives the markup without the overrides that visitors do not see because of a pattern's drafts.
	 */
	public function remove_hidden(): string {
		$edits = array();
		foreach ( $this->uses as list( 'delimiter' => $delimiter, 'pattern' => $id, 'names' => $names ) ) {
			$pattern = Storage\read_post( $id )->post_content ?? '';
			if ( ! Content\may_hide( $pattern ) ) {
				continue;
			}

			$opener = substr( $this->markup, $delimiter->start, $delimiter->end - $delimiter->start );
			foreach ( array_diff( $names, self::block_names( public_markup( $pattern ) ) ) as $name ) {
				$opener = Content\set_attribute( $opener, array( 'content', (string) $name ), null );
			}
			$edits[] = array( $delimiter->start, $delimiter->end, $opener );
		}

		return array() === $edits ? $this->markup : Content\splice( $this->markup, $edits );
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
