<?php
/**
 * `wp draft-blocks release answers`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Review;

defined( 'ABSPATH' ) || exit;

/**
 * Lists what guests and users have said about a release, newest first.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--field=<field>]
 * : Print only this field of each answer.
 *
 * [--fields=<fields>]
 * : The fields to print. Besides the default ones: link, count.
 *
 * [--format=<format>]
 * : How to print the list.
 * ---
 * default: table
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 *   - count
 * ---
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_answers_command( array $args, array $options ): void {
	$answers = Review\list_answers( find_release( $args ) );

	print_rows( $answers, array( 'date', 'action', 'user', 'isGuest', 'note', 'isOutdated' ), $options );
}
