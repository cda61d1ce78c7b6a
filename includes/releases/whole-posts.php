<?php
/**
 * Publishes whole posts, and returns them to draft.
 *
 * Core has too many readers of a post's status to filter them all, so whichever request comes first changes every status,
 * in one statement. The hooks of a status change, which take far longer, are the worker's.
 *
 * Patches core: sets statuses by SQL, and later fires the hooks of `wp_publish_post()` itself.
 *
 * Limit: a REST or XML-RPC client that sends a post's old status after a start or an end is taken to have chosen it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use WP_Error;
use WP_Post;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

const NO_DATE = '0000-00-00 00:00:00';

/**
 * Tells whether a post with some status waits for someone to publish it: a draft, a pending post, or a plugin's own kind.
 *
 * @internal
 *
 * @param string $status A post status.
 */
function is_unpublished_status( string $status ): bool {
	$kind = get_post_status_object( $status );

	return 'future' !== $status && empty( $kind->internal ) && empty( $kind->private ) && ! is_post_status_viewable( $status );
}

/**
 * Finds the release that a post belongs to as a whole.
 *
 * @internal
 *
 * @param int $id The post.
 */
function find_release_of_post( int $id ): ?Release {
	foreach ( Release::all( array( "[$id]", "[$id,", ",$id,", ",$id]" ) ) as $release ) {
		if ( in_array( $id, $release->posts, true ) ) {
			return $release;
		}
	}

	return null;
}

/**
 * Tells core and other plugins that a whole post's status has changed, with the hooks that `wp_publish_post()` runs.
 *
 * @internal
 *
 * @param Release $release Its release.
 * @param int     $id      The post.
 */
function run_status_hooks( Release $release, int $id ): void {
	wp_cache_delete( $id, 'posts' );
	$post   = Storage\read_post( $id );
	$change = $release->statuses[ $id ] ?? null;
	if ( null === $post || null === $change || $change['to'] !== $post->post_status || $change['from'] === $change['to'] ) {
		return;
	}

	$before = new WP_Post( (object) ( array( 'post_status' => $change['from'] ) + get_object_vars( $post ) ) );
	clean_post_cache( $id );
	wp_transition_post_status( $post->post_status, $change['from'], $post );
	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- These are core's hooks, documented in wp-includes/post.php.
	do_action( "edit_post_$post->post_type", $id, $post );
	do_action( 'edit_post', $id, $post );
	do_action( "save_post_$post->post_type", $id, $post, true );
	do_action( 'save_post', $id, $post, true );
	do_action( 'wp_insert_post', $id, $post, true );
	// phpcs:enable
	wp_after_insert_post( $post, true, $before );
}

/**
 * Tells whether a post is waiting to go live whole with a release.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param WP_Post $post    The post.
 */
function is_whole_member( Release $release, WP_Post $post ): bool {
	return in_array( $post->ID, $release->posts, true ) && is_unpublished_status( $post->post_status );
}

/**
 * Tells whether a start gives a post its date. One that was backdated keeps its own.
 *
 * @internal
 *
 * @param string $date_gmt The post's date.
 * @param float  $start    The start.
 */
function is_dated_by_start( string $date_gmt, float $start ): bool {
	return NO_DATE === $date_gmt || $date_gmt > gmdate( 'Y-m-d H:i:s', (int) $start );
}

/**
 * Describes a change of status for some posts, as a release stores it.
 *
 * @internal
 *
 * @param array<int, string> $statuses The status that each has.
 * @param string             $to       The status that they get.
 * @return array<int, array{from: string, to: string}>
 */
function plan_statuses( array $statuses, string $to ): array {
	return array_map( static fn ( string $from ): array => array( 'from' => $from ) + array( 'to' => $to ), $statuses );
}

/**
 * At a start, looks again at the whole posts that have changed since the release was validated. Saves keep the release's
 * problems current, but one may have died or gone by SQL.
 *
 * @internal
 *
 * @param Release $release A scheduled release. The caller stores it.
 */
function recheck_whole_posts( Release $release ): void {
	$since = gmdate( 'Y-m-d H:i:s', $release->validated_at );
	$rows  = array_column( select_posts( 'ID, post_status, post_modified_gmt', array_keys( $release->slugs ) ), null, 'ID' );

	$changed = array();
	foreach ( array_keys( $release->slugs ) as $id ) {
		$fault = find_status_fault( $rows[ $id ]['post_status'] ?? null );
		if ( null !== $fault ) {
			$release->problems[ "post-$id" ] = array( ( new Problem( "post-$id", $fault ) )->to_stored() );
		} elseif ( $rows[ $id ]['post_modified_gmt'] >= $since ) {
			$changed[] = $id;
		}
	}

	foreach ( load_sources( post_keys( $changed ) ) as $source ) {
		$members = Members::read( $release, $source );
		if ( null !== $members->whole && true !== ( $members->state->approvals[ $release->id ] ?? null )?->covers( $members->hashes() ) ) {
			$release->problems[ $source->key() ] = array( ( new Problem( $source->key(), Problem::UNAPPROVED ) )->to_stored() );
		}
	}
	// Their titles may be new.
	$release->slugs = array() === $changed ? $release->slugs : reserve_slugs( array_keys( $release->slugs ) );
}

/**
 * Gives a release's whole posts the status that its last start or end gave them, unless a person has chosen another since.
 *
 * @internal
 *
 * @param Release $release The release, as it is stored.
 * @return bool False when the release or one of the posts has changed meanwhile.
 */
