<?php
/**
 * Tells a release’s owner when it needs them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Overview;
use DraftBlocks\Queue\Task;
use WP_User;

defined( 'ABSPATH' ) || exit;

const MAX_MAILED_PROBLEMS = 50;

/**
 * Says that a release did not start, and why.
 *
 * @internal
 *
 * @param Release $release  The held release.
 */
function mail_about_hold( Release $release ): void {
	$write = static fn (): array => array(
		/* translators: 1: the site's title. 2: a release's name. */
		__( '[%1$s] The release “%2$s” has not gone live', 'draft-blocks' ),
		__( 'Its start has come, but it could not go ahead as a whole, so nothing was changed. Deal with the following, then publish it or set its start again.', 'draft-blocks' ),
	);
	mail_owner( $release, $write, Problem::from_stored( $release->reports ) );
}

/**
 * Says that a release has ended, but that not everything is as it was.
 *
 * @internal
 *
 * @param Release $release The reverted release.
 */
function mail_about_reports( Release $release ): void {
	$write = static fn (): array => array(
		/* translators: 1: the site's title. 2: a release's name. */
		__( '[%1$s] The release “%2$s” has ended, but not all of it could be taken back', 'draft-blocks' ),
		__( 'Check the following. Visitors may still see some of the release there.', 'draft-blocks' ),
	);
	mail_owner( $release, $write, Problem::from_stored( $release->reports ) );
}

/**
 * Writes to the owner in their language, or to the site's administration address if there is no owner on this site.
 *
 * @internal
 *
 * @param Release                           $release  The release.
 * @param callable(): array{string, string} $write    Gives the subject's format and the first paragraph.
 * @param list<Problem>                     $problems What to list. Pages that the owner may not edit are not named.
 */
function mail_owner( Release $release, callable $write, array $problems ): void {
	$owner       = find_owner( $release );
	$is_switched = null !== $owner && switch_to_user_locale( $owner->ID );
	$user_id     = get_current_user_id();

	wp_set_current_user( $owner->ID ?? 0 );
	try {
		$describe = static fn ( Problem $problem ): string => '- ' . $problem->describe( null === $owner );
		$lines    = array_map( $describe, array_slice( $problems, 0, MAX_MAILED_PROBLEMS ) );
	} finally {
		wp_set_current_user( $user_id );
	}

	list( $subject, $opening ) = $write();
	wp_mail(
		$owner->user_email ?? (string) get_option( 'admin_email' ),
		sprintf( $subject, wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ), $release->name ),
		implode( "\n\n", array( $opening, implode( "\n", $lines ), Overview\Screen::url() . "&release=$release->id" ) )
	);
	if ( $is_switched ) {
		restore_previous_locale();
	}
}

/**
 * Has a release's owner told too when one of its tasks fails.
 *
 * @internal
 *
 * @param list<string> $addresses Who is told.
 * @param Task         $task      Any task.
 * @return list<string>
 */
function add_owner_to_failure( array $addresses, Task $task ): array {
	$release = Release::find( $task->group );
	$owner   = null === $release ? null : find_owner( $release );

	return null === $owner ? $addresses : array( ...$addresses, $owner->user_email );
}

/**
 * Finds a release's owner, unless they have left the site.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function find_owner( Release $release ): ?WP_User {
	$is_here = $release->owner > 0 && ( is_user_member_of_blog( $release->owner ) || is_super_admin( $release->owner ) );
	$owner   = $is_here ? get_userdata( $release->owner ) : false;

	return false === $owner ? null : $owner;
}
