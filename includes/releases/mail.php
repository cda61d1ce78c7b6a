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
		__(
			'Its start has come, but it could not go ahead as a whole, so nothing was changed. Deal with the following, then publish it or set its start again.', // phpcs:ignore Generic.Files.LineLength
			'draft-blocks'
		),
		list_reports_for_owner( $release ),
	);
	mail_owner( $release, $write );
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
		list_reports_for_owner( $release ),
	);
	mail_owner( $release, $write );
}

/**
 * Lists a release's reports, one to a line. Pages that the owner may not edit are not named.
 *
 * @internal
 *
 * @param Release $release The release.
 */
function list_reports_for_owner( Release $release ): string {
	$owner    = find_owner( $release );
	$problems = array_slice( Problem::from_stored( $release->reports ), 0, MAX_MAILED_PROBLEMS );
	$describe = static fn ( Problem $problem ): string => '- ' . $problem->describe( null === $owner );
	$user_id  = get_current_user_id();

	wp_set_current_user( $owner->ID ?? 0 );
	try {
		return implode( "\n", array_map( $describe, $problems ) );
	} finally {
		wp_set_current_user( $user_id );
	}
}

/**
 * Writes to the owner in their language, or to the site's administration address if there is no owner on this site.
 *
 * @internal
 *
 * @param Release                            $release The release.
 * @param callable(): non-empty-list<string> $write   Gives the subject's format, and then the paragraphs, as plain text.
 */
function mail_owner( Release $release, callable $write ): void {
	$owner       = find_owner( $release );
	$is_switched = null !== $owner && switch_to_user_locale( $owner->ID );
	$paragraphs  = $write();
	$subject     = sprintf( array_shift( $paragraphs ), wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ), $release->name );
	$body        = implode( "\n\n", array( ...$paragraphs, Overview\Screen::url() . "&release=$release->id" ) );

	// Many sites make all their mail HTML with this filter, which wins over a header.
	$as_text = static fn (): string => 'text/plain';
	add_filter( 'wp_mail_content_type', $as_text, PHP_INT_MAX );
	wp_mail( $owner->user_email ?? (string) get_option( 'admin_email' ), $subject, $body );
	remove_filter( 'wp_mail_content_type', $as_text, PHP_INT_MAX );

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
