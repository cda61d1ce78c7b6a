<?php
/**
 * `wp draft-blocks release list`, `create`, `add` and `schedule`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Timeline\Change;
use WP_CLI;
use WP_Error;

defined( 'ABSPATH' ) || exit;

const RELEASE_FIELDS = array( 'id', 'name', 'status', 'publishAt', 'revertAt', 'count', 'problems' );

/**
 * Lists releases.
 *
 * ## OPTIONS
 *
 * [--field=<field>]
 * : Print only this field of each release.
 *
 * [--fields=<fields>]
 * : The fields to print. Besides the default ones: owner, posts.
 *
 * [--format=<format>]
 * : How to print the list. Only JSON and YAML spell the problems out; the others count them.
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
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_list_command( array $args, array $options ): void {
	require_editor();
	if ( 'ids' === $options['format'] ) {
		WP_CLI::line( implode( ' ', array_column( Release::all(), 'id' ) ) );
		return;
	}

	$rows = array();
	foreach ( Release::all() as $release ) {
		$facts = Releases\describe_release( $release, is_unrestricted(), Releases\find_problems( $release ) );
		$row   = array_diff_key( $facts, array_flip( array( 'history', 'progress' ) ) );
		if ( ! in_array( $options['format'], array( 'json', 'yaml' ), true ) ) {
			$row['problems'] = count( (array) $row['problems'] );
			$row['posts']    = implode( ' ', $release->posts );
		}
		$rows[] = $row;
	}
	print_rows( $rows, RELEASE_FIELDS, $options );
}

/**
 * Makes a release.
 *
 * ## OPTIONS
 *
 * <name>
 * : Its name.
 *
 * [--publish-at=<date>]
 * : When it goes live: "2030-01-04 08:00" in the site's time zone, or ISO 8601 with a zone. It must be in the future.
 *
 * [--revert-at=<date>]
 * : When it is taken back.
 *
 * [--porcelain]
 * : Print only its id.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_create_command( array $args, array $options ): void {
	require_editor();
	$release = or_fail( Releases\create_release( array( 'name' => $args[0] ) + read_release_dates( $options ) ) );

	if ( flag( $options, 'porcelain' ) ) {
		WP_CLI::line( $release->id );
	} else {
		WP_CLI::success( "Created release $release->id." );
	}
}

/**
 * Puts blocks and whole unpublished posts into a release. The blocks lose their own dates.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [<id>...]
 * : Ids from `wp draft-blocks list`. Each block gets a new id.
 *
 * [--posts=<ids>]
 * : The IDs of drafts or pending posts that go live whole, separated by commas.
 *
 * [--remove]
 * : Take the posts in --posts out of the release instead. For blocks, use `wp draft-blocks schedule --release=none`.
 *
 * ## EXAMPLES
 *
 *     wp draft-blocks release add $release $(wp draft-blocks list --post=12 --format=ids) --posts=31
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_add_command( array $args, array $options ): void {
	$id    = find_release( $args )->id;
	$posts = wp_parse_list( is_string( $options['posts'] ?? null ) ? $options['posts'] : '' );
	if ( array_filter( $posts, 'ctype_digit' ) !== $posts || ( array() === $posts && 1 === count( $args ) ) ) {
		fail( 'Give the ids of blocks, the IDs of whole posts in --posts, or both.' );
	}
	if ( flag( $options, 'remove' ) && count( $args ) > 1 ) {
		fail( '--remove takes only --posts. For blocks, use `wp draft-blocks schedule <id> --release=none`.' );
	}

	if ( array() !== $posts ) {
		$field   = flag( $options, 'remove' ) ? 'removePosts' : 'addPosts';
		$release = or_fail( Releases\edit_release( $id, array( $field => $posts ), is_unrestricted() ) );
		WP_CLI::success( sprintf( 'Whole posts in the release: %d.', count( $release->posts ) ) );
	}
	if ( count( $args ) > 1 ) {
		change_each( array_slice( $args, 1 ), Change::RESCHEDULED, $options, array( 'release' => $id ) );
	}
}

/**
 * Sets, removes or postpones a release's start and end.
 *
 * A date is "2030-01-04 08:00" in the site's time zone, ISO 8601 with a zone, or "none". A date left out stays.
 *
 * ## OPTIONS
 *
 * <release>
 * : An id from `wp draft-blocks release list`.
 *
 * [--publish-at=<date>]
 * : When it goes live. It must be in the future.
 *
 * [--revert-at=<date>]
 * : When it is taken back.
 *
 * [--postpone=<time>]
 * : Move both dates, or the end of a live release, by so many hours or days, such as 6h or 2d.
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function release_schedule_command( array $args, array $options ): void {
	$fields = read_release_dates( $options );
	if ( isset( $options['postpone'] ) ) {
		$fields = array() === $fields
			? read_postponing( (string) $options['postpone'] )
			: fail( 'Give --postpone or new dates, not both.' );
	}
	if ( array() === $fields ) {
		fail( 'Give --publish-at, --revert-at or --postpone.' );
	}

	$release = or_fail( Releases\edit_release( find_release( $args )->id, $fields, is_unrestricted() ) );
	$facts   = Releases\summarise_release( $release );
	warn_of_problems( $release->list_problems() );
	WP_CLI::success(
		sprintf( 'The release is %s. Start: %s. End: %s.', $release->status, $facts['publishAt'] ?? 'none', $facts['revertAt'] ?? 'none' )
	);
}

/**
 * Reads `--publish-at` and `--revert-at`.
 *
 * @internal
 *
 * @param array<string, string|bool> $options The command's options.
 * @return array<string, string|null> As the REST API names them.
 */
