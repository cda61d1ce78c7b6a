<?php
/**
 * Turns the drafts in opened content into hidden blocks. Nothing here reads or writes the database.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Convert;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Outcome;

defined( 'ABSPATH' ) || exit;

// The `action` that `draft_blocks_content_changed` reports.
const CONVERTED = 'converted';

/**
 * Converts each draft that core can hide. One that stays a draft keeps all that is inside it as it is.
 *
 * @internal
 *
 * @param string       $content        Opened content.
 * @param bool         $drop_schedules Whether to convert scheduled drafts too.
 * @param list<string> $swaps          The `id` of each block that a live release has published.
 * @return array{outcome: Outcome, kept: list<array{block: Content\Block, reason: string}>}
 */
function hide_drafts( string $content, bool $drop_schedules, array $swaps = array() ): array {
	$document = new Document( $content );
	$kept     = array();
	$edits    = array();
	$changes  = array();
	foreach ( $document->nodes as $node ) {
		$is_released = in_array( $node->fields->id, $swaps, true );
		if ( ( ! $node->fields->is_entry() && ! $node->block->is_seal() && ! $is_released ) || null !== $node->enclosing_draft() ) {
			continue;
		}
		$reason = match ( true ) {
			$node->block->is_seal()   => 'unreadable',
			$is_released              => 'release',
			$node->fields->is_draft   => find_obstacle( $document, $node, $drop_schedules ),
			$node->fields->is_removal => 'removal',
			default                   => 'ending',
		};
		if ( null !== $reason ) {
			$kept[] = array( 'block' => $node->block ) + compact( 'reason' );
			continue;
		}
		// Its `id` stays only while a staged change names it.
		$id = isset( $document->by_replaces[ $node->fields->id ?? '' ] ) ? $node->fields->id : null;
		$node->write( compact( 'id' ) + Timeline\cleared( array( ...Fields::LINKS, ...Fields::TIMING ) ), false );

		$markup    = $node->markup();
		$length    = Content\scan_blocks( $markup )[0]->opener_end;
		$opener    = Content\set_attribute( substr( $markup, 0, $length ), array( 'metadata', 'blockVisibility' ), false );
		$edits[]   = array( $node->block->start, $node->block->opener_end, $opener );
		$changes[] = new Change( CONVERTED, $node->block->name, $id, $opener . substr( $markup, $length ) );
	}//end foreach

	return array( 'outcome' => new Outcome( Content\splice( $content, $edits ), $changes ) ) + compact( 'kept' );
}
