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
use DraftBlocks\Releases\Listed_Member;
use DraftBlocks\Review\Version;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\State;
use DraftBlocks\Timeline\Swap;

defined( 'ABSPATH' ) || exit;

// The field of `metadata.draftBlocks` that holds a mark. It is never stored.
const MARK = 'previewMark';

// The field that holds a member's id in the list of changes. It is never stored either.
const ANCHOR = 'previewAnchor';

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
 * Gives each of a release's members the id that it has in the list of changes.
 *
 * @internal
 *
 * @param State  $state   The source as it stands today.
 * @param Source $source  Where it is stored.
 * @param string $release The release's id.
 * @return string Its content.
 */
function anchor_members( State $state, Source $source, string $release ): string {
	$page = null;
	foreach ( Listed_Member::list( $release, $source, $state->content, $state->kept ) as $member ) {
		if ( ! $member->is_covered && true === $member->node?->is_writable() ) {
			$member->node->write( array( ANCHOR => $member->id ) );
			$page = $member->document;
		}
	}

	return $page?->root->markup() ?? $state->content;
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
 * Marks the blocks that a release replaces or removes. One that is replaced takes its member's anchor.
 *
 * @internal
 *
 * @param string $content    Content in which the release is not live.
 * @param string $release    The release's id.
 * @param bool   $with_marks False for the anchors alone.
 */
function mark_outgoing_blocks( string $content, string $release, bool $with_marks ): string {
	$document = new Document( $content );
	foreach ( Timeline\each_member( $document, $release ) as $member ) {
		$is_removal = $member->fields->is_removal;
		$outgoing   = $is_removal ? $member : Timeline\find_live_block( $document, $member );
		$mark       = $is_removal ? 'removed' : 'replaced';
		if ( true === $outgoing?->is_writable() ) {
			$outgoing->write( array( ANCHOR => read_mark( $member->attributes(), ANCHOR ) ) + array( MARK => $with_marks ? $mark : null ) );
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
	$words = strtr( (string) Version::of( $node, array() )?->text, "\n", ' ' );

	return '' === $words
		? Drafts\block_title( $node->block->name )
		/* translators: %s: the start of a block's text. */
		: sprintf( __( '“%s”', 'draft-blocks' ), Releases\shorten( $words, NAME_LENGTH ) );
}

/**
 * Reads a block's mark, or its anchor.
 *
 * @internal
 *
 * @param mixed  $attributes Its attributes.
 * @param string $field      `MARK` or `ANCHOR`.
 */
function read_mark( mixed $attributes, string $field = MARK ): ?string {
	$metadata = is_array( $attributes ) ? $attributes['metadata'] ?? null : null;
	$mark     = is_array( $metadata ) ? $metadata['draftBlocks'][ $field ] ?? null : null;

	return is_string( $mark ) ? $mark : null;
}
