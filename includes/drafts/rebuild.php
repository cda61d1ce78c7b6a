<?php
/**
 * Builds the index from content, in batches that can be resumed by any process.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;
use WP_Post;

const REBUILD_EVENT = 'draft_blocks_rebuild_index';

/**
 * Tells how far the index has come. `done` and `total` count rows of the posts table.
 *
 * @internal
 *
 * @return array{installed: bool, complete: bool, done: int, total: int}
 */
function index_status(): array {
	$state    = read_state();
	$complete = Storage\BATCHES_DONE === ( $state['position'] ?? 0 );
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
	$start  = static function (): void {
		if ( null === read_state() ) {
			create_table();
		}
		// A table that is missing fails here, and has been given up by the second round.
		run_sql( 'SELECT 1 FROM %i LIMIT 1' );
		save_state( 0, 0, (int) Storage\select_column( 'SELECT COUNT(*) FROM %i', Storage\database()->posts )[0] );
		schedule_rebuild( 0 );
	};
	$result = is_wp_error( with_index( $start ) ) ? with_index( $start ) : null;

	return is_wp_error( $result ) ? $result : null;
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
	$state = read_state() ?? ( start_rebuild() ?? read_state() );
	if ( ! is_array( $state ) ) {
		return index_failed();
	}

	$work     = static function ( array $sources, int $before, int $after ) use ( &$state ): void {
		index_batch( $sources, $before, Storage\BATCHES_DONE === $after ? PHP_INT_MAX : $after );
		$state['done'] += Storage\BATCH_SIZE;
		// Another process may have given the index up.
		if ( null === read_state() ) {
			throw new Storage\Database_Error();
		}
		save_state( $after, $state['done'], $state['total'] );
		$state['position'] = $after;
	};
	$position = with_index(
		static function () use ( &$state, $seconds, $work ): int {
			return Storage\run_batches( $state['position'], $seconds, $work );
		}
	);
	if ( Storage\BATCHES_DONE === $position ) {
		wp_clear_scheduled_hook( REBUILD_EVENT );
	}

	return is_wp_error( $position ) ? index_failed() : index_status();
}

/**
 * Indexes one batch, and drops the rows of other posts in its range.
 *
 * @internal
 *
 * @param array<Source> $sources Those that may hold entries.
 * @param int           $after   The last ID of the batch before, or 0.
 * @param int           $last    The last ID of this one.
 */
function index_batch( array $sources, int $after, int $last ): void {
	if ( 0 === $after ) {
		write_widget_rows( true );
	}

	$found = array_filter( $sources, static fn ( Source $source ): bool => Source::POST === $source->kind );
	// Those that are indexed are looked at too: a save may have come in since the search.
	$known = run_sql( 'SELECT DISTINCT source_id FROM %i WHERE source_id > %d AND source_id <= %d AND kind = %s', $after, $last, Source::POST );
	foreach ( array_unique( array_map( 'intval', array( ...array_column( $found, 'id' ), ...array_column( $known, 'source_id' ) ) ) ) as $id ) {
		// `get_post()` would cache every row.
		$row = Storage\select_rows( "SELECT * FROM %i WHERE ID = %d AND post_type <> 'revision'", Storage\database()->posts, $id )[0] ?? null;
		write_rows( Source::post( $id ), null === $row ? null : Subject::of_post( new WP_Post( sanitize_post( (object) $row, 'raw' ) ) ), true );
	}
}

/**
 * Notes how far the rebuild has come.
 *
 * @internal
 *
 * @param int $position The last ID that was looked at, or `Storage\BATCHES_DONE`.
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
