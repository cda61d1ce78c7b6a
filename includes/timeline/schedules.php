<?php
/**
 * Works out what opened content becomes: at a given time, or once all its drafts are published.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use SplMinHeap;

defined( 'ABSPATH' ) || exit;

/**
 * Carries out every schedule that is due, oldest first. In one second, originals come back, then drafts go live, then blocks end.
 *
 * @internal
 *
 * @param string                        $content    Opened content.
 * @param int                           $time       A Unix time.
 * @param (callable(Change): bool)|null $keeps_live Tells whether a replaced block stays as a draft, in its successor's old place.
 */
function apply_due( string $content, int $time, ?callable $keeps_live = null ): Outcome {
	if ( ! may_hold_schedules( $content ) ) {
		return new Outcome( $content );
	}
	$document = new Document( $content );
	$indexes  = array_flip( array_map( 'spl_object_id', $document->nodes ) );

	/**
	 * Each block's time, its rank within that second, and its index.
	 *
	 * @var SplMinHeap<array{int, int, int}> $queue
	 */
	$queue   = new SplMinHeap();
	$enqueue = static function ( ?Node $node ) use ( $indexes, $queue, $time ): void {
		$turn = null === $node ? null : turn_of( $node );
		if ( null !== $node && null !== $turn && $turn[0] <= $time ) {
			$queue->insert( array( ...$turn, $indexes[ spl_object_id( $node ) ] ) );
		}
	};
	array_map( $enqueue, $document->nodes );

	while ( ! $queue->isEmpty() ) {
		list( $due, $rank, $index ) = $queue->extract();

		$node = $document->nodes[ $index ];
		if ( ! $document->root->contains( $node ) ) {
			continue;
		}
		// An earlier change may have given it another date.
		if ( turn_of( $node ) === array( $due, $rank ) ) {
			$enqueue( publish_keeping( $document, $node, $due, $keeps_live, true ) );
		}
		$enqueue( $node );
	}

	return Outcome::of( $document );
}

/**
 * Tells when a block is next due to change, and its rank among the changes of that second.
 *
 * @internal
 *
 * @param Node $node Any block.
 * @return array{int, int}|null
 */
function turn_of( Node $node ): ?array {
	$due = $node->fields->due_at();

	return null === $due ? null : array( $due, $node->fields->is_draft ? (int) ! $node->fields->is_original : 2 );
}

/**
 * Publishes or ends one block, and may keep the block that it replaces as a draft.
 *
 * @internal
 *
 * @param Document                      $document   The content.
 * @param Node                          $node       The block.
 * @param int                           $time       When.
 * @param (callable(Change): bool)|null $keeps_live As for `apply_due()`.
 * @param bool                          $is_due     Whether it is the block's schedule that does it.
 * @return Node|null The live block that it replaced.
 */
function publish_keeping( Document $document, Node $node, int $time, ?callable $keeps_live, bool $is_due ): ?Node {
	list( $old_parent, $old_slot, $notes ) = array( $node->parent, $node->slot, $node->note_ids( true ) );

	$replaced = publish_and_record( $document, $node, $time, $is_due );
	$change   = $document->changes[ count( $document->changes ) - 1 ];
	if ( null !== $replaced && null === $replaced->parent && null !== $keeps_live && $keeps_live( $change ) ) {
		unpublish_node( $replaced );
		$replaced->write( array( 'id' => null ) );
		$old_parent?->adopt( $replaced, $old_slot );
		// The block that stays keeps its own Notes.
		if ( $node->note_ids( true ) !== $notes ) {
			$node->write_note_ids( $notes );
		}
	}

	return $replaced;
}

/**
 * Publishes every draft and staged removal: those with no date first, then by date, so that the last of several changes
 * to a block wins. An original that is waiting to come back is no new work, and stays as it is.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @param int    $now     The present Unix time.
 */
function publish_all( string $content, int $now ): Outcome {
	$document = new Document( $content );
	$is_new   = static fn ( Node $node ): bool => $node->fields->is_pending() && ! $node->fields->is_original && $node->is_writable();
	$pending  = array_filter( $document->nodes, $is_new );
	$date_of  = static fn ( Node $node ): int => ( $node->fields->is_draft ? $node->fields->publish_at : $node->fields->unpublish_at ) ?? 0;
	usort( $pending, static fn ( Node $a, Node $b ): int => $date_of( $a ) <=> $date_of( $b ) );

	foreach ( $pending as $node ) {
		// A temporary change may have made a draft of a block whose removal was staged.
		if ( $document->root->contains( $node ) && $node->fields->is_draft === $node->block->is_draft() ) {
			publish_and_record( $document, $node, $now );
		}
	}

	return Outcome::of( $document );
}

/**
 * Lists every time that the schedules in some content name.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return list<int>
 */
function named_times( string $content ): array {
	preg_match_all( '/"(?:publishAt|unpublishAt|revertAt)"\s*:\s*"([^"]{1,40})"/', $content, $dates );

	return array_values( array_filter( array_map( Content\read_date( ... ), array_unique( $dates[1] ) ), 'is_int' ) );
}
