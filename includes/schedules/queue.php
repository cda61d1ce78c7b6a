<?php
/**
 * Keeps the sources in the order in which they are run, and has WP-Cron come for the first.
 *
 * A place in the queue is an empty record with the time in its name. The options table has an index on names, so
 * finding the first costs the same however many are waiting.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

const DUE_EVENT = 'draft_blocks_run_due';

// Exists once the queue has been filled from the due records, which format version 1 kept without one.
const QUEUE_MARK = Storage\RECORD_PREFIX . 'queued';

/**
 * Names a place in the queue.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param int    $time   When it is run.
 */
function place_name( Source $source, int $time ): string {
	return Storage\record_name( sprintf( 'queue_%012d', max( 0, $time ) ), $source );
}

/**
 * Tells whether a source has a place at a time.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param mixed  $time   From its due record.
 */
function is_queued( Source $source, mixed $time ): bool {
	return is_int( $time ) && null !== Storage\read_option_row( place_name( $source, $time ) );
}

/**
 * Gives a source a place.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param mixed  $time   From its due record; null for none.
 */
function enqueue( Source $source, mixed $time ): void {
	if ( is_int( $time ) ) {
		Storage\add_option_row( place_name( $source, $time ) );
	}
}

/**
 * Takes a place away.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param mixed  $time   From its due record; null for none.
 */
function dequeue( Source $source, mixed $time ): void {
	if ( is_int( $time ) ) {
		Storage\delete_option_row( place_name( $source, $time ) );
	}
}

/**
 * Reads the first places.
 *
 * @internal
 *
 * @param int $count The most to read.
 * @return list<array{source: Source, time: int}>
 */
function read_queue( int $count ): array {
	if ( null === Storage\read_option_row( QUEUE_MARK ) ) {
		foreach ( agenda() as $appointment ) {
			enqueue( $appointment->source, $appointment->run_at );
		}
		Storage\add_option_row( QUEUE_MARK );
	}

	$places = array();
	foreach ( array_keys( Storage\list_records( 'queue', $count ) ) as $name ) {
		$source = Source::from_key( substr( $name, (int) strpos( $name, '_' ) + 1 ) );
		if ( null !== $source ) {
			$places[] = compact( 'source' ) + array( 'time' => (int) strtok( $name, '_' ) );
		}
	}

	return $places;
}

/**
 * Reads the first places whose time has come.
 *
 * @internal
 *
 * @param int $count The most to read.
 * @return list<array{source: Source, time: int}>
 */
function read_due_places( int $count ): array {
	return array_values( array_filter( read_queue( $count ), static fn ( array $place ): bool => $place['time'] <= time() ) );
}

/**
 * Stores the time of the first place, and keeps one WP-Cron event at that time.
 *
 * It goes by the database alone. A persistent object cache can hold an old copy of the autoloaded options, and of the
 * events among them.
 *
 * @internal
 */
function book_next_due_time(): void {
	$next = null;
	store_derived_value(
		static fn (): array => array( Storage\read_option_row( NEXT_OPTION ) ),
		static function () use ( &$next ): array {
			$next = read_queue( 1 )[0]['time'] ?? null;

			return array( (string) ( $next ?? 'never' ) );
		},
		static fn ( array $value ) => Storage\write_option_row( NEXT_OPTION, is_string( $value[0] ) ? $value[0] : null, true )
	);
	if ( next_due() !== $next ) {
		Storage\forget_option( NEXT_OPTION );
	}

	$time = null === $next ? false : max( 1, $next );
	if ( wp_next_scheduled( DUE_EVENT ) !== $time ) {
		wp_clear_scheduled_hook( DUE_EVENT );
		if ( false !== $time ) {
			wp_schedule_single_event( $time, DUE_EVENT );
		}
	}
}
