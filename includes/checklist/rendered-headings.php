<?php
/**
 * The headings that blocks print but the post does not hold. The twin of src/features/checklist/rules/rendered-headings.ts.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

defined( 'ABSPATH' ) || exit;

// Core's blocks that print a heading, each with its level where none is set. Level 0 is a paragraph.
const TITLE_BLOCKS = array(
	'core/comments-title' => 2,
	'core/post-title'     => 2,
	'core/query-title'    => 1,
	'core/site-tagline'   => 0,
	'core/site-title'     => 1,
);

// Any heading may follow this level.
const DEEPEST_LEVEL = 6;

/**
 * Tells whether a block may print headings that cannot be known without rendering it.
 *
 * @internal
 *
 * @param string $name The block's name.
 * @param string $html Its own HTML.
 */
function is_opaque( string $name, string $html ): bool {
	$is_foreign = '' !== $name && ! str_starts_with( $name, 'core/' ) && ! str_starts_with( $name, 'draft-blocks/' );

	return $is_foreign ? '' === trim( $html ) : in_array( $name, array( 'core/shortcode', 'core/pattern', 'core/template-part' ), true );
}

/**
 * Gives the level of the last heading that a block prints when it is rendered. The next heading is measured from there.
 *
 * @internal
 *
 * @param Outline_Block        $node     Any block.
 * @param array<int, int|null> $patterns The answers for the synced patterns that have been read, by ID. This adds to it.
 */
function rendered_level( Outline_Block $node, array &$patterns ): ?int {
	$id    = $node->attributes['ref'] ?? null;
	$level = $node->attributes['level'] ?? TITLE_BLOCKS[ $node->name ] ?? null;

	return match ( true ) {
		$node->is_opaque                                         => DEEPEST_LEVEL,
		'core/block' === $node->name && is_int( $id ) && $id > 0 => pattern_level( $id, $patterns ),
		isset( TITLE_BLOCKS[ $node->name ] ) && is_int( $level ) => $level > 0 ? $level : null,
		default                                                  => null,
	};
}

/**
 * Gives the level of the last heading that visitors see in a synced pattern.
 *
 * @internal
 *
 * @param int                  $id       The pattern.
 * @param array<int, int|null> $patterns As for `rendered_level()`.
 */
function pattern_level( int $id, array &$patterns ): ?int {
	if ( array_key_exists( $id, $patterns ) ) {
		return $patterns[ $id ];
	}
	// Set first, as a pattern may hold itself.
	$patterns[ $id ] = null;

	$post     = get_post( $id );
	$is_shown = 'wp_block' === $post?->post_type && 'publish' === $post->post_status && '' === $post->post_password;
	$level    = null;
	foreach ( outline( $is_shown ? $post->post_content : '' ) as $node ) {
		if ( $node->is_live ) {
			$level = rendered_level( $node, $patterns ) ?? array_slice( $node->facts['headings'], -1 )[0] ?? $level;
		}
	}
	$patterns[ $id ] = $level;

	return $level;
}
