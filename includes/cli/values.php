<?php
/**
 * `wp draft-blocks release stage`, `values` and `drop`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Releases;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

const VALUE_FIELDS = array( 'id', 'title', 'label', 'before', 'after' );

/**
 * Stages a post's title, excerpt, featured image, template, fields or going offline, or the site's identity or styles.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * <route>
 * : Core's REST route for what is changed: /wp/v2/pages/12, /wp/v2/settings or /wp/v2/global-styles/7.
 *
 * <values>
 * : The values as JSON, as that route takes them.
 *
 * ## EXAMPLES
 *
 *     wp draft-blocks release stage $release /wp/v2/pages/12 '{"title":"Winter sale"}'
 *
 * @internal
 *
 * @param list<string> $args Positional arguments.
 */
function release_stage_command( array $args ): void {
	$release = find_release( $args );
	$values  = json_decode( $args[2], true );
	if ( ! is_array( $values ) || array_is_list( $values ) ) {
		fail( 'Give the values as a JSON object, such as {"title":"Winter sale"}.' );
	}

	$staged = Releases\stage_values( $release->id, $args[1], $values, is_unrestricted() );
	if ( is_wp_error( $staged ) ) {
		fail( $staged );
	}

	WP_CLI::success( sprintf( 'Values staged: %d.', count( $staged ) ) );
}

/**
 * Lists the values that a release holds.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--field=<field>]
 * : Print only this field of each value.
 *
 * [--fields=<fields>]
 * : The fields to print. Besides the default ones: route, source, type, isLive.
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
function release_values_command( array $args, array $options ): void {
	$values = Releases\describe_values( find_release( $args ), is_unrestricted() ? null : get_current_user_id() );

	print_rows( $values, VALUE_FIELDS, $options );
}

/**
 * Takes a value out of a release, and discards it.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * <value>
 * : An id from `wp draft-blocks release values`.
 *
 * @internal
 *
 * @param list<string> $args Positional arguments.
 */
function release_drop_command( array $args ): void {
	$result = Releases\drop_value( find_release( $args )->id, $args[1], is_unrestricted() );
	if ( is_wp_error( $result ) ) {
		fail( $result );
	}

	WP_CLI::success( 'Dropped the value.' );
}
