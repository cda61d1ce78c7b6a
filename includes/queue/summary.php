<?php
/**
 * Tells whether any work is due, with no query. This is all of the queue that a visitor loads until some is.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// Two times: from when stored content is behind the timeline, and when the worker next has something to do.
const SUMMARY_OPTION = 'draft_blocks_queue';

// Stands for "never" there.
const NEVER = 999999999999;

// A page is taken to be rendered, and to reach a cache, within this long of its request's start.
const PAGE_SECONDS = 30;

// In the address of wp-cron.php, asks for the worker alone.
const WORKER_ARG = 'draft-blocks-worker';

/**
 * Reads the two times. `get_option()` would make a query for a missing option.
 *
 * @internal
 *
 * @return array{due: int, run: int}
 */
function read_summary(): array {
	$times = explode( ' ', (string) ( wp_load_alloptions()[ SUMMARY_OPTION ] ?? '' ) );

	return array(
		'due' => isset( $times[1] ) ? (int) $times[0] : NEVER,
		'run' => (int) ( $times[1] ?? NEVER ),
	);
}

/**
 * Tells whether a change has come due that is not written yet.
 *
 * @internal
 */
function is_overdue(): bool {
	return read_summary()['due'] <= now();
}
