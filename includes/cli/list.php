<?php
/**
 * `wp draft-blocks list`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Drafts;
use DraftBlocks\Drafts\Listed_Entry;
use DraftBlocks\Drafts\Query;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

const LIST_FIELDS = array( 'id', 'state', 'blockName', 'title', 'excerpt', 'publishAt', 'unpublishAt' );
const LIST_PAGE   = 500;

/**
 * Lists drafts, staged removals, and live blocks that have an end date.
 *
 * ## OPTIONS
 *
 * [--search=<words>]
 * : Words that must all be in the block's text or its post's title.
 *
 * [--post=<id>]
 * : Only blocks in this post.
 *
 * [--release=<id>]
 * : Only the members of this release.
 *
 * [--type=<types>]
 * : Post types, "widget" and block types, separated by commas.
 *
 * [--state=<states>]
 * : Any of draft, staged, scheduled, ending and removal, separated by commas.
 *
 * [--orderby=<key>]
 * : What to sort by.
 * ---
 * default: modified
 * options:
 *   - modified
 *   - due
 *   - title
 *   - block
 *   - state
 * ---
 *
 * [--order=<order>]
 * : The direction.
 * ---
 * default: desc
 * options:
 *   - asc
 *   - desc
 * ---
 *
 * [--field=<field>]
 * : Print only this field of each block.
 *
 * [--fields=<fields>]
 * : The fields to print. Besides the default ones: revertAt, release, original, blockTitle, problem, liveStatus, insideDraft, position, post, widget, type, typeLabel, status, modified.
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
 *   - ids
 *   - count
 * ---
 *
 * ## EXAMPLES
 *
 *     wp draft-blocks list --state=scheduled --orderby=due --order=asc
 *
 * @internal
 *
 * @param list<string>               $args    Positional arguments.
 * @param array<string, string|bool> $options Options.
 */
function list_command( array $args, array $options ): void {
	$words  = static fn ( string $name ): array => array_values( wp_parse_list( (string) ( $options[ $name ] ?? '' ) ) );
	$post   = isset( $options['post'] ) ? filter_var( $options['post'], FILTER_VALIDATE_INT ) : null;
	$format = $options['format'];
	if ( false === $post || true === ( $options['post'] ?? null ) ) {
		fail( '--post takes the ID of a post.' );
	}
	if ( array() !== array_diff( $words( 'state' ), Query::STATES ) ) {
		fail( '--state takes any of ' . implode( ', ', Query::STATES ) . '.' );
	}
	// A script would take part of the list for all of it.
	while ( ! Drafts\index_status()['complete'] ) {
		advance_index();
	}

	$release = isset( $options['release'] ) ? (string) $options['release'] : null;
	$rows    = array();
	$page    = 0;
	do {
		$query = new Query(
			(string) ( $options['search'] ?? '' ),
			$post,
			$words( 'type' ),
			$words( 'state' ),
			null,
			(string) $options['orderby'],
			(string) $options['order'],
			++$page,
			LIST_PAGE,
			is_unrestricted(),
			$release
		);
		$list  = Drafts\list_drafts( $query );
		if ( is_wp_error( $list ) ) {
			fail( $list );
		}
		if ( 'count' === $format ) {
			WP_CLI::line( (string) $list['total'] );
			return;
		}
		array_push( $rows, ...array_map( static fn ( Listed_Entry $entry ): array => $entry->to_array(), $list['items'] ) );
	} while ( $page * LIST_PAGE < $list['total'] );

	if ( 'ids' === $format ) {
		WP_CLI::line( implode( ' ', array_column( $rows, 'id' ) ) );
	} else {
		print_rows( $rows, LIST_FIELDS, $options );
	}
}
