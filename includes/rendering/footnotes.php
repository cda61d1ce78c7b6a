<?php
/**
 * Hides the footnotes of drafts. They are kept in post meta, outside the seal.
 *
 * Patches core: wraps the Footnotes block's `render_callback`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Rendering;

use DraftBlocks\Content;
use WP_Block;
use WP_Block_Type_Registry;
use WP_Post;

use function DraftBlocks\load;

defined( 'ABSPATH' ) || exit;

/**
 * Puts `render_footnotes()` around the Footnotes block's own callback.
 *
 * @internal
 */
function wrap_footnotes_block(): void {
	$block_type = WP_Block_Type_Registry::get_instance()->get_registered( 'core/footnotes' );
	$render     = $block_type?->render_callback;
	if ( null !== $block_type && is_callable( $render ) ) {
		$block_type->render_callback = static fn ( mixed $attributes, mixed $content, mixed $block ): mixed => render_footnotes(
			$block instanceof WP_Block ? shown_post( $block ) : null,
			static fn (): mixed => $render( $attributes, $content, $block )
		);
	}
}

/**
 * Renders the list with the public notes only.
 *
 * The meta value is replaced for the length of this one call. At any other time a revision could copy it and lose notes.
 *
 * @internal
 *
 * @param WP_Post|null      $post   The post whose notes are listed.
 * @param callable(): mixed $render Renders the block.
 */
function render_footnotes( ?WP_Post $post, callable $render ): mixed {
	$public = null === $post ? '' : shown_markup( $post );
	if ( null === $post || $public === $post->post_content ) {
		return $render();
	}

	load( 'content' );
	$notes   = shown_footnotes( $post, get_post_meta( $post->ID, 'footnotes', true ), $public );
	$replace = static fn ( mixed $value, int $id, string $key ): mixed
		=> $id === $post->ID && 'footnotes' === $key ? array( $notes ) : $value;

	add_filter( 'get_post_metadata', $replace, PHP_INT_MAX, 3 );
	try {
		return $render();
	} finally {
		remove_filter( 'get_post_metadata', $replace, PHP_INT_MAX );
	}
}

/**
 * Leaves the notes of drafts out where a block is bound to the `footnotes` meta.
 *
 * @internal
 *
 * @param mixed $value  The bound value.
 * @param mixed $source The binding's source.
 * @param mixed $args   Its arguments.
 * @param mixed $block  The block.
 */
function filter_bound_footnotes( mixed $value, mixed $source = null, mixed $args = null, mixed $block = null ): mixed {
	$is_notes = 'core/post-meta' === $source && is_array( $args ) && 'footnotes' === ( $args['key'] ?? null );
	if ( ! $is_notes || ! is_string( $value ) || ! $block instanceof WP_Block ) {
		return $value;
	}
	load( 'content' );
	$post = shown_post( $block );

	return null !== $post && Content\may_hold_entries( $post->post_content )
		? shown_footnotes( $post, $value, shown_markup( $post ) )
		: $value;
}

/**
 * Finds the post that a block is about. The one in the loop comes first, as in a preview it has the unsaved content.
 *
 * @internal
 *
 * @param WP_Block $block A block that uses the `postId` context.
 */
function shown_post( WP_Block $block ): ?WP_Post {
	$id = $block->context['postId'] ?? null;
	if ( ! is_numeric( $id ) || $id <= 0 ) {
		return null;
	}
	$in_loop = get_post();

	return $in_loop?->ID === (int) $id ? $in_loop : get_post( (int) $id );
}

/**
 * Picks the footnotes that a post's public markup refers to.
 *
 * @internal
 *
 * @param WP_Post $post   The post.
 * @param mixed   $stored Its `footnotes` meta.
 * @param string  $public Its markup as this request shows it.
 */
function shown_footnotes( WP_Post $post, mixed $stored, string $public ): string {
	load( 'content' );
	$notes = Content\notes_by_id( $stored );
	if ( array() === array_diff( Content\marked_notes( $public ), array_keys( $notes ) ) ) {
		return Content\notes_for( is_string( $stored ) ? $stored : '', $public );
	}

	/**
	 * Adds the notes of text that is shown again at an end, and is not back in the post yet.
	 *
	 * @internal
	 *
	 * @param array<array<mixed>> $notes   The post's notes, by their IDs.
	 * @param int                 $post_id The post.
	 */
	return Content\notes_for( Content\write_notes( apply_filters( 'draft_blocks_kept_footnotes', $notes, $post->ID ) ), $public );
}
