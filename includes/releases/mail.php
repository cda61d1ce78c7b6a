<?php
/**
 * Tells a release’s owner when it needs them.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Releases;

use DraftBlocks\Overview;
use DraftBlocks\Schedules;
use DraftBlocks\Storage;
use WP_Error;

const MAX_MAILED_PROBLEMS = 50;

/**
 * Says that a release did not start, and why.
 *
 * @internal
 *
 * @param Release       $release  The held release.
 * @param list<Problem> $problems The reasons.
 */
function mail_about_hold( Release $release, array $problems ): void {
	$write = static fn (): array => array(
		/* translators: 1: the site's title. 2: a release's name. */
		__( '[%1$s] The release “%2$s” has not gone live', 'draft-blocks' ),
		__( 'Its start has come, but it could not go ahead as a whole, so nothing was changed. Deal with the following, then publish it or set its start again.', 'draft-blocks' ),
	);
	mail_owner( $release, $write, $problems );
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
	mail_owner( $release, $write, $release->list_reports() );
}

/**
 * Says that a page keeps failing, once for each run.
 *
 * @internal
 *
 * @param Release $running A release that has a run.
 * @param Task    $task    What has failed.
 */
function mail_about_failure( Release $running, Task $task ): void {
	$is_first = false;
	$note     = static function ( Release $release ) use ( &$is_first ): ?WP_Error {
		$is_first = null !== $release->run && ! isset( $release->run['mailed'] );
		if ( $is_first ) {
			$release->run['mailed'] = true;
		}

		return null;
	};
	$write    = static fn (): array => array(
		/* translators: 1: the site's title. 2: a release's name. */
		__( '[%1$s] The release “%2$s” is unfinished', 'draft-blocks' ),
		__( 'The update of one of its pages keeps failing. Nothing is lost, and Draft Blocks will keep trying.', 'draft-blocks' ),
	);
	if ( ! is_wp_error( change_release( $running->id, $note ) ) && $is_first ) {
		mail_owner( $running, $write, array( new Problem( $task->source->key(), Problem::FAILED, null, $task->error ) ) );
	}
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
	$send = static function () use ( $release, $write, $problems ): void {
		$owner       = is_user_member_of_blog( $release->owner ) || is_super_admin( $release->owner ) ? get_userdata( $release->owner ) : false;
		$is_switched = false !== $owner && switch_to_user_locale( $owner->ID );
		$describe    = static fn ( Problem $problem ): string => '- ' . $problem->describe( false === $owner );
		$lines       = as_user( $release->owner, static fn (): array => array_map( $describe, array_slice( $problems, 0, MAX_MAILED_PROBLEMS ) ) );

		list( $subject, $opening ) = $write();
		wp_mail(
			false === $owner ? (string) get_option( 'admin_email' ) : $owner->user_email,
			sprintf( $subject, wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ), $release->name ),
			implode( "\n\n", array( $opening, implode( "\n", $lines ), Overview\Screen::url() . "&release=$release->id" ) )
		);
		if ( $is_switched ) {
			restore_previous_locale();
		}
	};
	// As no user, so that neither the visitor's rights nor their Host header reach the message.
	Storage\try_twice( static fn (): mixed => Schedules\run_as_user( 0, $send ) );
}
