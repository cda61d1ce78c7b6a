<?php
/**
 * `wp draft-blocks publish`, `discard` and `schedule`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Content;
use DraftBlocks\Overview;
use DraftBlocks\Overview\Listed_Entry;
use DraftBlocks\Publishing\Entry;
use WP_CLI;
use WP_Error;

/**
 * Publishes drafts. A staged change takes the place of its live block.
 *
 * ## OPTIONS
 *
 * <id>...
 * : Ids from `wp draft-blocks list`.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * [--format=<format>]
 * : Print one row for each change, in place of the messages.
 * ---
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * ## EXAMPLES
 *
 *     wp draft-blocks publish $(wp draft-blocks list --post=12 --state=draft --format=ids)
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function publish_command( array $args, array $options ): void {
	change_each( $args, 'published', Overview\publish_draft( ... ), $options );
}

/**
 * Removes drafts, with everything inside them. Only a revision can bring one back.
 *
 * ## OPTIONS
 *
 * <id>...
 * : Ids from `wp draft-blocks list`.
 *
 * [--yes]
 * : Do not ask first.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * [--format=<format>]
 * : Print one row for each change, in place of the messages.
 * ---
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function discard_command( array $args, array $options ): void {
	if ( ! flag( $options, 'dry-run' ) ) {
		WP_CLI::confirm( 'Discard these drafts, with everything inside them?', $options );
	}
	// Later blocks first, so that a draft is not gone with the one around it before its turn.
	$places = array_map( static fn ( string $id ): int => Overview\get_draft( $id, is_unrestricted() )->ordinal ?? 0, array_combine( $args, $args ) );
	usort( $args, static fn ( string $a, string $b ): int => $places[ $b ] <=> $places[ $a ] );

	change_each( $args, 'discarded', Overview\discard_draft( ... ), $options );
}

/**
 * Sets or removes the dates on which blocks go live and return to draft.
 *
 * A date is "2030-01-04 08:00" in the site's time zone, ISO 8601 with a zone, or "none". A date left out stays.
 *
 * ## OPTIONS
 *
 * <id>...
 * : Ids from `wp draft-blocks list`. Each block gets a new id.
 *
 * [--publish-at=<date>]
 * : When the draft goes live. It must be in the future.
 *
 * [--unpublish-at=<date>]
 * : When the block returns to draft.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * [--format=<format>]
 * : Print one row for each change, in place of the messages.
 * ---
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 * ---
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function schedule_command( array $args, array $options ): void {
	$dates = array();
	if ( isset( $options['publish-at'] ) ) {
		$dates['publishAt'] = read_date_option( (string) $options['publish-at'] );
	}
	if ( isset( $options['unpublish-at'] ) ) {
		$dates['unpublishAt'] = read_date_option( (string) $options['unpublish-at'] );
	}
	if ( array() === $dates ) {
		fail( 'Give --publish-at, --unpublish-at or both.' );
	}
	// A mistyped year must not publish.
	if ( isset( $dates['publishAt'] ) && Content\read_date( $dates['publishAt'] ) <= time() ) {
		fail( '--publish-at is in the past. To publish now, use `wp draft-blocks publish`.' );
	}

	change_each( $args, 'rescheduled', static fn ( string $id, bool ...$flags ): array|WP_Error => Overview\reschedule_draft( $id, $dates, ...$flags ), $options );
}

/**
 * Reads a date strictly: `strtotime()` finds one in almost any text.
 *
 * @internal
 *
 * @param string $text What was typed.
 * @return string|null As blocks carry it; null for `none`.
 */
function read_date_option( string $text ): ?string {
	if ( 'none' === $text ) {
		return null;
	}
	$time = Content\read_date( $text ) ?? Content\read_site_time( $text, wp_timezone() );

	return Content\write_date( $time ?? fail( "\"$text\" is not a date on this site. Give one such as \"2030-01-04 08:00\" or 2030-01-04T08:00:00Z, or \"none\"." ) );
}

/**
 * Makes the same change to several blocks. A failure does not stop the rest.
 *
 * @internal
 *
 * @param list<string>                                                                                   $ids     The blocks.
 * @param string                                                                                         $result  What becomes of each.
 * @param callable(string, bool, bool): (array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error) $change  Gets an id, whether it is a dry run, and whether it is unrestricted.
 * @param array<string, string|bool>                                                                     $options The command's options.
 */
function change_each( array $ids, string $result, callable $change, array $options ): void {
	$ids  = array_values( array_unique( $ids ) );
	$rows = array();
	$step = static function ( int $index ) use ( $ids, $result, $change, $options, &$rows ): ?int {
		$changed = $change( $ids[ $index ], flag( $options, 'dry-run' ), is_unrestricted() );
		$rows[]  = is_wp_error( $changed )
			? row( $ids[ $index ], 'failed', $changed->get_error_message() )
			: row( $ids[ $index ], $result, describe_change( $changed['before'], $changed['after'] ) );

		return isset( $ids[ $index + 1 ] ) ? $index + 1 : null;
	};
	with_progress( 'Changing blocks', count( $ids ), $step );

	report( $rows, sprintf( '%s %d of %d.', ucfirst( $result ), count( array_keys( array_column( $rows, 'result' ), $result, true ) ), count( $ids ) ), $options );
}

/**
 * Names a block, with what its owner may not expect.
 *
 * @internal
 *
 * @param Listed_Entry      $before The block before the change.
 * @param Listed_Entry|null $after  The block after it, if it is still listed.
 */
function describe_change( Listed_Entry $before, ?Listed_Entry $after ): string {
	$notes = array(
		"$before->block_name \"$before->excerpt\"",
		$before->inside_draft ? '(inside another draft)' : '',
		Entry::LIVE_CHANGED === $before->live_status ? '(its live block was edited after this change was drafted)' : '',
		null === $after ? '' : "is now {$after->id()}",
	);

	return implode( ' ', array_filter( $notes ) );
}
