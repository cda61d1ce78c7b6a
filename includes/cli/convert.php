<?php
/**
 * `wp draft-blocks convert`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Convert;
use DraftBlocks\Convert\Unconverted;
use DraftBlocks\Storage;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Converts all drafts to WordPress's own hidden blocks, and lists those that it cannot hide, which stay sealed.
 *
 * Needs WordPress 6.9 or later. Hidden blocks are not private: search finds their words, and excerpts and descriptions
 * that plugins make from the stored content can show them. A staged change becomes a hidden copy of its block.
 *
 * ## OPTIONS
 *
 * [--drop-schedules]
 * : Convert scheduled drafts too. They lose their dates.
 *
 * [--yes]
 * : Do not ask first.
 *
 * [--dry-run]
 * : Check and report, and change nothing.
 *
 * [--format=<format>]
 * : Print only the list of what was not converted.
 * ---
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
function convert_command( array $args, array $options ): void {
	require_administrator();
	$error = Convert\check_support();
	if ( null !== $error ) {
		fail( $error );
	}
	WP_CLI::warning(
		'Hidden blocks are not private: search finds their words, and excerpts and descriptions made from the stored content can show them.'
	);
	if ( ! flag( $options, 'dry-run' ) ) {
		WP_CLI::confirm( 'Convert all drafts to hidden blocks?', $options );
	}

	$converted = 0;
	$kept      = array();
	$step      = static function ( int $position ) use ( $options, &$converted, &$kept ): ?int {
		$batch = Convert\convert_batch( $position, flag( $options, 'dry-run' ), flag( $options, 'drop-schedules' ), is_unrestricted() );
		if ( is_wp_error( $batch ) ) {
			fail( $batch );
		}
		$converted += $batch['converted'];
		array_push( $kept, ...array_map( 'get_object_vars', $batch['kept'] ) );

		return $batch['position'];
	};
	with_progress( 'Converting drafts', Storage\last_position(), $step );

	if ( array() !== $kept || isset( $options['format'] ) ) {
		print_rows( $kept, array( 'source', 'title', 'block', 'excerpt', 'reason', 'message' ), $options );
	}
	$failures = count( array_keys( array_column( $kept, 'reason' ), Unconverted::FAILED, true ) );
	conclude( sprintf( 'Converted: %d. Left as they were: %d.', $converted, count( $kept ) - $failures ), $failures, $options );
}
