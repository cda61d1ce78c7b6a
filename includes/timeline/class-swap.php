<?php
/**
 * One member that a release has published.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Storage;

/**
 * All that it takes to stage the member again, and to bring back what it replaced.
 *
 * The published block gets the swap's id as its `id`. So the content itself says which swaps it has been through,
 * whatever was killed or saved in between.
 *
 * @internal
 */
final class Swap {
	public const ID_PREFIX = 'rel-';

	/**
	 * Describes a swap. The names of the arguments are those of the stored format.
	 *
	 * @param string                     $id          The published block's `id`.
	 * @param string                     $release     The release's id.
	 * @param string                     $change      `ADD`, `REPLACE` or `REMOVE`.
	 * @param string                     $block       The member's type, such as `core/paragraph`.
	 * @param string|null                $was         The `id` that the block in this place had before.
	 * @param array<string, string|null> $links       The member's own `id`, `replaces` and `base`.
	 * @param string                     $fingerprint The member's, as it was published.
	 * @param bool                       $has_twin    Whether another block in the content looked the same.
	 * @param string|null                $replaced    What it replaced, as a sealed draft.
	 * @param array<array<mixed>>        $notes       The footnotes of what it replaced, by their IDs.
	 * @param int                        $time        When it was last made or undone.
	 */
	public function __construct(
		public readonly string $id,
		public readonly string $release,
		public readonly string $change,
		public readonly string $block,
		public readonly ?string $was,
		public readonly array $links,
		public readonly string $fingerprint,
		public readonly bool $has_twin,
		public readonly ?string $replaced,
		public readonly array $notes,
		public int $time
	) {}

	/**
	 * Publishes a member, and describes what that did.
	 *
	 * @param Document            $document The content.
	 * @param Node                $member   A draft or a staged removal that belongs to a release.
	 * @param string              $id       The swap's id.
	 * @param array<array<mixed>> $notes    The post's footnotes, by their IDs.
	 */
	public static function make( Document $document, Node $member, string $id, array $notes ): self {
		$before   = $member->fields;
		$replaced = publish_member( $document, $member );
		$was      = $member->fields->id;
		rename_block( $document, $member, $id );
		$replaced?->write( array(), true );

		$print = Content\fingerprint( $member->markup() );
		$links = array(
			'id'       => $before->id,
			'replaces' => $before->replaces,
			'base'     => $before->base,
		);

		return new self(
			$id,
			(string) $before->release,
			$before->is_removal ? REMOVE : ( null === $replaced ? ADD : REPLACE ),
			$member->block->name,
			$was,
			$links,
			$print,
			self::has_twin( $document, $member ),
			null === $replaced ? null : Storage\seal( $replaced->markup() ),
			Content\pick_notes( $notes, Content\marked_notes( $replaced?->markup() ?? '' ) ),
			time()
		);
	}

	/**
	 * Opens what it replaced.
	 *
	 * @return string|null One draft. Null when it replaced nothing, or the seal cannot be read whole.
	 */
	public function original(): ?string {
		$opened = Storage\open( $this->replaced ?? '' );

		return Storage\is_one_draft( $opened ) && array() === Storage\stripped_drafts( $this->replaced ?? '' ) ? $opened : null;
	}

	/**
	 * Tells whether it was made on top of another swap, which can then only be undone after it.
	 *
	 * @param string $id The other swap's id.
	 */
	public function covers( string $id ): bool {
		return $this->was === $id || str_contains( $this->original() ?? '', "\"id\":\"$id\"" );
	}

	/**
	 * Lists the other releases that have members inside what it replaced.
	 *
	 * @return array<string> Their ids.
	 */
	public function covered_releases(): array {
		return array_diff( named_releases( $this->original() ?? '' ), array( $this->release ) );
	}

	/**
	 * Tells whether a block looks as the member did when it was published.
	 *
	 * @param Node $node Any block.
	 */
	public function looks_like( Node $node ): bool {
		return $node->block->name === $this->block && Content\fingerprint( $node->markup() ) === $this->fingerprint;
	}

	/**
	 * Tells whether another block has the same type and inside as a member.
	 *
	 * @param Document $document The content.
	 * @param Node     $member   The member.
	 */
	private static function has_twin( Document $document, Node $member ): bool {
		$inside = static fn ( Node $node ): string => substr( $document->content, $node->block->opener_end, $node->block->closer_start - $node->block->opener_end );
		$own    = $inside( $member );
		foreach ( $document->nodes as $node ) {
			if ( $node !== $member && $node->block->name === $member->block->name && $inside( $node ) === $own && $document->root->contains( $node ) ) {
				return true;
			}
		}

		return false;
	}
}
