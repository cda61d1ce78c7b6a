<?php
/**
 * Carries out what is due.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Publishing;
use DraftBlocks\Publishing\Change;
use DraftBlocks\Publishing\Outcome;
use DraftBlocks\Publishing\Snapshot;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

// Attempts that began and never ended. One death may be chance; after two, the update itself is what kills.
const ATTEMPT_RECORD = 'attempts';
const MAX_DEATHS     = 2;

const CRON_SECONDS = 20;

/**
 * Runs everything that is due now, also sources that are waiting after a failure.
 *
 * @internal
 *
 * @param bool $dry_run Whether to work out the outcomes and write nothing.
 * @return array<string, Outcome|WP_Error> By the source's key.
 */
function run_due( bool $dry_run = false ): array {
	$results = array();
	foreach ( overdue() as $appointment ) {
		$source                    = $appointment->source;
		$results[ $source->key() ] = $dry_run ? apply_due_changes( $source, true ) : run_source( $source, true );
	}

	return $results;
}

/**
 * Does WP-Cron's work.
 *
 * @internal
 */
function run_event(): void {
	// Booked first, so that cron comes back if this process is killed.
	wp_schedule_single_event( time() + MINUTE_IN_SECONDS, DUE_EVENT );
	run_due_sources( CRON_SECONDS );
	book_cron_event();
}

/**
 * Works through the due sources for a while, beginning with those that show on many pages.
 *
 * @internal
 *
 * @param int $seconds After this long, no further source is begun.
 * @return array<string, Source> Those that are left, by key.
 */
function run_due_sources( int $seconds ): array {
	$stop_at = microtime( true ) + $seconds;
	$due     = array();
	foreach ( agenda() as $appointment ) {
		if ( $appointment->run_at <= time() ) {
			$due[ $appointment->source->key() ] = $appointment->source;
		}
	}

	foreach ( shared_sources( $due ) + $due as $key => $source ) {
		if ( microtime( true ) >= $stop_at ) {
			break;
		}
		run_source( $source );
		unset( $due[ $key ] );
	}
	book_next_due_time();
	// This process may have loaded the options before another one changed a widget or the agenda.
	Storage\forget_option( 'widget_block' );

	return $due;
}

/**
 * Picks the widgets, templates, parts, patterns and menus.
 *
 * @internal
 *
 * @param array<string, Source> $sources By key.
 * @return array<string, Source>
 */
function shared_sources( array $sources ): array {
	$query = array(
		'post_type'   => array( 'wp_template', 'wp_template_part', 'wp_block', 'wp_navigation' ),
		'post__in'    => array_column( $sources, 'id' ),
		'numberposts' => -1,
		'fields'      => 'ids',
	);
	$ids   = count( $sources ) > 1 ? array_flip( get_posts( $query ) ) : array();

	return array_filter( $sources, static fn ( Source $source ): bool => Source::WIDGET === $source->kind || isset( $ids[ $source->id ] ) );
}

/**
 * Makes all of a source's due changes in one update. While another process is at it, this waits for the result.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param bool   $force  Whether to try even while it is waiting after a failure.
 */
function run_source( Source $source, bool $force = false ): Outcome|WP_Error {
	$run = static function ( bool $has_lock ) use ( $source, $force ): Outcome|WP_Error {
		$failure = Failure::of( $source );
		if ( null !== $failure && ! $force && $failure->retry_at > time() ) {
			book_source( $source );

			return new WP_Error( 'draft_blocks_waiting', $failure->message, array( 'status' => 503 ) );
		}

		$result = begin_attempt( $source, $has_lock ) || $force
			? run_as_scheduler( static fn (): Outcome|WP_Error => apply_due_changes( $source, false ) )
			: new WP_Error( 'draft_blocks_interrupted', __( 'PHP stopped during the update. Its error log may say why.', 'draft-blocks' ), array( 'status' => 500 ) );
		Storage\write_record( ATTEMPT_RECORD, $source, array() );

		if ( is_wp_error( $result ) && 'draft_blocks_not_found' !== $result->get_error_code() ) {
			record_failure( $source, $result );
		}
		book_source( $source );

		return $result;
	};

	return Storage\with_lock( $source, $run );
}

/**
 * Notes an attempt, because a fatal error leaves no chance to note a failure, and would take every request with it.
 *
 * @internal
 *
 * @param Source $source   The source.
 * @param bool   $has_lock Whether earlier attempts are known to be dead.
 * @return bool False when too many have died.
 */
function begin_attempt( Source $source, bool $has_lock ): bool {
	$starts = array_values( array_filter( Storage\read_record( ATTEMPT_RECORD, $source ), 'is_int' ) );
	if ( count( $starts ) >= MAX_DEATHS ) {
		return ! $has_lock && $starts[0] > time() - Storage\PRESUMED_DEAD_SECONDS;
	}
	Storage\write_record( ATTEMPT_RECORD, $source, array( ...$starts, time() ) );

	return true;
}

/**
 * Applies a source's due changes.
 *
 * @internal
 *
 * @param Source $source  The source.
 * @param bool   $dry_run Whether to write nothing.
 */
function apply_due_changes( Source $source, bool $dry_run ): Outcome|WP_Error {
	$edit = static function ( string $content, Snapshot $snapshot ) use ( $source ): Outcome {
		$history    = Storage\read_record( Publishing\HISTORY_RECORD, $source );
		$keeps_live = static fn ( Change $change, ?string $base ): bool => Publishing\replaces_later_edits( $change, $history )
			|| ( ! $source->keeps_revisions() && $change->replaced_more_than( $base ) );

		return $snapshot->is_in_use() ? Publishing\apply_due( $content, time(), null, $keeps_live ) : new Outcome( $content );
	};

	return Publishing\change_source( $source, $edit, $dry_run );
}

/**
 * Runs something as cron would, whoever's request this is.
 *
 * The revision must not bear a visitor's name, and other plugins' `save_post` callbacks must not find the form that was
 * sent for another post and store its fields in this one.
 *
 * @internal
 *
 * @template T
 *
 * @param callable(): T $run The work.
 * @return T
 */
function run_as_scheduler( callable $run ): mixed {
	$user = get_current_user_id();
	// phpcs:disable WordPress.Security.NonceVerification -- The input is put aside, not used.
	$input = array( $_POST, $_REQUEST );

	list( $_POST, $_REQUEST ) = array( array(), array() );
	wp_set_current_user( 0 );
	try {
		return $run();
	} finally {
		list( $_POST, $_REQUEST ) = $input;
		wp_set_current_user( $user );
	}
	// phpcs:enable WordPress.Security.NonceVerification
}
