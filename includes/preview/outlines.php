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

const CHANGED_CLASS   = 'draft-blocks-changed';
const LABEL_ATTRIBUTE = 'data-draft-blocks-label';

/**
 * Gives a changed block's outermost elements a class and a label. A wrapper would upset the theme's layout, so only bare text gets one.
 *
 * @internal
 *
 * @param mixed $html  The rendered block.
 * @param mixed $block The parsed block.
 */
function outline_block( mixed $html, mixed $block = null ): mixed {
	$mark  = is_array( $block ) ? read_mark( $block['attrs'] ?? null ) : null;
	$label = null === $mark ? null : labels()[ $mark ] ?? null;
	if ( ! is_string( $html ) || ! is_array( $block ) || null === $label || '' === trim( $html ) ) {
		return $html;
	}
	// Core takes a shortcode out of its paragraph only if that has no attributes.
	if ( 'core/shortcode' === $block['blockName'] || ! str_contains( $html, '<' ) ) {
		return sprintf( '<div class="%s" %s="%s">%s</div>', CHANGED_CLASS, LABEL_ATTRIBUTE, esc_attr( $label ), $html );
	}

	$tags  = new WP_HTML_Tag_Processor( $html );
	$depth = 0;
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		if ( $tags->is_tag_closer() ) {
			--$depth;
			continue;
		}
		if ( $depth <= 0 ) {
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

/**
 * Draws the labels, in a layer above the page: an image can hold none, and a theme may clip or restyle one inside a block.
 *
 * A label is no wider than its block's outline. On a tall block it stays in view, and on a low one it sits on the outline, clear of the text.
 *
 * @internal
 */
function print_label_script(): void {
	if ( true !== current_preview()?->outlines ) {
		return;
	}
	$attribute = wp_json_encode( LABEL_ATTRIBUTE );

	wp_print_inline_script_tag(
		<<<JS
		( ( attribute ) => {
			const layer = document.createElement( 'div' );
			layer.className = 'draft-blocks-labels';
			layer.setAttribute( 'aria-hidden', 'true' );
			document.documentElement.append( layer );
			const draw = () => {
				const origin = layer.getBoundingClientRect();
				const ceiling = Math.max( 0, document.getElementById( 'wpadminbar' )?.getBoundingClientRect().bottom ?? 0 );
				const tracks = [];
				for ( const block of document.querySelectorAll( '[' + attribute + ']' ) ) {
					const box = block.getBoundingClientRect();
					if ( box.width && block.checkVisibility?.( { visibilityProperty: true } ) !== false ) {
						const track = document.createElement( 'div' );
						const label = track.appendChild( document.createElement( 'span' ) );
						const isLow = box.height < 96;
						const edge = isLow ? 4 : 0;
						label.textContent = block.getAttribute( attribute );
						label.style.top = isLow ? 'auto' : ceiling + 'px';
						Object.assign( track.style, {
							top: Math.max( ceiling - scrollY - origin.top, box.top - origin.top - ( isLow ? 14 : 0 ) ) + 'px',
							left: Math.max( 0, box.left - origin.left - edge ) + 'px',
							width: box.width + 2 * edge + 'px',
							height: isLow ? 'auto' : box.height + 'px',
						} );
						tracks.push( track );
					}
				}
				layer.replaceChildren( ...tracks );
			};
			let frame;
			const redraw = () => {
				cancelAnimationFrame( frame );
				frame = requestAnimationFrame( draw );
			};
			new ResizeObserver( redraw ).observe( document.body );
			const events = [ 'load', 'resize', 'scroll', 'click', 'focusin', 'pointerover', 'transitionend', 'animationend' ];
			events.forEach( ( type ) => addEventListener( type, redraw, true ) );
		} )( $attribute );
		JS
	);
}
