<?php
/**
 * Tells whoever saved why the save was refused.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Refuses the save that is under way. Return the result from a `wp_insert_post_empty_content` callback.
 *
 * The classic editor and Quick Edit ignore a failed update and report success, so there the request ends with the reason.
 *
 * @internal
 *
 * @param WP_Error $error The reason, in plain text.
 */
function refuse_save( WP_Error $error ): bool {
	Current_Save::$refusal = $error;
	add_action( 'wp_error_added', __NAMESPACE__ . '\explain_refusal', 10, 4 );

	$in_classic_editor = did_action( 'load-post.php' ) > 0;
	if ( $in_classic_editor || doing_action( 'wp_ajax_inline-save' ) ) {
		wp_die(
			esc_html( $error->get_error_message() ),
			'',
			array(
				// Quick Edit only shows the body of a successful response.
				'response'  => $in_classic_editor ? 400 : 200,
				'back_link' => true,
			)
		);
	}

	return true;
}

/**
 * Puts the real reason in place of "Content, title, and excerpt are empty", which core gives for any stopped save.
 *
 * @internal
 *
 * @param mixed    $code    The code that was added.
 * @param mixed    $message Its message.
 * @param mixed    $data    Its data.
 * @param WP_Error $error   The error that `wp_insert_post()` is about to return.
 */
function explain_refusal( mixed $code, mixed $message, mixed $data, WP_Error $error ): void {
	$refusal = Current_Save::$refusal;
	if ( 'empty_content' === $code && null !== $refusal ) {
		Current_Save::$refusal = null;
		$error->remove( $code );
		$error->merge_from( $refusal );
	}
}
