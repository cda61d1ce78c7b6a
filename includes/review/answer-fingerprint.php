<?php
/**
 * Sums up what an answer is given for.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Content;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Members;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Values\Slot;

defined( 'ABSPATH' ) || exit;

/**
 * Hashes all that a release changes. Its name, its dates and its going live or back make no difference.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function fingerprint_release( Release $release ): string {
	$hashes = array();
	foreach ( Releases\load_sources( Releases\list_member_sources( $release ) ) as $source ) {
		$hashes[ $source->key() ] = hash_members( $release, $source );
	}
	foreach ( Releases\each_value( $release->id ) as $slot ) {
		$hashes[ $slot->field->id() ] = Slot::hash( $slot->staged[ $release->id ]['value'] );
	}
	$hashes = array_filter( $hashes );
	ksort( $hashes );

	return hash( 'sha256', (string) wp_json_encode( $hashes ) );
}

/**
 * Lists the hashes by which a source's members are approved. Their order counts here, and so does what is replaced or removed.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  The source.
 * @return list<mixed>
 */
function hash_members( Release $release, Source $source ): array {
	$members = Members::read( $release, $source );
	// A whole post stays a member once it is published.
	if ( Source::POST === $source->kind && in_array( $source->id, $release->posts, true ) ) {
		$members = new Members( $release->id, $members->state, $source->stored_post() );
	}

	$hashes = null === $members->whole ? array() : array( $members->hashes() );
	foreach ( $members->blocks as $block ) {
		$replaced = Timeline\find_live_block( $members->document, $block );
		$hashes[] = array(
			Timeline\block_hashes( array( $block, ...$block->descendants() ) ),
			null === $replaced ? null : Timeline\block_hashes( array( $replaced, ...$replaced->descendants() ) ),
			Content\pick_notes( $members->state->notes, Content\marked_notes( $block->markup() ) ),
		);
	}

	return $hashes;
}

/**
 * Gives a fingerprint as clients get it. The plain one would let them test guesses about members that they may not see.
 *
 * @internal
 *
 * @param string $fingerprint From `fingerprint_release()`.
 */
function disguise_fingerprint( string $fingerprint ): string {
	return wp_hash( $fingerprint );
}
