<?php
/**
 * Adds an update to the records of what the server has done to a source.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Outcome;

defined( 'ABSPATH' ) || exit;

const HISTORY_RECORD = 'history';
const HISTORY_LENGTH = 2000;

/**
 * Adds to the schedules that have run.
 *
 * @internal
 *
 * @param Source       $source The source.
 * @param list<string> $keys   From `Timeline\history_keys()`.
 */
function add_to_history( Source $source, array $keys ): void {
	if ( array() !== $keys ) {
		$history = array_unique( array( ...Storage\read_record( HISTORY_RECORD, $source ), ...$keys ) );
		Storage\write_record( HISTORY_RECORD, $source, array_slice( $history, -HISTORY_LENGTH ) );
	}
}

/**
 * Adds to the changes that people have asked for.
 *
 * @internal
 *
 * @param Source  $source  The source.
 * @param Outcome $outcome The update.
 * @param float   $time    When it was made.
 */
function add_to_journal( Source $source, Outcome $outcome, float $time ): void {
	$records = Records::read( $source );
	$journal = $records->journal();
	$journal->add( $outcome, $time );
	$records->write_journal( $journal );
}
