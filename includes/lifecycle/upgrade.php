<?php
/**
 * Rewrites what formats 1 and 2 stored, once. No other code knows those formats. Each step is safe to repeat.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Lifecycle;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Preview\Share_Link;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Reading;
use DraftBlocks\Releases;
use DraftBlocks\Storage;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;

defined( 'ABSPATH' ) || exit;

// What their two queues and three scans kept.
const OLD_OPTIONS = array(
	'draft_blocks_next_due',
	'draft_blocks_releases_due',
	'draft_blocks_failing',
	'draft_blocks_sweep',
	'draft_blocks_rescan',
);
const OLD_EVENTS  = array( 'draft_blocks_run_releases', 'draft_blocks_sweep', 'draft_blocks_rescan', 'draft_blocks_rebuild_index' );
const OLD_RECORDS = array( 'due_', 'queue', 'failure_', 'attempts_', 'turn_', 'stepped', 'revoked-link_' );

// Where format 1 kept a post's share links.
const OLD_LINK_META = '_draft_blocks_share_link';

/**
 * Upgrades the current site. Other requests wait for it, and the next one tries again if the database fails.
 *
 * @internal
 */
function upgrade(): void {
	$run = static function (): void {
		if ( Reading\FORMAT !== Storage\read_option_row( Reading\FORMAT_OPTION ) ) {
			upgrade_schedules();
			upgrade_links();
			upgrade_bases();
			upgrade_releases();
			delete_old_rows();
			queue_everything();
		}
		Storage\write_option_row( Reading\FORMAT_OPTION, Reading\FORMAT, true );
	};

	Storage\catch_database_error( static fn () => Storage\unless_locked( 'upgrade', Queue\PAGE_SECONDS, $run ) );
}

/**
 * Queues the times that each source was booked for, in the names of those who saved them.
 *
 * @internal
 */
function upgrade_schedules(): void {
	$tasks = array();
	foreach ( Storage\list_records( 'due' ) as $key => $record ) {
		$users   = (array) ( $record['by'] ?? array() );
		$first   = (int) ( $record['due'] ?? 0 );
		$is_left = static fn ( int|string $time ): bool => $time >= $first;
		foreach ( array_filter( array( $first, ...array_keys( $users ) ), $is_left ) as $time ) {
			$tasks[] = new Task( Task::SOURCE, $key, (int) $time, user: (int) ( $users[ $time ] ?? 0 ) );
		}
	}
	Queue\add_tasks( $tasks );
}

/**
 * Moves share links from post meta to records. Those that were revoked, or came along in a copy of a post, stay dead.
 *
 * @internal
 */
function upgrade_links(): void {
	$revoked = Storage\list_records( 'revoked-link' );
	$select  = 'SELECT post_id, meta_value FROM %i WHERE meta_key = %s';
	foreach ( Storage\select_rows( $select, Storage\database()->postmeta, OLD_LINK_META ) as $row ) {
		$link = maybe_unserialize( (string) $row['meta_value'] );
		$id   = (int) $row['post_id'];
		$post = is_array( $link ) && ( $link['post_id'] ?? null ) === $id ? Storage\read_post( $id ) : null;
		if ( null !== $post && is_string( $link['hash'] ?? null ) && ! isset( $revoked[ substr( $link['hash'], 0, 16 ) ] ) ) {
			$fields = wp_array_slice_assoc( $link, array( 'hash', 'user_id', 'expires' ) );
			Storage\add_option_row( Share_Link::record_name( $post, $link['hash'] ), (string) wp_json_encode( $fields ) );
		}
	}
	Storage\check_reads( static fn (): bool => delete_post_meta_by_key( OLD_LINK_META ) );
}

/**
 * Gives a new `base` to each staged change whose old one counted the live block's Notes. The old index knows which still matched.
 *
 * @internal
 */
function upgrade_bases(): void {
	$read = static fn (): array => Drafts\run_sql( "SELECT kind, source_id, reference FROM %i WHERE live_status = 'unchanged'" );
	$rows = false === get_option( Drafts\INDEX_OPTION ) || Drafts\is_installed() ? array() : Storage\catch_database_error( $read );

	$references = array();
	foreach ( is_array( $rows ) ? $rows : array() as $row ) {
		$references[ Drafts\source_key( $row ) ][ (string) $row['reference'] ] = true;
	}

	// Clearing a post's cache would have the post followed, and its releases cannot be read yet.
	$was_suspended = wp_suspend_cache_invalidation();
	try {
		foreach ( $references as $key => $unchanged ) {
			$source = Releases\source_of( $key );
			Storage\rewrite_in_place( $source, static fn ( string $stored ): string => with_new_bases( $stored, $unchanged ) );
			Storage\forget_cached( $source );
		}
	} finally {
		wp_suspend_cache_invalidation( $was_suspended );
	}
}

/**
 * Does that in one source.
 *
 * @internal
 *
 * @param string              $stored    Its stored content.
 * @param array<string, true> $unchanged The references of the staged changes whose live blocks were unchanged, as keys.
 */
function with_new_bases( string $stored, array $unchanged ): string {
	$opened = Storage\open( $stored );
	if ( 0 === preg_match( '/noteId|wp-note/', $opened ) || array() !== Storage\stripped_drafts( $stored ) ) {
		return $stored;
	}

	$document = new Document( $opened );
	foreach ( array_intersect_key( $document->references(), $unchanged ) as $change ) {
		$live = Timeline\find_replaced_block( $document, $change );
		if ( null !== $live && null !== $change->fields->base ) {
			$change->write( array( 'base' => Content\fingerprint( $live->markup() ) ) );
		}
	}

	return $document->root->markup() === $opened ? $stored : Storage\seal( $document->root->markup() );
}

/**
 * Removes what the steps have replaced.
 *
 * @internal
 */
function delete_old_rows(): void {
	$prefixes = array( ...preg_filter( '/^/', Storage\RECORD_PREFIX, OLD_RECORDS ), 'draft_blocks_task_', 'draft_blocks_doubt_' );

	Storage\delete_options( implode( ' OR ', array_map( Storage\name_starts_with( ... ), $prefixes ) ) );
	array_map( static fn ( string $name ) => Storage\write_option_row( $name, null, true ), OLD_OPTIONS );
	array_map( 'wp_clear_scheduled_hook', OLD_EVENTS );
}
