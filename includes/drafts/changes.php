<?php
/**
 * Changes drafts by id, for the REST API, WP-CLI and abilities.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Drafts;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Outcome;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Request;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes a draft or a staged removal.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $dry_run      Whether to check everything and write nothing.
 * @param bool   $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function publish_draft( string $id, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_drafts( array( new Request( Change::PUBLISHED, $id ) ), $dry_run, $unrestricted )[0];
}

/**
 * Removes a draft, or calls a staged removal off.
 *
 * @internal
 *
 * @param string $id           From `Listed_Entry::id()`.
 * @param bool   $dry_run      Whether to check everything and write nothing.
 * @param bool   $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function discard_draft( string $id, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_drafts( array( new Request( Change::DISCARDED, $id ) ), $dry_run, $unrestricted )[0];
}

/**
 * Changes a block's dates or its release, and so its id.
 *
 * @internal
 *
 * @param string               $id           From `Listed_Entry::id()`.
 * @param array<string, mixed> $fields       Any of `Request::FIELDS`.
 * @param bool                 $dry_run      Whether to check everything and write nothing.
 * @param bool                 $unrestricted Whether to skip the capability check.
 * @return array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error
 */
function reschedule_draft( string $id, array $fields, bool $dry_run = false, bool $unrestricted = false ): array|WP_Error {
	return change_drafts( array( new Request( Change::RESCHEDULED, $id, $fields ) ), $dry_run, $unrestricted )[0];
}

/**
 * Makes changes anywhere on the site, with one update for each post or widget. A failure does not stop the rest.
 *
 * @internal
 *
 * @param list<Request> $requests     Their targets are from `Listed_Entry::id()`.
 * @param bool          $dry_run      Whether to check everything and write nothing.
 * @param bool          $unrestricted Whether to skip the capability check.
 * @return array<int, array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error> In the same order. `after` is null once the block is not listed.
 */
function change_drafts( array $requests, bool $dry_run = false, bool $unrestricted = false ): array {
	$results = array();
	foreach ( group_by_source( $requests ) as $group ) {
		$work     = static function () use ( $group, $dry_run, $unrestricted ): array|WP_Error {
			$source = authorise( reset( $group )->target, $unrestricted );

			return is_wp_error( $source ) ? $source : change_in_source( $source, $group, $dry_run, $unrestricted );
		};
		$done     = Storage\catch_database_error( $work );
		$results += is_wp_error( $done ) ? array_fill_keys( array_keys( $group ), $done ) : $done;
		Storage\limit_memory();
	}
	ksort( $results );

	// The API documents `draft_blocks_not_saved` for a change that the database has stopped.
	return array_map(
		static fn ( array|WP_Error $result ): array|WP_Error => $result instanceof WP_Error && Storage\is_database_error( $result )
			? new WP_Error( 'draft_blocks_not_saved', $result->get_error_message(), $result->get_error_data() )
			: $result,
		$results
	);
}

/**
 * Sorts requests by the post or widget that their ids name.
 *
 * @internal
 *
 * @param list<Request> $requests Their targets are from `Listed_Entry::id()`.
 * @return list<non-empty-array<int, Request>> Each request keeps its key.
 */
function group_by_source( array $requests ): array {
	$groups = array();
	foreach ( $requests as $key => $request ) {
		$groups[ source_key_of( $request->target ) ][ $key ] = $request;
	}

	return array_values( $groups );
}

/**
 * Makes the changes to one source, and describes each block on both sides of the update.
 *
 * @internal
 *
 * @param Source              $source       A source that the user may edit.
 * @param array<int, Request> $requests     Their targets are ids in it.
 * @param bool                $dry_run      Whether to check everything and write nothing.
 * @param bool                $unrestricted Whether capabilities are skipped.
 * @return array<int, array{before: Listed_Entry, after: Listed_Entry|null}|WP_Error>
 */
function change_in_source( Source $source, array $requests, bool $dry_run, bool $unrestricted ): array {
	if ( ! $dry_run ) {
		/**
		 * Fires before a person's change to a source, so that what visitors have already seen is written first.
		 *
		 * @internal
		 *
		 * @param Source $source The source.
		 */
		do_action( 'draft_blocks_before_request', $source );
	}

	$before  = find_by_ids( $source, array_map( static fn ( Request $request ): string => $request->target, $requests ) );
	$results = array();
	$allowed = array();
	foreach ( $requests as $key => $request ) {
		$refusal = isset( $before[ $key ] ) ? check_releases( $before[ $key ], $request, $unrestricted ) : Timeline\not_found();
		if ( null === $refusal ) {
			$allowed[ $key ] = $request->with_target( $before[ $key ]->reference );
		} else {
			$results[ $key ] = $refusal;
		}
	}

	$outcomes = array() === $allowed ? array() : Writing\change_entries( $source, $allowed, $dry_run );
	$made     = array_filter( $outcomes, static fn ( Outcome|WP_Error $outcome ): bool => $outcome instanceof Outcome );
	$outcome  = reset( $made );
	if ( false !== $outcome ) {
		$follow     = static fn ( Listed_Entry $entry ): string => $outcome->reference_after( $entry->reference );
		$references = array_map( $follow, array_intersect_key( $before, $made ) );
		$after      = describe_entries( Subject::of( $source ), $outcome->content, $references );
		foreach ( array_keys( $made ) as $key ) {
			$results[ $key ] = array(
				'before' => $before[ $key ],
				'after'  => $after[ $key ] ?? null,
			);
		}
	}

	return $results + array_filter( $outcomes, 'is_wp_error' );
}

/**
 * Asks whether an entry may leave its release, and join the one that a request names.
 *
 * @internal
 *
 * @param Listed_Entry $entry        The entry.
 * @param Request      $request      Any request for it.
 * @param bool         $unrestricted Whether capabilities are skipped.
 */
function check_releases( Listed_Entry $entry, Request $request, bool $unrestricted ): ?WP_Error {
	$joined = $request->fields['release'] ?? null;
	if ( ! array_key_exists( 'release', $request->fields ) || $joined === $entry->release ) {
		return null;
	}
	$unknown = new WP_Error(
		'draft_blocks_release_not_found',
		__( 'There is no release with this id.', 'draft-blocks' ),
		array( 'status' => 404 )
	);

	foreach ( array( array( $entry->release, false ), array( $joined, true ) ) as list( $release, $joins ) ) {
		/**
		 * Filters the reason why an entry may not join or leave a release. Releases, a layer above this one, answer it.
		 *
		 * @internal
		 *
		 * @param WP_Error|null $error        For joining, that there is no such release; for leaving, null.
		 * @param string        $release      The release's id.
		 * @param Source        $source       Where the entry is. The user may edit it.
		 * @param bool          $joins        False when the entry leaves.
		 * @param bool          $unrestricted Whether to skip capability checks, as WP-CLI does with no user.
		 */
		$error = is_string( $release )
			? apply_filters( 'draft_blocks_release_error', $joins ? $unknown : null, $release, $entry->source, $joins, $unrestricted )
			: null;
		if ( is_wp_error( $error ) ) {
			return $error;
		}
	}

	return null;
}
