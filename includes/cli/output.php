<?php
/**
 * What the commands share: flags, tables and exit codes. Like WP-CLI’s own, their messages are in English.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use WP_CLI;
use WP_CLI\Formatter;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Reads a flag.
 *
 * @internal
 *
 * @param array<string, string|bool> $options The command's options.
 * @param string                     $name    The flag.
 */
function flag( array $options, string $name ): bool {
	return ! in_array( $options[ $name ] ?? false, array( false, 'false', '0' ), true );
}

/**
 * Tells whether the command runs without `--user`, and so may reach everything.
 *
 * @internal
 */
function is_unrestricted(): bool {
	return ! is_user_logged_in();
}

/**
 * Ends the command with exit code 1.
 *
 * @internal
 *
 * @param string|WP_Error $error What went wrong.
 */
function fail( string|WP_Error $error ): never {
	WP_CLI::error( printable( is_string( $error ) ? $error : $error->get_error_message() ), false );
	exit( 1 );
}

/**
 * Stops a user who is no administrator from working on the whole site.
 *
 * @internal
 */
function require_administrator(): void {
	if ( ! is_unrestricted() && ! current_user_can( 'manage_options' ) ) {
		fail( 'This command works on the whole site. Run it as an administrator, or without --user.' );
	}
}

/**
 * Keeps what people wrote from steering the terminal.
 *
 * @internal
 *
 * @param string $text Any text.
 */
function printable( string $text ): string {
	return (string) preg_replace( '/[\x00-\x1F\x7F]|\xC2[\x80-\x9F]/', ' ', $text );
}

/**
 * Prints rows as `--format`, `--fields` and `--field` ask.
 *
 * @internal
 *
 * @param list<array<string, mixed>> $rows    The rows.
 * @param list<string>               $fields  The columns to show by default.
 * @param array<string, string|bool> $options The command's options.
 */
function print_rows( array $rows, array $fields, array $options ): void {
	$format = $options['format'] ?? 'table';
	$cell   = static fn ( mixed $value ): mixed => match ( true ) {
		// WP-CLI's tables raise deprecations for null.
		null === $value && 'table' === $format => '',
		! is_string( $value ) || 'json' === $format            => $value,
		// A spreadsheet would run it as a formula.
		'csv' === $format && strspn( $value, '=+-@', 0, 1 ) > 0 => "'" . printable( $value ),
		default                                                => printable( $value ),
	};

	$rows      = array_map( static fn ( array $row ): array => array_map( $cell, $row ), $rows );
	$formatter = new Formatter( $options, $fields );
	if ( 'csv' === $format && null === $formatter->__get( 'field' ) ) {
		print_csv( $rows, $formatter->__get( 'fields' ) );
	} else {
		$formatter->display_items( $rows );
	}
}

/**
 * Prints CSV. WP-CLI's own leaves a quote after a backslash undoubled, which ends the cell for any other reader.
 *
 * @internal
 *
 * @param list<array<string, mixed>> $rows   The rows.
 * @param list<string>               $fields The columns.
 */
function print_csv( array $rows, array $fields ): void {
	foreach ( array() === $rows ? array() : array_diff( $fields, array_keys( $rows[0] ) ) as $field ) {
		fail( "Invalid field: $field." );
	}
	foreach ( array( array_combine( $fields, $fields ), ...$rows ) as $row ) {
		fputcsv( STDOUT, array_map( static fn ( string $field ): mixed => $row[ $field ], $fields ), escape: '' );
	}
}

/**
 * Ends a command that made several changes: with exit code 1 if any failed.
 *
 * With `--format`, the rows are all that goes to standard output.
 *
 * @internal
 *
 * @param list<array{id: string, result: string, message: string}> $rows    One for each change; `failed` is a result.
 * @param string                                                   $summary What was done.
 * @param array<string, string|bool>                               $options The command's options.
 */
function report( array $rows, string $summary, array $options ): void {
	if ( isset( $options['format'] ) ) {
		print_rows( $rows, array( 'id', 'result', 'message' ), $options );
	}
	$failures = 0;
	foreach ( $rows as $row ) {
		if ( 'failed' === $row['result'] ) {
			++$failures;
			WP_CLI::warning( printable( "{$row['id']}: {$row['message']}" ) );
		} elseif ( ! isset( $options['format'] ) ) {
			WP_CLI::log( printable( rtrim( "{$row['id']} {$row['result']}: {$row['message']}", ': ' ) ) );
		}
	}
	conclude( $summary, $failures, $options );
}

/**
 * Prints a command's last line.
 *
 * @internal
 *
 * @param string                     $summary  What was done.
 * @param int                        $failures How many things could not be.
 * @param array<string, string|bool> $options  The command's options.
 */
function conclude( string $summary, int $failures, array $options ): void {
	$summary = flag( $options, 'dry-run' ) ? "Dry run, nothing was changed. $summary" : $summary;
	if ( $failures > 0 ) {
		fail( "$summary Failed: $failures." );
	}
	if ( ! isset( $options['format'] ) ) {
		WP_CLI::success( $summary );
	}
}

/**
 * Makes a row for `report()`.
 *
 * @internal
 *
 * @param string $id      A block's id or a source's key.
 * @param string $result  What became of it, or `failed`.
 * @param string $message More about it.
 * @return array{id: string, result: string, message: string}
 */
function row( string $id, string $result, string $message = '' ): array {
	return compact( 'id', 'result', 'message' );
}
