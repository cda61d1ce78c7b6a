<?php
/**
 * One member block, as lists show it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Swap;

defined( 'ABSPATH' ) || exit;

/**
 * A block that a release will publish or has published, with the version that it replaces.
 *
 * @internal
 */
final class Listed_Member {
	/**
	 * Describes a member.
	 *
	 * @param string    $id         Names it. While it is marked in the page, this is its id in the list of drafts.
	 * @param Document  $document   What it stands in.
	 * @param Node|null $node       Null if it was deleted while it was live.
	 * @param Swap|null $swap       How it was published, if it has been.
	 * @param bool      $is_covered Whether it is out of the page for now, with a block that a live release has replaced.
	 * @param int|null  $position   How many entries stand before it, while it is marked in the page.
	 */
	private function __construct(
		public readonly string $id,
		public readonly Document $document,
		public readonly ?Node $node,
		public readonly ?Swap $swap = null,
		public readonly bool $is_covered = false,
		public readonly ?int $position = null
	) {}

	/**
	 * Lists a release's member blocks in one source, in the order of the page. Those that are not in the page come last.
	 *
	 * @param string $release The release's id.
	 * @param Source $source  The source.
	 * @param string $content Its opened content.
	 * @param Kept   $kept    What releases have replaced in it.
	 * @return list<self>
	 */
	public static function list( string $release, Source $source, string $content, Kept $kept ): array {
		$key     = $source->key();
		$page    = new Document( $content );
		$swaps   = array_filter( $kept->active_swaps(), static fn ( Swap $swap ): bool => $swap->release === $release );
		$members = array();
		foreach ( array( $page, new Document( $kept->markup() ) ) as $document ) {
			$found    = array();
			$position = 0;
			foreach ( $document->references() as $reference => $node ) {
				if ( $node->fields->release === $release ) {
					$found[] = $document === $page
						? new self( "$key-$reference", $document, $node, position: $position )
						: new self( "$key-kept-$reference", $document, $node, is_covered: true );
				}
				++$position;
			}
			foreach ( $swaps as $id => $swap ) {
				$node = Timeline\find_by_id( $document, $id )[0] ?? null;
				if ( null !== $node ) {
					$found[] = new self( "$key-$id", $document, $node, $swap, $document !== $page );
					unset( $swaps[ $id ] );
				}
			}
			usort( $found, static fn ( self $a, self $b ): int => $a->node?->block->start <=> $b->node?->block->start );
			array_push( $members, ...$found );
		}

		$deleted = static fn ( Swap $swap ): self => new self( "$key-$swap->id", $page, null, $swap );

		return array( ...$members, ...array_values( array_map( $deleted, $swaps ) ) );
	}

	/**
	 * Tells what it does: `Timeline\ADD`, `REPLACE` or `REMOVE`.
	 */
	public function change(): string {
		return $this->swap->change ?? ( null === $this->node ? Timeline\ADD : Timeline\change_of( $this->document, $this->node ) );
	}

	/**
	 * Gives its type, such as `core/paragraph`.
	 */
	public function block_name(): string {
		return $this->node->block->name ?? $this->swap->block ?? '';
	}

	/**
	 * Gives the block that visitors get without the release.
	 */
	public function before(): ?Node {
		if ( Timeline\REMOVE === $this->change() ) {
			return $this->node;
		}
		if ( null === $this->swap ) {
			return null === $this->node ? null : Timeline\find_live_block( $this->document, $this->node );
		}

		return ( new Document( $this->swap->originals()[0] ?? '' ) )->nodes[0] ?? null;
	}

	/**
	 * Gives the block that visitors get with the release.
	 */
	public function after(): ?Node {
		return Timeline\REMOVE === $this->change() ? null : $this->node;
	}

	/**
	 * Tells whether a draft around it hides it, also once its release is live.
	 */
	public function is_inside_draft(): bool {
		$release = $this->swap->release ?? $this->node?->fields->release;
		for ( $draft = $this->node?->enclosing_draft(); null !== $draft; $draft = $draft->enclosing_draft() ) {
			if ( $draft->fields->release !== $release ) {
				return true;
			}
		}

		return false;
	}
}
