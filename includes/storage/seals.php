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
use Generator;

defined( 'ABSPATH' ) || exit;

const EMPTY_SEAL = '<!-- wp:' . Content\SEAL_BLOCK . ' /-->';

/**
 * Seals each outermost draft where it stands. Seals that are already there stay as they are.
 *
 * The site's signature vouches that the markup was sanitised for whoever wrote it. Before kses, use `passing_key()`.
 *
 * @internal
 *
 * @param string      $content Unslashed content.
 * @param string|null $key     A key to sign with in place of the site's. The seals are then portable, and not encrypted.
 */
function seal( string $content, ?string $key = null ): string {
	static $last = new Last_Result();

	$content = Content\set_tab_labels_aside( $content );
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

	$encrypts  = null === $key;
	$key     ??= signing_key();
	$addresses = site_addresses();
	$known     = $last->find( $content, $key, $addresses, $encrypts );
	if ( null !== $known ) {
		return $known;
	}

	$write  = static function () use ( $drafts, $content, $key, $addresses, $encrypts ): Generator {
		$write_seal = $encrypts ? Content\write_encrypted_seal( ... ) : Content\write_seal( ... );
		foreach ( $drafts as $draft ) {
			$markup = $draft->markup( $content );
			yield array( $draft->start, $draft->end, $write_seal( $markup, Content\describe_origin( $markup, $addresses ), $key ) );
		}
	};
	$sealed = Content\splice_in_order( $content, $write() );
	// A save opens what it has just sealed, for the schedules, the index, the revision and the response.
	if ( ! Content\may_hold_seals( $content ) ) {
		last_sealed()->keep( Content\restore_originals( $content ), $sealed, $key, $addresses );
	}

	return $last->keep( $sealed, $content, $key, $addresses, $encrypts );
}

/**
 * Seals drafts where nothing may fail. While the key cannot be read they are hidden all the same, in unsigned seals.
 *
 * @internal
 *
 * @param string $content Unslashed content.
 */
function seal_regardless( string $content ): string {
	try {
		return seal( $content );
	} catch ( Database_Error ) {
		return seal( $content, passing_key() );
	}
}

/**
 * Turns seals back into the drafts that they hold. One that cannot be read stays untouched.
 *
 * This checks no capability: the caller decides who may see the result. Like `seal()`, it throws a `Database_Error`
 * when the key cannot be read.
 *
 * @internal
 *
 * @param string $content Unslashed content.
 */
function open( string $content ): string {
	if ( ! Content\may_hold_seals( $content ) ) {
		return Content\restore_originals( $content );
	}
	$known = recall_opened( $content );
	if ( null !== $known ) {
		return $known;
	}
	$was_sanitised = false;
	$opened        = open_seals( $content, null, $was_sanitised );

	// What kses does depends on filters that can change, and a missing key can arrive.
	$may_change = $was_sanitised || Content\may_hold_seals( $opened );

	return $may_change ? $opened : last_opened()->keep( $opened, $content, signing_key(), site_addresses() );
}

/**
 * Holds the last long content whose seals were all signed, opened, by the key and the site's addresses.
 *
 * @internal
 *
 * @return Last_Result<string>
 */
function last_opened(): Last_Result {
	static $last = new Last_Result();

	return $last;
}

/**
 * Holds what the last long content was sealed from, in the same way. A save opens the content that it replaces in between.
 *
 * @internal
 *
 * @return Last_Result<string>
 */
function last_sealed(): Last_Result {
	static $last = new Last_Result();

	return $last;
}

/**
 * Gives what content was sealed from, if it is the last that was sealed.
 *
 * @internal
 *
 * @param string $content Content with seals.
 */
function recall_sealed( string $content ): ?string {
	$addresses = site_addresses();

	return last_sealed()->find( $content, passing_key(), $addresses ) ?? last_sealed()->find( $content, signing_key(), $addresses );
}

/**
 * Gives content opened, if it is the last that was sealed or opened and all its seals are signed.
 *
 * @internal
 *
 * @param string $content Content with seals.
 */
