<?php
/**
 * Records what may go live: all that a person approves at once, and what each later save vouches for.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Checklist;
use DraftBlocks\Queue;
use DraftBlocks\Queue\Task;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Approval;
use DraftBlocks\Writing;
use WP_Error;
use WP_Post;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Stores what a validation has found with its release. This is how readers know whether the release is ready.
 *
 * @internal
 *
 * @param Release    $release The release. The caller stores it.
 * @param Validation $result  From `validate_release()`.
 */
function record_validation( Release $release, Validation $result ): void {
	$release->problems     = $result->to_stored();
	$release->validated_at = (int) now();

	// One that cannot be read just now, in the trash say, stays approved and so holds the release.
	$is_approved    = static fn ( int $id ): bool => isset( $result->approvals[ "post-$id" ] ) || isset( $release->slugs[ $id ] );
	$approved       = array_filter( $release->posts, $is_approved );
	$release->slugs = reserve_slugs( $approved );
}

/**
 * Approves all of a release that the current user may publish, as it now stands. They become its owner.
 *
 * @internal
 *
 * @param Release         $release The release. The caller stores it.
 * @param Validation|null $result  Their validation of it, if that is at hand.
 */
function approve_members( Release $release, ?Validation $result = null ): void {
	$release->owner = get_current_user_id();
	$result       ??= validate_release( $release, $release->owner );

	Writing\replace_approvals( $release->id, $result->approvals );
	approve_values( $release->id, $result );
	$release->reports = array_filter( $release->reports, static fn ( array $report ): bool => Problem::UNAPPROVED !== $report[1] );

	$faulty         = array_flip( post_ids( array_column( $result->list_blocking(), 'source' ) ) );
	$release->slugs = array_fill_keys( array_filter( $release->posts, static fn ( int $id ): bool => isset( $faulty[ $id ] ) ), '' );
	record_validation( $release, $result );
}

/**
 * Validates one source's members again, and stores the result with the release.
 *
 * @internal
 *
 * @param string $id  The release's id.
 * @param string $key The source's key.
 */
function revalidate_source( string $id, string $key ): void {
	$revalidate = static function ( Release $release ) use ( $key ): ?WP_Error {
		if ( Release::LIVE === $release->status ) {
			return null;
		}

		$was_ready = $release->is_ready();
		$found     = validate_sources( $release, array( $key ), null )->to_stored();

		$release->problems = array_filter( array_replace( $release->problems, array( $key => $found[ $key ] ?? array() ) ) );
		if ( $release->is_dated() && ! $was_ready && $release->is_ready() ) {
			// Only so many problems were stored.
			record_validation( $release, validate_release( $release, null ) );
		}

		return null;
	};

	change_release( $id, $revalidate );
}

/**
 * Has the worker validate every scheduled release again, after a change to the site that can bear on all of them.
 *
 * @internal
 */
function revalidate_releases(): void {
	$queue = static function (): void {
		$task = static fn ( Release $release ): Task => release_task( $release->id, now() );
		Queue\add_tasks( array_map( $task, Release::with_status( Release::SCHEDULED ) ) );
	};

	if ( Queue\NEVER !== Queue\read_summary()['due'] ) {
		Storage\try_twice( $queue );
	}
}

/**
 * Lets the current user's save vouch for what it has changed in a release's members, if they could publish that.
 *
 * @internal
 *
 * @param Release $release The release.
 * @param Source  $source  The source.
 * @param Members $before  The members as the saver's request read them.
 * @param Members $after   The members as they are stored now.
 */
function vouch_for_save( Release $release, Source $source, Members $before, Members $after ): void {
	$is_live  = Release::LIVE === $release->status;
	$approval = $after->state->approvals[ $release->id ] ?? null;
	$hashes   = $after->hashes();
	$new      = array_diff_key( $hashes, $before->hashes() );
	$is_added = null === $after->whole && ! $is_live && count( $after->blocks ) > count( $before->blocks );
	$may_add  = $is_live || null !== $after->whole || may_add_approved( $release, $source );

	// Where a live release has published nothing, every member has come too late.
	if ( $is_live && ! $after->state->kept->has_swap_of( $release->plan()->latest_run( now() ) ) ) {
		return;
	}
	if ( ( null === $approval && ! ( $is_added && $may_add ) ) || ! may_vouch( $source ) ) {
		return;
	}

	// A member that the save has added waits, unless a manager of the release has added it.
	$new = $may_add ? $new : array_intersect_key( $new, $after->hash_edits( $before, $approval ) );
	if ( array() === $new && ( count( $after->blocks ) === count( $before->blocks ) || ( $is_added && ! $may_add ) ) ) {
		return;
	}

	$count_objections = static fn ( Members $members ): int => count( find_objections( $source, $members, get_current_user_id() ) );
	if ( $is_live && $count_objections( $after ) > $count_objections( $before ) ) {
		return;
	}
	if ( ! $is_live && user_can( $release->owner, Checklist\OVERRIDE_CAPABILITY ) && $count_objections( $after ) > 0 ) {
		// Nobody gains the owner's right to override a check. Without that right, validation names the check.
		return;
	}

	// A version that has been corrected is approved no more. While the release is live, a stale save may bring any back.
	$kept    = $is_live ? $approval->hashes ?? array() : array_intersect_key( $approval->hashes ?? array(), $hashes );
	$vouched = new Approval( $kept + $new );
	$members = ( $approval->members ?? 0 ) + $after->count_approved( $vouched ) - $before->count_approved( $approval );
	$members = max( 0, min( $members, count( $after->blocks ) ) );

	Writing\write_approval( $release->id, $source, new Approval( $vouched->hashes, $members, true ) );
}

/**
 * Adds to what is approved in a whole post that waits for its release.
 *
 * @internal
 *
 * @param WP_Post                                          $post        The post.
 * @param callable(Release, Approval): array<string, true> $find_hashes Gives the hashes to add.
 */
function extend_approval( WP_Post $post, callable $find_hashes ): void {
	$release  = is_unpublished_status( $post->post_status ) ? find_release_of_post( $post->ID ) : null;
	$source   = Source::post( $post->ID );
	$approval = null !== $release && $release->is_dated()
		? Writing\read_approvals( $source, array( $release->id ) )[ $release->id ] ?? null
		: null;
	$hashes   = null === $release || null === $approval ? array() : $find_hashes( $release, $approval );
	if ( null !== $release && null !== $approval && ! $approval->covers( $hashes ) ) {
		Writing\write_approval( $release->id, $source, new Approval( $approval->hashes + $hashes, $approval->members, true ) );
	}
}