function read_release_dates( array $options ): array {
	$dates = array();
	foreach ( array_combine( array( 'publishAt', 'revertAt' ), array( 'publish', 'revert' ) ) as $field => $verb ) {
		if ( isset( $options[ "$verb-at" ] ) ) {
			$dates[ $field ] = read_date_option( (string) $options[ "$verb-at" ] );
		}
		// A mistyped year must neither publish nor end a sale.
		if ( isset( $dates[ $field ] ) && Content\read_date( $dates[ $field ] ) <= time() ) {
			fail( "--$verb-at is in the past. To $verb now, use `wp draft-blocks release $verb`." );
		}
	}

	return $dates;
}

/**
 * Finds the release that a command names.
 *
 * @internal
 *
 * @param list<string> $args The command's positional arguments.
 */
function find_release( array $args ): Release {
	require_editor();

	return Release::find( $args[0] ) ?? fail( Releases\not_found() );
}

/**
 * Stops a user who may edit nothing.
 *
 * @internal
 */
function require_editor(): void {
	if ( ! is_unrestricted() && ! Drafts\can_list() ) {
		fail( 'This user may not manage draft blocks.' );
	}
}

/**
 * Ends the command if a change to a release has failed.
 *
 * @internal
 *
 * @param Release|WP_Error $result Its result.
 */
function or_fail( Release|WP_Error $result ): Release {
	return is_wp_error( $result ) ? fail( $result ) : $result;
}

/**
 * Prints a warning for each problem.
 *
 * @internal
 *
 * @param list<Releases\Problem> $problems The problems.
 */
function warn_of_problems( array $problems ): void {
	foreach ( $problems as $problem ) {
		WP_CLI::warning( printable( $problem->describe( is_unrestricted() ) ) );
	}
}

/**
 * Reads `--postpone`.
 *
 * @internal
 *
 * @param string $amount Its value.
 * @return array<string, int> As the REST API names it.
 */
function read_postponing( string $amount ): array {
	if ( 1 !== preg_match( '/^([1-9]\d{0,3})([hd])$/D', $amount, $parts ) ) {
		fail( '--postpone takes hours or days, such as 6h or 2d.' );
	}

	return 'h' === $parts[2] ? array( 'postpone' => (int) $parts[1] * HOUR_IN_SECONDS ) : array( 'postponeDays' => (int) $parts[1] );
}
