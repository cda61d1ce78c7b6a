<?php
/**
 * Builds the index from content, in batches that can be resumed by any process.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;
use WP_Post;

const REBUILD_EVENT = 'draft_blocks_rebuild_index';
const REBUILD_BATCH = 500;
const REBUILD_DONE  = -1;

/**
 * Tells how far the index has come. `done` and `total` count rows of the posts table.
 *
 * @internal
 *
 * @return array{installed: bool, complete: bool, done: int, total: int}
 */
function index_status(): array {
	$state    = read_state();
	$complete = REBUILD_DONE === ( $state['position'] ?? 0 );
	$total    = $state['total'] ?? 0;

	return array(
		'installed' => null !== $state,
		'complete'  => $complete,
		'done'      => $complete ? $total : min( $total, $state['done'] ?? 0 ),
		'total'     => $total,
	);
}

/**
 * Starts a rebuild from the first post, which cron carries on. Rows that are there serve until they are replaced.
 *
 * @internal
 *
 * @return WP_Error|null Null when it has started.
 */
function start_rebuild(): ?WP_Error {
	if ( ( null === read_state() || null === run_sql( 'SELECT 1 FROM %i LIMIT 1' ) ) && ! create_table() ) {
		return index_failed();
	}
	$db = Storage\database();
	// phpcs:ignore WordPress.DB -- `wp_count_posts()` knows one type at a time.
	save_state( 0, 0, (int) $db->get_var( $db->prepare( 'SELECT COUNT(*) FROM %i', $db->posts ) ) );
	schedule_rebuild( 0 );

	return null;
}

/**
 * Does at least one batch of an unfinished rebuild. Posts are read one at a time and not cached, so memory stays flat.
 *
 * @internal
 *
 * @param float $seconds For how long to go on to further batches.
 * @return array{installed: bool, complete: bool, done: int, total: int}|WP_Error The status afterwards.
 */
function continue_rebuild( float $seconds = 0 ): array|WP_Error {
	$stop_at = microtime( true ) + $seconds;
	if ( null === read_state() && null !== start_rebuild() ) {
		return index_failed();
	}
	for ( $state = read_state(); null !== $state && REBUILD_DONE !== $state['position']; $state = read_state() ) {
		$position = rebuild_batch( $state['position'] );
		if ( null === read_state() ) {
			return index_failed();
		}
		save_state( $position, $state['done'] + REBUILD_BATCH, $state['total'] );
		if ( REBUILD_DONE === $position ) {
			wp_clear_scheduled_hook( REBUILD_EVENT );
		} elseif ( microtime( true ) >= $stop_at ) {
			break;
		}
	}

	return index_status();
}

/**
 * Indexes the next posts, and drops the rows of others in their range. Widgets are in the first batch.
 *
 * @internal
 *
 * @param int $after The last ID of the batch before, or 0.
 * @return int The last ID of this one, or `REBUILD_DONE`.
 */
function rebuild_batch( int $after ): int {
	if ( 0 === $after ) {
		index_widgets( true );
	}
	$db = Storage\database();

	// phpcs:disable WordPress.DB -- `WP_Query` would load and cache every row.
	$last = (int) ( $db->get_var( $db->prepare( 'SELECT ID FROM %i WHERE ID > %d ORDER BY ID LIMIT 1 OFFSET %d', $db->posts, $after, REBUILD_BATCH - 1 ) ) ?? PHP_INT_MAX );
	$hits = $db->get_col(
		$db->prepare(
			"SELECT ID FROM %i WHERE ID > %d AND ID <= %d AND post_type <> 'revision' AND ( post_content LIKE %s OR post_content LIKE %s OR post_content LIKE %s )",
			$db->posts,
			$after,
			$last,
			'%' . Content\SEAL_BLOCK . '%',
			'%isBlockDraft%',
			'%publishAt%'
		)
	);
	// Those that are indexed are looked at too: a save may have come in since the search.
	$known = run_sql( 'SELECT DISTINCT source_id FROM %i WHERE source_id > %d AND source_id <= %d AND kind = %s', $after, $last, Source::POST );
	foreach ( array_unique( array_map( 'intval', array_merge( $hits, array_column( $known ?? array(), 'source_id' ) ) ) ) as $id ) {
		$row = $db->get_row( $db->prepare( 'SELECT * FROM %i WHERE ID = %d', $db->posts, $id ) );
		write_rows( Source::post( $id ), is_object( $row ) ? Subject::of_post( new WP_Post( sanitize_post( $row, 'raw' ) ) ) : null, true );
	}
	// phpcs:enable WordPress.DB

	return PHP_INT_MAX === $last ? REBUILD_DONE : $last;
}

/**
 * Notes how far the rebuild has come.
 *
 * @internal
 *
 * @param int $position The last ID that was looked at, or `REBUILD_DONE`.
 * @param int $done     Posts looked at.
 * @param int $total    Posts when it started.
 */
function save_state( int $position, int $done, int $total ): void {
	update_option( INDEX_OPTION, array( 'version' => INDEX_VERSION ) + compact( 'position', 'done', 'total' ), true );
}

/**
 * Books the next background run, unless there is one.
 *
 * @internal
 *
 * @param int $delay Seconds from now.
 */
function schedule_rebuild( int $delay ): void {
	if ( false === wp_next_scheduled( REBUILD_EVENT ) ) {
		wp_schedule_single_event( time() + $delay, REBUILD_EVENT );
	}
}

/**
 * Says that the table cannot be used.
 *
 * @internal
 */
function index_failed(): WP_Error {
	return new WP_Error( 'draft_blocks_index_failed', __( 'The database did not let Draft Blocks use its list of drafts. The drafts themselves are safe.', 'draft-blocks' ), array( 'status' => 500 ) );
}
