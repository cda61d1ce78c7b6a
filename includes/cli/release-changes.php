<?php
/**
 * `wp draft-blocks release changes`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Review;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

const CHANGE_FIELDS = array( 'title', 'change', 'label', 'context', 'before', 'after', 'notes' );

/**
 * Lists what a release changes, as old and new.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--field=<field>]
 * : Print only this field of each change.
 *
 * [--fields=<fields>]
 * : The fields to print. Besides the default ones: id, source, typeLabel, type, beforeMedia, afterMedia, isLive, url, draft.
 *
 * [--format=<format>]
 * : How to print the list. Only JSON and YAML spell the notes out; the others give their reasons.
 * ---
 * default: table
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 *   - ids
 *   - count
 * ---
 *
 * ## EXAMPLES
 *
 *     wp draft-blocks release changes $release --fields=title,context,before,after --format=csv > sale.csv
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_changes_command( array $args, array $options ): void {
	$rows = Review\list_changes( find_release( $args ), 1, PHP_INT_MAX )['items'];
	if ( 'ids' === $options['format'] ) {
		WP_CLI::line( implode( ' ', array_column( $rows, 'id' ) ) );
		return;
	}

	$flatten = static fn ( array $row ): array => array( 'notes' => implode( ' ', array_column( $row['notes'], 'reason' ) ) ) + $row;
	$rows    = in_array( $options['format'], array( 'json', 'yaml' ), true ) ? $rows : array_map( $flatten, $rows );
	print_rows( $rows, CHANGE_FIELDS, $options );
}
