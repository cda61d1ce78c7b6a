<?php
/**
 * Says why visitors would not see a member, or what else to know before it is published. None of it holds a release.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Entry;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Rewrite;
use DraftBlocks\Values;
use DraftBlocks\Values\Offline;
use DraftBlocks\Values\Record;

defined( 'ABSPATH' ) || exit;

/**
 * Tells whether visitors can see a source once a release is live.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  Any source.
 */
function is_public_with( Release $release, Source $source ): bool {
	if ( Source::WIDGET === $source->kind ) {
		return is_registered_sidebar( wp_find_widgets_sidebar( "block-$source->id" ) ?? '' );
	}
	$post = $source->stored_post();

	return null !== $post && ( is_post_status_viewable( $post->post_status ) || is_whole_member( $release, $post ) );
}

/**
 * Lists the notes on all of a release's blocks and values in one source.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param string  $key     The source's key.
 * @return array<string, string> The messages, by reason.
 */
function list_source_notes( Release $release, string $key ): array {
	foreach ( Record::read( $key )->staged_in( $release->id ) as $slot ) {
		if ( $slot->field instanceof Offline ) {
			return array( 'offline' => __( 'The release also takes its page offline, so visitors do not see it.', 'draft-blocks' ) );
		}
	}

	return Values\SITE === $key || is_public_with( $release, source_of( $key ) )
		? array()
		: array( 'unpublished' => __( 'The place that it is in is not public, so visitors do not see it.', 'draft-blocks' ) );
}

/**
 * Lists the notes on one member block. They are those of the overview's Drafts tab.
 *
 * @internal
 *
 * @param Listed_Member $member The member.
 * @return array<string, string> The messages, by reason.
 */
function list_notes( Listed_Member $member ): array {
	if ( null === $member->node ) {
		return array( Rewrite::MISSING => __( 'It was deleted or overwritten while the release was live.', 'draft-blocks' ) );
	}

	$notes = array();
	if ( $member->is_covered ) {
		$notes[ Problem::COVERED ] = __( 'Stays hidden while another release replaces it or the block around it.', 'draft-blocks' );
	} elseif ( $member->is_inside_draft() ) {
		$notes['inside-draft'] = __( 'Stays hidden while the block around it is a draft.', 'draft-blocks' );
	}

	return $notes + match ( Timeline\live_status( $member->document, $member->node ) ) {
		Entry::LIVE_CHANGED => array( 'live-changed' => __( 'Replaces a live block that has been edited since.', 'draft-blocks' ) ),
		Entry::LIVE_GONE    => array( 'live-gone' => __( 'The block that it was to replace is gone.', 'draft-blocks' ) ),
		default             => array(),
	};
}

/**
 * Validates a release for the current user, who is about to publish it, and adds the notes on its members to the problems.
 *
 * @internal
 *
 * @param Release $release A release that is not live.
 */
function validate_with_notes( Release $release ): Validation {
	$result = validate_release( $release, get_current_user_id() );
	foreach ( load_sources( array_keys( count_marks( $release->id ) ) ) as $source ) {
		$general = list_source_notes( $release, $source->key() );
		// Validation has named the members that are covered.
		foreach ( Listed_Member::list( $release->id, $source, Storage\open( $source->stored_content() ?? '' ), new Kept() ) as $member ) {
			$name = null === $member->node ? null : Problem::name_block( $member->node );
			foreach ( $general + list_notes( $member ) as $reason => $message ) {
				$result->problems[] = new Problem( $source->key(), $reason, $name, $message, false );
			}
		}
	}

	return $result;
}
