<?php
/**
 * Works out which blocks visitors see, now and later.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use Closure;
use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Fields;
use Generator;

defined( 'ABSPATH' ) || exit;

// The attributes that the rules read, besides a title's level. Most blocks have none of them, and are not decoded.
const READ_ATTRIBUTES = '/"(?:anchor|bindings|blockVisibility|ref|url)"/';

/**
 * Lists the blocks that hold something for the rules, parents before their children, but for those that core's own Hide
 * keeps from everyone.
 *
 * @internal
 *
 * @param string $markup Opened block markup.
 * @return list<Outline_Block>
 */
function outline( string $markup ): array {
	$replaced = array();
	foreach ( scheduled_drafts( $markup ) as $draft ) {
		$replaced[ Fields::of( $draft )->replaces ?? '' ] = true;
	}
	unset( $replaced[''] );

	$nodes = array();
	// Where the blocks end that hide what is inside them: from everyone, now, and later.
	$unseen_end = 0;
	$draft_end  = 0;
	$later_end  = 0;
	foreach ( each_piece( $markup ) as list( $block, $html, $has_children ) ) {
		$is_read    = isset( TITLE_BLOCKS[ $block->name ] ) || 1 === preg_match( READ_ATTRIBUTES, $block->json );
		$attributes = $is_read ? $block->attributes() : array();
		if ( $block->start < $unseen_end || false === metadata( $attributes, 'blockVisibility' ) ) {
			$unseen_end = max( $unseen_end, $block->end );
			continue;
		}
		$fields = Fields::of( $block );
		if ( $fields->is_draft ) {
			$draft_end = max( $draft_end, $block->end );
		}
		if ( is_hidden_later( $fields, $replaced ) ) {
			$later_end = max( $later_end, $block->end );
		}

		$facts     = find_facts( $html );
		$is_opaque = ! $has_children && is_opaque( $block->name, $html );
		if ( NO_FACTS !== $facts || $is_read || $is_opaque ) {
			$is_live  = $block->start >= $draft_end;
			$is_later = $block->start >= $later_end;
			$nodes[]  = new Outline_Block( $block->name, $attributes, $facts, $has_children, $is_opaque, $is_live, $is_later );
		}
	}

	return $nodes;
}

/**
 * Tells whether a block is hidden once every schedule has run.
 *
 * @internal
 *
 * @param Fields              $fields   The block's.
 * @param array<string, true> $replaced The ids of the blocks that scheduled changes replace.
 */
function is_hidden_later( Fields $fields, array $replaced ): bool {
	if ( $fields->is_draft ) {
		return null === $fields->due_at();
	}

	return ( $fields->is_removal && null !== $fields->due_at() ) || isset( $replaced[ $fields->id ?? '' ] );
}

/**
 * Yields each block, parents first, with its own HTML and whether it has inner blocks. HTML outside blocks is a block with no name.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return Generator<array{Block, string, bool}>
 */
function each_piece( string $markup ): Generator {
	$blocks  = Content\scan_blocks( $markup );
	$between = static fn ( int $start, int $end ): string => substr( $markup, $start, $end - $start );
	$loose   = static fn ( int $start, int $end ): array => array(
		new Block( '', '', $start, $start, $end, $end, 0, null ),
		$between( $start, $end ),
		false,
	);

	// For each parent, its HTML before and between its children, and where the last of them ends.
	$html    = array();
	$read_to = array();
	foreach ( $blocks as $block ) {
		$index = $block->parent_index;
		if ( null !== $index ) {
			$html[ $index ]  ??= '';
			$html[ $index ]   .= $between( $read_to[ $index ] ?? $blocks[ $index ]->opener_end, $block->start );
			$read_to[ $index ] = $block->end;
		}
	}

	$at = 0;
	foreach ( $blocks as $index => $block ) {
		if ( null === $block->parent_index ) {
			yield $loose( $at, $block->start );
			$at = $block->end;
		}
		$rest = $between( $read_to[ $index ] ?? $block->opener_end, $block->closer_start );
		yield array( $block, ( $html[ $index ] ?? '' ) . $rest, isset( $html[ $index ] ) );
	}
	yield $loose( $at, strlen( $markup ) );
}

/**
 * Finds the drafts that will go live on their own: those that are scheduled, and not inside a draft that is not.
 *
 * @internal
 *
 * @param string $markup Opened block markup.
 * @return list<Block>
 */
function scheduled_drafts( string $markup ): array {
	$scheduled  = array();
	$hidden_end = 0;
	foreach ( Content\may_hold_drafts( $markup ) ? Content\scan_blocks( $markup ) : array() as $block ) {
		if ( $block->start < $hidden_end || ! $block->is_draft() ) {
			continue;
		}
		if ( null !== Fields::of( $block )->due_at() ) {
			$scheduled[] = $block;
		} else {
			$hidden_end = $block->end;
		}
	}

	return $scheduled;
}

/**
 * Takes the draft mark off the outermost blocks, so that they can be judged as they will be when live.
 *
 * @internal
 *
 * @param string $markup Opened block markup.
 */
function as_live( string $markup ): string {
	$is_outermost = static fn ( Block $block ): bool => null === $block->parent_index;

	return without_marks( $markup, array_filter( Content\scan_blocks( $markup ), $is_outermost ) );
}

/**
 * Takes the draft mark off some blocks, for judging only.
 *
 * @internal
 *
 * @param string       $markup Opened block markup.
 * @param array<Block> $blocks Some of its blocks, in order.
 */
function without_marks( string $markup, array $blocks ): string {
	$edits = array();
	foreach ( $blocks as $block ) {
		if ( Content\has_draft_mark( $block->attributes() ) ) {
			$opener  = substr( $markup, $block->start, $block->opener_end - $block->start );
			$edits[] = array( $block->start, $block->opener_end, Content\set_attribute( $opener, array( 'isBlockDraft' ), null ) );
		}
	}

	return Content\splice( $markup, $edits );
}

/**
 * Extends another plugin's check from the live content to each scheduled draft.
 *
 * @internal
 *
 * @param Closure(Post_State): Result $ask Runs its callback once.
 * @return Closure(Post_State): Result
 */
function with_scheduled_blocks( Closure $ask ): Closure {
	return static function ( Post_State $post ) use ( $ask ): Result {
		$result = $ask( $post );
		foreach ( scheduled_drafts( $post->dated_content ) as $draft ) {
			$own = $ask( $post->with_content( as_live( $draft->markup( $post->dated_content ) ) ) );
			if ( 'incomplete' === $own->status ) {
				$first  = 'incomplete' === $result->status ? $result : $own;
				$result = new Result( 'incomplete', array( ...$result->problems, ...$own->problems ), $first->message, $first->find );
			}
		}

		return $result;
	};
}

/**
 * Reads one key of a block's `metadata`.
 *
 * @internal
 *
 * @param array<mixed> $attributes The block's attributes.
 * @param string       $key        The key.
 */
function metadata( array $attributes, string $key ): mixed {
	return is_array( $attributes['metadata'] ?? null ) ? ( $attributes['metadata'][ $key ] ?? null ) : null;
}
