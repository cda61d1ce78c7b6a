<?php
/**
 * Keeps a restored revision from relaunching a schedule whose time has passed, and says so.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content\Fields;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Outcome;
use WP_REST_Request;
use WP_REST_Response;

// The block editor restores a revision with an ordinary save. This parameter names the post, and the answer's field has the notice.
const RESTORING_PARAM = 'draftBlocksRestoring';
const RESTORED_FIELD  = 'draftBlocksRestored';

// With a post's ID, the transient that carries the notice to whoever opens the post next.
const RESTORED_TRANSIENT = 'draft_blocks_restored_';

// An open editor notices within this long that a time has passed. Until then, a save with no edits looks like restoring.
const CATCH_UP_SECONDS = 15;

/**
 * Takes the dates from the changes whose start has passed. Ends that have passed still apply, or an offer that is over
 * would be public again, and for ever.
 *
 * @internal
 *
 * @param string $content Opened content.
 * @param int    $now     The present Unix time.
 */
function cancel_passed_starts( string $content, int $now ): Outcome {
	if ( ( Timeline\first_due( $content ) ?? PHP_INT_MAX ) > $now ) {
		return new Outcome( $content );
	}
	$document = new Document( $content );
	foreach ( $document->nodes as $node ) {
		if ( $node->fields->is_pending() && ! $node->fields->is_original && ( $node->fields->due_at() ?? PHP_INT_MAX ) <= $now ) {
			$node->write( array_fill_keys( Fields::DATES, null ) );
			$document->changes[] = Change::of( Change::RESCHEDULED, $node );
		}
	}
	$cancelled = Outcome::of( $document );

	return $cancelled->then( Timeline\apply_due( $cancelled->content, $now ) );
}

/**
 * Says what `cancel_passed_starts()` did.
 *
 * @internal
 *
 * @param Outcome $outcome Its result.
 * @return string Empty when it did nothing.
 */
function describe_restoring( Outcome $outcome ): string {
	$cancelled = count( array_keys( array_column( $outcome->changes, 'action' ), Change::RESCHEDULED, true ) );
	$sentences = array();
	if ( $cancelled > 0 ) {
		$sentences[] = sprintf(
			/* translators: %d: a number of blocks. */
			_n(
				'The restored revision had %d change scheduled for a time that has passed. It was not published, and has no dates now.',
				'The restored revision had %d changes scheduled for times that have passed. They were not published, and have no dates now.',
				$cancelled,
				'draft-blocks'
			),
			$cancelled
		);
	}
	if ( count( $outcome->changes ) > $cancelled ) {
		$sentences[] = __( 'Content in the restored revision had an end date that has passed, and that end still applies. To show a draft to visitors again, publish it.', 'draft-blocks' );
	}

	return implode( ' ', $sentences );
}

/**
 * Changes the content that `wp_restore_post_revision()` saves, before it is sanitised and sealed.
 *
 * Core has no hook before that save, and by the time of its action visitors could have seen the change. So this asks who is calling.
 *
 * @internal
 *
 * @param mixed $slashed Opened content.
 */
function cancel_in_restored_content( mixed $slashed ): mixed {
	if ( ! is_string( $slashed ) || ! Timeline\may_hold_schedules( $slashed ) ) {
		return $slashed;
	}
	$callers = array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS ), 'function' ); // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- See above.
	$save    = array_search( 'wp_insert_post', $callers, true );
	if ( false === $save || 'wp_restore_post_revision' !== ( $callers[ $save + 2 ] ?? null ) ) {
		return $slashed;
	}
	$outcome = cancel_passed_starts( stripslashes( $slashed ), time() );
	$notice  = describe_restoring( $outcome );
	$keep    = static function ( int $id ) use ( $notice, &$keep ): void {
		remove_action( 'wp_restore_post_revision', $keep );
		set_transient( RESTORED_TRANSIENT . $id, $notice, WEEK_IN_SECONDS );
	};
	if ( '' !== $notice ) {
		add_action( 'wp_restore_post_revision', $keep );
	}

	return addslashes( $outcome->content );
}

/**
 * Shows the notice of a restored revision, once, in whichever editor opens the post next.
 *
 * @internal
 */