function recall_opened( string $content ): ?string {
	return recall_sealed( $content ) ?? last_opened()->find( $content, signing_key(), site_addresses() );
}

/**
 * Opens seals for a reader. While the key cannot be read they stay closed, and so lose nothing if they are saved again.
 *
 * @internal
 *
 * @param string $content Unslashed content.
 */
function open_if_possible( string $content ): string {
	try {
		return open( $content );
	} catch ( Database_Error ) {
		return $content;
	}
}

/**
 * Does the work of `open()`.
 *
 * @internal
 *
 * @param string    $content       Unslashed content.
 * @param bool|null $is_trusted    Whether the drafts are spared sanitising; null to go by each seal's signature.
 * @param bool      $was_sanitised Becomes true if one was not.
 */
function open_seals( string $content, ?bool $is_trusted, bool &$was_sanitised = false ): string {
	$key       = signing_key();
	$addresses = site_addresses();

	$read = static function () use ( $content, $is_trusted, &$was_sanitised, $key, $addresses ): Generator {
		foreach ( readable_seals( $content ) as $seal ) {
			$markup    = Content\rewrite_moved_addresses( $seal->markup, $seal->origin, $addresses );
			$is_spared = $is_trusted ?? ( $seal->is_signed_with( $key ) || $seal->is_signed_with( passing_key() ) );
			if ( ! $is_spared ) {
				$markup        = sanitise_unsigned( $markup );
				$was_sanitised = true;
			}
			// Anything but a draft would go live with the next save.
			if ( is_one_draft( $markup ) ) {
				// Anyone can have put a signed seal inside an unsigned one.
				$inner_trust = $is_spared ? $is_trusted : false;
				$opened      = Content\may_hold_seals( $markup )
					? open_seals( $markup, $inner_trust, $was_sanitised )
					: Content\restore_originals( $markup );
				yield array( $seal->start, $seal->end, $opened );
			}
		}
	};

	return Content\restore_originals( Content\splice_in_order( $content, $read() ) );
}

/**
 * Encrypts, with the site's key, the readable seals that are not. None is trusted more or less than it was.
 *
 * @internal
 *
 * @param string                          $content Content with its seals.
 * @param (callable(string): string)|null $change  Changes each draft on the way. It must add nothing that needs sanitising.
 */
function reseal( string $content, ?callable $change = null ): string {
	$write = static function () use ( $content, $change ): Generator {
		foreach ( readable_seals( $content ) as $seal ) {
			$markup    = null === $change ? $seal->markup : $change( $seal->markup );
			$signature = $seal->is_signed_with( signing_key() ) ? null : (string) preg_replace( '/\W/', '', $seal->signature );
			yield array( $seal->start, $seal->end, Content\write_encrypted_seal( $markup, $seal->origin, signing_key(), $signature ) );
		}
	};

	return Content\splice_in_order( $content, $write() );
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
 * Lists the addresses that change when a site moves. Each can move on its own.
 *
 * An address counts only where the database confirms it. `WP_HOME`, `WP_CONTENT_URL` and filters are often built from
 * the Host header, which a visitor chooses.
 *
 * @internal
 *
 * @return array<string, string>
 */
function site_addresses(): array {
	$stored    = wp_load_alloptions();
	$confirmed = array();
	foreach ( array( 'home', 'siteurl', 'upload_url_path' ) as $option ) {
		$address = is_string( $stored[ $option ] ?? null ) ? untrailingslashit( $stored[ $option ] ) : '';
		$in_use  = get_option( $option );
		if ( '' !== $address && is_string( $in_use ) && untrailingslashit( $in_use ) === $address ) {
			$confirmed[ $option ] = $address;
		}
	}

	$uploads   = untrailingslashit( wp_get_upload_dir()['baseurl'] );
	$addresses = array_intersect_key( $confirmed, array( 'home' => true ) );
	foreach ( $confirmed as $address ) {
		if ( str_starts_with( "$uploads/", "$address/" ) ) {
			$addresses['uploads'] = $uploads;
		}
	}

	return $addresses;
}
