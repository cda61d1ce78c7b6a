<?php
/**
 * Tells whether a request can show content as it is stored. This is all of the feature that a visitor loads until it cannot.
 *
 * A request takes its time once. So a page that is in flight across a start or an end shows all of one side.
 *
 * Patches core: wraps the `render_callback` of the two pattern blocks.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Reading;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use WP_Block_Supports;
use WP_Block_Template;
use WP_Post;

use function DraftBlocks\lazy;
use function DraftBlocks\load;
use function DraftBlocks\now;
use function DraftBlocks\renew_moment;

defined( 'ABSPATH' ) || exit;

// The version of the stored formats. It is autoloaded.
const FORMAT_OPTION = 'draft_blocks_format';
const FORMAT        = '3';

// Core noted the time before it read the options, so whatever was due by then is in the queue's summary.
$GLOBALS['draft_blocks_request_time'] = ( $GLOBALS['timestart'] ?? microtime( true ) );

/**
 * Upgrades what an older version stored, takes the request's view of what is due, and has the worker woken for that.
 *
 * @internal
 */
function begin_request(): void {
	if ( wp_installing() ) {
		return;
	}

	upgrade_if_needed();
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only does what is due anyway.
	if ( isset( $_GET[ Queue\WORKER_ARG ] ) && wp_doing_cron() ) {
		lazy( 'Queue\answer_waking' )();
	}

	active_moment();
	if ( Queue\read_summary()['run'] <= now() ) {
		lazy( 'Queue\wake_if_needed' )();
	}
}

/**
 * Does the same for another site of the network, before its posts are listed.
 *
 * @internal
 */
function begin_other_site(): void {
	if ( ms_is_switched() && did_action( 'wp_loaded' ) && ! isset( $GLOBALS['draft_blocks_moments'][ get_current_blog_id() ] ) ) {
		begin_request();
	}
}

/**
 * Upgrades the current site, unless that has been done.
 *
 * @internal
 */
function upgrade_if_needed(): void {
	if ( FORMAT !== ( wp_load_alloptions()[ FORMAT_OPTION ] ?? null ) ) {
		/**
		 * Fires when the current site's data is of an older format, or the site is new.
		 *
		 * @internal
		 */
		do_action( 'draft_blocks_upgrade' );
	}
}

/**
 * Gives the request's view of the timeline, if stored content can differ from it.
 *
 * @internal
 *
 * @param WP_Post|null $post A post that is about to be shown. One that was written since the request began can be ahead of it.
 */
function active_moment( ?WP_Post $post = null ): ?Moment {
	$site   = get_current_blog_id();
	$began  = $GLOBALS['draft_blocks_request_time'] ?? null;
	$moment = $GLOBALS['draft_blocks_moments'][ $site ] ?? null;
	// A process that runs for long must not stay at its start.
	if ( ( $moment->time ?? $began ?? INF ) < now() - 2 * Queue\PAGE_SECONDS ) {
		renew_moment();
	} elseif ( null !== $moment ) {
		return $moment;
	}

	$began    = $GLOBALS['draft_blocks_request_time'] ?? null;
	$time     = $began ?? now();
	$modified = null === $began || null === $post ? '' : $post->post_modified_gmt;
	$is_newer = '' !== $modified && $modified >= gmdate( 'Y-m-d H:i:s', (int) $time ) && $modified <= gmdate( 'Y-m-d H:i:s' );
	if ( ! $is_newer && Queue\read_summary()['due'] > $time + Queue\PAGE_SECONDS ) {
		return null;
	}

	load( 'reading' );

	return Moment::begin( $time );
}

/**
 * Tells whether some markup can be shown otherwise than it is stored.
 *
 * @internal
 *
 * @param string       $markup The markup.
 * @param WP_Post|null $post   The post that holds it; null for a widget and for a theme's file.
 */
function may_differ( string $markup, ?WP_Post $post = null ): bool {
	if ( has_filter( 'draft_blocks_previewed_design' ) ) {
		return true;
	}

	// No worker writes a theme's files, so their schedules are always worked out.
	return Content\may_hold_entries( $markup )
		&& ( null !== active_moment( $post ) || ( null === $post && str_contains( $markup, 'ublishAt' ) ) );
}

/**
 * Gives a post as this request shows it, on its own page or in a loop.
 *
 * @internal
 *
 * @param string  $content Its stored content.
 * @param WP_Post $post    The post.
 */
function show_post( string $content, WP_Post $post ): string {
	return may_differ( $content, $post ) ? lazy( 'Reading\post_markup' )( $post ) : $content;
}

/**
 * Gives a block widget as this request shows it.
 *
 * @internal
 *
 * @param string $content Its stored content.
 */
function show_widget( string $content ): string {
	return may_differ( $content ) ? lazy( 'Reading\widget_markup' )( $content ) : $content;
}

/**
 * Does the same for the page's block template.
 *
 * @internal
 *
 * @param mixed $template_file Passed through.
 */
function show_template( mixed $template_file ): mixed {
	$content = $GLOBALS['_wp_current_template_content'] ?? null;
	if ( is_string( $content ) && may_differ( $content ) ) {
		lazy( 'Reading\replace_template' )( $content );
	}

	return $template_file;
}

/**
 * Notices posts that are newer than the request, and does the same for a template part that a block is loading.
 *
 * @internal
 *
 * @param mixed $posts The posts that a query found.
 */
function show_found_posts( mixed $posts ): mixed {
	if ( array() === $posts || ! is_array( $posts ) ) {
		return $posts;
	}

	// A Page List finds every page of the site, so the content of the others is not read.
	$began = gmdate( 'Y-m-d H:i:s', (int) ( $GLOBALS['draft_blocks_request_time'] ?? 0 ) );
	foreach ( $posts as $index => $post ) {
		if ( ! $post instanceof WP_Post ) {
			continue;
		}
		$is_part = 'wp_template_part' === $post->post_type;
		if ( ( $is_part || $post->post_modified_gmt >= $began ) && may_differ( $post->post_content, $post ) && $is_part ) {
			$posts[ $index ] = lazy( 'Reading\shown_part' )( $post );
		}
	}

	return $posts;
}

/**
 * Does the same for a template part that a block is loading from the theme.
 *
 * @internal
 *
 * @param mixed $part The part, or null.
 */
function show_file_part( mixed $part ): mixed {
	return $part instanceof WP_Block_Template && may_differ( (string) $part->content ) ? lazy( 'Reading\shown_file_part' )( $part ) : $part;
}

/**
 * Does the same for the menu that the Navigation block being rendered has loaded.
 *
 * @internal
 *
 * @param mixed $items The menu's top-level blocks.
 */
function show_menu( mixed $items ): mixed {
	$attributes = (array) ( WP_Block_Supports::$block_to_render['attrs'] ?? null );
	$id         = $attributes['navigationMenuId'] ?? $attributes['ref'] ?? null;
	$menu       = is_numeric( $id ) && $id >= 1 ? get_post( (int) $id ) : null;
	// A fallback menu was found by a query, which has noticed whether it is newer.
	$differs = null === $menu
		? may_differ( Content\SEAL_BLOCK )
		: may_differ( $menu->post_content, $menu ) || 'publish' !== $menu->post_status;

	return $differs ? lazy( 'Reading\shown_menu' )( $items ) : $items;
}
