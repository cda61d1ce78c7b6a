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
	 * What its own HTML holds, once asked for.
	 *
	 * @var Facts|null
	 */
	private ?array $facts = null;

	/**
	 * Describes a block.
	 *
	 * @param array<mixed> $attributes    Its attributes.
	 * @param string       $html          Its own HTML.
	 * @param bool         $has_children  Whether it has inner blocks.
	 * @param bool         $is_live       Whether visitors see it now.
	 * @param bool         $is_live_later Whether they see it once every scheduled draft is published.
	 */
	public function __construct(
		public readonly array $attributes,
		private readonly string $html,
		public readonly bool $has_children,
		public readonly bool $is_live,
		public readonly bool $is_live_later
	) {}

	/**
	 * Reads its HTML.
	 *
	 * @return Facts
	 */
	public function facts(): array {
		$this->facts ??= read_facts( $this->html );

		return $this->facts;
	}

	/**
	 * Tells whether some of its content is filled in when it is rendered, from a custom field for instance.
	 */
	public function is_bound(): bool {
		$bindings = metadata( $this->attributes, 'bindings' );

		return is_array( $bindings ) && array() !== $bindings;
	}
}
