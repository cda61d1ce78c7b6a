<?php
/**
 * Outlines the blocks that a preview has published.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_HTML_Processor;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

const CHANGED_CLASS    = 'draft-blocks-changed';
const LABEL_ATTRIBUTE  = 'data-draft-blocks-label';
const ANCHOR_ATTRIBUTE = 'data-draft-blocks-change';

/**
 * Gives a changed block's outermost elements a class, a label and an anchor. A wrapper would upset the theme's layout, so
 * only bare text gets one.
 *
 * @internal
 *
 * @param mixed $html  The rendered block.
 * @param mixed $block The parsed block.
 */
function outline_block( mixed $html, mixed $block = null ): mixed {
	$settings = is_array( $block ) ? $block['attrs'] ?? null : null;
	$mark     = read_mark( $settings );
	$label    = null === $mark ? null : labels()[ $mark ] ?? null;
	$anchor   = read_mark( $settings, ANCHOR );
	if ( ! is_string( $html ) || ! is_array( $block ) || null === ( $label ?? $anchor ) || '' === trim( $html ) ) {
		return $html;
	}
	// Core takes a shortcode out of its paragraph only if that has no attributes.
	if ( 'core/shortcode' === $block['blockName'] || ! str_contains( $html, '<' ) ) {
		$html = "<div>$html</div>";
	}

	$tags  = new WP_HTML_Tag_Processor( $html );
	$depth = 0;
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		if ( $tags->is_tag_closer() ) {
			--$depth;
			continue;
		}
		if ( $depth <= 0 && null !== $anchor ) {
			$tags->set_attribute( ANCHOR_ATTRIBUTE, $anchor );
		}
		if ( $depth <= 0 && null !== $label ) {
			$tags->set_attribute( LABEL_ATTRIBUTE, $label );
			$tags->add_class( CHANGED_CLASS );
		}
		$depth += (int) awaits_closer( $tags );
	}

	return $tags->get_updated_html();
}

/**
 * Tells whether the processor will visit a closer for the tag that it is on. It reads some elements in one piece.
 *
 * @internal
 *
 * @param WP_HTML_Tag_Processor $tags A processor on an opening tag.
 */
function awaits_closer( WP_HTML_Tag_Processor $tags ): bool {
	$name          = (string) $tags->get_tag();
	$is_read_whole = in_array( $name, array( 'SCRIPT', 'STYLE', 'IFRAME', 'TEXTAREA', 'TITLE' ), true );

	return ! WP_HTML_Processor::is_void( $name ) && ! $tags->has_self_closing_flag() && ! $is_read_whole;
}
