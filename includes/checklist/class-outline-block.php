<?php
/**
 * One block, as the content rules see it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

defined( 'ABSPATH' ) || exit;

/**
 * A block without its inner blocks, and when visitors see it. The twin of `OutlineBlock` in src/features/checklist/rules/outline.ts.
 *
 * @internal
 *
 * @phpstan-type Facts array{images: list<string>, empties: list<string>, headings: list<int>, links: list<string>, ids: list<string>}
 */
final class Outline_Block {
	/**
	 * Describes a block.
	 *
	 * @param string       $name          Such as `core/heading`; empty for HTML outside any block.
	 * @param array<mixed> $attributes    Its attributes, if the rules read any of them.
	 * @param Facts        $facts         What its own HTML holds.
	 * @param bool         $has_children  Whether it has inner blocks.
	 * @param bool         $is_opaque     Whether it prints something that cannot be read from here, as a shortcode does.
	 * @param bool         $is_live       Whether visitors see it now.
	 * @param bool         $is_live_later Whether they see it once every scheduled draft is published.
	 */
	public function __construct(
		public readonly string $name,
		public readonly array $attributes,
		public readonly array $facts,
		public readonly bool $has_children,
		public readonly bool $is_opaque,
		public readonly bool $is_live,
		public readonly bool $is_live_later
	) {}

	/**
	 * Tells whether some of its content is filled in when it is rendered, from a custom field for instance.
	 */
	public function is_bound(): bool {
		$bindings = metadata( $this->attributes, 'bindings' );

		return is_array( $bindings ) && array() !== $bindings;
	}
}
