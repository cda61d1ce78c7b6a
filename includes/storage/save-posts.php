<?php
/**
 * Seals the drafts of a post on every save, however it arrives.
 *
 * Patches core: reads the call stack, as `content_save_pre` does not say whether a post is being saved.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;

defined( 'ABSPATH' ) || exit;

// What the sanitisers get in place of content that is too large. It is never stored.
const WITHHELD_CONTENT = '[draft-blocks: content withheld]';

/**
 * Opens seals ahead of kses, so that drafts get the sanitising that live blocks get from this user.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content.
 */
function open_before_sanitising( mixed $slashed ): mixed {
	Current_Save::$refusal = null;
	if ( ! is_string( $slashed ) || ! ( Content\may_hold_seals( $slashed ) || Content\may_hold_marks( $slashed ) ) ) {
		Current_Save::$sanitising[] = array( '', '', null );

		return $slashed;
	}

	$content   = stripslashes( $slashed );
	$problem   = Content\may_hide( $slashed ) ? check_key() : null;
	$submitted = null === $problem ? open( $content ) : $content;
	$problem ??= check_limits( $submitted ) ?? ( is_sealed_from_sound_markup( $content ) ? null : check_markup( $content ) );
	// The sanitisers parse all content, and would run out of memory before the save could be refused.
	$is_withheld = 'draft_blocks_too_large' === $problem?->get_error_code() && is_called_by( 'wp_insert_post' );

	Current_Save::$sanitising[] = array( $slashed, $is_withheld ? '' : $submitted, $problem );

	return $is_withheld ? WITHHELD_CONTENT : addslashes( $submitted );
}

/**
 * Tells whether a function of core is among the callers, for the cases that core has no hook for.
 *
 * @internal
 *
 * @param string $name The function.
 */
function is_called_by( string $name ): bool {
	// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- See above.
	return in_array( $name, array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS, 13 ), 'function' ), true );
}

/**
 * Seals as soon as sanitising is over, so that later filters, which derive excerpts and descriptions, see no draft.
 *
 * @internal
 *
 * @param mixed $slashed Slashed content.
 */
function seal_after_sanitising( mixed $slashed ): mixed {
	list( Current_Save::$received, $submitted, Current_Save::$problem ) = array_pop( Current_Save::$sanitising ) ?? array( '', '', null );

	Current_Save::$has_disabled_seals = false;
	// Sanitising can also make a seal of something that was none.
	if ( '' !== $submitted || ( is_string( $slashed ) && Content\may_hide( $slashed ) ) ) {
		$slashed = check_and_seal( $submitted, $slashed );
	}
	Current_Save::note_result( $slashed );

	return $slashed;
}

/**
 * Seals sanitised content, unless sanitising has made it unsafe to store.
 *
 * @internal
 *
 * @param string $submitted The opened content, before sanitising.
 * @param mixed  $slashed   The slashed content, after it.
 */
function check_and_seal( string $submitted, mixed $slashed ): string {
	$sanitised               = is_string( $slashed ) ? stripslashes( $slashed ) : '';
	Current_Save::$problem ??= check_sanitised( $submitted, $sanitised );
	$checked                 = is_saver_sanitised() ? disable_seals( $sanitised ) : $sanitised;

	Current_Save::$has_disabled_seals = $checked !== $sanitised;

	return addslashes( null === Current_Save::$problem ? seal_regardless( $checked ) : $checked );
}

/**
 * Tells whether core limits the markup of whoever is saving. That follows the user, unless code has switched it.
 *
 * @internal
 */
function is_saver_sanitised(): bool {
	return false !== has_filter( 'content_save_pre', 'wp_filter_post_kses' )
		|| false !== has_filter( 'content_save_pre', 'wp_strip_custom_css_from_blocks' );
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
	$slashed = is_array( $post ) ? $post['post_content'] ?? null : null;
	Current_Save::resume( $slashed );
	$stored = replaced_content( $post );
	// Content that is already stored must not keep its post from being trashed or renamed. `seal_row()` puts it back.
	$problem = null === Current_Save::$problem || stripslashes( Current_Save::$received ) === $stored ? null : Current_Save::$problem;
	// Without the key, the footnotes, the schedules and the index could not follow the save.
	$problem ??= Content\may_hide( $stored ) ? check_key() : null;
	if ( is_string( $slashed ) && Content\may_hold_seals( $stored ) && ! Content\may_hide( $slashed ) ) {
		$problem ??= check_markup( stripslashes( $slashed ), $stored );
	}

	return null === $problem ? $stop : refuse_save( $problem );
}

/**
 * Seals drafts that another filter added after sanitising, and keeps stored seals whole where opening them would not.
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
	if ( keeps_stored_content( $post ) ) {
		$data['post_content'] = Current_Save::$received;
	} elseif ( Current_Save::$has_disabled_seals ) {
		$opened               = open( stripslashes( $data['post_content'] ) );
		$data['post_content'] = addslashes( restore_disabled_seals( $opened, replaced_content( $post ) ) );
	}
	if ( str_contains( $data['post_content'], EMPTY_SEAL ) ) {
		$data['post_content'] = addslashes( restore_damaged_seals( stripslashes( $data['post_content'] ), replaced_content( $post ) ) );
	}
	$data['post_content'] = seal_slashed( $data['post_content'] );

	return $data;
}

/**
 * Tells whether a save, such as a renaming or a revision, sent the stored content again and would only harm it.
 *
 * @internal
 *
 * @param mixed $post The post that is being saved, as an array.
 */
function keeps_stored_content( mixed $post ): bool {
	if ( '' === Current_Save::$received ) {
		return false;
	}
	$stored = replaced_content( $post );

	return stripslashes( Current_Save::$received ) === $stored
		&& ( null !== Current_Save::$problem || array() !== stripped_drafts( $stored ) );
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
	if ( ! is_string( $slashed ) ) {
		return $slashed;
	}
	// Content with no draft of its own can hold a copy of one in a synced pattern.
	$may_copy = str_contains( $slashed, 'wp:block ' ) && Content\may_hold_copies( $slashed );

	return $may_copy || Content\may_hold_drafts( $slashed ) ? addslashes( seal_regardless( stripslashes( $slashed ) ) ) : $slashed;
}

/**
 * Brings the meta that belongs to a post's seals in line with the content that has been stored.
 *
 * @internal
 *
 * @param int $post_id A post or a revision.
 */
function update_seal_meta( int $post_id ): void {
	catch_database_error( static fn () => keep_keys_with_post( $post_id ) );
	split_footnotes( $post_id );
}
