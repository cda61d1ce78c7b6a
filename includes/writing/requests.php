<?php
/**
 * What a person can ask the server to do with entries. Callers check `Source::is_editable()` first.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Content;
use DraftBlocks\Content\Fields;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline;
use DraftBlocks\Timeline\Change;
use DraftBlocks\Timeline\Document;
use DraftBlocks\Timeline\Outcome;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes a draft or a staged removal now.
 *
 * @internal
 *
 * @param Source $source    Where it is.
 * @param string $reference From `list_entries()`.
 * @param bool   $dry_run   Whether to check everything and write nothing.
 */
function publish( Source $source, string $reference, bool $dry_run = false ): Outcome|WP_Error {
	return change_entries( $source, array( new Request( Change::PUBLISHED, $reference ) ), $dry_run )[0];
}

/**
 * Removes a draft. Where the source has revisions, one keeps it.
 *
 * @internal
 *
 * @param Source $source    Where it is.
 * @param string $reference From `list_entries()`.
 * @param bool   $dry_run   Whether to check everything and write nothing.
 */
function discard( Source $source, string $reference, bool $dry_run = false ): Outcome|WP_Error {
	return change_entries( $source, array( new Request( Change::DISCARDED, $reference ) ), $dry_run )[0];
}

/**
 * Changes an entry's dates. A date in the past is due at once.
 *
 * @internal
 *
 * @param Source               $source    Where it is.
 * @param string               $reference From `list_entries()`.
 * @param array<string, mixed> $fields    Any of `Request::FIELDS`.
 * @param bool                 $dry_run   Whether to check everything and write nothing.
 */
function reschedule( Source $source, string $reference, array $fields, bool $dry_run = false ): Outcome|WP_Error {
	return change_entries( $source, array( new Request( Change::RESCHEDULED, $reference, $fields ) ), $dry_run )[0];
}

/**
 * Makes several requests in one update, so that one revision holds all that they remove. A refusal does not stop the rest.
 *
 * @internal
 *
 * @param Source              $source   Where the entries are.
 * @param array<int, Request> $requests Their targets are from `list_entries()`.
 * @param bool                $dry_run  Whether to check everything and write nothing.
 * @return array<int, Outcome|WP_Error> For each request, the outcome of the whole update, or why it is no part of it.
 */
function change_entries( Source $source, array $requests, bool $dry_run = false ): array {
	$refusals = array();
	$edit     = static function ( string $content, Snapshot $snapshot ) use ( $source, $requests, &$refusals ): Outcome {
		$refusals  = array();
		$aliases   = aliases( $source, $content );
		$retarget  = static fn ( Request $request ): Request => $request->with_target( $aliases[ $request->target ] ?? $request->target );
		$current   = array_map( $retarget, $requests );
		$post_lock = post_type_lock( $snapshot->row['post_type'] ?? '' );
		$outcome   = new Outcome( $content );
		foreach ( in_working_order( $current, $content ) as $key => $request ) {
			$target = $outcome->reference_after( $request->target );
			$step   = try_request( $source, $outcome->content, $request->with_target( $target ), $post_lock );
			if ( is_wp_error( $step ) ) {
				$refusals[ $key ] = $step;
			} else {
				$outcome = $outcome->then( $step );
			}
		}

		return $outcome;
	};
	$result   = change_unless_open( $source, $edit, $dry_run );

	return array_replace( array_fill_keys( array_keys( $requests ), $result ), $refusals );
}

/**
 * Puts discarding last, and later blocks first, so that a draft is not gone with the one around it before its turn.
 *
 * @internal
 *
 * @param array<int, Request> $requests The requests.
 * @param string              $content  The opened content that their references are from.
 * @return array<int, Request> With the same keys.
 */
function in_working_order( array $requests, string $content ): array {
	$places = count( $requests ) > 1 ? array_flip( array_keys( ( new Document( $content ) )->references() ) ) : array();
	$rank   = static fn ( Request $request ): int => Change::DISCARDED === $request->action
		? count( $places ) - ( $places[ $request->target ] ?? 0 )
		: 0;
	uasort( $requests, static fn ( Request $a, Request $b ): int => $rank( $a ) <=> $rank( $b ) );

	return $requests;
}

