<?php
/**
 * Sums up what would go live, for approval.
 *
 * There is a hash for each block and not one for the whole, so that a save can vouch for what it changed and nothing else.
 * Schedules and releases only move and hide blocks, so they change no hash. `Content\fingerprint()` would not do: it is
 * short, and overlooks most markup.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Timeline;

use DraftBlocks\Content;
use DraftBlocks\Storage;

defined( 'ABSPATH' ) || exit;

/**
 * Hashes what publishing one member shows.
 *
 * @internal
 *
 * @param Node $member A draft or a staged removal.
 * @return array<string, true> The hashes as keys.
 */
function member_hashes( Node $member ): array {
	// A removal shows nothing, and passes to whichever block takes its block's place.
	return $member->fields->is_removal ? array( REMOVE => true ) : block_hashes( array( $member, ...$member->descendants() ) );
}

/**
 * Hashes each of some blocks, without its inner blocks, its draft fields and its Notes.
 *
 * @internal
 *
 * @param list<Node> $nodes The blocks.
 * @return array<string, true> The hashes as keys.
 */
function block_hashes( array $nodes ): array {
	$hashes = array();
	foreach ( $nodes as $node ) {
		$attributes = $node->attributes();
		$metadata   = array_diff_key( (array) ( $attributes['metadata'] ?? null ), array_flip( array( 'draftBlocks', 'noteId' ) ) );
		unset( $attributes['isBlockDraft'], $attributes['metadata'] );

		$settings = wp_json_encode( array( $attributes, $metadata ), JSON_UNESCAPED_SLASHES | JSON_INVALID_UTF8_SUBSTITUTE );
		$hashes  += text_hash( $node->block->name, $settings . $node->own_html() );
	}

	return $hashes;
}

/**
 * Hashes a text, without what changes by itself: the numbers of footnotes, and the site's address.
 *
 * @internal
 *
 * @param string $kind What the text is, such as `title`.
 * @param string $text The text.
 * @return array<string, true> The hash as the only key.
 */
function text_hash( string $kind, string $text ): array {
	$text = str_contains( $text, 'data-fn=' ) ? preg_replace( Content\FOOTNOTE_MARKER, '$1', $text ) ?? $text : $text;
	$text = str_contains( $text, '//' ) ? str_replace( Storage\site_addresses()['home'] ?? '', '', $text ) : $text;

	// The letter keeps PHP from turning the key into a number.
	return array( 'h' . substr( hash( 'sha256', "$kind $text" ), 0, 24 ) => true );
}
