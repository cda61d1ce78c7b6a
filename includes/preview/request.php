<?php
/**
 * Tells a request for a preview from any other. This is all of the feature that a visitor loads.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP;

use function DraftBlocks\lazy;

defined( 'ABSPATH' ) || exit;

const PREVIEW_ARG = 'draft-blocks-preview';
const RELEASE_ARG = 'draft-blocks-release';
const DATE_ARG    = 'draft-blocks-date';
const OUTLINE_ARG = 'draft-blocks-outline';
const UNSAVED_ARG = 'draft-blocks-unsaved';
const BEFORE_ARG  = 'draft-blocks-before';
const SHARE_ARG   = 'draft-blocks-share';

const ALL_ARGS = array( PREVIEW_ARG, RELEASE_ARG, DATE_ARG, OUTLINE_ARG, UNSAVED_ARG, BEFORE_ARG, SHARE_ARG );

/**
 * Announces a front-end request that asks for a preview, whether or not it will get one.
 *
 * @internal
 *
 * @param WP $wp The request.
 */
function detect_request( WP $wp ): void {
	unset( $GLOBALS['draft_blocks_preview'] );
	if ( ! is_admin() && ( null !== argument( PREVIEW_ARG ) || null !== argument( SHARE_ARG ) ) ) {
		/**
		 * Fires before the main query of a request for a preview with drafts. A page cache must not store the response.
		 *
		 * @param WP $wp The request.
		 */
		do_action( 'draft_blocks_preview_requested', $wp );
	}
}

/**
 * Reads one argument of the address. A preview changes nothing and shows only what the viewer may see, so it has no nonce.
 *
 * @internal
 *
 * @param string $name The argument.
 * @return string|null Null when it is absent; empty when it is not text.
 */
function argument( string $name ): ?string {
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- See above.
	return isset( $_GET[ $name ] ) ? sanitize_text_field( wp_unslash( $_GET[ $name ] ) ) : null;
}

/**
 * Tells whether the current user can have drafts of any kind.
 *
 * @internal
 */
function can_preview(): bool {
	if ( ! is_user_logged_in() ) {
		return false;
	}
	foreach ( get_post_types( array( 'show_in_rest' => true ), 'objects' ) as $post_type ) {
		if ( current_user_can( $post_type->cap->edit_posts ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Gives the address of this request, without its host.
 *
 * @internal
 */
function current_address(): string {
	// Two slashes at the start would name another host.
	return '/' . ltrim( add_query_arg( array() ), '/\\' );
}

/**
 * Writes a time in the site's format and zone. It names the zone, since a guest cannot know it.
 *
 * @internal
 *
 * @param int $time A Unix time.
 */
function format_time( int $time ): string {
	$date_format = get_option( 'date_format' );
	$time_format = get_option( 'time_format' );
	$zone        = (string) wp_date( 'T', $time );

	return sprintf(
		/* translators: 1: a date. 2: a time. 3: a time zone. */
		__( '%1$s at %2$s %3$s', 'draft-blocks' ),
		wp_date( is_string( $date_format ) ? $date_format : 'Y-m-d', $time ),
		wp_date( is_string( $time_format ) ? $time_format : 'H:i', $time ),
		'GMT+0000' === $zone ? 'UTC' : $zone
	);
}

/**
 * Offers the preview in the admin bar, to those who can have drafts.
 *
 * @internal
 */
function set_up_admin_bar(): void {
	if ( ! is_admin() && can_preview() ) {
		// After core's Edit link at 80.
		add_action( 'admin_bar_menu', lazy( 'Preview\add_admin_bar_link' ), 81 );
		add_action( 'wp_enqueue_scripts', lazy( 'Preview\style_admin_bar_link' ) );
	}
}
