<?php
/**
 * Works out what opened content becomes: at a given time, or once all its drafts are published.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use SplMinHeap;

/**
 * Carries out every schedule that is due, oldest first. At the same second, publishing comes before ending.
 *
 * @internal
 *
 * @param string                                     $content    Opened content.
 * @param int                                        $time       A Unix time.
 * @param string|null                                $mark       For previews: an attribute that is set to true on each published block.
 * @param (callable(Change, string|null): bool)|null $keeps_live Tells whether a replaced block stays as a draft, in its successor's old place. It also gets the change's `base`.
 */
function apply_due( string $content, int $time, ?string $mark = null, ?callable $keeps_live = null ): Outcome {
	if ( ! may_hold_schedules( $content ) ) {
		return new Outcome( $content );
	}
	$document = new Document( $content );

	/**
	 * Each block's time, whether that is an end, and its index.
	 *
	 * @var SplMinHeap<array{int, bool, int}> $queue
	 */
	$queue   = new SplMinHeap();
	$enqueue = static function ( int $index ) use ( $document, $queue, $time ): void {
		$fields = $document->nodes[ $index ]->fields;
		$due    = $fields->due_at();
		if ( null !== $due && $due <= $time ) {
			$queue->insert( array( $due, ! $fields->is_draft, $index ) );
		}
	};
	array_map( $enqueue, array_keys( $document->nodes ) );

	while ( ! $queue->isEmpty() ) {
		list( $due, $is_end, $index ) = $queue->extract();

		$node = $document->nodes[ $index ];
		if ( ! $document->root->contains( $node ) ) {
			continue;
		}
		if ( $is_end ) {
			unpublish_node( $node );
			$document->changes[] = Change::of( Change::UNPUBLISHED, $node, $due );
			continue;
		}

		list( $old_parent, $old_slot, $base ) = array( $node->parent, $node->slot, $node->fields->base );

		$replaced            = publish_node( $document, $node, $due );
		$change              = Change::of( Change::PUBLISHED, $node, $due, $replaced );
		$document->changes[] = $change;
		if ( null !== $replaced && null !== $keeps_live && $keeps_live( $change, $base ) ) {
			unpublish_node( $replaced );
			$replaced->write( array( 'id' => null ) );
			$old_parent?->adopt( $replaced, $old_slot );
		}
		if ( null !== $mark ) {
			$node->mark( $mark );
		}
		$enqueue( $index );
	}

	return Outcome::of( $document );
}

/**
 * Publishes every draft: those with no date first, then by date, so that the last of several changes to a block wins.
 *
 * @internal
 *
 * @param string      $content Opened content.
 * @param int         $now     The present Unix time.
 * @param string|null $mark    For previews: an attribute that is set to true on each published block.
 */
function publish_all( string $content, int $now, ?string $mark = null ): Outcome {
	$document = new Document( $content );
	$drafts   = array_filter( $document->nodes, static fn ( Node $node ): bool => $node->fields->is_draft && $node->is_writable() );
	usort( $drafts, static fn ( Node $a, Node $b ): int => ( $a->fields->publish_at ?? 0 ) <=> ( $b->fields->publish_at ?? 0 ) );

	foreach ( $drafts as $node ) {
		if ( $document->root->contains( $node ) ) {
			$replaced            = publish_node( $document, $node, $now );
			$document->changes[] = Change::of( Change::PUBLISHED, $node, null, $replaced );
			if ( null !== $mark ) {
				$node->mark( $mark );
			}
		}
	}

	return Outcome::of( $document );
}
