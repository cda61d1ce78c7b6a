<?php
/**
 * Purges page caches after the server has changed what visitors see.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Adapters;

use DraftBlocks\Queue\Task;
use DraftBlocks\Storage\Source;
use Throwable;
use WP_Error;

defined( 'ABSPATH' ) || exit;

// Past this many posts in one request, one purge of everything is cheaper.
const MAX_POST_PURGES = 20;

// Changes that touch only what visitors do not see.
const UNSEEN_ACTIONS = array( 'discarded', 'rescheduled' );

/**
 * Purges the pages that can show a post or a widget that has changed.
 *
 * @internal
 *
 * @param string                     $kind    `post` or `widget`.
 * @param int                        $id      The post's ID, or the widget's number.
 * @param list<array<string, mixed>> $changes What was done to each block.
 */
function purge_changed_content( string $kind, int $id, array $changes = array() ): void {
	if ( array() !== $changes && array() === array_diff( array_column( $changes, 'action' ), UNSEEN_ACTIONS ) ) {
		return;
	}

	// A post type with no pages of its own (a pattern, part, template, menu, or a theme's "element") can show on any page.
	$has_own_page = Source::POST === $kind && is_post_type_viewable( (string) get_post_type( $id ) );
	if ( $has_own_page && ++Purges::of_current_site()->posts <= MAX_POST_PURGES ) {
		call_page_caches( $id );
	} else {
		purge_site();
	}
}

/**
 * Purges every page of the site: at once the first time, and for all further changes once more when the request ends.
 *
 * @internal
 */
function purge_site(): void {
	$purges = Purges::of_current_site();
	if ( ! $purges->is_site_purged ) {
		$purges->is_site_purged = true;
		call_page_caches( null );

		return;
	}

	$purges->is_site_waiting = true;
	// First, as some caches only note a purge, and carry it out on this action.
	add_action( 'shutdown', __NAMESPACE__ . '\purge_waiting_sites', PHP_INT_MIN );
}

/**
 * Carries out the purges that were put off until the end of the request.
 *
 * @internal
 */
function purge_waiting_sites(): void {
	foreach ( Purges::$sites as $site_id => $purges ) {
		if ( ! $purges->is_site_waiting ) {
			continue;
		}
		$purges->is_site_waiting = false;

		$is_switched = get_current_blog_id() !== $site_id && switch_to_blog( $site_id );
		call_page_caches( null );
		if ( $is_switched ) {
			restore_current_blog();
		}
	}
}

/**
 * Calls each page cache. One that throws stops neither the others nor the update, which has already been written.
 *
 * @internal
 *
 * @param int|null $post_id The post whose pages to purge; null for every page of the site.
 */
function call_page_caches( ?int $post_id ): void {
	/**
	 * Filters the page caches that are purged after the server has changed what visitors see.
	 *
	 * @param array<string, callable(int|null): mixed> $caches A purge function for each cache, by name. It gets the ID of the
	 *                                                         post whose pages to purge, or null for every page of the site.
	 */
	$caches = apply_filters( 'draft_blocks_page_caches', Known_Caches::list_active() );

	foreach ( (array) $caches as $name => $purge ) {
		try {
			$purge( $post_id );
		} catch ( Throwable $thrown ) {
			// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- Cron has no screen to report on.
			error_log( sprintf( 'Draft Blocks could not purge the page cache "%s": %s', $name, $thrown->getMessage() ) );
		}
	}
}

/**
 * Runs the task that purges every page once more, after the pages that were in flight across a change.
 *
 * @internal
 *
 * @param WP_Error|null $error Passed through.
 * @param Task          $task  Any task.
 */
function run_purge_task( ?WP_Error $error, Task $task ): ?WP_Error {
	if ( Task::PURGE === $task->kind ) {
		purge_site();
	}

	return $error;
}
