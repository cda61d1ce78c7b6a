<?php
/**
 * Marks blocks before a preview changes anything, so that each block that is shown afterwards can say what happened to it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Swap;

defined( 'ABSPATH' ) || exit;

// The field of `metadata.draftBlocks` that holds a mark. It is never stored.
const MARK = 'previewMark';

// The mark of a block that visitors see today. Any other is a key of `labels()`.
const PUBLIC_TODAY = 'live';

/**
 * Gives the label of each kind of change.
 *
 * @internal
 *
 * @return array<string, string>
 */
function labels(): array {
	return array(
		'new'       => _x( 'New', 'a block in a preview', 'draft-blocks' ),
		'changed'   => _x( 'Changed', 'a block in a preview', 'draft-blocks' ),
		'temporary' => _x( 'Temporary', 'a block in a preview', 'draft-blocks' ),
		'restored'  => _x( 'Restored', 'a block in a preview', 'draft-blocks' ),
	);
}

/**
 * Marks each draft with what publishing it means, and each live block that could be replaced or removed.
 *
 * @internal
 *
 * @param string $content Opened content.
 */
function mark_present_state( string $content ): string {
	if ( ! Content\may_hold_entries( $content ) ) {
		return $content;
	}
	$document = new Document( $content );
	foreach ( $document->nodes as $node ) {
		$fields = $node->fields;
		$end    = $fields->revert_at ?? $fields->unpublish_at;
		$mark   = match ( true ) {
			! $fields->is_draft        => null !== $fields->id || $fields->is_entry() ? PUBLIC_TODAY : null,
			$fields->is_original       => 'restored',
			is_int( $end )             => 'temporary',
			null !== $fields->replaces => 'changed',
			default                    => 'new',
		};
		if ( null !== $mark && $node->is_writable() ) {
			$node->write( array( MARK => $mark ) );
		}
	}

	return $document->root->markup();
}

/**
 * Marks the blocks that have come back from the record of a release that is live today.
 *
 * @internal
 *
 * @param string      $content Content as it will be. Every other block with an `id` had been marked before.
 * @param array<Swap> $undone  The swaps that have ended by then.
 */
function mark_restored_blocks( string $content, array $undone ): string {
	if ( array() === $undone ) {
		return $content;
	}

	$document = new Document( $content );
	foreach ( $undone as $swap ) {
		$node = null === $swap->replaced ? null : Timeline\find_by_id( $document, (string) $swap->was )[0] ?? null;
		if ( null !== $node && null === read_mark( $node->attributes() ) && $node->is_writable() ) {
			$node->write( array( MARK => 'restored' ) );
		}
	}

	return $document->root->markup();
}

/**
 * Lists the blocks that visitors see today, and that are gone with nothing in their place.
 *
 * @internal
 *
 * @param string $content Marked content, as it will be.
 * @return list<string> Their types.
 */
function list_removed_blocks( string $content ): array {
	$is_removed = static fn ( Node $node ): bool => $node->fields->is_draft && null === $node->fields->replaces
		&& null === $node->enclosing_draft() && PUBLIC_TODAY === read_mark( $node->attributes() );
	$nodes      = str_contains( $content, MARK ) ? array_filter( ( new Document( $content ) )->nodes, $is_removed ) : array();

	return array_values( array_map( static fn ( Node $node ): string => $node->block->name, $nodes ) );
}

/**
 * Reads a block's mark.
 *
 * @internal
 *
 * @param mixed $attributes Its attributes.
 */
function read_mark( mixed $attributes ): ?string {
	$mark = is_array( $attributes ) && is_array( $attributes['metadata'] ?? null ) ? ( $attributes['metadata']['draftBlocks'][ MARK ] ?? null ) : null;

	return is_string( $mark ) ? $mark : null;
}
