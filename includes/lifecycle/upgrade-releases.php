<?php
/**
 * Rewrites the releases of format 2, also one that is in the middle of its start or its end.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Lifecycle;

use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Rewrites every release that has not been.
 *
 * @internal
 */
function upgrade_releases(): void {
	$is_old = Storage\name_starts_with( Release::PREFIX ) . ' AND option_value LIKE ' . Storage\quote( '{"v":1,%' );

	// All are readable before any is validated, as validation looks at the releases that overlap.
	foreach ( Storage\select_options( $is_old ) as $name => $json ) {
		$release = read_old_release( Storage\decode_record( $json ) );
		Storage\write_option_row( $name, (string) wp_json_encode( array( 'v' => 2 ) + get_object_vars( $release ) ) );
	}
	foreach ( Release::all( array( '"validated_at":0,' ) ) as $release ) {
		Releases\change_release( $release->id, approve_old_release( ... ), false );
	}

	$repairs = array_keys( Storage\select_options( Storage\name_starts_with( 'draft_blocks_task_repair_' ) ) );
	$task    = static fn ( string $name ): Task => new Task( Task::SOURCE, substr( (string) strrchr( $name, '_' ), 1 ), (int) now() );
	Queue\add_tasks( array_map( $task, $repairs ) );
}

/**
 * Reads one release. Its swaps have no run, which reads as the run 0.
 *
 * @internal
 *
 * @param array<mixed> $old Its row, decoded.
 */
function read_old_release( array $old ): Release {
	$same    = array( 'revision', 'id', 'name', 'owner', 'status', 'publish_at', 'revert_at', 'posts', 'published', 'history' );
	$release = new Release( ...wp_array_slice_assoc( $old, $same ) );

	$release->reports = array_map( static fn ( array $report ): array => array( $report[0], $report[1], $report[2] ), $old['reports'] );
	if ( null !== $old['run'] ) {
		list( 'action' => $action, 'user' => $user, 'number' => $number ) = $old['run'];

		$release->job = compact( 'action', 'user', 'number' );
	}
	if ( 0 === $old['live_since'] ) {
		return $release;
	}

	$is_turn = static fn ( array $event ): bool => in_array( $event[0], array( 'published', 'reverted' ), true );
	$last    = array_values( array_filter( $release->history, $is_turn ) )[0] ?? null;
	$is_live = Release::LIVE === $release->status || ( Release::DELETED === $release->status && 'reverted' !== ( $last[0] ?? null ) );

	// `order` told releases apart that started in one second. The second stays, as it is the date of the whole posts.
	$start = $old['live_since'] + ( $old['order'] ?? 0 ) / 100000;

	$release->runs = array(
		array(
			'number' => 0,
			'start'  => $start,
			'end'    => $is_live ? null : max( $start, $last[2] ?? 0 ),
		),
	);

	// A whole post is still to be done if it has a task for its hooks, which held its earlier status.
	$earlier = list_old_tasks( $release, 'hooks' );
	foreach ( Release::DELETED === $release->status ? array() : $release->posts as $id ) {
		if ( isset( $earlier[ "post-$id" ] ) || $is_live ) {
			$release->statuses[ $id ] = array(
				'from' => $earlier[ "post-$id" ] ?? 'publish',
				'to'   => isset( $earlier[ "post-$id" ] ) ? ( $is_live ? 'publish' : 'draft' ) : null,
			);
		}
	}

	return $release;
}

/**
 * Approves what the release would have published: all its members as they stand, unless somebody's right was in doubt.
 *
 * @internal
 *
 * @param Release $release The release. The caller stores it.
 */
function approve_old_release( Release $release ): void {
	$release->validated_at = (int) now();
	if ( Release::LIVE === $release->status ) {
		// Members in other sources came after the start.
		$started = array( ...array_keys( list_old_tasks( $release, 'blocks' ) ), ...Records::list_changed_by( $release->id ) );
		Writing\replace_approvals( $release->id, Releases\validate_sources( $release, $started, 0 )->approvals );
		return;
	}

	$approvals = $release->is_dated() ? Releases\validate_release( $release, 0 )->approvals : array();
	$prefix    = "draft_blocks_doubt_{$release->id}_";
	foreach ( Storage\select_options( Storage\name_starts_with( $prefix ) ) as $name => $writer ) {
		$key = substr( $name, strlen( $prefix ) );
		if ( '0' !== $writer && isset( $approvals[ $key ] ) ) {
			$approvals[ $key ] = new Approval( array(), $approvals[ $key ]->members );
		}
	}
	Writing\replace_approvals( $release->id, $approvals );

	$release->slugs = array_fill_keys( $release->is_dated() ? $release->posts : array(), '' );
	Releases\record_validation( $release, Releases\validate_sources( $release, Releases\list_member_sources( $release ), null ) );
}

/**
 * Reads the tasks of one kind that a release's job had left. Those with another number were overtaken, or never committed.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param string  $kind    `blocks` or `hooks`.
 * @return array<string, string> The detail of each, by its source's key.
 */
function list_old_tasks( Release $release, string $kind ): array {
	$prefix  = sprintf( 'draft_blocks_task_%s_%09d_%s_', $release->id, $release->job['number'] ?? 0, $kind );
	$details = array();
	foreach ( Storage\select_options( Storage\name_starts_with( $prefix ) ) as $name => $value ) {
		$details[ substr( $name, strlen( $prefix ) ) ] = (string) ( Storage\decode_record( substr( $value, 10 ) )[1] ?? '' );
	}

	return $details;
}
