<?php
/**
 * Decides whether content with drafts can be stored safely.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use DraftBlocks\Content\Delimiter;
use WP_Error;

// Sealing adds a third, and the result must fit into the 16 MB that MariaDB accepts in one query by default.
const MAX_BYTES = 10 * 1024 * 1024;

// Core parses, sanitises and renders blocks recursively.
const MAX_DEPTH = 200;

/**
 * Checks the limits on size and nesting. Content with no drafts has none of ours.
 *
 * @internal
 *
 * @param string $content Opened content.
 */
function check_limits( string $content ): ?WP_Error {
	if ( ! Content\may_hold_drafts( $content ) ) {
		return null;
	}

	if ( strlen( $content ) > MAX_BYTES ) {
		$code = 'draft_blocks_too_large';
		/* translators: %s: a size, such as "10 MB". */
		$message = sprintf( __( 'Nothing was saved: content with draft blocks can be %s at most. Split it or shorten it.', 'draft-blocks' ), size_format( MAX_BYTES ) );
	} elseif ( is_too_deep( $content ) ) {
		$code = 'draft_blocks_too_deep';
		/* translators: %s: a number of levels. */
		$message = sprintf( __( 'Nothing was saved: content with draft blocks can be nested %s levels deep at most.', 'draft-blocks' ), number_format_i18n( MAX_DEPTH ) );
	} else {
		return null;
	}

	return array() === Content\find_drafts( $content ) ? null : new WP_Error( $code, $message, array( 'status' => 400 ) );
}

/**
 * Tells whether any block lies deeper than the limit.
 *
 * @internal
 *
 * @param string $content Block markup.
 */
function is_too_deep( string $content ): bool {
	$open = 0;
	foreach ( Content\scan_delimiters( $content ) as $delimiter ) {
		if ( Delimiter::CLOSER === $delimiter->kind ) {
			$open = max( 0, $open - 1 );
		} elseif ( $open >= MAX_DEPTH ) {
			return true;
		} elseif ( Delimiter::OPENER === $delimiter->kind ) {
			++$open;
		}
	}

	return false;
}

/**
 * Checks that sanitising neither dropped a drafted block nor moved one out of its draft.
 *
 * The kses filters do both: they return nothing at all for a very long comment, and copy a block that is never closed to the
 * top level.
 *
 * @internal
 *
 * @param string $before Opened content as it was submitted.
 * @param string $after  The same after sanitising.
 */
function check_sanitised( string $before, string $after ): ?WP_Error {
	if ( $before === $after || ! Content\may_hold_drafts( $before ) ) {
		return null;
	}
	$was = count_blocks( $before );
	$is  = count_blocks( $after );
	if ( $is['drafted'] >= $was['drafted'] && ( ! $was['unclosed'] || $is['live'] <= $was['live'] ) ) {
		return null;
	}

	return new WP_Error(
		'draft_blocks_damaged',
		__( 'Nothing was saved, because a draft block would have been published or lost. In the code editor, look for a block that is not closed, or one with very long settings.', 'draft-blocks' ),
		array( 'status' => 400 )
	);
}

/**
 * Counts the blocks inside and outside drafts, and notes whether a drafted one lacks its closer.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return array{drafted: int, live: int, unclosed: bool}
 */
function count_blocks( string $content ): array {
	$counts    = array(
		'drafted'  => 0,
		'live'     => 0,
		'unclosed' => false,
	);
	$draft_end = 0;
	foreach ( Content\scan_blocks( $content ) as $block ) {
		if ( $block->start >= $draft_end && ! $block->is_draft() ) {
			++$counts['live'];
			continue;
		}
		++$counts['drafted'];
		$draft_end          = max( $draft_end, $block->end );
		$counts['unclosed'] = $counts['unclosed'] || ( $block->closer_start === $block->end && $block->opener_end < $block->end );
	}

	return $counts;
}
