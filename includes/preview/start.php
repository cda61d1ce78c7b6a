<?php
/**
 * Starts a preview, and keeps it out of caches, search engines and referrers.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Reading;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Values;
use DraftBlocks\Writing;
use WP;

defined( 'ABSPATH' ) || exit;

// How the date is written in the address: in the site's time zone, as a `datetime-local` field gives it.
const DATE_FORMAT = 'Y-m-d\TH:i';

// The hooks that core runs while it saves a post.
const SAVING_HOOKS = '/^(?:save_post|publish_|wp_insert_post|wp_after_insert_post)'
	. '|^(?:content_save_pre|pre_post_update|transition_post_status|edit_post|post_updated)$/D';

/**
 * Gives the preview that this request shows.
 *
 * There is none while another plugin saves a post. SEO and search plugins render the post
 * then, and keep the result for visitors.
 *
 * @internal
 */
function current_preview(): ?Preview {
	$is_saving = Queue\is_working()
		|| Writing\is_changing()
		|| array() !== preg_grep( SAVING_HOOKS, (array) $GLOBALS['wp_current_filter'] );

	return $is_saving ? null : $GLOBALS['draft_blocks_preview'] ?? null;
}

/**
 * Works out what the request may see. Someone who can edit nothing and has no link gets the public page.
 *
 * @internal
 *
 * @param WP $wp The request.
 */
function start_preview( WP $wp ): void {
	add_hooks();
	forbid_caching();

	$error = Storage\catch_database_error( static fn () => open_preview( $wp ) );
	if ( is_wp_error( $error ) ) {
		unset( $GLOBALS['draft_blocks_preview'] );
		refuse( $error->get_error_message(), 503 );
	}
}

/**
 * Makes the preview the current one, and points the request at the post that it will show.
 *
 * @internal
 *
 * @param WP $wp The request.
 */
function open_preview( WP $wp ): void {
	$preview = read_preview();
	if ( null !== argument( REVIEW_ARG ) ) {
		serve_review( $preview );
	}

	$GLOBALS['draft_blocks_preview'] = $preview;
	if ( null === $preview ) {
		return;
	}

	Values\start_showing( $preview->values );
	Reading\add_whole_post_hooks();
	Reading\query_future_address( $wp );
	$shared = $preview->link?->post_id();
	if ( null !== $shared ) {
		// So the link outlives a change of slug.
		Reading\query_post( $wp, $shared );
	}
}

/**
 * Reads the preview that the address asks for.
 *
 * @internal
 */
function read_preview(): ?Preview {
	$token    = read_token();
	$outlines = '0' !== argument( OUTLINE_ARG );
	if ( null !== $token ) {
		// One answer for every reason, so that it tells nothing about the post or release. A failed read is no such reason.
		$link = Storage\check_reads( static fn (): ?Share_Link => Share_Link::find( $token ) )
			?? refuse(
				__( 'This preview link has expired or is no longer valid. Ask the person who sent it for a new one.', 'draft-blocks' ),
				404
			);
		move_token( $link, $token );

		return new Preview( read_scenario( $link->subject instanceof Release ? $link->subject : null ), $outlines, $link );
	}
	if ( ! can_preview() ) {
		return null;
	}
	$id      = argument( RELEASE_ARG );
	$release = null === $id ? null : Release::find( $id ) ?? refuse( Releases\not_found()->get_error_message(), 404 );

	return new Preview( read_scenario( $release ), $outlines, null, read_unsaved( argument( UNSAVED_ARG ) ?? '' ) );
}

/**
 * Reads what the address asks a preview to suppose. A date wins over Before.
 *
 * @internal
 *
 * @param Release|null $release The one release that is shown, if any.
 */
function read_scenario( ?Release $release ): Scenario {
	$time = requested_time();

	return new Scenario( $time, $release, null !== $release && null === $time && '1' === argument( BEFORE_ARG ) );
}

/**
 * Ends the request with the reason why there is no preview.
 *
 * @internal
 *
 * @param string $reason Plain text.
 * @param int    $status The HTTP status.
 */
function refuse( string $reason, int $status ): never {
	wp_die(
		esc_html( $reason ),
		esc_html__( 'Preview not available', 'draft-blocks' ),
		array(
			'response'  => absint( $status ),
			'back_link' => (bool) ( 400 === $status ),
		)
	);
}

/**
 * Reads the date to show.
 *
 * @internal
 *
 * @return int|null The last second of that minute; null when there is no date.
 */
function requested_time(): ?int {
	$text = argument( DATE_ARG ) ?? '';
	if ( '' === $text ) {
		return null;
	}
	$time = Content\read_typed_date( $text, wp_timezone() )
		?? refuse( __( 'The preview’s date cannot be read. Write it like 2030-01-31T09:00.', 'draft-blocks' ), 400 );

	return $time - $time % MINUTE_IN_SECONDS + MINUTE_IN_SECONDS - 1;
}

/**
 * Sets the constants that page, object and database caches look for.
 *
 * @internal
 */
function forbid_caching(): void {
	foreach ( array( 'DONOTCACHEPAGE', 'DONOTCACHEOBJECT', 'DONOTCACHEDB' ) as $name ) {
		if ( ! defined( $name ) ) {
			define( $name, true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The names are a convention among cache plugins.
		}
	}
}

/**
 * Deletes a transient that a preview has just set, as it may hold what only this viewer may see. Core has no way to refuse one.
 *
 * @internal
 *
 * @param string $name The transient.
 */
function forget_transient( string $name ): void {
	// WP-Cron's lock.
	if ( null === current_preview() || 'doing_cron' === $name ) {
		return;
	}
	if ( 'set_site_transient' === current_action() ) {
		delete_site_transient( $name );
	} else {
		delete_transient( $name );
	}
}

/**
 * Adds a preview's headers.
 *
 * @internal
 *
 * @param mixed $headers The headers that core will send.
 * @return array<mixed>
 */
function add_headers( mixed $headers ): array {
	return array_merge(
		array_diff_key( (array) $headers, array( 'ETag' => true ) ),
		wp_get_nocache_headers(),
		array(
			'Cache-Control'     => 'no-store, no-cache, must-revalidate, max-age=0, private',
			'CDN-Cache-Control' => 'no-store',
			'Surrogate-Control' => 'no-store',
			'X-Robots-Tag'      => 'noindex, nofollow, noarchive',
			'Referrer-Policy'   => 'no-referrer',
		)
	);
}

/**
 * Replaces whatever the page would tell search engines.
 *
 * @internal
 *
 * @return array<string, bool>
 */
function forbid_indexing(): array {
	return array_fill_keys( array( 'noindex', 'nofollow', 'noarchive' ), true );
}

/**
 * Repeats the referrer policy in the page, where it wins over a header that the web server adds.
 *
 * @internal
 */
function print_referrer_policy(): void {
	echo '<meta name="referrer" content="no-referrer">' . "\n";
}