function apply_statuses( Release $release ): bool {
	$wanted  = array_filter( array_map( static fn ( array $change ): ?string => $change['to'], $release->statuses ) );
	$is_live = in_array( 'publish', $wanted, true );
	$differs = static fn ( array $row ): bool
		=> $is_live ? is_unpublished_status( (string) $row['post_status'] ) : 'publish' === $row['post_status'];
	$stored  = select_posts( 'ID, post_status, post_date_gmt', array_keys( $wanted ) );
	$rows    = array_column( array_filter( $stored, $differs ), null, 'ID' );
	if ( array() === $rows ) {
		return true;
	}

	$run     = $release->plan()->latest_run( now() );
	$start   = gmdate( 'Y-m-d H:i:s', (int) ( $run->start ?? now() ) );
	$ids     = array_map( 'intval', array_keys( $rows ) );
	$touched = array_diff( $ids, find_autosaved( $ids ) );
	// A post that is published late must not look edited since.
	$date    = $is_live ? $start : current_time( 'mysql', true );
	$columns = array(
		'post_status'       => Storage\quote( $is_live ? 'publish' : 'draft' ),
		'post_modified'     => by_id( 'post_modified', array_fill_keys( $touched, get_date_from_gmt( $date ) ) ),
		'post_modified_gmt' => by_id( 'post_modified_gmt', array_fill_keys( $touched, $date ) ),
	);
	if ( $is_live ) {
		$is_dated = static fn ( int $id ): bool => is_dated_by_start( (string) $rows[ $id ]['post_date_gmt'], $run->start ?? 0 );
		$dated    = array_filter( $ids, $is_dated );
		$columns += array(
			'post_name'     => by_id( 'post_name', find_free_slugs( $release, $ids ) ),
			'post_date'     => by_id( 'post_date', array_fill_keys( $dated, get_date_from_gmt( $start ) ) ),
			'post_date_gmt' => by_id( 'post_date_gmt', array_fill_keys( $dated, $start ) ),
		);
	} else {
		// So the next start dates them afresh.
		$dated                    = array_filter( $ids, static fn ( int $id ): bool => $rows[ $id ]['post_date_gmt'] === $start );
		$columns['post_date_gmt'] = by_id( 'post_date_gmt', array_fill_keys( $dated, NO_DATE ) );
	}

	$db     = Storage\database();
	$assign = static fn ( string $column, string $value ): string => "$column = $value";
	$set    = implode( ', ', array_map( $assign, array_keys( $columns ), $columns ) );
	// A slow request must not publish what a later end has taken back, so the release has to be as it was read.
	$is_same = "EXISTS ( SELECT 1 FROM %i WHERE {$release->is_unchanged()} )";
	$earlier = array_unique( array_map( 'strval', array_column( $rows, 'post_status' ) ) );
	$where   = Storage\one_of( 'ID', $ids ) . ' AND ' . Storage\one_of( 'post_status', $earlier );
	$changed = Storage\execute( "UPDATE %i SET $set WHERE $where AND $is_same", $db->posts, $db->options );
	forget_posts( $ids );

	return count( $ids ) === $changed;
}

/**
 * Writes a column's value for a statement that gives some posts their own, and leaves it as it is for the rest.
 *
 * @internal
 *
 * @param string             $column    The column, with its table if need be.
 * @param array<int, string> $values    By the post's ID.
 * @param string             $id_column The column of the IDs.
 */
function by_id( string $column, array $values, string $id_column = 'ID' ): string {
	$ids = array();
	foreach ( $values as $id => $value ) {
		$ids[ Storage\quote( $value ) ][] = $id;
	}
	$case = static fn ( string $value, array $some ): string => 'WHEN ' . Storage\one_of( $id_column, $some ) . " THEN $value";

	return array() === $ids ? $column : '(CASE ' . implode( ' ', array_map( $case, array_keys( $ids ), $ids ) ) . " ELSE $column END)";
}

/**
 * Drops some posts, and every list of posts, from the object cache. `clean_post_cache()` would run other plugins' purges.
 *
 * @internal
 *
 * @param list<int> $ids The posts.
 */
function forget_posts( array $ids ): void {
	wp_cache_delete_multiple( $ids, 'posts' );
	wp_cache_set_posts_last_changed();
}

/**
 * After a save of a whole post, keeps the status that its release gave it, unless the saver changed the status.
 *
 * @internal
 *
 * @param Release $release   Its release.
 * @param WP_Post $post      The post as it is stored.
 * @param bool    $is_chosen Whether the saver changed its status.
 */
function follow_status( Release $release, WP_Post $post, bool $is_chosen ): void {
	$id    = $post->ID;
	$leave = static function ( Release $stored ) use ( $id ): ?WP_Error {
		if ( isset( $stored->statuses[ $id ] ) ) {
			$stored->statuses[ $id ]['to'] = null;
		}

		return null;
	};

	$status = $release->statuses[ $id ]['to'] ?? $post->post_status;
	if ( $status === $post->post_status ) {
		return;
	}

	// What a contributor has saved across the start was never approved.
	$is_unapproved = 'publish' === $status && is_user_logged_in() && ! may_vouch( Source::post( $id ) );
	if ( $is_chosen || $is_unapproved ) {
		change_release( $release->id, $leave );
	} else {
		// Core writes every column, so a save that read the post before the start or the end has put the old status back.
		$only           = clone $release;
		$only->statuses = array( $id => $release->statuses[ $id ] );
		apply_statuses( $only );
	}
}

/**
 * Picks the posts that have an autosave. They keep their modified date, as the editor deletes an older autosave unseen.
 *
 * @internal
 *
 * @param list<int> $ids The posts.
 * @return list<int>
 */
function find_autosaved( array $ids ): array {
	$names = Storage\one_of( 'post_name', array_map( static fn ( int $id ): string => "$id-autosave-v1", $ids ) );

	return array_map( 'intval', Storage\select_column( "SELECT post_parent FROM %i WHERE $names", Storage\database()->posts ) );
}
