<?php
/**
 * Holds back saves that would publish a post that fails a required check.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Checklist;

use DraftBlocks\Settings;
use DraftBlocks\Storage;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Tells whether a status puts a post before the public, now or at a set time.
 *
 * @internal
 *
 * @param string $status A post status.
 */
function is_public_status( string $status ): bool {
	return 'future' === $status || is_post_status_viewable( $status );
}

/**
 * Judges a save, and refuses it with the reason if it fails.
 *
 * @internal
 *
 * @param array<mixed> $slashed The post's slashed, sanitised fields.
 * @return bool Whether it is refused.
 */
function refuse_failing_save( array $slashed ): bool {
	$type   = $slashed['post_type'] ?? null;
	$status = $slashed['post_status'] ?? null;
	if ( ! is_string( $type ) || ! is_string( $status ) || ! is_public_status( $status ) || ! Settings\has_required_checks( $type ) ) {
		return false;
	}

	$fields = (array) wp_unslash( $slashed );
	$stored = is_numeric( $fields['ID'] ?? null ) && $fields['ID'] > 0 ? get_post( (int) $fields['ID'] ) : null;
	$before = $stored?->post_status === $status ? $stored : null;
	$error  = judge_post( changed_state( $stored, (array) ( $fields[ REST_CHANGES ] ?? array() ) + $fields ), $before );
	if ( null === $error ) {
		return false;
	}

	if ( null !== $stored && isset( $fields['bulk_edit'] ) ) {
		note_held_post( $stored, $error );
	} elseif ( null !== $stored && 'editpost' === ( $fields['action'] ?? null ) ) {
		$error = keep_classic_edits( $stored, $slashed, $error );
	}

	return Storage\refuse_save( $error );
}

/**
 * Saves what was typed into the classic editor without publishing it, because the refusal replaces the form.
 *
 * @internal
 *
 * @param WP_Post      $stored  The post as it is stored.
 * @param array<mixed> $slashed Its slashed fields from the form.
 * @param WP_Error     $error   The refusal.
 * @return WP_Error The refusal, which now says where the text is.
 */
function keep_classic_edits( WP_Post $stored, array $slashed, WP_Error $error ): WP_Error {
	if ( is_public_status( $stored->post_status ) ) {
		$saved = wp_create_post_autosave( $slashed );
		$note  = __( 'The post was not updated. Your text was kept as an autosave.', 'draft-blocks' );
	} else {
		$kept_status = 'auto-draft' === $stored->post_status ? 'draft' : $stored->post_status;
		$saved       = wp_update_post( array( 'post_status' => $kept_status ) + $slashed );
		$note        = __( 'Your changes were saved, but not published.', 'draft-blocks' );
	}

	return is_int( $saved ) && $saved > 0
		? new WP_Error( $error->get_error_code(), $error->get_error_message() . " $note", $error->get_error_data() )
		: $error;
}
