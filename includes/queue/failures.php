<?php
/**
 * Backs off from a task that fails, and tells administrators.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Queue;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

// Exists while any task is failing. It is autoloaded, so that admin screens need no query otherwise.
const FAILING_OPTION = 'draft_blocks_failing';

const MAX_LISTED_FAILURES = 10;

/**
 * Puts a task off for a minute, then for twice as long each time, up to an hour.
 *
 * @internal
 *
 * @param Task   $task   The task.
 * @param string $reason Why, as plain text.
 */
function back_off( Task $task, string $reason ): void {
	$task->tries = max( QUICK_TRIES, $task->tries );
	$task->time  = (int) now() + min( HOUR_IN_SECONDS, MINUTE_IN_SECONDS << min( 6, $task->tries - QUICK_TRIES ) );
	$task->error = $reason;
}

/**
 * Lists the tasks whose last try failed.
 *
 * @internal
 *
 * @param int    $limit     The most to list.
 * @param string $condition SQL, from `in_group()`.
 * @return list<Task>
 */
function list_failures( int $limit, string $condition = '1 = 1' ): array {
	return list_begun( $limit, "$condition AND option_value NOT LIKE " . Storage\quote( '%,""]' ) );
}

/**
 * Makes the tasks that are backing off due at once, because a person has asked.
 *
 * @internal
 *
 * @param string $condition SQL, from `in_group()`.
 */
function retry_failures( string $condition = '1 = 1' ): void {
	foreach ( list_failures( PHP_INT_MAX, $condition ) as $task ) {
		$task->time = 0;
		Storage\write_option_row( $task->name(), $task->value() );
	}
}

/**
 * Sends one message for a spell of failures, however many tasks it concerns. If that cannot be recorded, none is sent.
 *
 * @internal
 *
 * @param Task $task The task that has failed.
 */
function report_failure( Task $task ): void {
	if ( Storage\add_option_row( FAILING_OPTION, '1', true ) ) {
		mail_failure( $task );
	}
}

/**
 * Writes to the site's administration address.
 *
 * @internal
 *
 * @param Task $task The task that has failed.
 */
function mail_failure( Task $task ): void {
	/**
	 * Filters who is told of a failure.
	 *
	 * @internal
	 *
	 * @param list<string> $addresses By default the site's administration address.
	 * @param Task         $task      The task.
	 */
	$addresses = apply_filters( 'draft_blocks_failure_addresses', array( (string) get_option( 'admin_email' ) ), $task );

	wp_mail(
		array_unique( $addresses ),
		sprintf(
			/* translators: %s: the site's title. */
			__( '[%s] A scheduled block change has failed', 'draft-blocks' ),
			wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES )
		),
		implode( "\n\n", array( failure_heading(), describe_failure( $task ), admin_url() ) )
	);
}

/**
 * Ends a spell of failures once none is left.
 *
 * @internal
 */
function clear_failures(): void {
	if ( isset( wp_load_alloptions()[ FAILING_OPTION ] ) && array() === list_failures( 1 ) ) {
		Storage\write_option_row( FAILING_OPTION, null, true );
	}
}

/**
 * Lists the failures on admin screens.
 *
 * @internal
 */
function show_failures(): void {
	$is_told = isset( wp_load_alloptions()[ FAILING_OPTION ] ) && current_user_can( 'manage_options' );
	$tasks   = $is_told ? Storage\catch_database_error( static fn (): array => list_failures( MAX_LISTED_FAILURES ) ) : array();
	if ( array() === $tasks || is_wp_error( $tasks ) ) {
		return;
	}

	$items = '';
	foreach ( $tasks as $task ) {
		$source = $task->source();
		$link   = match ( $source?->kind ) {
			Source::POST   => get_edit_post_link( $source->id ),
			Source::WIDGET => admin_url( 'widgets.php' ),
			default        => null,
		};
		$edit   = null === $link ? '' : sprintf( ' <a href="%s">%s</a>', esc_url( $link ), esc_html__( 'Edit', 'draft-blocks' ) );
		$items .= '<li>' . esc_html( describe_failure( $task ) ) . "$edit</li>";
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
 * Names what a task is about, and why it has failed, as plain text.
 *
 * @internal
 *
 * @param Task $task The task.
 */
function describe_failure( Task $task ): string {
	$source = $task->source();
	$title  = Source::POST === $source?->kind ? get_post( $source->id )->post_title ?? '' : '';
	$name   = match ( true ) {
		Task::RELEASE === $task->kind    => __( 'A release', 'draft-blocks' ),
		null === $source                 => __( 'Background work', 'draft-blocks' ),
		/* translators: %d: a block widget's number. */
		Source::WIDGET === $source->kind => sprintf( __( 'Block widget %d', 'draft-blocks' ), $source->id ),
		/* translators: %d: a post's ID. */
		'' === $title                    => sprintf( __( 'Post %d', 'draft-blocks' ), $source->id ),
		default                          => wp_specialchars_decode( $title, ENT_QUOTES ),
	};

	/* translators: 1: a post's title, 2: why its schedule failed. */
	return sprintf( __( '%1$s: %2$s', 'draft-blocks' ), $name, $task->error );
}

/**
 * Says what a failure means.
 *
 * @internal
 */
function failure_heading(): string {
	return __(
		'Draft Blocks could not save a scheduled change. Visitors see it all the same, nothing is lost, and it will keep trying.',
		'draft-blocks'
	);
}
