<?php
/**
 * Walks over all stored content. It asks the content and not the index, which may be unfinished and leaves out the trash.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

// One of these is in all content that has a draft or a schedule. JSON may spell the draft mark with escapes.
const TELLTALES = array( Content\SEAL_BLOCK, 'isBlockDraft', 'publishAt', '\u004', '\u006', '\u007' );

/**
 * Finds the sources in the next batch that may hold drafts or schedules: widgets, then posts and revisions by ID.
 *
 * @internal
 *
 * @param int $position 0, or the ID after which to go on.
 * @return array{sources: list<Source>, position: int} The position is `Storage\SWEEP_DONE` after the last batch.
 */
function next_batch( int $position ): array {
	$batches = array_map( static fn ( string $word ): array => Storage\sweep_batch( $position, $word ), TELLTALES );
	$sources = array_unique( array_merge( ...array_column( $batches, 'sources' ) ), SORT_REGULAR );
	usort( $sources, static fn ( Source $a, Source $b ): int => array( Source::POST === $a->kind, $a->id ) <=> array( Source::POST === $b->kind, $b->id ) );

	// Posts may come and go between the searches. The first one's end is never past a post that was there before it.
	return compact( 'sources' ) + array( 'position' => $batches[0]['position'] );
}

/**
 * Gives the highest post ID, against which a position shows progress.
 *
 * @internal
 */
function last_position(): int {
	$db = Storage\database();

	// phpcs:ignore WordPress.DB -- `WP_Query` leaves out some types and statuses.
	return (int) $db->get_var( $db->prepare( 'SELECT MAX( ID ) FROM %i', $db->posts ) );
}
