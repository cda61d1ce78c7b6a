<?php
/**
 * Says, for each row of the list, what would keep visitors from seeing it.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Review;

use DraftBlocks\Releases;
use DraftBlocks\Releases\Listed_Member;
use DraftBlocks\Releases\Problem;
use DraftBlocks\Releases\Release;
use DraftBlocks\Releases\Validation;
use DraftBlocks\Storage\Source;

defined( 'ABSPATH' ) || exit;

/**
 * Validates a release's blocks and whole post in one source. A live release is past that.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  The source.
 * @return list<Problem>
 */
function find_source_problems( Release $release, Source $source ): array {
	return Release::LIVE === $release->status ? array() : Releases\validate_source( $release, $source, null, new Validation() );
}

/**
 * Picks the problems of one member, and those of its whole source.
 *
 * @internal
 *
 * @param list<Problem> $problems The source's problems.
 * @param string|null   $member   The member, as a problem names it.
 * @return array<string, string> The messages, by reason.
 */
function pick_problems( array $problems, ?string $member ): array {
	$messages = array();
	foreach ( $problems as $problem ) {
		if ( null === $problem->member || $member === $problem->member ) {
			$messages[ $problem->reason ] = $problem->to_array()['message'];
		}
	}

	return $messages;
}

/**
 * Gathers the problems of a member block, and the notes on it.
 *
 * @internal
 *
 * @param Release       $release  The release.
 * @param Source        $source   Where the member is.
 * @param Listed_Member $member   The member.
 * @param list<Problem> $problems The source's problems.
 * @return array<string, string> The messages, by reason.
 */
function find_block_notes( Release $release, Source $source, Listed_Member $member, array $problems ): array {
	if ( Release::LIVE === $release->status && null === $release->job && null !== $member->position ) {
		$problems[] = new Problem( $source->key(), Problem::LATE );
	}
	$name = null === $member->node || array() === $problems ? null : Problem::name_block( $member->node );

	return pick_problems( $problems, $name ) + Releases\list_notes( $member );
}

/**
 * Gives notes as a row has them.
 *
 * @internal
 *
 * @param array<string, string> $messages By reason.
 * @return list<array{reason: string, message: string}>
 */
function describe_notes( array $messages ): array {
	$describe = static fn ( string $reason, string $message ): array => compact( 'reason', 'message' );

	return array_map( $describe, array_keys( $messages ), $messages );
}
