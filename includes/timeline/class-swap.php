<?php
/**
 * One member that a release has published.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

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
	 * What it keeps, once that has been opened.
	 *
	 * @var list<string|null>|null
	 */
	private ?array $opened = null;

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
	 * @param array<array<mixed>>        $notes       The footnotes of what it keeps, by their IDs.
	 * @param float                      $time        When it was last made or undone.
	 * @param int                        $run         The number of the release's run.
	 * @param list<string>               $waiting     If it replaced a temporary change, the originals that were to come back, sealed.
	 * @param bool                       $is_final    Whether the release was deleted while it was live, so that the member stays.
	 * @param string                     $words       For `words()`, in hex: a search-and-replace that put a quote here would break the record.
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
		public float $time,
		public readonly int $run = 0,
		public readonly array $waiting = array(),
		public bool $is_final = false,
		public readonly string $words = ''
	) {}

	/**
	 * Gives it as it is once it has been undone, or left for good.
	 *
	 * @param float $time     When.
	 * @param bool  $is_final Whether its member stays live.
	 */
	public function closed( float $time, bool $is_final ): self {
		$copy           = clone $this;
		$copy->time     = $time;
		$copy->is_final = $is_final;

		return $copy;
	}

	/**
	 * Opens what it keeps: first what it replaced, then the originals that were waiting.
	 *
	 * @return list<string|null> Each is one draft, or null where the seal cannot be read whole.
	 */
	public function originals(): array {
		$open = static function ( string $sealed ): ?string {
			$opened = Storage\open( $sealed );

			return Storage\is_one_draft( $opened ) && array() === Storage\stripped_drafts( $sealed ) ? $opened : null;
		};

		return $this->opened ??= null === $this->replaced ? array() : array_map( $open, array( $this->replaced, ...$this->waiting ) );
	}

	/**
	 * Gives all that it keeps and that can be read, opened.
	 */
	public function kept_markup(): string {
		return implode( '', $this->originals() );
	}

	/**
	 * Lists the ids of the swaps that it was made on top of, which can only be undone after it.
	 *
	 * @return list<string>
	 */
	public function covered_ids(): array {
		return array( (string) $this->was, ...swap_ids_in( $this->kept_markup() ) );
	}

	/**
	 * Lists the other releases that have members inside what it keeps.
	 *
	 * @return array<string> Their ids.
	 */
	public function covered_releases(): array {
		return array_diff( named_releases( $this->kept_markup() ), array( $this->release ) );
	}

	/**
	 * Lists the ids of the swaps that it was made on top of.
	 *
	 * @return list<string>
	 */
	public function ids_beneath(): array {
		return array( ...$this->covered_ids(), (string) ( $this->links['replaces'] ?? '' ) );
	}

	/**
	 * Sorts swaps so that each comes after those beneath it. They are oldest first otherwise.
	 *
	 * @param array<string, self> $swaps By id.
	 * @return array<string, self>
	 */
	public static function stack( array $swaps ): array {
		$sorted = array();
		$add    = static function ( string $id ) use ( &$add, &$swaps, &$sorted ): void {
			$swap = $swaps[ $id ] ?? null;
			if ( null !== $swap ) {
				unset( $swaps[ $id ] );
				array_map( $add, $swap->ids_beneath() );
				$sorted[ $id ] = $swap;
			}
		};
		array_map( $add, array_keys( $swaps ) );

		return $sorted;
	}

	/**
	 * Gives the start of the member's text, by which a report names it.
	 */
	public function words(): string {
		return (string) hex2bin( $this->words );
	}
}
