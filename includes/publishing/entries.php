<?php
/**
 * Lists the drafts and schedules in opened content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

/**
 * Lists every draft, those inside drafts too, every staged removal and every live block that has an end, in the order in which they stand.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return list<Entry>
 */
function list_entries( string $content ): array {
	if ( ! Content\may_hold_entries( $content ) ) {
		return array();
	}

	$document = new Document( $content );
	$entries  = array();
	foreach ( $document->references() as $reference => $node ) {
		$entries[] = new Entry( $reference, $node->block, $node->fields, null !== $node->enclosing_draft(), live_status( $document, $node ) );
	}

	return $entries;
}

/**
 * Rules out schedules without scanning.
 *
 * @internal
 *
 * @param string $content Opened content.
 */
function may_hold_schedules( string $content ): bool {
	return str_contains( $content, 'publishAt' );
}

/**
 * Finds the first time at which the clock changes this content.
 *
 * @internal
 *
 * @param string $content Opened content.
 */
function first_due( string $content ): ?int {
	$first = null;
	foreach ( may_hold_schedules( $content ) ? Content\scan_blocks( $content ) : array() as $block ) {
		$due = may_hold_schedules( $block->json ) ? Fields::of( $block )->due_at() : null;
		if ( null !== $due ) {
			$first = min( $first ?? $due, $due );
		}
	}

	return $first;
}

/**
 * Tells what has become of the block that a staged change was drafted from.
 *
 * @internal
 *
 * @param Document $document The content.
 * @param Node     $draft    Any entry.
 * @return string|null One of `Entry`'s `LIVE_` constants; null when the entry replaces nothing.
 */
function live_status( Document $document, Node $draft ): ?string {
	if ( null === $draft->fields->replaces ) {
		return null;
	}
	$original = find_original( $document, $draft );
	if ( null === $original || null === find_live_block( $document, $draft ) ) {
		return Entry::LIVE_GONE;
	}

	return null === $draft->fields->base || Content\matches_base( $original->markup(), $draft->fields->base ) ? Entry::LIVE_UNCHANGED : Entry::LIVE_CHANGED;
}
