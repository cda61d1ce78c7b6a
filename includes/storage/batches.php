<?php
/**
 * Walks over all stored content in batches. It asks the content and not the index, which may be unfinished and leaves out the trash.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// A position is 0 at the start, then the ID of the last post that was looked at, and this at the end.
const BATCHES_DONE = -1;
const BATCH_SIZE   = 500;

/**
 * Finds the sources in the next batch that may hold drafts or schedules: widgets, then posts and revisions by ID.
 *
 * @internal
 *
 * @param int  $after          The position so far.
 * @param bool $with_revisions Whether revisions count. They are most of what holds drafts.
 * @return array{sources: list<Source>, position: int}
 */
function next_batch( int $after, bool $with_revisions = true ): array {
	$posts   = database()->posts;
	$last    = select_column( 'SELECT ID FROM %i WHERE ID > %d ORDER BY ID LIMIT 1 OFFSET %d', $posts, $after, BATCH_SIZE - 1 )[0] ?? null;
	$of_type = $with_revisions ? '' : "post_type <> 'revision' AND ";
	$where   = "ID > %d AND ID <= %d AND $of_type" . contains_any( 'post_content', Content\SIGNS_OF_ENTRIES );
	$ids     = select_column( "SELECT ID FROM %i WHERE $where ORDER BY ID", $posts, $after, $last ?? PHP_INT_MAX );
	$widgets = array_filter(
		0 === $after ? widget_sources() : array(),
		static fn ( Source $widget ): bool => Content\may_hold_entries( $widget->stored_content() ?? '' )
	);

	return array(
		'sources'  => array( ...$widgets, ...array_map( static fn ( string $id ): Source => Source::post( (int) $id ), $ids ) ),
		'position' => (int) ( $last ?? BATCHES_DONE ),
	);
}

/**
 * Works through one batch, and through more until the time is up.
 *
 * @internal
 *
 * @param int                                     $position Where to go on.
 * @param float                                   $seconds  After this long, no further batch is begun.
 * @param callable(list<Source>, int, int): mixed $work     Gets a batch's sources, and the positions before and after it.
 * @return int The position that was reached.
 */
function run_batches( int $position, float $seconds, callable $work ): int {
	$stop_at = microtime( true ) + $seconds;
	while ( BATCHES_DONE !== $position ) {
		$batch = next_batch( $position );
		$work( $batch['sources'], $position, $batch['position'] );
		$position = $batch['position'];
		if ( microtime( true ) >= $stop_at ) {
			break;
		}
	}

	return $position;
}

/**
 * Gives the highest post ID, against which a position shows progress.
 *
 * @internal
 */
function last_position(): int {
	return (int) select_column( 'SELECT MAX( ID ) FROM %i', database()->posts )[0];
}

/**
 * Lets go of the posts that this process has loaded. A shared cache keeps them.
 *
 * @internal
 */
function free_memory(): void {
	if ( wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}
