<?php
/**
 * Seals and opens the drafts in a piece of content, for this site.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;
use DraftBlocks\Content\Last_Result;

const KEY_OPTION = 'draft_blocks_key';
const EMPTY_SEAL = '<!-- wp:' . Content\SEAL_BLOCK . ' /-->';

/**
 * Seals each outermost draft where it stands. Seals that are already there stay as they are.
 *
 * The site's signature vouches that the markup was sanitised for whoever wrote it. Before kses, use `passing_key()`.
 *
 * @internal
 *
 * @param string      $content Unslashed content.
 * @param string|null $key     The key to sign with, in place of the site's.
 */
function seal( string $content, ?string $key = null ): string {
	static $last = new Last_Result();

	if ( Content\may_hold_copies( $content ) ) {
		/**
		 * Lets adapters turn what live blocks have copied from drafts into drafts. `open()` undoes it.
		 *
		 * @internal
		 *
		 * @param string $content Content that is about to be sealed.
		 */
		$content = apply_filters( 'draft_blocks_content_to_seal', $content );
	}

	$drafts = Content\find_drafts( $content );
	if ( array() === $drafts ) {
		return $content;
	}

	$key     ??= signing_key();
	$addresses = site_addresses();
	$known     = $last->find( $content, $key, $addresses );
	if ( null !== $known ) {
		return $known;
	}

	$edits = array();
	foreach ( $drafts as $draft ) {
		$markup  = $draft->markup( $content );
		$edits[] = array( $draft->start, $draft->end, Content\write_seal( $markup, Content\describe_origin( $markup, $addresses ), $key ) );
	}

	return $last->keep( Content\splice( $content, $edits ), $content, $key, $addresses );
}

/**
 * Turns seals back into the drafts that they hold. One that cannot be read stays untouched.
 *
 * This checks no capability: the caller decides who may see the result.
 *
 * @internal
 *
 * @param string $content Unslashed content.
 */
function open( string $content ): string {
	static $last = new Last_Result();

	if ( ! Content\may_hold_seals( $content ) ) {
		return Content\restore_originals( $content );
	}

	$key       = signing_key();
	$addresses = site_addresses();
	$known     = $last->find( $content, $key, $addresses );
	if ( null !== $known ) {
		return $known;
	}

	$edits   = array();
	$is_pure = true;
	foreach ( Content\read_seals( $content ) as $seal ) {
		$markup = Content\follow_addresses( $seal->markup, $seal->origin, $addresses );
		if ( ! $seal->is_signed_with( $key ) && ! $seal->is_signed_with( passing_key() ) ) {
			$markup  = wp_kses_post( $markup );
			$is_pure = false;
		}
		$is_pure = $is_pure && ! Content\may_hold_seals( $markup );
		// Anything but a draft would go live with the next save.
		if ( is_one_draft( $markup ) ) {
			$edits[] = array( $seal->start, $seal->end, open( $markup ) );
		}
	}
	$opened = Content\restore_originals( Content\splice( $content, $edits ) );

	// What kses does, here or to a seal further in, depends on filters that can change.
	return $is_pure ? $last->keep( $opened, $content, $key, $addresses ) : $opened;
}

/**
 * Counts the seal comments that `open()` had to leave.
 *
 * @internal
 *
 * @param string $opened Content that `open()` returned.
 */
function count_unreadable_seals( string $opened ): int {
	if ( ! Content\may_hold_seals( $opened ) ) {
		return 0;
	}

	return count( array_filter( Content\scan_blocks( $opened ), static fn ( Block $block ): bool => $block->is_seal() ) );
}

/**
 * Puts back the seals whose JSON is damaged. Every parser, in the editor, in REST and in kses, writes those back empty.
 *
 * @internal
 *
 * @param string $content Content that is about to be stored.
 * @param string $stored  The content that it replaces.
 */
function restore_damaged_seals( string $content, string $stored ): string {
	$is_damaged = static fn ( Block $block ): bool => $block->is_seal() && array() === $block->attributes();
	$originals  = Content\outermost( Content\scan_blocks( $stored ), $is_damaged );

	$edits = array();
	foreach ( Content\outermost( Content\scan_blocks( $content ), $is_damaged ) as $index => $seal ) {
		if ( '' === $seal->json && isset( $originals[ $index ] ) ) {
			$edits[] = array( $seal->start, $seal->end, $originals[ $index ]->markup( $stored ) );
		}
	}

	return Content\splice( $content, $edits );
}

/**
 * Tells whether markup is a single draft with nothing around it.
 *
 * @internal
 *
 * @param string $markup Block markup.
 */
function is_one_draft( string $markup ): bool {
	$draft = Content\find_drafts( $markup )[0] ?? null;

	return null !== $draft && '' === trim( substr( $markup, 0, $draft->start ) . substr( $markup, $draft->end ) );
}

/**
 * Gets the key that signs this site's seals, and makes one when there is none.
 *
 * It is an option and not a salt, so that it travels with the database and outlives a change of salts.
 *
 * @internal
 */
function signing_key(): string {
	$key = get_option( KEY_OPTION );
	if ( ! is_string( $key ) || '' === $key ) {
		$key = bin2hex( random_bytes( 32 ) );
		update_option( KEY_OPTION, $key, false );
	}

	return $key;
}

/**
 * Gets a key that only this process knows, for seals that are opened again before anything is stored.
 *
 * @internal
 */
function passing_key(): string {
	static $key = null;
	if ( ! is_string( $key ) ) {
		$key = bin2hex( random_bytes( 32 ) );
	}

	return $key;
}

/**
 * Lists the addresses that change when a site moves. Each can move on its own.
 *
 * Options are read in place of `home_url()`, whose answer varies with the request's scheme and language.
 *
 * @internal
 *
 * @return array<string, string>
 */
function site_addresses(): array {
	$addresses = array(
		'home'    => get_option( 'home' ),
		'uploads' => wp_get_upload_dir()['baseurl'],
	);

	return array_map( 'untrailingslashit', array_filter( $addresses, 'is_string' ) );
}
