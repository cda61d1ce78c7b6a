<?php
/**
 * The start of a block, where other plugins' blocks keep the text that they copy.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * A block's opener and the HTML before its first inner block. For a block with none, that is all but its closer.
 *
 * @internal
 */
final class Head {
	/**
	 * Describes a head.
	 *
	 * @param Block       $block    The block.
	 * @param list<Block> $children Its inner blocks.
	 * @param string      $opener   Its opening or self-closing delimiter.
	 * @param string      $html     The HTML after that.
	 */
	private function __construct(
		public readonly Block $block,
		public readonly array $children,
		public readonly string $opener,
		public readonly string $html
	) {}

	/**
	 * Reads the heads of the live blocks of some types. A block inside a draft is not live.
	 *
	 * @param string       $markup Block markup.
	 * @param list<string> $names  The block types.
	 * @return list<self>
	 */
	public static function find_live( string $markup, array $names ): array {
		$blocks   = scan_blocks( $markup );
		$children = array();
		foreach ( $blocks as $block ) {
			$children[ $block->parent_index ?? -1 ][] = $block;
		}

		$heads     = array();
		$draft_end = 0;
		foreach ( $blocks as $index => $block ) {
			$draft_end = $block->is_draft() ? max( $draft_end, $block->end ) : $draft_end;
			if ( $block->start >= $draft_end && in_array( $block->name, $names, true ) ) {
				$html_end = $children[ $index ][0]->start ?? $block->closer_start;
				$heads[]  = new self(
					$block,
					$children[ $index ] ?? array(),
					substr( $markup, $block->start, $block->opener_end - $block->start ),
					substr( $markup, $block->opener_end, $html_end - $block->opener_end )
				);
			}
		}

		return $heads;
	}

	/**
	 * Gives this head with other HTML and some other attributes.
	 *
	 * @param array<string, mixed> $attributes The attributes that change.
	 * @param string               $html       The new HTML.
	 */
	public function with( array $attributes, string $html ): self {
		$json = $this->block->json;
		foreach ( $attributes as $name => $value ) {
			$json = set_member( $json, array( $name ), substr( serialize_block_attributes( array( $value ) ), 1, -1 ) );
		}

		return new self( $this->block, $this->children, str_replace( $this->block->json, $json, $this->opener ), $html );
	}

	/**
	 * Tells whether the block is a single self-closing comment.
	 */
	public function is_void(): bool {
		return str_ends_with( $this->opener, '/-->' );
	}

	/**
	 * Gives the edit, for `splice()`, that puts other markup in the place of this head.
	 *
	 * @param string $markup The new markup.
	 * @return array{int, int, string}
	 */
	public function replace_with( string $markup ): array {
		return array( $this->block->start, $this->children[0]->start ?? $this->block->closer_start, $markup );
	}
}
