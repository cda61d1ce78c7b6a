<?php
/**
 * Works out which blocks visitors see, now and later. Blocks are parsed here only to be read, never to be stored.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use Closure;
use DraftBlocks\Content;
use DraftBlocks\Content\Fields;

defined( 'ABSPATH' ) || exit;

/**
 * Lists the blocks, parents before their children, but for those that core's own Hide keeps from everyone.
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
	$stack = array_map( static fn ( array $block ): array => array( $block, true, true ), array_reverse( parse_blocks( $markup ) ) );
	while ( array() !== $stack ) {
		list( $block, $now, $later ) = array_pop( $stack );

		$attributes = (array) $block['attrs'];
		if ( false === metadata( $attributes, 'blockVisibility' ) ) {
			continue;
		}
		$fields  = Fields::from_attributes( $attributes );
		$now     = $now && ! $fields->is_draft;
		$is_due  = null !== $fields->due_at();
		$ends    = ( $fields->is_removal && $is_due ) || isset( $replaced[ $fields->id ?? '' ] );
		$later   = $later && ( $fields->is_draft ? $is_due : ! $ends );
		$nodes[] = new Outline_Block( $attributes, $block['innerHTML'], array() !== $block['innerBlocks'], $now, $later );
		foreach ( array_reverse( $block['innerBlocks'] ) as $child ) {
			$stack[] = array( $child, $now, $later );
		}
	}

	return $nodes;
}

/**
 * Finds the drafts that will go live on their own: those that are scheduled, and not inside a draft that is not.
 *
 * @internal
 *
 * @param string $markup Opened block markup.
 * @return list<Content\Block>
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
	$blocks = parse_blocks( $markup );
	foreach ( array_keys( $blocks ) as $index ) {
		unset( $blocks[ $index ]['attrs']['isBlockDraft'] );
	}

	return serialize_blocks( $blocks );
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
