<?php
/**
 * Offers the preview in the admin bar.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_Admin_Bar;

defined( 'ABSPATH' ) || exit;

const ADMIN_BAR_NODE = 'draft-blocks-preview';

/**
 * Adds a link that previews the current page, or leaves the preview.
 *
 * @internal
 *
 * @param WP_Admin_Bar $admin_bar The admin bar.
 */
function add_admin_bar_link( WP_Admin_Bar $admin_bar ): void {
	if ( is_admin() || ! can_preview() || null !== current_preview()?->link ) {
		return;
	}
	$is_on = null !== current_preview();
	$label = $is_on ? __( 'Exit preview', 'draft-blocks' ) : __( 'Preview with drafts', 'draft-blocks' );

	$admin_bar->add_node(
		array(
			'id'    => ADMIN_BAR_NODE,
			'title' => '<span class="ab-icon" aria-hidden="true"></span><span class="ab-label">' . esc_html( $label ) . '</span>',
			'href'  => $is_on ? exit_address() : add_query_arg( PREVIEW_ARG, '1', current_address() ),
		)
	);
}

/**
 * Gives the link its icon, and keeps it on narrow screens, where core hides what it does not know.
 *
 * @internal
 */
function style_admin_bar_link(): void {
	if ( ! is_admin() && can_preview() ) {
		$node   = '#wpadminbar li#wp-admin-bar-' . ADMIN_BAR_NODE;
		$icon   = "$node .ab-icon::before{content:'\\f177';top:2px}";
		$narrow = "@media(max-width:782px){{$node}{display:block}$node .ab-icon::before{top:0;line-height:46px}}";
		wp_add_inline_style( 'admin-bar', $icon . $narrow );
	}
}
