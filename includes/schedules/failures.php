<?php
/**
 * Backs off from a source that cannot be updated, and tells administrators.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Schedules;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;

// Exists while any source is failing. It is autoloaded, so that admin screens need no query otherwise.
const FAILING_OPTION = 'draft_blocks_failing';

/**
 * Lists the sources whose last attempt failed.
 *
 * @internal
 *
 * @return list<Failure>
 */
function failures(): array {
	$failures = array();
	foreach ( Storage\list_records( Failure::RECORD ) as $key => $record ) {
		$failures[] = Failure::from_record( Source::from_key( $key ), $record );
	}

	return array_values( array_filter( $failures ) );
}

/**
 * Lists the sources that should have changed by now, failed ones included.
 *
 * @internal
 *
 * @return list<Appointment>
 */
function overdue(): array {
	// Ever longer reads, so that the cost follows what is due and not what is waiting.
	$count = QUEUE_PAGE / 10;
	do {
		$count *= 10;
		$places = read_due_places( $count );
	} while ( isset( $places[ $count - 1 ] ) );

	$overdue = array();
	foreach ( array( ...array_column( $places, 'source' ), ...array_column( failures(), 'source' ) ) as $source ) {
		$overdue[ $source->key() ] ??= Appointment::from_record( $source, Storage\read_record( DUE_RECORD, $source ) );
	}

	return array_values( array_filter( $overdue, static fn ( ?Appointment $appointment ): bool => null !== $appointment && $appointment->due_at <= time() ) );
}

/**
 * Puts a source off for a minute, then for twice as long each time, up to an hour.
 *
 * @internal
 *
 * @param Source   $source The source.
 * @param WP_Error $error  What went wrong.
 */
function record_failure( Source $source, WP_Error $error ): void {
	$count   = 1 + ( Failure::of( $source )->count ?? 0 );
	$failure = new Failure( $source, $error->get_error_message(), $count, time() + min( HOUR_IN_SECONDS, MINUTE_IN_SECONDS << min( 6, $count - 1 ) ) );
	$failure->save();
	// Before anything is called that could crash as well.
	book_source( $source );

	// One message for a spell of failures, however many posts it concerns. If that cannot be noted, none is sent.
	if ( Storage\add_option_row( FAILING_OPTION, '1', true ) ) {
		mail_failure( $failure );
	}

	/**
	 * Fires each time that a source's due changes could not be made. They are tried again later.
	 *
	 * @param string   $kind  `post` or `widget`.
	 * @param int      $id    The post's ID, or the widget's number.
	 * @param WP_Error $error The reason.
	 */
	do_action( 'draft_blocks_schedule_failed', $source->kind, $source->id, $error );
}

/**
 * Forgets a source's failure.
 *
 * @internal
 *
 * @param Source $source The source.
 */
function clear_failure( Source $source ): void {
	Storage\write_record( Failure::RECORD, $source, array() );
	if ( array() === failures() ) {
		Storage\write_option_row( FAILING_OPTION, null, true );
	}
}

/**
 * Writes to the site's administration address.
 *
 * @internal
 *
 * @param Failure $failure The first failure.
 */
function mail_failure( Failure $failure ): void {
	$address = get_option( 'admin_email' );
	if ( is_string( $address ) && '' !== $address ) {
		wp_mail(
			$address,
			/* translators: %s: the site's title. */
			sprintf( __( '[%s] A scheduled block change has failed', 'draft-blocks' ), wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ) ),
			implode( "\n\n", array( failure_heading(), $failure->describe(), admin_url() ) )
		);
	}
}

/**
 * Lists the failures on admin screens.
 *
 * @internal
 */
function show_failures(): void {
	$failures = isset( wp_load_alloptions()[ FAILING_OPTION ] ) && current_user_can( 'manage_options' ) ? Storage\catch_database_error( failures( ... ) ) : array();
	if ( array() === $failures || is_wp_error( $failures ) ) {
		return;
	}

	$items = '';
	foreach ( array_slice( $failures, 0, 10 ) as $failure ) {
		$link   = Source::POST === $failure->source->kind ? get_edit_post_link( $failure->source->id ) : admin_url( 'widgets.php' );
		$edit   = null === $link ? '' : sprintf( ' <a href="%s">%s</a>', esc_url( $link ), esc_html__( 'Edit', 'draft-blocks' ) );
		$items .= '<li>' . esc_html( $failure->describe() ) . "$edit</li>";
	}
	wp_admin_notice(
		'<p><strong>' . esc_html( failure_heading() ) . "</strong></p><ul>$items</ul>",
		array(
			'type'           => 'error',
			'paragraph_wrap' => false,
		)
	);
}

/**
 * Says what a failure means.
 *
 * @internal
 */
function failure_heading(): string {
	return __( 'Draft Blocks could not complete a scheduled change. Nothing is lost, and it will keep trying.', 'draft-blocks' );
}