/**
 * Works out one request. What would be refused now cannot be scheduled either.
 *
 * @internal
 *
 * @param Source       $source    Where the entry is.
 * @param string       $content   Its opened content.
 * @param Request      $request   Its target is a reference in that content.
 * @param string|false $post_lock From `post_type_lock()`.
 */
function try_request( Source $source, string $content, Request $request, string|false $post_lock ): Outcome|WP_Error {
	if ( Change::DISCARDED === $request->action ) {
		return Timeline\discard_entry( $content, $request->target, $post_lock );
	}
	$scheduled = Change::RESCHEDULED === $request->action
		? Timeline\reschedule_entry( $content, $request->target, $request->fields )
		: null;
	if ( is_wp_error( $scheduled ) || array() === $scheduled?->changes ) {
		return $scheduled;
	}
	// Repairing an end can set a start going too, so this goes by the result and not by the dates that were given.
	$fields = null === $scheduled ? null : Fields::of( Content\scan_blocks( $scheduled->changes[0]->markup )[0] );
	if ( null !== $fields && ( ! $fields->is_pending() || null === ( $fields->due_at() ?? $fields->release ) ) ) {
		return $scheduled;
	}

	$published = Timeline\publish_entry( $content, $request->target, time(), $post_lock );
	if ( is_wp_error( $published ) ) {
		return $published;
	}
	// A release is judged as a whole when it is dated, and an original was public before.
	$is_exempt = null !== $fields?->release || ( new Document( $content ) )->references()[ $request->target ]->fields->is_original;

	return ( $is_exempt ? null : find_objection( $source, $published, $fields?->due_at() ) ) ?? $scheduled ?? $published;
}

/**
 * Reads the lock that a post type puts on its blocks.
 *
 * @internal
 *
 * @param string $post_type Its name; empty for a widget.
 */
function post_type_lock( string $post_type ): string|false {
	$lock = get_post_type_object( $post_type )?->template_lock;

	return is_string( $lock ) && '' !== $lock ? $lock : false;
}

/**
 * Changes a source, unless someone else has the post open: their next save would undo it.
 *
 * @internal
 *
 * @param Source                                         $source  What to change.
 * @param callable(string, Snapshot): (Outcome|WP_Error) $edit    As for `change_source()`.
 * @param bool                                           $dry_run Whether to write nothing.
 */
function change_unless_open( Source $source, callable $edit, bool $dry_run ): Outcome|WP_Error {
	require_once ABSPATH . 'wp-admin/includes/post.php';

	$holder = Source::POST === $source->kind && $source->id > 0 ? wp_check_post_lock( $source->id ) : false;
	if ( false !== $holder ) {
		/* translators: %s: a user's name. */
		$message = sprintf( __( '%s has this open in the editor.', 'draft-blocks' ), get_the_author_meta( 'display_name', $holder ) );

		return new WP_Error( 'draft_blocks_post_locked', $message, array( 'status' => 409 ) );
	}

	return change_source( $source, $edit, $dry_run, true );
}

/**
 * Asks whether a block may be published.
 *
 * @internal
 *
 * @param Source   $source    Where it is.
 * @param Outcome  $published From `publish_entry()`.
 * @param int|null $time      When it goes live; null for now.
 */
function find_objection( Source $source, Outcome $published, ?int $time = null ): ?WP_Error {
	/**
	 * Filters the reason why a person may not publish or schedule a block. Due schedules skip this filter.
	 *
	 * @internal
	 *
	 * @param WP_Error|null $error         Null when there is none.
	 * @param Source        $source        Where the block is.
	 * @param string        $block_markup  The block as it will be once live; empty for a removal.
	 * @param string        $content_after The opened content as it will be then.
	 * @param int|null      $time          When it goes live; null for now.
	 */
	$error = apply_filters(
		'draft_blocks_publish_error',
		null,
		$source,
		Change::PUBLISHED === $published->changes[0]->action ? $published->changes[0]->markup : '',
		$published->content,
		$time
	);

	return is_wp_error( $error ) ? $error : null;
}
