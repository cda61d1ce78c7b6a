<?php
/**
 * Finds blocks by what they say, in content that has lost their ids.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Indexes of one document, each built when it is first needed, so that many swaps cost one pass.
 *
 * @internal
 */
final class Lookalikes {
	/**
	 * The blocks of each type, by their fingerprints.
	 *
	 * @var array<string, array<string, list<Node>>>
	 */
	private array $by_fingerprint = array();

	/**
	 * How many blocks have each type and inside.
	 *
	 * @var array<string, int>|null
	 */
	private ?array $insides = null;

	/**
	 * Prepares for a document.
	 *
	 * @param Document $document The content.
	 */
	public function __construct( private readonly Document $document ) {}

	/**
	 * Tells whether a swap's member is staged, unedited.
	 *
	 * @param Swap $swap The swap.
	 */
	public function is_staged( Swap $swap ): bool {
		return array() !== array_filter( $this->of( $swap ), static fn ( Node $node ): bool => $node->fields->release === $swap->release );
	}

	/**
	 * Finds a published member that has lost its `id` and nothing else, if no other block looks the same.
	 *
	 * @param Swap $swap Its swap.
	 */
	public function find_unnamed( Swap $swap ): ?Node {
		$fits  = static fn ( Node $node ): bool => null === $node->fields->release
			&& ( REMOVE === $swap->change ) === $node->fields->is_draft
			&& ! str_starts_with( $node->fields->id ?? '', Swap::ID_PREFIX )
			&& $node->is_writable();
		$nodes = $swap->has_twin ? array() : array_values( array_filter( $this->of( $swap ), $fits ) );

		return 1 === count( $nodes ) ? $nodes[0] : null;
	}

	/**
	 * Tells whether another block has the same type and inside as a member.
	 *
	 * @param Node $member The member.
	 */
	public function has_twin( Node $member ): bool {
		$this->insides ??= array_count_values( array_map( self::inside_of( ... ), $this->document->nodes ) );

		return ( $this->insides[ self::inside_of( $member ) ] ?? 0 ) > 1;
	}

	/**
	 * Lists the blocks that look as a swap's member did when it was published.
	 *
	 * @param Swap $swap The swap.
	 * @return list<Node>
	 */
	private function of( Swap $swap ): array {
		if ( ! isset( $this->by_fingerprint[ $swap->block ] ) ) {
			$this->by_fingerprint[ $swap->block ] = array();
			foreach ( $this->document->nodes as $node ) {
				if ( $node->block->name === $swap->block ) {
					$this->by_fingerprint[ $swap->block ][ Content\fingerprint( $node->markup() ) ][] = $node;
				}
			}
		}

		return $this->by_fingerprint[ $swap->block ][ $swap->fingerprint ] ?? array();
	}

	/**
	 * Sums up a block's type and inside.
	 *
	 * @param Node $node The block.
	 */
	private static function inside_of( Node $node ): string {
		return $node->block->name . md5( (string) strstr( $node->markup(), '-->' ) );
	}
}
