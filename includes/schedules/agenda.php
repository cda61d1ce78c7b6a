<?php
/**
 * Knows when each source is due, and who scheduled it. The times can be worked out again from the content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Content;
use DraftBlocks\Content\Last_Result;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Update;

// For each source: when it is `due`, when it is next `run`, and `by` which user each of its times was first saved.
const DUE_RECORD = 'due';

/**
 * Lists the sources that have a schedule, earliest first. This reads them all: see queue.php for what is due.
 *
 * @internal
 *
 * @return list<Appointment>
 */
function agenda(): array {
	$agenda = array();
	foreach ( Storage\list_records( DUE_RECORD ) as $key => $record ) {
		$agenda[] = Appointment::from_record( Source::from_key( $key ), $record );
	}
	$agenda = array_filter( $agenda );
	usort( $agenda, static fn ( Appointment $a, Appointment $b ): int => array( $a->run_at, $a->source->id ) <=> array( $b->run_at, $b->source->id ) );

	return $agenda;
}

/**
 * Brings the agenda into line with a source's stored content.
 *
 * @internal
 *
 * @param Source $source  Any source; it need not exist.
 * @param int    $user_id Who has just saved it, and so made the schedules that are new; 0 for nobody.
 */
function book_source( Source $source, int $user_id = 0 ): void {
	$stored = array();
	$read   = static function () use ( $source, &$stored ): array {
		$stored = Storage\read_record( DUE_RECORD, $source );

		return array( $stored, is_queued( $source, $stored['run'] ?? null ) );
	};
	$derive = static function () use ( $source, $user_id, &$stored ): array {
		$record = work_out_due_record( $source, (array) ( $stored['by'] ?? array() ), $user_id );

		return array( $record, array() !== $record );
	};
	// In this order, a failure leaves a place too many in the queue and never one too few.
	$write = static function ( array $new ) use ( $source, &$stored ): void {
		enqueue( $source, $new[0]['run'] ?? null );
		Storage\write_record( DUE_RECORD, $source, $new[0] );
		dequeue( $source, ( $stored['run'] ?? null ) === ( $new[0]['run'] ?? null ) ? null : ( $stored['run'] ?? null ) );
	};
	if ( store_derived_value( $read, $derive, $write ) ) {
		book_next_due_time();
	}
}

/**
 * Works out when a source needs attention.
 *
 * @internal
 *
 * @param Source       $source     The source.
 * @param array<mixed> $schedulers The users that are known for its times.
 * @param int          $user_id    The user for any other.
 * @return array{}|array{due: int, run: int, by: array<mixed>}
 */
function work_out_due_record( Source $source, array $schedulers, int $user_id ): array {
	$snapshot = Writing\Snapshot::take( $source );
	$in_use   = null !== $snapshot && $snapshot->is_in_use();
	$found    = find_times( $in_use ? $snapshot->content : '' );
	// An update stays due until it is finished, in case its process dies.
	$times = array_filter( array( $found['first'], $in_use ? Update::unfinished( $source )?->started : null ), 'is_int' );
	$due   = array() === $times ? null : min( $times );

	$failure = Failure::of( $source );
	if ( null !== $failure && ( null === $due || $due > time() ) ) {
		clear_failure( $source );
		$failure = null;
	}
	$users = array_fill_keys( $found['all'], $user_id );

	return null === $due ? array() : array(
		'due' => $due,
		'run' => $failure->retry_at ?? $due,
		'by'  => array_replace( $users, array_intersect_key( $schedulers, $users ) ),
	);
}

/**
 * Finds the time at which content is first due, and every time that its schedules name.
 *
 * @internal
 *
 * @param string $stored Content with its seals.
 * @return array{first: int|null, all: array<int>}
 */
function find_times( string $stored ): array {
	static $last = new Last_Result();

	$known = $last->find( $stored );
	if ( null !== $known ) {
		return $known;
	}
	$opened = Storage\open( $stored );
	preg_match_all( '/"(?:publishAt|unpublishAt|revertAt)":\s*"([^"]{1,40})"/', $opened, $dates );
	$times = array(
		'first' => Timeline\first_due( $opened ),
		'all'   => array_filter( array_map( Content\read_date( ... ), array_unique( $dates[1] ) ), 'is_int' ),
	);

	return $last->keep( $times, $stored );
}

/**
 * Gives the user as whom a source's due changes are made: whoever saved its earliest schedule, while they may edit it.
 *
 * @internal
 *
 * @param Source $source The source.
 * @return int 0 for nobody.
 */
function find_scheduler( Source $source ): int {
	$record  = Storage\read_record( DUE_RECORD, $source );
	$user_id = $record['by'][ $record['due'] ?? 0 ] ?? 0;
	$right   = Source::POST === $source->kind ? array( 'edit_post', $source->id ) : array( 'edit_theme_options' );

	return is_int( $user_id ) && $user_id > 0 && user_can( $user_id, ...$right ) ? $user_id : 0;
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
	for ( $writes = 0; $writes < Writing\MAX_TRIES; $writes++ ) {
		$stored = $read();
		$value  = $derive();
		if ( $stored === $value ) {
			break;
		}
		$write( $value );
	}

	return $writes > 0;
}
