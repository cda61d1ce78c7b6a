<?php
/**
 * Keeps the locks that the editor keeps, as src/features/draft/locks.ts does. An inserted pattern's content-only mode is no lock.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use WP_Error;

defined( 'ABSPATH' ) || exit;

// The locks that these blocks give their inner blocks in the editor, whatever is set around them.
const FIXED_TEMPLATE_LOCKS = array(
	'core/accordion-item' => 'all',
	'core/tabs'           => 'all',
	'core/list'           => false,
	'core/social-links'   => false,
	'core/tab-panels'     => false,
);

// Under a content-only lock, the editor still adds and removes paragraphs, and the blocks inside these.
const CONTENT_LISTS = array( 'core/buttons', 'core/gallery', 'core/list', 'core/list-item', 'core/social-links' );

// The lock inside another plugin's block that has a lock around it. Its script may well lift that, which PHP cannot see.
const UNKNOWN_LOCK = 'unknown';

/**
 * Says which lock stands in the way of a person's request. Due schedules ignore locks.
 *
 * @internal
 *
 * @param Document     $document  The content.
 * @param Node         $node      An entry.
 * @param string       $action    One of `Change`'s constants.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function find_lock( Document $document, Node $node, string $action, string|false $post_lock ): ?WP_Error {
	$live   = Change::PUBLISHED === $action && $node->fields->is_draft ? find_live_block( $document, $node ) : null;
	$locked = match ( true ) {
		Change::DISCARDED === $action && $node->fields->is_draft => is_locked( $node, 'remove', $post_lock ) ? $node : null,
		is_locked( $node, 'edit', $post_lock )                   => $node,
		null === $live                                           => null,
		is_locked( $live, 'remove', $post_lock )                 => $live,
		default                                                  => can_arrive( $node, $live, $post_lock ) ? null : $node,
	};
	if ( null === $locked ) {
		return null;
	}

	return new WP_Error(
		'draft_blocks_block_locked',
		$locked === $live
			? __(
				'The live block that this change would replace is locked. Unlock it in the editor, or lift the lock of the block or template around it.', // phpcs:ignore Generic.Files.LineLength
				'draft-blocks'
			)
			: __( 'This block is locked. Unlock it in the editor, or lift the lock of the block or template around it.', 'draft-blocks' ),
		array( 'status' => 409 )
	);
}

/**
 * Tells whether a staged change may go to where its live block is. One that stands beside it does not move.
 *
 * @internal
 *
 * @param Node         $change    The staged change.
 * @param Node         $live      Its live block.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function can_arrive( Node $change, Node $live, string|false $post_lock ): bool {
	if ( $change->parent === $live->parent ) {
		return $change->is_beside( $live ) || ! is_locked( $change, 'move', $post_lock );
	}

	return ! is_locked( $change, 'move', $post_lock ) && ! is_locked( $change, 'remove', $post_lock );
}

/**
 * Tells whether a block is locked. What it says itself counts before the template lock around it.
 *
 * @internal
 *
 * @param Node                   $node      Any block.
 * @param 'edit'|'move'|'remove' $kind      What is to be done to it.
 * @param string|false           $post_lock The post type's `template_lock`.
 */
function is_locked( Node $node, string $kind, string|false $post_lock ): bool {
	$own = ( (array) ( $node->attributes()['lock'] ?? null ) )[ $kind ] ?? null;
	if ( null !== $own || 'edit' === $kind ) {
		return (bool) $own;
	}

	return match ( template_lock( $node->parent, $post_lock ) ) {
		false         => false,
		'insert'      => 'remove' === $kind,
		'contentOnly' => 'core/paragraph' !== $node->block->name && ! in_array( $node->parent?->block->name, CONTENT_LISTS, true ),
		// Where a change has been staged, the editor let a block be added.
		UNKNOWN_LOCK  => $node->fields->is_draft && null === $node->fields->replaces,
		default       => true,
	};
}

/**
 * Gives the template lock for the blocks inside a block: its own, or else the one around it.
 *
 * @internal
 *
 * @param Node|null    $outer     Any block, or the document's root.
 * @param string|false $post_lock The post type's `template_lock`.
 */
function template_lock( ?Node $outer, string|false $post_lock ): string|false {
	if ( null === $outer?->parent ) {
		return $post_lock;
	}
	$around = template_lock( $outer->parent, $post_lock );
	$own    = FIXED_TEMPLATE_LOCKS[ $outer->block->name ] ?? $outer->attributes()['templateLock'] ?? null;
	if ( 'contentOnly' === $around ) {
		return $around;
	}
	if ( null === $own ) {
		return false === $around || str_starts_with( $outer->block->name, 'core/' ) ? $around : UNKNOWN_LOCK;
	}

	return is_string( $own ) && '' !== $own ? $own : false;
}
