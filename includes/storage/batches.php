<?php
/**
 * Walks over all stored content in batches. It asks the content and not the index, which may be unfinished and leaves out the trash.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// A position is 0 at the start, then the ID of the last post that was looked at, and this at the end.
const BATCHES_DONE = -1;

// A batch ends after this many rows, or with the row that takes its content to this size.
const BATCH_SIZE  = 500;
const BATCH_BYTES = 8 * MB_IN_BYTES;

// So many posts are loaded in one query.
const POSTS_PER_LOAD = 100;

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
	limit_memory();

	$wanted  = $with_revisions ? '1 = 1' : "post_type <> 'revision'";
	$last    = find_end_of_batch( $after, $wanted );
	$signs   = contains_any( 'post_content', Content\SIGNS_OF_ENTRIES );
	$select  = "SELECT ID FROM %i WHERE ID > %d AND ID <= %d AND $wanted AND $signs ORDER BY ID";
	$ids     = select_column( $select, database()->posts, $after, $last ?? PHP_INT_MAX );
	$widgets = array_filter(
		0 === $after ? widget_sources() : array(),
		static fn ( Source $widget ): bool => Content\may_hold_entries( $widget->stored_content() ?? '' )
	);

	return array(
		'sources'  => array( ...$widgets, ...array_map( static fn ( string $id ): Source => Source::post( (int) $id ), $ids ) ),
		'position' => $last ?? BATCHES_DONE,
	);
}

/**
 * Finds the last post of a batch.
 *
 * @internal
 *
 * @param int    $after  The position so far.
 * @param string $wanted The condition for the posts that count.
 * @return int|null Null when all that is left fits in.
 */
function find_end_of_batch( int $after, string $wanted ): ?int {
	$select = "SELECT ID, LENGTH( post_content ) AS bytes FROM %i WHERE ID > %d AND $wanted ORDER BY ID LIMIT %d";
	$bytes  = 0;
	foreach ( select_rows( $select, database()->posts, $after, BATCH_SIZE ) as $index => $row ) {
		$bytes += (int) $row['bytes'];
		if ( $bytes >= BATCH_BYTES || BATCH_SIZE === $index + 1 ) {
			return (int) $row['ID'];
		}
	}

	return null;
}

/**
 * Yields sources one by one, in flat memory however many there are and whatever is loaded for each.
 *
 * Short posts are loaded ahead, many in one query. For a long one, a query of its own makes no difference.
 *
 * @internal
 *
 * @param array<Source> $sources Any sources.
 * @return iterable<int, Source>
 */
function load_sources( array $sources ): iterable {
	foreach ( array_chunk( $sources, POSTS_PER_LOAD ) as $chunk ) {
		$posts = array_filter( $chunk, static fn ( Source $source ): bool => Source::POST === $source->kind );
		$ids   = array_keys( wp_cache_get_multiple( array_column( $posts, 'id' ), 'posts' ), false, true );
		if ( count( $ids ) > 1 ) {
			$select = 'SELECT * FROM %i WHERE ' . one_of( 'ID', $ids ) . ' AND LENGTH( post_content ) < %d';
			$rows   = select_rows( $select, database()->posts, intdiv( BATCH_BYTES, POSTS_PER_LOAD ) );
			$rows   = array_map( static fn ( array $row ): WP_Post => new WP_Post( sanitize_post( (object) $row, 'raw' ) ), $rows );
			update_post_cache( $rows );
		}
		foreach ( $chunk as $source ) {
			yield $source;
			limit_memory();
		}
	}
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
 * Keeps a long job's memory flat. Core holds on to every post and revision that it has read, so those are let go whenever the
 * process has grown by the size of two batches. Call it between two steps.
 *
 * @internal
 */
function limit_memory(): void {
	static $lowest = PHP_INT_MAX;

	$lowest = min( $lowest, memory_get_usage() );
	if ( memory_get_usage() - $lowest > 2 * BATCH_BYTES ) {
		free_memory();
		// A document's blocks refer to one another.
		gc_collect_cycles();
		$lowest = memory_get_usage();
	}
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
