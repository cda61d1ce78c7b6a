<?php
/**
 * The `pre_render_block` callback, which visitor-hooks.php adds.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;

use function is_array;

defined( 'ABSPATH' ) || exit;

/**
 * Renders nothing for a draft. Core prints any answer but null in the place of the block and its children.
 *
 * @internal
 *
 * @param mixed $rendered An earlier callback's answer.
 * @param mixed $block    The parsed block.
 */
function skip_draft( mixed $rendered, mixed $block = null ): mixed {
	return is_hidden( $block ) ? '' : $rendered;
}

/**
 * Tells whether a parsed block is a draft or a seal.
 *
 * @internal
 *
 * @param mixed $block A parsed block.
 */
function is_hidden( mixed $block ): bool {
	if ( ! is_array( $block ) ) {
		return false;
	}
	$attributes = (array) ( $block['attrs'] ?? null );
	$is_draft   = isset( $attributes['isBlockDraft'] ) && Content\has_draft_mark( $attributes );

	return $is_draft || Content\SEAL_BLOCK === ( $block['blockName'] ?? null );
}
