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
use DraftBlocks\Content\Last_Result;
use WP_Error;

defined( 'ABSPATH' ) || exit;

// Sealing adds a third, and 140 bytes for each draft. MariaDB accepts 16 MB in one query by default.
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
		$code    = 'draft_blocks_too_large';
		$message = sprintf(
			/* translators: %s: a size, such as "10 MB". */
			__( 'Nothing was saved: content with draft blocks can be %s at most. Split it or shorten it.', 'draft-blocks' ),
			size_format( MAX_BYTES )
		);
	} elseif ( is_too_deep( $content ) ) {
		$code    = 'draft_blocks_too_deep';
		$message = sprintf(
			/* translators: %s: a number of levels. */
			__( 'Nothing was saved: content with draft blocks can be nested %s levels deep at most.', 'draft-blocks' ),
			number_format_i18n( MAX_DEPTH )
		);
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
 * Checks that sanitising neither dropped a drafted block nor moved one out of its draft.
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
	if ( $before === $after || ! Content\may_hold_drafts( $before ) ) {
		return null;
	}
	$was = outline( $before );
	if ( ! str_contains( $was, 'd' ) ) {
		return null;
	}
	$is = outline( $after );

	// Other plugins may add and remove blocks on purpose, as long as no drafted one goes and the markup is sound.
	$intact = $is === $was || ( substr_count( $is, 'd' ) >= substr_count( $was, 'd' ) && outline( wp_kses_post( $before ) ) === $was );
	if ( $intact && ! str_contains( $was, '?' ) ) {
		return null;
	}
	$drafts  = Content\find_drafts( $before );
	$damaged = array_values( array_filter( $drafts, static fn ( Content\Block $draft ): bool => array() === $draft->attributes() ) );

	return damage_error( $before, $damaged[0]->start ?? $drafts[0]->start ?? 0 );
}

/**
 * Checks that no typo in a delimiter publishes a draft or hides live text, and names the line if one would.
 *
 * @internal
 *
 * @param string $content Content as it was submitted.
 * @param string $stored  The content that it replaces, if that is known.
 */
function check_markup( string $content, string $stored = '' ): ?WP_Error {
	static $last = new Last_Result();

	// With its opener deleted, a page's only draft leaves no mark behind.
	$had_drafts = Content\may_hold_seals( $stored ) && ! Content\may_hide( $content );

	list( $offset ) = $last->find( $content, $had_drafts )
		?? $last->keep( array( Content\find_damage( $content, $had_drafts ) ), $content, $had_drafts );
	// Damage that was stored is not this save's doing.
	$is_old = null !== $offset && $had_drafts && null !== Content\find_damage( open_if_possible( $stored ) );

	return null === $offset || $is_old ? null : damage_error( $content, $offset );
}

/**
 * Tells whether this request has just sealed some content, from markup with no damage. A save's revision is such content.
 *
 * @internal
 *
 * @param string $content Content as it was submitted.
 */
function is_sealed_from_sound_markup( string $content ): bool {
	$opened = Content\may_hold_seals( $content ) ? recall_sealed( $content ) : null;

	return null !== $opened && null === check_markup( $opened );
}

/**
 * Says that damaged markup has stopped a save, and where.
 *
 * @internal
 *
 * @param string $content The content that was submitted.
 * @param int    $offset  The place of the damage.
 */
function damage_error( string $content, int $offset ): WP_Error {
	$line    = 1 + substr_count( $content, "\n", 0, $offset );
	$message = sprintf(
		/* translators: %d: a line number. */
		__(
			'Nothing was saved, because a draft could be published or live text hidden. In the code editor, check the block comment on line %d. It is mistyped or far too long, or its partner is missing.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
		$line
	);

	return new WP_Error( 'draft_blocks_damaged', $message, array( 'status' => 400 ) + compact( 'line' ) );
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
