<?php
/**
 * Tells whoever saved that a start in their content had passed, and was not run.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Storage\Source;
use WP_HTTP_Response;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

// The field of a REST answer that has the notice.
const NOTICE_FIELD = 'draftBlocksRestored';

/**
 * Takes a post's notice, which is given once.
 *
 * @internal
 *
 * @param int $id The post.
 * @return string Empty when there is none, or the current user may not edit the post.
 */
function take_notice( int $id ): string {
	$count = Source::post( $id )->is_editable() ? get_transient( NOTICE_TRANSIENT . $id ) : false;
	if ( ! is_numeric( $count ) ) {
		return '';
	}

	delete_transient( NOTICE_TRANSIENT . $id );

	return describe_cancelled( (int) $count );
}

/**
 * Words the notice.
 *
 * @internal
 *
 * @param int $count How many starts were cancelled.
 */
function describe_cancelled( int $count ): string {
	return sprintf(
		/* translators: %d: a number of blocks. */
		_n(
			'%d change was scheduled for a time that has passed, and had been called off. It was not published, and has no dates now.',
			'%d changes were scheduled for times that have passed, and had been called off. They were not published, and have no dates now.', // phpcs:ignore Generic.Files.LineLength
			$count,
			'draft-blocks'
		),
		$count
	);
}

/**
 * Adds the notice to the answer to a REST save.
 *
 * @internal
 *
 * @param mixed           $response The answer.
 * @param mixed           $handler  The route.
 * @param WP_REST_Request $request  The request.
 */
function add_notice_to_answer( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
	$data        = 'GET' !== $request->get_method() && $response instanceof WP_HTTP_Response ? $response->get_data() : null;
	$raw         = is_array( $data ) && is_array( $data['content'] ?? null ) ? $data['content']['raw'] ?? null : null;
	$id          = is_array( $data ) ? $data['wp_id'] ?? $data['id'] ?? null : null;
	$has_entries = is_string( $raw ) && Content\may_hold_entries( $raw );
	if ( $response instanceof WP_HTTP_Response && is_array( $data ) && is_int( $id ) && $has_entries ) {
		$response->set_data( $data + array( NOTICE_FIELD => take_notice( $id ) ) );
	}

	return $response;
}

/**
 * Shows the notice in whichever editor opens the post next, as after restoring a revision.
 *
 * @internal
 */
function show_notice(): void {
	// phpcs:disable WordPress.Security.NonceVerification.Recommended -- It only picks a notice. The site editor's address names no post, but core adds the revision.
	$id = isset( $_GET['revision'] ) ? (int) wp_is_post_revision( (int) $_GET['revision'] ) : absint( $_GET['post'] ?? 0 );
	// phpcs:enable WordPress.Security.NonceVerification.Recommended

	$show = static function () use ( $id ): void {
		$notice = take_notice( $id );
		if ( '' === $notice ) {
			return;
		}
		if ( 'edit_form_top' === current_action() ) {
			wp_admin_notice( esc_html( $notice ), array( 'type' => 'warning' ) );

			return;
		}

		// With `revision` in its address, the editor of WordPress 7.1 would open on the revisions again, where no notice shows.
		$script  = 'history.replaceState( history.state, "", wp.url.removeQueryArgs( location.href, "revision" ) );';
		$script .= sprintf(
			'wp.data.dispatch( "core/notices" ).createWarningNotice( %s, { id: "draft-blocks/restored" } );',
			wp_json_encode( $notice, JSON_HEX_TAG )
		);
		wp_add_inline_script( 'wp-editor', $script );
	};
	add_action( 'edit_form_top', $show );
	add_action( 'enqueue_block_editor_assets', $show );
}
