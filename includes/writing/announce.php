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

defined( 'ABSPATH' ) || exit;

/**
 * Fires the documented actions. The update is closed first, so that a callback that crashes is not called for ever.
 *
 * @internal
 *
 * @param Source      $source What was changed.
 * @param Update      $update The update, written.
 * @param string|null $before If the current user asked for it, the stored content that it replaced.
 */
function announce_update( Source $source, Update $update, ?string $before ): void {
	add_to_history( $source, $update->history );

	/**
	 * Fires when the writer has changed a source, for the records that follow its content.
	 *
	 * @internal
	 *
	 * @param Source      $source The source.
	 * @param string|null $before As above.
	 */
	do_action( 'draft_blocks_source_written', $source, $before );
	$is_first = $update->claim_announcement( $source );
	// If this fails, the update is only finished once more, without these actions.
	Storage\catch_database_error( static fn () => $update->forget( $source ) );
	if ( ! $is_first ) {
		return;
	}

	/**
	 * Fires once after each update that the server makes to a post or a block widget. Purge caches here.
	 *
	 * @param string                     $kind    `post` (of any type) or `widget`.
	 * @param int                        $id      The post's ID, or the number in the widget's `block-N`.
	 * @param list<array<string, mixed>> $changes What was done to each block, as described in docs/reference.md.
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
