<?php
/**
 * Knows what core’s Hide cannot hide.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

// Hide renders a block and then drops its HTML. By then these have put their text into the page's script data.
const STATEFUL_BLOCKS = array( 'core/playlist', 'core/playlist-track', 'core/tabs' );

/**
 * Finds the reason why a draft must stay one.
 *
 * @internal
 *
 * @param Document $document       The content.
 * @param Node     $draft          A draft that is inside no other.
 * @param bool     $drop_schedules Whether its dates may be lost.
 * @return string|null A reason that `explain()` knows.
 */
function find_obstacle( Document $document, Node $draft, bool $drop_schedules ): ?string {
	$type         = WP_Block_Type_Registry::get_instance()->get_registered( $draft->block->name );
	$inner_length = $draft->block->closer_start - $draft->block->opener_end;
	// Drafts inside it are judged by themselves.
	$inside = Content\remove_drafts( substr( $document->content, $draft->block->opener_end, $inner_length ) );
	// Dropping its date would leave a temporary change live for good.
	$is_waiting = $draft->fields->is_original && null !== $draft->fields->publish_at;

	return match ( true ) {
		! $draft->is_writable() || ! $draft->is_closed()       => 'damaged',
		null === $type                                         => 'unregistered',
		! block_has_support( $type, 'visibility', true )       => 'unsupported',
		has_reading_parent( $draft )                           => 'parent',
		str_contains( $inside, '<!--nextpage-->' ),
		str_contains( $inside, '<!--more' )                    => 'break',
		array() !== Content\marked_notes( $inside )          => 'footnotes',
		leaves_script_data( $draft->block, $inside )           => 'script-data',
		$is_waiting                                            => 'temporary',
		! $drop_schedules && is_scheduled( $document, $draft ) => 'scheduled',
		default                                                => null,
	};
}

/**
 * Tells whether a block around it may read its attributes without rendering it.
 *
 * Core's menus and widget groups call `WP_Block::render()`, which applies Hide. What another plugin's callback does with
 * its children cannot be known.
 *
 * @internal
 *
 * @param Node $node Any block.
 */
function has_reading_parent( Node $node ): bool {
	$name = $node->parent->block->name ?? '';
	if ( null === $node->parent || '' === $name ) {
		return false;
	}
	$is_foreign = ! str_starts_with( $name, 'core/' ) && WP_Block_Type_Registry::get_instance()->get_registered( $name )?->is_dynamic();

	return $is_foreign || 'core/playlist' === $name || has_reading_parent( $node->parent );
}

/**
 * Tells whether rendering a draft leaves some of it in the page's script data.
 *
 * @internal
 *
 * @param Block  $draft  The draft.
 * @param string $inside The markup inside it.
 */
function leaves_script_data( Block $draft, string $inside ): bool {
	foreach ( array( $draft, ...Content\scan_blocks( $inside ) ) as $block ) {
		// The lightbox comes after Hide on the same block, but before Hide on a block around it.
		$lightbox = $block !== $draft && 'core/image' === $block->name
			? block_core_image_get_lightbox_settings( array( 'attrs' => $block->attributes() ) )
			: null;
		if ( ! empty( $lightbox['enabled'] ) || in_array( $block->name, STATEFUL_BLOCKS, true ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Tells whether a draft has a date, readable or not, or is in a release, or is what a scheduled change builds on.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    A draft.
 */
function is_scheduled( Document $document, Node $draft ): bool {
	$followers = null === $draft->fields->id ? array() : ( $document->by_replaces[ $draft->fields->id ] ?? array() );
	foreach ( array( $draft, ...$followers ) as $node ) {
		$fields = $node->fields;
		if ( null !== ( $fields->publish_at ?? $fields->unpublish_at ?? $fields->revert_at ?? $fields->release ?? $fields->problem ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Says why a block was left, and what can be done about it.
 *
 * @internal
 *
 * @param string $reason From `find_obstacle()`, or `ending`, `removal`, `release` or `unreadable`.
 */
function explain( string $reason ): string {
	return match ( $reason ) {
		'damaged'      => __( 'Its markup is damaged. Repair it in the code editor.', 'draft-blocks' ),
		'unregistered' => __(
			'WordPress only hides block types that are registered on the server. Put it in a draft Group.',
			'draft-blocks'
		),
		'unsupported'  => __( 'This block type does not support Hide. Make a block around it the draft.', 'draft-blocks' ),
		'parent'       => __( 'A block around it may show its content even when it is hidden. Move it out.', 'draft-blocks' ),
		'break'        => __( 'It holds a Page Break or More block, which would still cut the post. Remove that block.', 'draft-blocks' ),
		'footnotes'    => __( 'Its footnotes would still be listed. Remove them.', 'draft-blocks' ),
		'script-data'  => __( 'Its tabs, playlist or enlargeable images would still be named in the page’s source.', 'draft-blocks' ),
		'scheduled'    => __( 'It is scheduled or in a release, and hidden blocks have no schedule.', 'draft-blocks' ),
		'release'      => __(
			'A live release has changed it, and keeps the earlier version. Revert the release, or delete it to get that version back as a draft.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
		'temporary'    => __(
			'A temporary change is live in its place, and without Draft Blocks it stays live. Publish this original to end the change, or remove its date.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
		'site-option'  => __( 'Without Draft Blocks it shows nothing. Replace it with text.', 'draft-blocks' ),
		'whole-waiting' => __( 'A release is going to publish it. Without Draft Blocks it stays unpublished.', 'draft-blocks' ),
		'whole-ending' => __( 'A release is going to take it offline. Without Draft Blocks it stays published.', 'draft-blocks' ),
		'value'        => __( 'A release holds this value. Without Draft Blocks the present one stays.', 'draft-blocks' ),
		'ending'       => __( 'It is live and has an end date. Without Draft Blocks it stays live.', 'draft-blocks' ),
		'removal'      => __( 'Its removal is staged. Without Draft Blocks it stays live.', 'draft-blocks' ),
		default        => __( 'Its seal cannot be read. Restore a revision or a backup.', 'draft-blocks' ),
	};
}
