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
	Current_Save::$submitted = '';
	Current_Save::$problem   = null;
	Current_Save::$refusal   = null;
	if ( ! is_string( $slashed ) || ! ( Content\may_hold_seals( $slashed ) || Content\may_hold_drafts( $slashed ) ) ) {
		return $slashed;
	}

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
 */
function stop_unsafe_save( mixed $stop ): mixed {
	return null === Current_Save::$problem ? $stop : refuse_save( Current_Save::$problem );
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
	$id = 'revision' === ( $data['post_type'] ?? null ) ? $data['post_parent'] : ( is_array( $post ) ? ( $post['ID'] ?? 0 ) : 0 );
	if ( is_numeric( $id ) && str_contains( $data['post_content'], EMPTY_SEAL ) ) {
		$data['post_content'] = addslashes( restore_damaged_seals( stripslashes( $data['post_content'] ), Source::post( (int) $id )->stored_content() ?? '' ) );
	}
	$data['post_content'] = seal_slashed( $data['post_content'] );

	return $data;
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
