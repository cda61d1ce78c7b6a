<?php
/**
 * Starts and stops the scheduler with the plugin.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Job;

// The name of the `Job` that searches stored content for schedules.
const RESCAN_EVENT   = 'draft_blocks_rescan';
const RESCAN_SECONDS = 3;

/**
 * Gives the job that books the schedules of all stored content.
 *
 * @internal
 */
function rescan(): Job {
	return new Job( RESCAN_EVENT, book_source( ... ) );
}

/**
 * Searches stored content for schedules for a few seconds, and leaves the rest to cron.
 *
 * @internal
 */
function run_rescan(): void {
	rescan()->run( RESCAN_SECONDS );
	Storage\catch_database_error( book_next_due_time( ... ) );
}
