<?php
/**
 * Finds what would keep a release from going live, or from being put back. It writes nothing to the release.
 *
 * If a visitor starts the release before a change by SQL has been validated, that member stays a draft and the rest goes
 * live. A whole post is then checked only if its modified date has moved.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Drafts\Subject;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Timeline\Node;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Values\Record;
use DraftBlocks\Writing;
use DraftBlocks\Writing\Records;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Validates every member of a release. They are found from the content, so no save can have hidden one from the index.
 *
 * @internal
 *
 * @param Release  $release  The release.
 * @param int|null $approver A user who is about to approve all that they may publish, 0 for WP-CLI; null to go by what is approved.
 */
function validate_release( Release $release, ?int $approver ): Validation {
	$keys = array( ...post_keys( $release->posts ), ...find_member_sources( $release->id ), ...Record::list_sources( $release->id ) );

	return validate_sources( $release, $keys, $approver );
}

/**
 * Validates the members in some sources.
 *
 * @internal
 *
 * @param Release      $release  The release.
 * @param list<string> $keys     The sources' keys.
 * @param int|null     $approver As for `validate_release()`.
 */
function validate_sources( Release $release, array $keys, ?int $approver ): Validation {
	$result   = new Validation();
	$validate = static function () use ( $release, $keys, $approver, $result ): void {
		foreach ( load_sources( array_unique( $keys ) ) as $source ) {
			array_push( $result->problems, ...validate_source( $release, $source, $approver, $result ) );
		}
		validate_values( $release, $keys, $approver, $result );
	};
	// A failed read of a user's roles would look like a lost right.
	Storage\check_reads( $validate );

	return $result;
}

/**
 * Validates the members in one source.
 *
 * @internal
 *
 * @param Release    $release  The release.
 * @param Source     $source   The source.
 * @param int|null   $approver As for `validate_release()`.
 * @param Validation $result   Gets the source's counts and approval.
 * @return list<Problem>
 */
function validate_source( Release $release, Source $source, ?int $approver, Validation $result ): array {
	$key       = $source->key();
	$post      = $source->stored_post();
	$is_listed = Source::POST === $source->kind && in_array( $source->id, $release->posts, true );
	$fault     = $is_listed ? find_status_fault( $post?->post_status ) : null;
	if ( null !== $fault ) {
		$is_first = null !== $approver && array() === $release->slugs;
		$counts   = ! $release->is_dated() || isset( $release->slugs[ $source->id ] ) || $is_first;

		return array( new Problem( $key, $fault, null, null, $counts ) );
	}
	if ( null === Subject::of( $source ) || Writing\is_working_copy( $post ) ) {
		return array();
	}

	$members  = Members::read( $release, $source );
	$is_whole = null !== $members->whole;
	// Members in a post that stays unpublished cannot leave visitors with half a release.
	$is_seen  = $is_whole || null === $post || ! is_unpublished_status( $post->post_status );
	$user     = $approver ?? ( $release->is_dated() ? $release->owner : 0 );
	$may      = 0 === $user || may_approve( $source, $user );
	$approval = $members->state->approvals[ $release->id ] ?? null;
	if ( null !== $approver ) {
		$approval = $may ? new Approval( $members->hashes(), count( $members->blocks ) ) : null;
	}

	if ( $release->is_dated() && null === $approval ) {
		return $is_whole || array() !== $members->blocks ? array( new Problem( $key, Problem::UNAPPROVED, null, null, false ) ) : array();
	}
	if ( null !== $approval ) {
		$result->approvals[ $key ] = $approval;
	}
	$change_of = static fn ( Node $block ): string => Timeline\change_of( $members->document, $block );
	$result->count( array_map( $change_of, $members->blocks ), $is_whole );

	$needs_right    = ( $is_whole || array() !== $members->blocks ) && ( $is_seen || ! $release->is_dated() );
	$needs_approval = null === $approver && $release->is_dated();

	$problems = array(
		...( $needs_right && ! $may ? array( new Problem( $key, Problem::FORBIDDEN ) ) : array() ),
		...( $needs_approval && null !== $approval ? find_unapproved( $key, $members, $approval, $is_seen ) : array() ),
		...find_overlaps( $key, $members ),
	);
	if ( ! $is_seen ) {
		return $problems;
	}

	$faults = find_faults( $source, $members );

	return array( ...$problems, ...( array() === $faults ? find_objections( $source, $members, $user ) : $faults ) );
}

