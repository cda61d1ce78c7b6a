<?php
/**
 * Knows which sources are due when. Content is the truth; this only follows it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Publishing;
use DraftBlocks\Publishing\Snapshot;
use DraftBlocks\Publishing\Update;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

const DUE_EVENT  = 'draft_blocks_run_due';
const DUE_RECORD = 'due';

/**
 * Lists the sources that have a schedule, earliest first.
 *
 * @internal
 *
 * @return list<Appointment>
 */
function agenda(): array {
	$agenda = array();
	foreach ( Storage\list_records( DUE_RECORD ) as $key => $record ) {
		$source = Source::from_key( $key );
		if ( null !== $source && is_int( $record['due'] ?? null ) && is_int( $record['run'] ?? null ) ) {
			$agenda[] = new Appointment( $source, $record['due'], $record['run'] );
		}
	}
	usort( $agenda, static fn ( Appointment $a, Appointment $b ): int => array( $a->run_at, $a->source->id ) <=> array( $b->run_at, $b->source->id ) );

	return $agenda;
}

/**
 * Brings the agenda into line with a source's stored content.
 *
 * @internal
 *
 * @param Source $source Any source; it need not exist.
 */
function book_source( Source $source ): void {
	$changed = store_derived_value(
		static fn (): array => Storage\read_record( DUE_RECORD, $source ),
		static fn (): array => work_out_due_time( $source ),
		static fn ( array $record ) => Storage\write_record( DUE_RECORD, $source, $record )
	);
	if ( $changed ) {
		book_next_due_time();
	}
}

/**
 * Works out when a source needs attention.
 *
 * @internal
 *
 * @param Source $source The source.
 * @return array{}|array{due: int, run: int}
 */
function work_out_due_time( Source $source ): array {
	$snapshot = Snapshot::take( $source );
	$times    = null === $snapshot || ! $snapshot->is_in_use() ? array() : array(
		Publishing\first_due( Storage\open( $snapshot->content ) ),
		// An update stays due until it is finished, in case its process dies.
		Update::unfinished( $source )?->started,
	);
	$times    = array_filter( $times, 'is_int' );
	$due      = array() === $times ? null : min( $times );

	$failure = Failure::of( $source );
	if ( null !== $failure && ( null === $due || $due > time() ) ) {
		clear_failure( $source );
		$failure = null;
	}

	return null === $due ? array() : array(
		'due' => $due,
		'run' => $failure->retry_at ?? $due,
	);
}

/**
 * Stores the earliest time on the agenda, and has WP-Cron come then.
 *
 * @internal
 */
function book_next_due_time(): void {
	$changed = store_derived_value(
		static fn (): array => array( Storage\read_option_row( NEXT_OPTION ) ),
		static fn (): array => array( (string) ( agenda()[0]->run_at ?? 'never' ) ),
		static fn ( array $next ) => Storage\write_option_row( NEXT_OPTION, is_string( $next[0] ) ? $next[0] : null, true )
	);
	if ( $changed ) {
		book_cron_event();
	}
}

/**
 * Keeps one WP-Cron event, at the earliest time on the agenda.
 *
 * @internal
 */
function book_cron_event(): void {
	$next = next_due();
	$time = null === $next ? false : max( 1, $next );
	if ( wp_next_scheduled( DUE_EVENT ) !== $time ) {
		wp_clear_scheduled_hook( DUE_EVENT );
		if ( false !== $time ) {
			wp_schedule_single_event( $time, DUE_EVENT );
		}
	}
}

/**
 * Stores a derived value without a lock. Each process checks again after it writes, so the last one leaves it right.
 *
 * @internal
 *
 * @param callable(): array<mixed>     $read   Reads the stored value.
 * @param callable(): array<mixed>     $derive Works out the right value.
 * @param callable(array<mixed>): void $write  Stores a value.
 * @return bool Whether it wrote.
 */
function store_derived_value( callable $read, callable $derive, callable $write ): bool {
	for ( $writes = 0; $writes < Publishing\MAX_TRIES; $writes++ ) {
		$value = $derive();
		if ( $read() === $value ) {
			break;
		}
		$write( $value );
	}

	return $writes > 0;
}
