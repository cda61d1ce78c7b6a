<?php
/**
 * Knows when each user last read a source in order to edit it, and so which of the server’s changes a save of theirs has seen.
 *
 * Limit: this is known for each user, and not for each tab.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Later;
use DraftBlocks\Storage;
use DraftBlocks\Timeline\State;
use DraftBlocks\Values\Route;
use DraftBlocks\Writing\Records;
use WP_HTTP_Response;
use WP_Post;
use WP_REST_Request;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * Records that the current user has read some sources.
 *
 * A row is only begun for a source that has entries. A client that reads in a way that this does not notice has none,
 * and so its saves are never taken for stale.
 *
 * @internal
 *
 * @param array<string, bool> $sources For each source's key, whether it has entries.
 */
function mark_seen( array $sources ): void {
	if ( array() === $sources || ! is_user_logged_in() ) {
		return;
	}

	$names = array_combine( array_map( seen_name( ... ), array_keys( $sources ) ), $sources );
	$time  = (string) wp_json_encode( now() );
	$where = Storage\one_of( 'option_name', array_keys( $names ) );
	Storage\execute( "UPDATE %i SET option_value = %s WHERE $where", Storage\database()->options, $time );
	Storage\add_option_rows( array_fill_keys( array_keys( array_filter( $names ) ), $time ) );
}

/**
 * Does that for one post, where a failure must not stop the screen.
 *
 * @internal
 *
 * @param mixed $post The post or its ID.
 */
function mark_post_seen( mixed $post ): void {
	$post = $post instanceof WP_Post || is_numeric( $post ) ? get_post( is_numeric( $post ) ? (int) $post : $post ) : null;
	if ( null !== $post ) {
		$seen = array( "post-$post->ID" => Content\may_hold_entries( $post->post_content ) );
		Storage\catch_database_error( static fn () => mark_seen( $seen ) );
		mark_values_seen( $post->ID );
	}
}

/**
 * Does that for a post that an XML-RPC client has asked for.
 *
 * @internal
 *
 * @param mixed $fields The post as it will be sent. Passed through.
 */
function mark_xmlrpc_seen( mixed $fields ): mixed {
	mark_post_seen( is_array( $fields ) ? $fields['post_id'] ?? null : null );

	return $fields;
}

/**
 * Does that for the posts, templates and widgets in the answer to a REST request that reads them.
 *
 * @internal
 *
 * @param mixed           $response The answer. Passed through.
 * @param mixed           $handler  The route.
 * @param WP_REST_Request $request  The request.
 */
function mark_rest_seen( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
	// The check of a save for later reads the source for itself. The saver sees nothing of that.
	if ( $request->has_param( Later\FLAG ) ) {
		return $response;
	}

	if ( 'GET' === $request->get_method() && Route::of( 0 ) === $request->get_route() && ! is_wp_error( $response ) ) {
		mark_site_seen();
	}

	$data = 'GET' === $request->get_method() && $response instanceof WP_HTTP_Response ? $response->get_data() : null;
	$seen = array();
	foreach ( is_array( $data ) ? ( array_is_list( $data ) ? $data : array( $data ) ) : array() as $item ) {
		$item   = is_array( $item ) ? $item : array();
		$post   = ( (array) ( $item['content'] ?? null ) )['raw'] ?? null;
		$widget = ( (array) ( ( (array) ( $item['instance'] ?? null ) )['raw'] ?? null ) )['content'] ?? null;
		$id     = $item['wp_id'] ?? $item['id'] ?? null;
		// A list of titles alone is no editor's copy.
		$is_whole = isset( $item['status'] ) || isset( $request->get_url_params()['id'] );
		if ( is_int( $id ) && isset( $item['title']['raw'] ) && $is_whole ) {
			mark_values_seen( $id );
		}

		if ( is_string( $post ) && is_int( $id ) ) {
			$seen[ "post-$id" ] = Content\may_hold_entries( $post ) && 'revision' !== get_post_type( $id );
		} elseif ( is_string( $widget ) && is_string( $id ) ) {
			$seen[ str_replace( 'block-', 'widget-', $id ) ] = Content\may_hold_entries( $widget );
		}
	}
	Storage\catch_database_error( static fn () => mark_seen( $seen ) );

	return $response;
}

/**
 * Stores in a source's journal from when on the save that has just been stored had seen no change.
 *
 * @internal
 *
 * @param Records      $records The source's records.
 * @param State        $state   The source.
 * @param WP_Post|null $read    For a post, all of it as the saver's request read it.
 */
function note_unseen( Records $records, State $state, ?WP_Post $read ): void {
	$last = max( array( 0, ...array_column( $state->journal->lines, 'time' ), ...array_column( $state->kept->swaps, 'time' ) ) );
	if ( 0 === $last ) {
		return;
	}

	// A renaming, say, stores the content that its request has just read, whatever its user saw last.
	$is_own = is_user_logged_in() && $read?->post_content !== $records->source->stored_content();
	$seen   = $is_own ? last_seen( $records->source->key() ) : null;
	// A request can read a post, and write it after the server has. The date is in whole seconds.
	$row_time = null === $read ? INF : 1 + (int) strtotime( "$read->post_modified_gmt UTC" );
	$unseen   = min( $state->journal->unseen ?? INF, $seen ?? INF, $row_time );

	$state->journal->unseen = $unseen < $last ? $unseen : null;
	$records->write_journal( $state->journal );
}

/**
 * Names the current user's row for a source.
 *
 * @internal
 *
 * @param string $key The source's key.
 */
function seen_name( string $key ): string {
	return Storage\RECORD_PREFIX . 'seen_' . get_current_user_id() . "_$key";
}

/**
 * Tells when the current user last read a source in order to edit it.
 *
 * @internal
 *
 * @param string $key The source's key.
 */
function last_seen( string $key ): ?float {
	$time = is_user_logged_in() ? Storage\read_option_row( seen_name( $key ) ) : null;

	return null === $time ? null : (float) $time;
}
