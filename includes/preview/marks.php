<?php
/**
 * Marks blocks before a preview changes anything, so that each block that is shown afterwards can say what happened to it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Swap;

defined( 'ABSPATH' ) || exit;

// The field of `metadata.draftBlocks` that holds a mark. It is never stored.
const MARK = 'previewMark';

// The mark of a block that visitors see today. Any other is a key of `labels()`.
const PUBLIC_TODAY = 'live';

// The bar names a removed block by so many characters of its text.
const NAME_LENGTH = 40;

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
		'replaced'  => _x( 'To be changed', 'a block in a preview', 'draft-blocks' ),
		'removed'   => _x( 'To be removed', 'a block in a preview', 'draft-blocks' ),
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
 * Marks the blocks that a release replaces or removes, and no others.
 *
 * @internal
 *
 * @param string $content Marked content, in which the release is not live.
 * @param string $release The release's id.
 */
function mark_outgoing_blocks( string $content, string $release ): string {
	$document = new Document( $content );
	foreach ( Timeline\each_member( $document, $release ) as $member ) {
		$is_removal = $member->fields->is_removal;
		$outgoing   = $is_removal ? $member : Timeline\find_live_block( $document, $member );
		if ( $member->is_writable() ) {
			$member->write( array( MARK => null ) );
		}
		if ( true === $outgoing?->is_writable() ) {
			$outgoing->write( array( MARK => $is_removal ? 'removed' : 'replaced' ) );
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
 * @return list<string> Their names for people.
 */
function list_removed_blocks( string $content ): array {
	$is_removed = static fn ( Node $node ): bool => $node->fields->is_draft && null === $node->fields->replaces
		&& null === $node->enclosing_draft() && PUBLIC_TODAY === read_mark( $node->attributes() );
	$nodes      = str_contains( $content, MARK ) ? array_filter( ( new Document( $content ) )->nodes, $is_removed ) : array();

	return array_values( array_map( name_removed_block( ... ), $nodes ) );
}

/**
 * Names a block by the start of the text that visitors see in it, or else by its type.
 *
 * @internal
 *
 * @param Node $node A block that the preview has made a draft.
 */
function name_removed_block( Node $node ): string {
	$node->write( array(), false );
	$words = Timeline\words_of( Content\remove_drafts( $node->markup() ) );

	return '' === $words
		? Drafts\block_title( $node->block->name )
		/* translators: %s: the start of a block's text. */
		: sprintf( __( '“%s”', 'draft-blocks' ), Releases\shorten( $words, NAME_LENGTH ) );
}

/**
 * Reads a block's mark.
 *
 * @internal
 *
 * @param mixed $attributes Its attributes.
 */
function read_mark( mixed $attributes ): ?string {
	$metadata = is_array( $attributes ) ? $attributes['metadata'] ?? null : null;
	$mark     = is_array( $metadata ) ? $metadata['draftBlocks'][ MARK ] ?? null : null;

	return is_string( $mark ) ? $mark : null;
}
