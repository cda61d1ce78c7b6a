<?php
/**
 * Ends an update, and tells other plugins about it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Change;

/**
 * Fires the documented actions. The update is closed first, so that a callback that crashes is not called for ever.
 *
 * @internal
 *
 * @param Source $source What was changed.
 * @param Update $update The update, written.
 */
function announce_update( Source $source, Update $update ): void {
	add_to_history( $source, $update->history );
	$is_first = $update->claim_announcement( $source );
	// If this fails, the update is only finished once more, without these actions.
	Storage\catch_database_error( static fn () => close_update( $source, $update ) );
	if ( ! $is_first ) {
		return;
	}

	/**
	 * Fires once after each update that the server makes to a post or a block widget. Purge caches here.
	 *
	 * @param string                     $kind    `post` (of any type) or `widget`.
	 * @param int                        $id      The post's ID, or the number in the widget's `block-N`.
	 * @param list<array<string, mixed>> $changes What was done to each block, as described in docs/schedules.md.
	 */
	do_action( 'draft_blocks_content_changed', $source->kind, $source->id, $update->notices );

	foreach ( $update->notices as $change ) {
		if ( $change['repeated'] ) {
			continue;
		}
		if ( Change::PUBLISHED === $change['action'] ) {
			/**
			 * Fires for each block that the server has published.
			 *
			 * @param string               $kind   `post` or `widget`.
			 * @param int                  $id     The post's ID, or the widget's number.
			 * @param array<string, mixed> $change One of the changes of `draft_blocks_content_changed`.
			 */
			do_action( 'draft_blocks_block_published', $source->kind, $source->id, $change );
		} elseif ( Change::UNPUBLISHED === $change['action'] ) {
			/**
			 * Fires for each block that has reached its end and is a draft again.
			 *
			 * @param string               $kind   `post` or `widget`.
			 * @param int                  $id     The post's ID, or the widget's number.
			 * @param array<string, mixed> $change One of the changes of `draft_blocks_content_changed`.
			 */
			do_action( 'draft_blocks_block_unpublished', $source->kind, $source->id, $change );
		}
	}
}

/**
 * Notes that an update needs no finishing.
 *
 * @internal
 *
 * @param Source $source The source.
 * @param Update $update The update.
 */
function close_update( Source $source, Update $update ): void {
	$update->forget( $source );

	/** This action is documented in includes/writing/change.php */
	do_action( 'draft_blocks_update_noted', $source );
}
