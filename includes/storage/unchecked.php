<?php
/**
 * Keeps a seal that got past the sanitisers unopened from ever being opened.
 *
 * The sanitisers cannot see into such a seal, and much can make it readable later: kses itself, an editor that writes
 * its comment afresh, or the removal of a block between its pieces.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use DraftBlocks\Content\Block;

defined( 'ABSPATH' ) || exit;

/**
 * Gives each seal in sanitised content the version 0, which no version of the plugin opens.
 *
 * @internal
 *
 * @param string $sanitised Content that was opened and then sanitised.
 */
function disable_seals( string $sanitised ): string {
	return replace_seal_openers( $sanitised, disable_seal( ... ) );
}

/**
 * Gives one seal the version 0, unless no rewriting of its comment could make it readable on this site.
 *
 * @internal
 *
 * @param Block $seal A seal, or one piece of a seal.
 * @return string|null Its new opener; null to leave it.
 */
function disable_seal( Block $seal ): ?string {
	$fields = $seal->attributes();
	if ( array() === $fields ) {
		// A browser reads some JSON that PHP does not. Emptying it is what kses does wherever core's parser finds the block.
		return '' === $seal->json ? null : write_seal_opener( $seal, array() );
	}
	$version          = $fields['v'] ?? null;
	$is_other_version = is_int( $version ) && Content\PORTABLE_SEAL !== $version && Content\ENCRYPTED_SEAL !== $version;
	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Base64 is the stored format.
	$has_data = is_string( $fields['data'] ?? null ) && false !== base64_decode( $fields['data'], true );

	return $has_data && ! $is_other_version && ! waits_for_key( $seal ) ? write_seal_opener( $seal, array( 'v' => 0 ) + $fields ) : null;
}

/**
 * Tells whether a seal is exactly as another site wrote it. It has no signature of ours, so it is sanitised once its key arrives.
 *
 * @internal
 *
 * @param Block $seal A seal, or one piece of a seal.
 */
function waits_for_key( Block $seal ): bool {
	$as_written = '~^\{"v":2,"key":"(' . Content\KEY_ID . ')","data":"[\w+/=]*+","sig":"\w*+"(?:,"part":\d++,"parts":\d++)?\}$~D';

	return 1 === preg_match( $as_written, $seal->json, $found )
		&& ! is_string( catch_database_error( static fn () => find_cipher_key( $found[1] ) ) );
}

/**
 * Undoes `disable_seals()` for the unreadable seals that were stored already, which are kept as they are.
 *
 * @internal
 *
 * @param string $opened Opened content that is about to be stored.
 * @param string $stored The content that it replaces.
 */
function restore_disabled_seals( string $opened, string $stored ): string {
	$stored    = open( $stored );
	$originals = array();
	foreach ( Content\scan_blocks( $stored ) as $block ) {
		$disabled = $block->is_seal() && array() !== $block->attributes() ? disable_seal( $block ) : null;
		if ( null !== $disabled ) {
			$originals[ $disabled ] = substr( $stored, $block->start, $block->opener_end - $block->start );
		}
	}

	$original_of = static fn ( Block $seal ): ?string => $originals[ write_seal_opener( $seal, $seal->attributes() ) ] ?? null;

	return replace_seal_openers( $opened, $original_of );
}

/**
 * Writes a seal's opening comment.
 *
 * @internal
 *
 * @param Block        $seal   The seal.
 * @param array<mixed> $fields Its attributes.
 */
function write_seal_opener( Block $seal, array $fields ): string {
	$json = array() === $fields ? '' : serialize_block_attributes( $fields ) . ' ';

	return '<!-- wp:' . Content\SEAL_BLOCK . " $json" . ( $seal->opener_end === $seal->end ? '/-->' : '-->' );
}

/**
 * Replaces the opening comments of seals.
 *
 * @internal
 *
 * @param string                         $content Block markup.
 * @param callable(Block): (string|null) $replace Gives the new comment, or null to leave it.
 */
function replace_seal_openers( string $content, callable $replace ): string {
	$edits = array();
	foreach ( Content\may_hold_seals( $content ) ? Content\scan_blocks( $content ) : array() as $block ) {
		$opener = $block->is_seal() ? $replace( $block ) : null;
		if ( null !== $opener ) {
			$edits[] = array( $block->start, $block->opener_end, $opener );
		}
	}

	return Content\splice( $content, $edits );
}

/**
 * Runs content through kses with its seals opened, where core would run it through kses with them closed.
 *
 * @internal
 *
 * @param string $content Unslashed content.
 * @param string $stored  The content that it replaces, if any.
 * @return string Opened content.
 */
function sanitise_with_seals( string $content, string $stored = '' ): string {
	return restore_disabled_seals( disable_seals( wp_kses_post( open( $content ) ) ), $stored );
}
