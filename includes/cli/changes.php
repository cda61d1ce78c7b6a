<?php
/**
 * `wp draft-blocks publish`, `discard` and `schedule`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Listed_Entry;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Entry;
use DraftBlocks\Writing\Request;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes drafts. A staged change takes the place of its live block, and a staged removal makes its block a draft.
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
	change_each( $args, Change::PUBLISHED, $options );
}

/**
 * Removes drafts, with everything inside them. Only a revision can bring one back. The block of a staged removal stays live.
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

	change_each( $args, Change::DISCARDED, $options );
}

/**
 * Sets or removes the dates on which blocks go live, return to draft and come back, or their release.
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
 * : When the block returns to draft, or a staged removal is published.
 *
 * [--revert-at=<date>]
 * : When the version that a staged change replaces comes back, or a block that has ended is live again.
 *
 * [--release=<id>]
 * : The release that publishes the block, or "none". A block that joins one loses its own dates.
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
	$fields = array();
	foreach ( array_combine( Fields::DATES, array( 'publish-at', 'unpublish-at', 'revert-at' ) ) as $field => $option ) {
		if ( isset( $options[ $option ] ) ) {
			$fields[ $field ] = read_date_option( (string) $options[ $option ] );
		}
	}
	if ( isset( $options['release'] ) ) {
		$fields['release'] = 'none' === $options['release'] ? null : (string) $options['release'];
	}
	if ( array() === $fields ) {
		fail( 'Give --publish-at, --unpublish-at, --revert-at or --release.' );
	}
	// A mistyped year must not publish.
	if ( isset( $fields['publishAt'] ) && Content\read_date( $fields['publishAt'] ) <= time() ) {
		fail( '--publish-at is in the past. To publish now, use `wp draft-blocks publish`.' );
	}

	change_each( $args, Change::RESCHEDULED, $options, $fields );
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
	if ( 'none' === strtolower( trim( $text ) ) ) {
		return null;
	}
	$time = Content\read_typed_date( $text, wp_timezone() );
	if ( null === $time ) {
		fail( "\"$text\" is not a date on this site. Give one such as \"2030-01-04 08:00\" or 2030-01-04T08:00:00Z, or \"none\"." );
	}

	return Content\write_date( $time );
}

/**
 * Makes the same change to several blocks, with one update for each post. A failure does not stop the rest.
 *
 * @internal
 *
 * @param list<string>               $ids     The blocks.
 * @param string                     $action  What becomes of each: one of `Change`'s constants.
 * @param array<string, string|bool> $options The command's options.
 * @param array<string, string|null> $fields  For rescheduling, what to change.
 */
function change_each( array $ids, string $action, array $options, array $fields = array() ): void {
	$ids    = array_values( array_unique( $ids ) );
	$groups = Drafts\group_by_source( array_map( static fn ( string $id ): Request => new Request( $action, $id, $fields ), $ids ) );
	$rows   = array();
	$step   = static function ( int $index ) use ( $ids, $groups, $action, $options, &$rows ): ?int {
		$results = Drafts\change_drafts( array_values( $groups[ $index ] ), flag( $options, 'dry-run' ), is_unrestricted() );
		foreach ( array_combine( array_keys( $groups[ $index ] ), $results ) as $key => $changed ) {
			$rows[ $key ] = is_wp_error( $changed )
				? row( $ids[ $key ], 'failed', $changed->get_error_message() )
				: row( $ids[ $key ], $action, describe_change( $changed['before'], $changed['after'] ) );
		}

		return isset( $groups[ $index + 1 ] ) ? $index + 1 : null;
	};
	with_progress( 'Changing blocks', count( $groups ), $step );
	ksort( $rows );

	$done = count( array_keys( array_column( $rows, 'result' ), $action, true ) );
	report( array_values( $rows ), sprintf( '%s %d of %d.', ucfirst( $action ), $done, count( $ids ) ), $options );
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
		Entry::REMOVAL === $before->state ? '(a staged removal)' : '',
		$before->inside_draft ? '(inside another draft)' : '',
		Entry::LIVE_CHANGED === $before->live_status ? '(its live block was edited after this change was drafted)' : '',
		null === $after ? '' : "is now {$after->id()}",
	);

	return implode( ' ', array_filter( $notes ) );
}
