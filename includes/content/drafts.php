<?php
/**
 * Tells drafts from live blocks, without scanning.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Content;

use function str_contains;

defined( 'ABSPATH' ) || exit;

const SEAL_BLOCK = 'draft-blocks/sealed';

// The texts that `may_hide()` and `may_hold_entries()` look for, for asking the same in SQL.
const SIGNS_OF_DRAFTS  = array( SEAL_BLOCK, 'isBlockDraft', '\u004', '\u006', '\u007' );
const SIGNS_OF_ENTRIES = array( ...SIGNS_OF_DRAFTS, 'draftBlocks' );

/**
 * Tells whether attributes mark their block as a draft.
 *
 * The editor writes `true`. Hand-written markup and importers also spell it as a string or a number.
 *
 * @internal
 *
 * @param array<mixed> $attributes A block's attributes.
 */
function has_draft_mark( array $attributes ): bool {
	return in_array( $attributes['isBlockDraft'] ?? false, array( true, 'true', 1, '1' ), true );
}

/**
 * Tells whether attributes, as they are written in a delimiter, mark their block as a draft.
 *
 * Damaged JSON that still shows the mark counts: core would render such a block, but someone meant to hide it.
 *
 * @internal
 *
 * @param string $json A block's attributes as JSON.
 */
function marks_draft( string $json ): bool {
	if ( ! may_hold_drafts( $json ) ) {
		return false;
	}
	$attributes = json_decode( $json, true );

	return is_array( $attributes )
		? has_draft_mark( $attributes )
		: 1 === preg_match( '/"isBlockDraft"\s*+:\s*+"?(?:true|1)\b/', $json );
}

/**
 * Rules out unsealed drafts without scanning. JSON may spell any letter of the mark as an escape.
 *
 * Every post that a page loads passes through here, and PHP is quickest at finding a short text that starts with a rare
 * character.
 *
 * @internal
 *
 * @param string $markup Block markup, or a block's attributes as JSON.
 */
function may_hold_drafts( string $markup ): bool {
	if ( str_contains( $markup, 'Draft' ) && str_contains( $markup, 'isBlockDraft' ) ) {
		return true;
	}

	return str_contains( $markup, '\u00' )
		&& ( str_contains( $markup, '\u004' ) || str_contains( $markup, '\u006' ) || str_contains( $markup, '\u007' ) );
}

/**
 * Rules out seals without scanning. A failure of PCRE counts as a find.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function may_hold_seals( string $markup ): bool {
	return 0 !== preg_match( '~' . SEAL_BLOCK . '~', $markup );
}

/**
 * Rules out drafts of both kinds, sealed and unsealed, without scanning.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function may_hide( string $markup ): bool {
	return may_hold_seals( $markup ) || may_hold_drafts( $markup );
}

/**
 * Rules out drafts, seals and schedules without scanning.
 *
 * @internal
 *
 * @param string $markup Block markup, sealed or opened.
 */
function may_hold_entries( string $markup ): bool {
	return may_hide( $markup ) || ( str_contains( $markup, 'Blocks' ) && str_contains( $markup, 'draftBlocks' ) );
}
