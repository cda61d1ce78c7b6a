<?php
/**
 * Judges a release as a whole, and writes nothing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts;
use DraftBlocks\Schedules;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Rewrite;
use WP_Error;

// How much is read. Every judgement covers all rights and statuses, and reads the sources that a save has left in doubt.
// `GLANCE` reads a few more, `WITH_CHECKS` a sample and those that have required checks, and `EVERYTHING` all.
const GLANCE      = 0;
const WITH_CHECKS = 1;
const EVERYTHING  = 2;

const GLANCE_SOURCES = 20;

// Of a larger release, a visitor waits for only so many. They show what is wrong with all, such as a post type's lock.
const SAMPLE_SOURCES = 3;

/**
 * Finds what would stop a release from going live.
 *
 * @internal
 *
 * @param Release            $release   A release that is not live.
 * @param array<string, int> $marks     From `count_marks()`.
 * @param int                $user_id   Who publishes it; 0 for WP-CLI with no user, which may edit everything.
 * @param bool               $is_by_date Whether it starts by its date, so that the user has not seen what changed since they dated it.
 * @param int                $depth     `GLANCE`, `WITH_CHECKS` or `EVERYTHING`.
 */
function judge_start( Release $release, array $marks, int $user_id, bool $is_by_date, int $depth ): Verdict {
	$verdict  = new Verdict();
	$statuses = read_statuses( $release->posts );
	$whole    = array_keys( array_filter( $statuses, is_unpublished_status( ... ) ) );
	$keys     = array_values( array_unique( array( ...post_keys( $whole ), ...array_keys( $marks ) ) ) );

	foreach ( array_diff( $release->posts, $whole ) as $id ) {
		$reason = match ( $statuses[ $id ] ?? null ) {
			null      => Problem::GONE,
			'trash'   => Problem::TRASHED,
			// Somebody has published it already.
			'publish' => null,
			default   => Problem::STATUS,
		};
		if ( null !== $reason ) {
			$verdict->problems[] = new Problem( "post-$id", $reason );
		}
	}
	foreach ( 0 === $user_id ? array() : find_forbidden( $keys, $whole, $user_id ) as $key ) {
		$verdict->problems[] = new Problem( $key, Problem::FORBIDDEN );
	}

	$doubts   = read_doubts( $release->id );
	$is_whole = array_flip( post_keys( $whole ) );
	$read     = static function () use ( $release, $keys, $depth, $doubts, $is_whole, $is_by_date, $verdict ): void {
		$covering = Kept::list_covering( $release->id );
		foreach ( load_sources( array_unique( array( ...pick_to_read( $keys, $depth ), ...array_keys( $doubts ), ...$covering ) ) ) as $source ) {
			$key      = $source->key();
			$problems = judge_source( $release->id, $source, isset( $is_whole[ $key ] ), $verdict, in_array( $key, $covering, true ) );
			if ( array() === $problems && $is_by_date && ( $doubts[ $key ] ?? 0 ) > 0 ) {
				$problems = judge_writer( $release->id, $source, isset( $is_whole[ $key ] ), $doubts[ $key ] );
			}
			array_push( $verdict->problems, ...$problems );
		}
	};
	as_user( $user_id, $read );

	return $verdict;
}

/**
 * Picks the sources whose content is read.
 *
 * @internal
 *
 * @param list<string> $keys  All of them.
 * @param int          $depth `GLANCE`, `WITH_CHECKS` or `EVERYTHING`.
 * @return list<string>
 */
function pick_to_read( array $keys, int $depth ): array {
	if ( EVERYTHING === $depth || count( $keys ) <= GLANCE_SOURCES ) {
		return $keys;
	}
	$types = WITH_CHECKS === $depth ? array_filter( get_post_types(), static fn ( mixed $type ): bool => is_string( $type ) && Settings\has_required_checks( $type ) ) : array();
	$posts = array() === $types ? array() : select_posts( 'ID', post_ids( $keys ), Storage\one_of( 'post_type', array_keys( $types ) ) );

	return array( ...array_slice( $keys, 0, WITH_CHECKS === $depth ? SAMPLE_SOURCES : GLANCE_SOURCES ), ...post_keys( array_column( $posts, 'ID' ) ) );
}

/**
 * Works out what reverting a release would change, and what it could not put back.
 *
 * @internal
 *
 * @param Release $release A live release.
 */
function judge_end( Release $release ): Verdict {
	$verdict           = new Verdict();
	$verdict->problems = $release->list_reports();

	$is_whole = array_flip( post_keys( array_keys( read_statuses( $release->posts ), 'publish', true ) ) );
	foreach ( load_sources( list_member_sources( $release, array() ) ) as $source ) {
		$stored = $source->stored_content();
		if ( null === $stored && Source::WIDGET === $source->kind ) {
			$verdict->problems[] = new Problem( $source->key(), Problem::DELETED );
			continue;
		}
		$content = Storage\open( $stored ?? '' );
		$kept    = Kept::read( $source, $content );
		$rewrite = new Rewrite( $content, $kept );
		$rewrite->take_back( static fn ( string $id ): bool => $id !== $release->id );

		$own = array_filter( $kept->active_swaps(), static fn ( Timeline\Swap $swap ): bool => $swap->release === $release->id );
		$verdict->count( array_column( $own, 'change' ), isset( $is_whole[ $source->key() ] ) );
		foreach ( array_intersect_key( $rewrite->reports, $own ) as $swap_id => $reason ) {
			$verdict->problems[] = new Problem( $source->key(), $reason, Drafts\block_title( $own[ $swap_id ]->block ) );
		}
	}

	return $verdict;
}

/**
 * Runs checks with another user's rights, and with nothing of this request in reach.
 *
 * @internal
 *
 * @template T
 *
 * @param int           $user_id The user.
 * @param callable(): T $run     Writes nothing.
 * @return T
 */
function as_user( int $user_id, callable $run ): mixed {
	$visitor = get_current_user_id();
	if ( $visitor === $user_id ) {
		return $run();
	}
	$restore = Schedules\put_request_aside();
	wp_set_current_user( $user_id );
	try {
		return $run();
	} finally {
		$restore();
		wp_set_current_user( $visitor );
	}
}

/**
 * Lets a failure of the database go on up, so that it is not taken for a verdict.
 *
 * @internal
 *
 * @param WP_Error $error Any error.
 * @throws Storage\Database_Error If it is one.
 */
function throw_database_error( WP_Error $error ): WP_Error {
	return Storage\is_database_error( $error ) ? throw new Storage\Database_Error() : $error;
}
