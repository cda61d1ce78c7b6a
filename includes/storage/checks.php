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

// Sealing adds a third, and 80 bytes for each draft. MariaDB accepts 16 MB in one query by default.
const MAX_BYTES = 10 * 1024 * 1024;

// Core parses, sanitises and renders blocks recursively.
const MAX_DEPTH = 200;

// The start of a block's comment, and the mark with any quotes or none. src/features/draft/mend-marks.ts looks for the same.
const TYPED_MARK = '/<!--\s*+wp:[^<>]*?isBlockDraft[^\s\w\\\\:]{0,3}\s*+:\s*+[^\s\w\\\\]{0,3}(?:true|1)\b/i';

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

	return has_draft( $content ) ? new WP_Error( $code, $message, array( 'status' => 400 ) ) : null;
}

/**
 * Looks for an unsealed draft without listing the blocks, for which there may be no memory.
 *
 * @internal
 *
 * @param string $content Block markup.
 */
function has_draft( string $content ): bool {
	foreach ( Content\scan_delimiters( $content ) as $delimiter ) {
		if ( Delimiter::CLOSER !== $delimiter->kind && Content\marks_draft( $delimiter->json ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Tells whether any block lies deeper than the limit.
 *
 * @internal
 *
 * @param string $content Block markup.
 */
function is_too_deep( string $content ): bool {
	foreach ( Content\scan_blocks( $content ) as $block ) {
		if ( $block->depth >= MAX_DEPTH ) {
			return true;
		}
	}

	return false;
}

/**
 * Checks that every mark can be read, and that sanitising neither dropped a drafted block nor moved one out of its draft.
 *
 * The kses filters can do both. They return nothing at all for a very long comment, and they rebuild damaged markup
 * with core's parser, which drops unreadable attributes and copies the text of unclosed blocks to the top level.
 *
 * @internal
 *
 * @param string $before Opened content as it was submitted.
 * @param string $after  The same after sanitising.
 */
function check_sanitised( string $before, string $after ): ?WP_Error {
	$problem = check_marks( $before );
	if ( null !== $problem || $before === $after || ! Content\may_hold_drafts( $before ) ) {
		return $problem;
	}
	$was = outline( $before );
	if ( ! str_contains( $was, 'd' ) ) {
		return null;
	}
	$is = outline( $after );

	// Other plugins may add and remove blocks on purpose, as long as no drafted one goes and the markup is sound.
	$intact = $is === $was || ( substr_count( $is, 'd' ) >= substr_count( $was, 'd' ) && outline( wp_kses_post( $before ) ) === $was );

	return $intact && ! str_contains( $was, '?' ) ? null : damage_error();
}

/**
 * Checks that no mark was typed so badly that its block would be stored as live.
 *
 * @internal
 *
 * @param string $content Content, sealed or opened.
 */
function check_marks( string $content ): ?WP_Error {
	$live = Content\may_hold_drafts( $content ) ? Content\remove_drafts( $content ) : '';
	if ( ! Content\may_hold_drafts( $live ) ) {
		return null;
	}

	$sound = array();
	foreach ( Content\scan_delimiters( $live ) as $delimiter ) {
		if ( Content\may_hold_drafts( $delimiter->json ) && null !== json_decode( $delimiter->json, true ) ) {
			$sound[] = array( $delimiter->start, $delimiter->end, '' );
		}
	}

	return 1 === preg_match( TYPED_MARK, Content\splice( $live, $sound ) ) ? damage_error() : null;
}

/**
 * Says that damaged markup has stopped a save.
 *
 * @internal
 */
function damage_error(): WP_Error {
	return new WP_Error(
		'draft_blocks_damaged',
		__( 'Nothing was saved, because a draft block would have been published or lost. In the code editor, look for a block that is not closed, or one whose settings are damaged or very long.', 'draft-blocks' ),
		array( 'status' => 400 )
	);
}

/**
 * Sums up how content is built, in a way that serialising it again does not change.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @return string `l` where a live block opens, `d` where a drafted one does, `)` where either closes, `!` for a closer
 *                with no opener, and `?` before a draft whose attributes are damaged.
 */
function outline( string $content ): string {
	$outline     = '';
	$depth       = 0;
	$draft_depth = PHP_INT_MAX;
	foreach ( Content\scan_delimiters( $content ) as $delimiter ) {
		if ( Delimiter::CLOSER !== $delimiter->kind ) {
			++$depth;
			if ( $depth < $draft_depth && Content\marks_draft( $delimiter->json ) ) {
				$draft_depth = $depth;
				$outline    .= null === json_decode( $delimiter->json, true ) ? '?' : '';
			}
			$outline .= $depth < $draft_depth ? 'l' : 'd';
		}
		if ( Delimiter::OPENER !== $delimiter->kind ) {
			$outline    .= 0 === $depth ? '!' : ')';
			$depth       = max( 0, $depth - 1 );
			$draft_depth = $depth < $draft_depth ? PHP_INT_MAX : $draft_depth;
		}
	}

	return $outline . str_repeat( ')', $depth );
}
