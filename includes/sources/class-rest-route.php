<?php
/**
 * The route by which an open editor catches up with the timeline. It is internal.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Sources;

use DraftBlocks\Content;
use DraftBlocks\Drafts;
use DraftBlocks\Releases;
use DraftBlocks\Releases\Release;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Journal;
use DraftBlocks\Timeline\Kept;
use DraftBlocks\Timeline\Plan;
use DraftBlocks\Timeline\Run;
use DraftBlocks\Timeline\State;
use DraftBlocks\Timeline\Swap;
use DraftBlocks\Writing\Records;
use WP_Error;
use WP_REST_Request;

use function DraftBlocks\now;

defined( 'ABSPATH' ) || exit;

/**
 * `/timeline`.
 *
 * @internal
 */
final class Rest_Route {
	/**
	 * Registers the route, and follows core's.
	 */
	public static function register(): void {
		$source  = array(
			'source' => Drafts\field( 'string', __( 'The post or widget, such as post-12.', 'draft-blocks' ), required: true ),
		);
		$content = array(
			'content' => Drafts\field( 'string', __( 'Its content as the editor has it.', 'draft-blocks' ), required: true ),
			'since'   => Drafts\field(
				'number',
				__( 'The server’s time when the editor last had it up to date.', 'draft-blocks' ),
				required: true
			),
		);
		$route   = static fn ( string $methods, callable $callback, array $args ): array => compact( 'methods', 'callback', 'args' )
			+ array( 'permission_callback' => self::check( ... ) );

		$endpoints = array( $route( 'GET', self::read( ... ), $source ), $route( 'POST', self::catch_up( ... ), $source + $content ) );
		register_rest_route( 'draft-blocks/v1', '/timeline', $endpoints );
		add_filter( 'rest_request_after_callbacks', mark_rest_seen( ... ), 10, 3 );
		add_filter( 'rest_request_after_callbacks', add_notice_to_answer( ... ), 10, 3 );
	}

	/**
	 * Lets in those who may edit the source.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	private static function check( WP_REST_Request $request ): bool|WP_Error {
		return true === Source::from_key( $request['source'] )?->is_editable() ? true : new WP_Error(
			'draft_blocks_cannot_edit',
			__( 'Sorry, you are not allowed to edit this post.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Tells which version of a source is stored, and which of its blocks live releases have published.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>
	 */
	private static function read( WP_REST_Request $request ): array {
		return self::describe( $request, self::read_state( $request ) );
	}

	/**
	 * Gives an editor's content as it now stands, with its unsaved edits. It stores none of it.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array<string, mixed>|WP_Error
	 */
	private static function catch_up( WP_REST_Request $request ): array|WP_Error {
		// The writer dates a change before it records it. Outside its lock, the editor could pass that date without the change.
		$read = static fn (): array => array( self::read_state( $request ), now() );

		list( $stored, $time ) = Storage\with_lock( Releases\source_of( $request['source'] ), $read );

		$error = Storage\check_limits( $request['content'] );
		if ( null !== $error ) {
			return $error;
		}

		// The editor shows its user all that a save would publish, so approval does not come into it.
		$edited = new State(
			content: $request['content'],
			notes: $stored->notes,
			kept: $stored->kept,
			approvals: null,
			starts: $stored->starts,
			journal: new Journal( $stored->journal->lines, (float) $request['since'] ),
			history: $stored->history,
			is_in_use: $stored->is_in_use,
			keeps_revisions: false,
			is_widget: $stored->is_widget
		);
		// Only what the server has published is published here, so that a member which is waiting stays a draft.
		$published = array_column( $stored->kept->active_swaps(), 'release', 'release' );
		$plan_of   = static function ( string $id ) use ( $published ): ?Plan {
			$plan = Release::find_plan( $id );
			if ( null === $plan || isset( $published[ $id ] ) ) {
				return $plan;
			}

			return new Plan( array_filter( $plan->runs, static fn ( Run $run ): bool => $run->has_ended( now() ) ), $plan->is_deleted );
		};

		$present = Timeline\source_at( $edited, $plan_of, $time );
		$kept    = self::keep_unsaved_originals( $present, $stored->kept );

		// An editor drops the answer if its user has typed meanwhile, so it has only seen the changes once it has them.
		if ( $present->content === $edited->content ) {
			mark_seen( array( $request['source'] => Content\may_hold_entries( $edited->content . $stored->content ) ) );
		}

		// A swap that the server does not know could not be undone. The save then takes care of it.
		$known    = array( ...array_keys( $stored->kept->swaps ), ...Timeline\swap_ids_in( $edited->content ) );
		$is_known = array() === array_diff( Timeline\swap_ids_in( $present->content ), $known );
		$content  = $is_known ? $present->content : $edited->content;

		return self::describe( $request, $stored ) + array(
			'content'   => $content,
			'time'      => $is_known ? $time : $request['since'],
			'footnotes' => array_values( Content\pick_notes( $present->notes, Content\marked_notes( $content ) ) ),
			'keptEdits' => $is_known && ( $kept || self::has_kept_replaced( $present ) ),
			'notice'    => $is_known && $present->cancelled > 0 ? describe_cancelled( $present->cancelled ) : '',
		);
	}

