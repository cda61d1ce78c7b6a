<?php
/**
 * Lists the drafts and schedules in opened content.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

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

	$blocks = Content\scan_blocks( $content );
	$fields = array_map( Fields::of( ... ), $blocks );
	$listed = array_keys( array_filter( $fields, static fn ( Fields $own ): bool => $own->is_entry() ) );

	// Only a staged change needs the tree, which takes several times the memory.
	$document  = null;
	$entries   = array();
	$draft_end = 0;
	foreach ( name_entries( $content, $blocks, $listed ) as $reference => $index ) {
		$block  = $blocks[ $index ];
		$status = null;
		if ( null !== $fields[ $index ]->replaces ) {
			$document ??= new Document( $content );
			$status     = live_status( $document, $document->nodes[ $index ] );
		}
		$entries[] = new Entry( $reference, $block, $fields[ $index ], $block->start < $draft_end, $status );
		$draft_end = $fields[ $index ]->is_draft ? max( $draft_end, $block->end ) : $draft_end;
	}

	return $entries;
}

/**
 * Gives each entry its reference.
 *
 * A reference is a hash of the block, so it goes stale when the block is edited. Where another block looks the same,
 * only the position tells them apart, and the hash then covers the whole content.
 *
 * @internal
 *
 * @param string      $content Opened content.
 * @param list<Block> $blocks  All its blocks.
 * @param list<int>   $entries The indexes of those that are entries.
 * @return array<string, int> Those indexes by reference.
 */
function name_entries( string $content, array $blocks, array $entries ): array {
	$shapes = array();
	foreach ( $entries as $index ) {
		$shapes[ $blocks[ $index ]->name ][ $blocks[ $index ]->closer_start - $blocks[ $index ]->opener_end ] = true;
	}

	$looks = array();
	foreach ( $blocks as $index => $block ) {
		$length = $block->closer_start - $block->opener_end;
		if ( isset( $shapes[ $block->name ][ $length ] ) ) {
			$looks[ $index ] = $block->name . md5( substr( $content, $block->opener_end, $length ) );
		}
	}
	$counts = array_count_values( $looks );
	$whole  = null;

	$references = array();
	foreach ( $entries as $index ) {
		$position = $counts[ $looks[ $index ] ] > 1 ? ( $whole ??= md5( $content ) ) . " $index" : '';
		// The letter keeps PHP from turning the key into a number.
		$references[ 'r' . substr( hash( 'sha256', "$position {$looks[ $index ]} {$blocks[ $index ]->json}" ), 0, 19 ) ] = $index;
	}

	return $references;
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
 * Finds the first time at which this content is due to change.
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
	$original = find_replaced_block( $document, $draft );
	if ( null === $original || null === find_live_block( $document, $draft ) ) {
		return Entry::LIVE_GONE;
	}

	$base = $draft->fields->base;

	return null === $base || Content\matches_base( $original->markup(), $base ) ? Entry::LIVE_UNCHANGED : Entry::LIVE_CHANGED;
}