function show_restored_notice(): void {
	// phpcs:disable WordPress.Security.NonceVerification.Recommended -- It only picks a notice. The site editor's address names no post, but core adds the revision.
	$id = isset( $_GET['revision'] ) ? (int) wp_is_post_revision( (int) $_GET['revision'] ) : absint( $_GET['post'] ?? 0 );
	// phpcs:enable WordPress.Security.NonceVerification.Recommended
	$notice = Source::post( $id )->is_editable() ? get_transient( RESTORED_TRANSIENT . $id ) : false;
	if ( ! is_string( $notice ) ) {
		return;
	}
	// With `revision` in its address, the editor of WordPress 7.1 would open on the revisions again, where no notice shows.
	$script  = 'history.replaceState( history.state, "", wp.url.removeQueryArgs( location.href, "revision" ) );';
	$script .= sprintf( 'wp.data.dispatch( "core/notices" ).createWarningNotice( %s, { id: "draft-blocks/restored" } );', wp_json_encode( $notice, JSON_HEX_TAG ) );
	$show    = static function () use ( $id, $notice, $script ): void {
		delete_transient( RESTORED_TRANSIENT . $id );
		if ( 'edit_form_top' === current_action() ) {
			wp_admin_notice( esc_html( $notice ), array( 'type' => 'warning' ) );
		} else {
			wp_add_inline_script( 'wp-editor', $script );
		}
	};
	add_action( 'edit_form_top', $show );
	add_action( 'enqueue_block_editor_assets', $show );
}

/**
 * Has each REST save checked for restoring a revision.
 *
 * @internal
 */
function watch_rest_restoring(): void {
	add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\cancel_in_restoring_request', 10, 3 );
}

/**
 * Changes the content of a save that restores a revision, and has the answer say so.
 *
 * The editor cannot tell such a save from one after the code editor, so the content must also be that of an earlier revision.
 *
 * @internal
 *
 * @param mixed           $response Passed through.
 * @param mixed           $handler  The route.
 * @param WP_REST_Request $request  Any request.
 */
function cancel_in_restoring_request( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
	$id      = $request[ RESTORING_PARAM ];
	$content = is_array( $request['content'] ) ? ( $request['content']['raw'] ?? null ) : $request['content'];
	if ( ! is_int( $id ) || ! is_string( $content ) || ! Source::post( $id )->is_editable() ) {
		return $response;
	}
	$restore = static function () use ( $id, $content ): ?Outcome {
		$opened  = Storage\open( $content );
		$outcome = cancel_passed_starts( $opened, time() );

		return ( Timeline\first_due( $opened ) ?? PHP_INT_MAX ) <= time() - CATCH_UP_SECONDS && is_earlier_revision( $id, $opened ) ? $outcome : null;
	};
	$outcome = Storage\catch_database_error( $restore );
	if ( is_wp_error( $outcome ) ) {
		return $outcome;
	}
	if ( null !== $outcome ) {
		$request->set_param( 'content', $outcome->content );
	}

	$tell = static function ( mixed $answer, mixed $handler, WP_REST_Request $answered ) use ( $request, $outcome ): mixed {
		if ( $answered === $request && $answer instanceof WP_REST_Response && is_array( $answer->get_data() ) ) {
			$answer->set_data( $answer->get_data() + array( RESTORED_FIELD => null === $outcome ? '' : describe_restoring( $outcome ) ) );
		}

		return $answer;
	};
	add_filter( 'rest_request_after_callbacks', $tell, 10, 3 );

	return $response;
}

/**
 * Tells whether content is that of one of a post's revisions, and not what the post holds now. It reads one at a time.
 *
 * @internal
 *
 * @param int    $id     The post.
 * @param string $opened Opened content.
 */
function is_earlier_revision( int $id, string $opened ): bool {
	$posts = Storage\database()->posts;
	$holds = static fn ( int|string $post ): bool => Storage\open( Storage\select_column( 'SELECT post_content FROM %i WHERE ID = %d', $posts, $post )[0] ?? '' ) === $opened;
	if ( $holds( $id ) ) {
		return false;
	}
	foreach ( Storage\select_column( "SELECT ID FROM %i WHERE post_parent = %d AND post_type = 'revision' ORDER BY ID DESC", $posts, $id ) as $revision ) {
		if ( $holds( $revision ) ) {
			return true;
		}
	}

	return false;
}
