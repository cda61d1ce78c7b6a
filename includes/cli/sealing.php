<?php
/**
 * `wp draft-blocks seal` and `unseal`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Content;
use DraftBlocks\Convert;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_CLI;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Seals every draft that is stored in the open, then rebuilds the index and the schedules.
 *
 * It makes no revision and changes no modified date.
 *
 * ## OPTIONS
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
function seal_command( array $args, array $options ): void {
	require_administrator();

	$dry_run = flag( $options, 'dry-run' );
	$seal    = static fn ( Source $source ): bool|WP_Error
		=> $dry_run ? array() !== Content\find_drafts( $source->stored_content() ?? '' ) : Storage\seal_in_place( $source );
	$rows    = rewrite_all( 'sealed', $seal );
	if ( ! $dry_run ) {
		array_push( $rows, ...seal_kept_text() );
		if ( ! in_array( 'failed', array_column( $rows, 'result' ), true ) ) {
			Storage\note_unsealed( false );
		}
		reindex();
	}

	report_rewrites( $rows, 'sealed', $options );
}

/**
 * Stores every draft in the open, so that a search-and-replace can reach it.
 *
 * Pages still hide the drafts, but search plugins and others that read the database can show them until you run
 * `wp draft-blocks seal`. It makes no revision and changes no modified date.
 *
 * ## OPTIONS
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
 * ## EXAMPLES
 *
 *     wp draft-blocks unseal --yes
 *     wp search-replace 'Old name' 'New name'
 *     wp draft-blocks seal
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function unseal_command( array $args, array $options ): void {
	require_administrator();

	$dry_run = flag( $options, 'dry-run' );
	if ( ! $dry_run ) {
		WP_CLI::warning(
			'Until you run `wp draft-blocks seal`, drafts are readable by search plugins and anything else that reads the database, '
				. 'and are public if this plugin fails to load.'
		);
		WP_CLI::confirm( 'Unseal all drafts?', $options );
		Storage\note_unsealed( true );
		unseal_kept_text();
	}

	$rows = rewrite_all( 'unsealed', static fn ( Source $source ): bool|WP_Error => unseal_source( $source, $dry_run ) );
	report_rewrites( $rows, 'unsealed', $options );
}

/**
 * Opens a source's seals in the database.
 *
 * @internal
 *
 * @param Source $source  Any source.
 * @param bool   $dry_run Whether to write nothing.
 * @return bool|WP_Error Whether it changed.
 */
function unseal_source( Source $source, bool $dry_run ): bool|WP_Error {
	$stored  = $source->stored_content() ?? '';
	$opened  = open_losslessly( $stored );
	$changed = $dry_run ? $opened !== $stored : Storage\rewrite_in_place( $source, open_losslessly( ... ) );
	if ( Storage\count_unreadable_seals( $opened ) > 0 && Convert\is_not_a_copy( $source ) ) {
		return new WP_Error(
			'draft_blocks_still_sealed',
			'A seal was left as it is: it cannot be read, or it has no valid signature and sanitising would change it.'
		);
	}

	return $changed;
}

/**
 * Opens the seals that can be sealed again as they were. No revision would keep what kses takes out of an unsigned one.
 *
 * @internal
 *
 * @param string $stored Content with its seals.
 */
function open_losslessly( string $stored ): string {
	$edits = array();
	foreach ( Content\read_seals( $stored ) as $seal ) {
		$sealed = substr( $stored, $seal->start, $seal->end - $seal->start );
		$opened = Storage\open( $sealed );
		if ( Storage\open_seals( $sealed, true ) === $opened ) {
			$edits[] = array( $seal->start, $seal->end, $opened );
		}
	}
	$content = Content\splice( $stored, $edits );

	// Past the limits, `seal` would refuse it.
	return null === Storage\check_limits( $content ) ? $content : $stored;
}

/**
 * Rewrites every source.
 *
 * @internal
 *
 * @param string                            $result  What becomes of one that changes.
 * @param callable(Source): (bool|WP_Error) $rewrite Tells whether it changed.
 * @return list<array{id: string, result: string, message: string}>
 */
function rewrite_all( string $result, callable $rewrite ): array {
	$rows  = array();
	$visit = static function ( Source $source ) use ( $result, $rewrite, &$rows ): void {
		$changed = $rewrite( $source );
		if ( false !== $changed ) {
			$rows[] = true === $changed ? row( $source->key(), $result ) : row( $source->key(), 'failed', $changed->get_error_message() );
		}
	};
	for_each_source( 'Rewriting content', $visit );

	return $rows;
}

/**
 * Ends `seal` or `unseal`. Thousands of rows are only listed on request.
 *
 * @internal
 *
 * @param list<array{id: string, result: string, message: string}> $rows    From `rewrite_all()`.
 * @param string                                                   $result  What became of those that changed.
 * @param array<string, string|bool>                               $options The command's options.
 */
function report_rewrites( array $rows, string $result, array $options ): void {
	$failed = array_values( array_filter( $rows, static fn ( array $row ): bool => $row['result'] !== $result ) );

	$summary = sprintf( 'Posts, revisions and widgets %s: %d.', $result, count( $rows ) - count( $failed ) );
	report( isset( $options['format'] ) ? $rows : $failed, $summary, $options );
}
