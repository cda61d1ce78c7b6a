<?php
/**
 * Keeps the fields of a draft ACF or Secure Custom Fields block inside the draft.
 *
 * ACF takes the `data` out of a block with `usePostMeta` while the content is saved, and writes it to post meta if it finds
 * the block afterwards. It cannot find a sealed one, and post meta is public. So ACF is not shown a draft's `data`; it
 * moves the values to post meta at the save that publishes the block.
 *
 * Tried with Secure Custom Fields 6.8.9, and not with ACF PRO. Values that were live stay in post meta when their block
 * becomes a draft.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

/**
 * The adapter for ACF and Secure Custom Fields.
 *
 * @internal
 */
final class Acf {
	private const DATA        = 'data';
	private const MASKED_DATA = 'draftBlocksData';

	/**
	 * Renames the `data` of those blocks just before ACF reads the content.
	 *
	 * @param mixed $slashed Slashed content, with its seals opened.
	 */
	public static function mask_data( mixed $slashed ): mixed {
		add_filter( 'content_save_pre', array( self::class, 'unmask_data' ), 6 );
		add_action( 'post_updated', array( Acf_Versions::class, 'follow' ), 10, 3 );

		return self::rename_attribute( $slashed, self::DATA, self::MASKED_DATA );
	}

	/**
	 * Gives the `data` its name back just after ACF has read the content, and before kses does.
	 *
	 * @param mixed $slashed Slashed content.
	 */
	public static function unmask_data( mixed $slashed ): mixed {
		return self::rename_attribute( $slashed, self::MASKED_DATA, self::DATA );
	}

	/**
	 * Renames one attribute of each block with `usePostMeta` that is a draft or inside one.
	 *
	 * @param mixed  $slashed Slashed content.
	 * @param string $from    The attribute's name.
	 * @param string $to      Its new name.
	 */
	private static function rename_attribute( mixed $slashed, string $from, string $to ): mixed {
		if ( ! is_string( $slashed ) || ! Content\may_hold_drafts( $slashed ) ) {
			return $slashed;
		}
		$content = stripslashes( $slashed );

		$edits     = array();
		$draft_end = 0;
		foreach ( Content\scan_blocks( $content ) as $block ) {
			$draft_end  = $block->is_draft() ? max( $draft_end, $block->end ) : $draft_end;
			$attributes = $block->start < $draft_end ? $block->attributes() : array();
			if ( empty( $attributes[ $from ] ) || ! \acf_block_uses_post_meta( array( 'name' => $block->name ) ) ) {
				continue;
			}

			$members = array();
			foreach ( Content\split_members( $block->json ) as $member ) {
				$members[] = ( $from === $member['key'] ? "\"$to\":" : $member['before'] ) . $member['value'] . $member['after'];
			}
			$opener = substr( $content, $block->start, $block->opener_end - $block->start );
			$opener = str_replace( $block->json, '{' . implode( ',', $members ) . '}', $opener );
			// ACF would have added an `id`, and needs it to find the values when a schedule publishes the block. A copy gets its own.
			$needs_id = empty( $attributes['id'] ) || substr_count( $content, '"id":' . wp_json_encode( $attributes['id'] ) ) > 1;
			$opener   = $needs_id ? Content\set_attribute( $opener, array( 'id' ), 'block_' . md5( $block->json ) ) : $opener;
			$edits[]  = array( $block->start, $block->opener_end, $opener );
		}

		return array() === $edits ? $slashed : addslashes( Content\splice( $content, $edits ) );
	}
}
