<?php
/**
 * Content after a change.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

defined( 'ABSPATH' ) || exit;

/**
 * The new content, and how it came about.
 *
 * @internal
 */
final class Outcome {
	/**
	 * Describes an outcome.
	 *
	 * @param string                $content    Opened content.
	 * @param list<Change>          $changes    In the order in which they were made; empty when there was nothing to do.
	 * @param array<string, string> $references For each entry that is still one, its new reference by its old one.
	 */
	public function __construct(
		public readonly string $content,
		public readonly array $changes = array(),
		public readonly array $references = array()
	) {}

	/**
	 * Gives an entry's reference after the change; empty when it is no entry any more.
	 *
	 * @param string $reference Its reference before.
	 */
	public function reference_after( string $reference ): string {
		return array() === $this->changes ? $reference : ( $this->references[ $reference ] ?? '' );
	}

	/**
	 * Writes a document out.
	 *
	 * @param Document $document The changed document.
	 */
	public static function of( Document $document ): self {
		if ( array() === $document->changes ) {
			return new self( $document->content );
		}
		$content = $document->markup();
		$nodes   = $document->entry_nodes();
		$new     = array() === $nodes ? array() : array_keys( ( new Document( $content ) )->references() );

		$references = array();
		if ( count( $new ) === count( $nodes ) ) {
			$by_node = array_combine( array_map( 'spl_object_id', $nodes ), $new );
			foreach ( $document->references() as $old => $node ) {
				$references[ $old ] = $by_node[ spl_object_id( $node ) ] ?? null;
			}
		}

		return new self( $content, $document->changes, array_filter( $references ) );
	}
}
