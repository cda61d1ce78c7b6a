<?php
/**
 * Builds the index from content, in batches that can be resumed by any process.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Queue;
use DraftBlocks\Rendering;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Tells how far the index has come. `done` and `total` count rows of the posts table.
 *
 * @internal
 *
 * @return array{installed: bool, complete: bool, done: int, total: int}
 */
function index_status(): array {
	$scan     = Queue\scan_status();
	$complete = is_installed() && Queue\is_scan_complete();

	return array(
		'installed' => is_installed(),
		'complete'  => $complete,
		'done'      => $complete ? $scan['total'] : min( $scan['total'], $scan['done'] ),
		'total'     => $scan['total'],
	);
}

/**
 * Starts a rebuild from the first post, which the worker carries on. Rows that are there serve until they are replaced.
 *
 * @internal
 *
 * @return WP_Error|null Null when it has started.
 */
function start_rebuild(): ?WP_Error {
	$start = static function (): void {
		Queue\start_scan();
		if ( ! is_installed() ) {
			create_table();
			Storage\write_option_row( INDEX_OPTION, INDEX_VERSION, true );
		}
		// A table that is missing fails here, and has been given up by the second round.
		run_sql( 'SELECT 1 FROM %i, %i LIMIT 1', Rendering\texts_table() );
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
	$error = ( is_installed() ? null : start_rebuild() ) ?? Storage\try_twice( static fn () => Queue\continue_scan( $seconds ) );

	return null === $error && is_installed() ? index_status() : index_failed();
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
	Rendering\delete_texts( $after + 1, $last );
	Rendering\write_texts( Rendering\find_stale_texts( "ID > $after AND ID <= $last AND post_type <> 'revision'" ) );

	$found = array_filter( $sources, static fn ( Source $source ): bool => Source::POST === $source->kind );
	// Those that are indexed are looked at too: a save may have come in since the search.
	$known = run_sql(
		'SELECT DISTINCT source_id FROM %i WHERE source_id > %d AND source_id <= %d AND kind = %s',
		$after,
		$last,
		Source::POST
	);
	$ids   = array_map( 'intval', array( ...array_column( $found, 'id' ), ...array_column( $known, 'source_id' ) ) );
	foreach ( array_unique( $ids ) as $id ) {
		// `get_post()` would cache every row.
		$rows    = Storage\select_rows( "SELECT * FROM %i WHERE ID = %d AND post_type <> 'revision'", Storage\database()->posts, $id );
		$subject = isset( $rows[0] ) ? Subject::of_post( new WP_Post( sanitize_post( (object) $rows[0], 'raw' ) ) ) : null;
		write_rows( Source::post( $id ), $subject, true );
	}
}

/**
 * Says that the table cannot be used.
 *
 * @internal
 */
function index_failed(): WP_Error {
	return new WP_Error(
		'draft_blocks_index_failed',
		__( 'The database did not let Draft Blocks use its list of drafts. The drafts themselves are safe.', 'draft-blocks' ),
		array( 'status' => 500 )
	);
}

/**
 * Makes sure that there is an index, or that one is on its way. A small site's is complete when this returns.
 *
 * @internal
 */
function prepare_index(): void {
	if ( ! is_installed() || 0 === Queue\scan_status()['position'] ) {
		continue_rebuild();
	}
}

/**
 * Indexes a batch of the scan. If the table fails, it is given up and the scan goes on with its other work.
 *
 * @internal
 *
 * @param list<Source> $sources Those that may hold entries.
 * @param int          $after   The ID after which the batch begins.
 * @param int          $last    The last ID in its range.
 */
function index_scanned_batch( array $sources, int $after, int $last ): void {
	if ( is_installed() ) {
		with_index( static fn () => index_batch( $sources, $after, $last ) );
	}
}

/**
 * Removes the current site's tables and their option.
 *
 * @internal
 */
function drop_index(): void {
	give_up_index();
	drop_tables();
}