/**
 * Says why a post cannot go live whole. One that somebody has published already is no problem.
 *
 * @internal
 *
 * @param string|null $status Its status; null if it is gone.
 * @return string|null One of `Problem`'s reasons.
 */
function find_status_fault( ?string $status ): ?string {
	return match ( true ) {
		null === $status                                          => Problem::GONE,
		'trash' === $status                                       => Problem::TRASHED,
		'publish' === $status || is_unpublished_status( $status ) => null,
		default                                                   => Problem::STATUS,
	};
}

/**
 * Finds what differs from what was approved. A member that was changed holds the release, and one that was added waits.
 *
 * @internal
 *
 * @param string   $key      The source's key.
 * @param Members  $members  The members.
 * @param Approval $approval What was approved.
 * @param bool     $is_seen  Whether visitors will see the source.
 * @return list<Problem>
 */
function find_unapproved( string $key, Members $members, Approval $approval, bool $is_seen ): array {
	if ( null !== $members->whole ) {
		return $approval->covers( $members->hashes() ) ? array() : array( new Problem( $key, Problem::UNAPPROVED ) );
	}

	$blocks      = $members->list_unapproved( $approval );
	$is_blocking = $is_seen && count( $members->blocks ) - count( $blocks ) < $approval->members;
	$report      = static fn ( string $name ): Problem => new Problem( $key, Problem::UNAPPROVED, $name, null, $is_blocking );

	return array_map( $report, array_map( Problem::name_block( ... ), $blocks ) );
}

/**
 * Works out what reverting a release would change, and what it could not put back.
 *
 * @internal
 *
 * @param Release $release A live release.
 */
function validate_end( Release $release ): Validation {
	$result           = new Validation();
	$result->problems = Problem::from_stored( $release->reports );

	$time  = now();
	$ended = clone $release;
	$ended->end_run( $time );

	$plan_of  = static fn ( string $id ): ?Plan => ( $id === $release->id ? $ended : Release::find( $id, true ) )?->plan();
	$is_whole = array_flip( post_keys( array_keys( read_statuses( array_keys( $release->statuses ) ), 'publish', true ) ) );
	$keys     = array_unique( array( ...array_keys( $is_whole ), ...Records::list_changed_by( $release->id ) ) );
	foreach ( load_sources( $keys ) as $source ) {
		$stored = $source->stored_content();
		if ( null === $stored && Source::WIDGET === $source->kind ) {
			$result->problems[] = new Problem( $source->key(), Problem::DELETED, null, null, false );
			continue;
		}

		$state = Records::read( $source )->state( Storage\open( $stored ?? '' ) );
		$own   = array_filter( $state->kept->active_swaps(), static fn ( Swap $swap ): bool => $swap->release === $release->id );
		$result->count( array_column( $own, 'change' ), isset( $is_whole[ $source->key() ] ) );
		foreach ( array_intersect_key( Timeline\source_at( $state, $plan_of, $time )->reports, $own ) as $report ) {
			$result->problems[] = Problem::of_swap( $source, ...$report );
		}
	}
	validate_values_end( $release->id, $plan_of, $result );

	return $result;
}

/**
 * Validates a release as the index knows it, by what has been approved. That is quicker than `validate_release()`.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function validate_indexed( Release $release ): Validation {
	return validate_sources( $release, array( ...list_member_sources( $release ), ...Record::list_sources( $release->id ) ), null );
}