	/**
	 * Keeps as drafts the replaced blocks that the editor had changed. The server has never seen those edits.
	 *
	 * @param State $present The editor's content as it now stands.
	 * @param Kept  $stored  What the server keeps.
	 * @return bool Whether there were any.
	 */
	private static function keep_unsaved_originals( State $present, Kept $stored ): bool {
		$document = new Document( $present->content );
		foreach ( array_intersect_key( $present->kept->active_swaps(), $stored->swaps ) as $id => $swap ) {
			if ( Content\fingerprint( $swap->kept_markup() ) !== Content\fingerprint( $stored->swaps[ $id ]->kept_markup() ) ) {
				Timeline\rescue_originals( $document, $swap, $present->is_widget );
			}
		}
		$present->adopt( $document );

		return array() !== $document->changes;
	}

	/**
	 * Tells whether a block that was replaced for good has stayed as a plain draft, as one with edits does.
	 *
	 * @param State $present The editor's content as it now stands.
	 */
	private static function has_kept_replaced( State $present ): bool {
		$replaced = array_map( Content\fingerprint( ... ), array_filter( array_column( $present->changes, 'replaced' ) ) );
		foreach ( ( new Document( $present->content ) )->entry_nodes() as $node ) {
			if ( null === $node->fields->replaces && in_array( Content\fingerprint( $node->markup() ), $replaced, true ) ) {
				return true;
			}
		}

		return false;
	}

	/**
	 * Reads the source that a request names, once what is due in it has been written.
	 *
	 * @param WP_REST_Request $request A request that has been let in.
	 */
	private static function read_state( WP_REST_Request $request ): State {
		$source = Releases\source_of( $request['source'] );
		update_if_overdue( $source );

		return Records::read( $source )->state( Storage\open( $source->stored_content() ?? '' ) );
	}

	/**
	 * Gives what both methods tell of the stored source.
	 *
	 * @param WP_REST_Request $request The request.
	 * @param State           $stored  The source.
	 * @return array{version: string, status: string|null, swaps: list<array<string, string>>}
	 */
	private static function describe( WP_REST_Request $request, State $stored ): array {
		$source   = Releases\source_of( $request['source'] );
		$status   = $source->stored_post()?->post_status;
		$describe = static fn ( Swap $swap ): array => wp_array_slice_assoc( get_object_vars( $swap ), array( 'id', 'release', 'change' ) );

		return array(
			'version' => md5( $status . $stored->content ),
			'status'  => $status,
			'swaps'   => array_values( array_map( $describe, $stored->kept->active_swaps() ) ),
		);
	}
}
