<?php
/**
 * Seals the drafts of a post on every save, however it arrives.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;

/**
 * Opens seals ahead of kses, so that drafts get the sanitising that live blocks get from this user.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content.
 */
function open_before_sanitising( mixed $slashed ): mixed {
	Current_Save::$received  = '';
	Current_Save::$submitted = '';
	Current_Save::$problem   = null;
	Current_Save::$refusal   = null;
	if ( ! is_string( $slashed ) || ! Content\may_hide( $slashed ) ) {
		return $slashed;
	}

	Current_Save::$received  = $slashed;
	Current_Save::$submitted = open( stripslashes( $slashed ) );
	Current_Save::$problem   = check_limits( Current_Save::$submitted );

	return addslashes( Current_Save::$submitted );
}

/**
 * Seals as soon as sanitising is over, so that later filters, which derive excerpts and descriptions, see no draft.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content.
 */
function seal_after_sanitising( mixed $slashed ): mixed {
	if ( '' !== Current_Save::$submitted ) {
		Current_Save::$problem ??= check_sanitised( Current_Save::$submitted, is_string( $slashed ) ? stripslashes( $slashed ) : '' );
		Current_Save::$submitted = '';
	}

	return null === Current_Save::$problem ? seal_slashed( $slashed ) : $slashed;
}

/**
 * Stops a save whose content cannot be stored safely. This filter is the only way out of `wp_insert_post()`.
 *
 * @internal
 *
 * @param mixed $stop Whether the save is already being stopped.
 * @param mixed $post The post that is being saved.
 */
function stop_unsafe_save( mixed $stop, mixed $post = null ): mixed {
	// Content that is already stored must not keep its post from being trashed or renamed. `seal_row()` puts it back.
	if ( null === Current_Save::$problem || stripslashes( Current_Save::$received ) === replaced_content( $post ) ) {
		return $stop;
	}

	return refuse_save( Current_Save::$problem );
}

/**
 * Seals drafts that another filter added after sanitising, and keeps damaged seals whole.
 *
 * @internal
 *
 * @param mixed $data Slashed columns of the row that is about to be written.
 * @param mixed $post The post as it was submitted.
 */
function seal_row( mixed $data, mixed $post = null ): mixed {
	if ( ! is_array( $data ) || ! is_string( $data['post_content'] ?? null ) ) {
		return $data;
	}
	if ( null !== Current_Save::$problem && stripslashes( Current_Save::$received ) === replaced_content( $post ) ) {
		$data['post_content'] = Current_Save::$received;
	} elseif ( str_contains( $data['post_content'], EMPTY_SEAL ) ) {
		$data['post_content'] = addslashes( restore_damaged_seals( stripslashes( $data['post_content'] ), replaced_content( $post ) ) );
	}
	$data['post_content'] = seal_slashed( $data['post_content'] );

	return $data;
}

/**
 * Reads the stored content that a save is about to replace, or that a revision is being made of.
 *
 * @internal
 *
 * @param mixed $post The post that is being saved, as an array.
 */
function replaced_content( mixed $post ): string {
	if ( ! is_array( $post ) ) {
		return '';
	}
	$is_revision = 'revision' === ( $post['post_type'] ?? null );
	$id          = $post[ $is_revision ? 'post_parent' : 'ID' ] ?? 0;

	return is_numeric( $id ) ? Source::post( (int) $id )->stored_content() ?? '' : '';
}

/**
 * Seals slashed content.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content.
 */
function seal_slashed( mixed $slashed ): mixed {
	return is_string( $slashed ) && Content\may_hold_drafts( $slashed ) ? addslashes( seal( stripslashes( $slashed ) ) ) : $slashed;
}
