<?php
/**
 * After a save, notes who has changed a member, and puts right what an editor that was left open has undone.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Checklist;
use DraftBlocks\Content;
use DraftBlocks\Drafts\Subject;
use DraftBlocks\Settings;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing;
use WP_Post;

// A doubt says that a source must be read before its release starts. It holds the ID of a writer who lacks a right, or 0.
const DOUBT_PREFIX = 'draft_blocks_doubt_';

/**
 * Checks a post's members once its save is complete, revision and meta included.
 *
 * @internal
 *
 * @param int          $id     The post.
 * @param WP_Post      $post   As it is now.
 * @param bool         $update Whether it existed.
 * @param WP_Post|null $before As it was.
 */
function check_members_in_post( int $id, WP_Post $post, bool $update = false, ?WP_Post $before = null ): void {
	$source = Source::post( $id );
	if ( ! Subject::is_indexed_type( $post->post_type ) || Writing\Current_Change::$is_unattended ) {
		return;
	}
	$follow = static function () use ( $source, $post, $before ): void {
		if ( null !== $before && is_unpublished_status( $post->post_status ) && isset( wp_load_alloptions()[ DUE_OPTION ] ) ) {
			$release = find_release_of_post( $post->ID );
			if ( Release::SCHEDULED === $release?->status && is_user_logged_in() ) {
				write_doubt( $release->id, $source, find_doubtful_writer( $source ) );
			}
		}
		check_members_in_content( $source, $before->post_content ?? '', $post->post_content );
	};
	Storage\try_twice( $follow );
}

/**
 * Checks the members in the block widgets that were added or changed.
 *
 * @internal
 *
 * @param mixed $before The option's old value, or its name when it is new.
 * @param mixed $after  Its new value.
 */
function check_members_in_widgets( mixed $before, mixed $after ): void {
	$before = is_array( $before ) ? $before : array();
	$after  = is_array( $after ) ? $after : array();
	foreach ( Writing\is_changing() ? array() : array_filter( array_keys( $after ), 'is_int' ) as $number ) {
		Storage\try_twice( static fn () => check_members_in_content( Source::widget( $number ), Storage\widget_content( $before[ $number ] ?? null ), Storage\widget_content( $after[ $number ] ) ) );
	}
}

/**
 * Notes a doubt if a save has edited or damaged members, and makes a release's changes again if it has undone them.
 *
 * @internal
 *
 * @param Source $source What was saved.
 * @param string $before Its stored content before.
 * @param string $after  Its stored content now.
 */
function check_members_in_content( Source $source, string $before, string $after ): void {
	if ( $before === $after || ! Content\may_hold_entries( $after ) ) {
		return;
	}
	$after       = Storage\open( $after );
	$named       = Timeline\named_releases( $after );
	$is_unopened = Storage\count_unreadable_seals( $after ) > 0;
	// Most saves concern no release, and need not open the old content.
	$before = $is_unopened || array() !== $named ? Storage\open( $before ) : '';
	foreach ( $is_unopened ? array_unique( array( ...$named, ...Timeline\named_releases( $before ) ) ) : $named as $id ) {
		$is_edited  = is_user_logged_in() && Timeline\fingerprint_members( $before, $id ) !== Timeline\fingerprint_members( $after, $id );
		$document   = new Document( $after );
		$is_damaged = $is_unopened || array() !== Timeline\find_damaged_members( $document, $id ) || array() !== find_locks( $source, $document, array( ...Timeline\each_member( $document, $id ) ) );
		$writer     = $is_edited ? find_doubtful_writer( $source ) : null;
		if ( ( $is_edited || $is_damaged ) && null !== Release::find( $id ) ) {
			// A save that leaves the members alone does not vouch for them.
			write_doubt( $id, $source, $is_damaged ? $writer ?? ( $is_edited ? 0 : read_doubts( $id )[ $source->key() ] ?? 0 ) : $writer );
		}
	}

	// The plugin's own updates start from what is stored, so they undo nothing.
	$may_undo = ! Writing\is_changing( $source ) && ( array() !== $named || str_contains( $after, '"id":"' . Swap::ID_PREFIX ) );
	if ( $may_undo && is_out_of_line( $source, $after ) ) {
		repair( $source );
	}
}

/**
 * Gives the current user's ID, unless they could publish a source and all that is in it by themselves.
 *
 * @internal
 *
 * @param Source $source What they have saved.
 */
function find_doubtful_writer( Source $source ): ?int {
	$type = Source::POST === $source->kind ? (string) get_post_type( $source->id ) : '';

	return may_publish( $source, true, get_current_user_id() ) && ( ! Settings\has_required_checks( $type ) || current_user_can( Checklist\OVERRIDE_CAPABILITY ) ) ? null : get_current_user_id();
}

/**
 * Notes a doubt, or removes it.
 *
 * @internal
 *
 * @param string   $id     The release's id.
 * @param Source   $source The source.
 * @param int|null $writer Whose rights count; 0 for nobody's. Null removes the doubt.
 */
function write_doubt( string $id, Source $source, ?int $writer ): void {
	Storage\write_option_row( DOUBT_PREFIX . "{$id}_{$source->key()}", null === $writer ? null : (string) $writer );
}

/**
 * Reads a release's doubts.
 *
 * @internal
 *
 * @param string $id The release's id.
 * @return array<string, int> The writer, or 0, by the source's key.
 */
function read_doubts( string $id ): array {
	$db     = Storage\database();
	$doubts = array();
	foreach ( Storage\select_rows( 'SELECT option_name, option_value FROM %i WHERE option_name LIKE %s', $db->options, $db->esc_like( DOUBT_PREFIX . "{$id}_" ) . '%' ) as $row ) {
		$doubts[ substr( (string) $row['option_name'], strlen( DOUBT_PREFIX . "{$id}_" ) ) ] = (int) $row['option_value'];
	}

	return $doubts;
}

/**
 * Notes that someone who may publish every member has accepted them as they are.
 *
 * @internal
 *
 * @param string $id The release's id.
 */
function approve_members( string $id ): void {
	$db = Storage\database();
	// Required checks are run on the owner's behalf in any case, so only damage is still worth a look.
	Storage\execute( "UPDATE %i SET option_value = '0' WHERE option_name LIKE %s", $db->options, $db->esc_like( DOUBT_PREFIX . "{$id}_" ) . '%' );
}

/**
 * Removes a release's doubts.
 *
 * @internal
 *
 * @param string $id The release's id.
 */
function delete_doubts( string $id ): void {
	$db = Storage\database();
	Storage\execute( 'DELETE FROM %i WHERE option_name LIKE %s', $db->options, $db->esc_like( DOUBT_PREFIX . "{$id}_" ) . '%' );
}

/**
 * Removes what releases have kept of a post that is deleted for good, as core removes its revisions.
 *
 * @internal
 *
 * @param int     $id   The post.
 * @param WP_Post $post The post as it was.
 */
function forget_post( int $id, WP_Post $post ): void {
	if ( Subject::is_indexed_type( $post->post_type ) ) {
		Storage\try_twice( static fn () => forget_kept( Source::post( $id ) ) );
	}
}
