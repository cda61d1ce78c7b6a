<?php
/**
 * Deals with seals that have no valid signature: they were written by hand, came from another site, or outlived the key.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * Sanitises a draft as core does for the least trusted writer: with kses, and without custom CSS.
 *
 * @internal
 *
 * @param string $markup What an unsigned seal holds.
 */
function sanitise_unsigned( string $markup ): string {
	$markup = wp_kses_post( $markup );
	$edits  = array();
	foreach ( Content\scan_blocks( $markup ) as $block ) {
		$style = $block->attributes()['style'] ?? null;
		if ( is_array( $style ) && isset( $style['css'] ) ) {
			$opener  = substr( $markup, $block->start, $block->opener_end - $block->start );
			$edits[] = array( $block->start, $block->opener_end, Content\set_attribute( $opener, array( 'style', 'css' ), null ) );
		}
	}

	return Content\splice( $markup, $edits );
}

/**
 * Lists the drafts that lose something, such as an iframe, when their seals are opened.
 *
 * @internal
 *
 * @param string $stored Content with its seals.
 * @return list<string> Each as it is opened.
 */
function stripped_drafts( string $stored ): array {
	if ( ! Content\may_hold_seals( $stored ) || null !== recall_opened( $stored ) ) {
		return array();
	}

	$stripped = array();
	foreach ( readable_seals( $stored ) as $seal ) {
		if ( ! Content\may_hold_seals( $seal->markup ) && $seal->is_signed_with( signing_key() ) ) {
			continue;
		}
		$sealed = substr( $stored, $seal->start, $seal->end - $seal->start );
		$opened = open( $sealed );
		if ( $opened !== $sealed && without_spelling( $opened ) !== without_spelling( open_seals( $sealed, true ) ) ) {
			$stripped[] = $opened;
		}
	}

	return $stripped;
}

/**
 * Drops what kses rewrites without taking anything away: spacing, quotes, entities, and the spelling of block comments.
 *
 * @internal
 *
 * @param string $markup Block markup.
 * @return string Good only for comparing.
 */
function without_spelling( string $markup ): string {
	$text = strtr(
		serialize_blocks( parse_blocks( $markup ) ),
		array(
			'\u0026' => '&',
			'\u003c' => '<',
			'\u003e' => '>',
			'\u0022' => '"',
		)
	);

	$decoded = html_entity_decode( (string) preg_replace( '/&(?:amp;)+/', '&', $text ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );

	return (string) preg_replace( '~[\s"\'/;]+~', '', $decoded );
}
