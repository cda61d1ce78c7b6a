<?php
/**
 * What a person can ask the server to do with entries. Callers check `Source::is_editable()` first.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use Closure;
use DraftBlocks\Storage\Source;
use DraftBlocks\Timeline\Change;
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
		$aliases   = aliases( $source, $content );
		$retarget  = static fn ( Request $request ): Request => $request->with_target( $aliases[ $request->target ] ?? $request->target );
		$post_lock = post_type_lock( $snapshot->row['post_type'] ?? '' );
		$validate  = find_validator( $source );
		$make      = static fn ( array $some ): Batch => new Batch( $content, $some, time(), $post_lock, $validate );
		$batch     = Batch::validated( array_map( $retarget, $requests ), $make );
		$refusals  = $batch->refusals;

		return $batch->outcome;
	};
	$result   = change_unless_open( $source, $edit, $dry_run );

	return array_replace( array_fill_keys( array_keys( $requests ), $result ), $refusals );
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
 * Finds what tells whether a person may publish or schedule blocks in a source. Due schedules are not validated.
 *
 * @internal
 *
 * @param Source $source The source.
 * @return (Closure(string, ?string, ?int): ?WP_Error)|null
 */
function find_validator( Source $source ): ?Closure {
	/**
	 * Lets the checklist, a layer above this one, validate blocks.
	 *
	 * The function gets a block's markup or `''`; the opened content once the blocks are live, or null to leave that out of account; and
	 * the time at which they go live, or null for now. It gives the reason for a refusal, or null.
	 *
	 * @internal
	 *
	 * @param Closure|null $validate Null when nothing is required.
	 * @param Source       $source   Where the blocks are.
	 */
	return apply_filters( 'draft_blocks_block_validator', null, $source );
}
